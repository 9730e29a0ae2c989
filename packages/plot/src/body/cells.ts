import type { Snapshot } from "@np/core";
import { rangeOf } from "../picture/colours.js";
import type { Drawer, Raster } from "./api.js";
import { placed, type Camera, type Projected } from "./camera.js";
import { skinOf, type Skin } from "./skin.js";
import { atPixels, castRays, emptyHits, facingLamp, normalOf, type Hits } from "./triangles.js";

/** Faces that cover fewer pixels on average are not outlined, since the lines would hide the field. */
const OUTLINED_PIXELS = 50;
const OUTLINE_LIGHT = 0.85;

/** For each pixel, what a list says of its triangle; −1 for the background. */
function ofTriangle({ triangle }: Hits, list: readonly number[]): Int32Array {
  const out = new Int32Array(triangle.length);
  for (let pixel = 0; pixel < out.length; pixel++)
    out[pixel] = triangle[pixel] < 0 ? -1 : list[triangle[pixel]];
  return out;
}

/** The number of each pixel that shows a triangle; −1 for the background. */
function ownNumbers({ triangle }: Hits): Int32Array {
  const out = new Int32Array(triangle.length);
  for (let pixel = 0; pixel < out.length; pixel++) out[pixel] = triangle[pixel] < 0 ? -1 : pixel;
  return out;
}

/** Darkens the pixels whose triangles are turned from the lamp. */
function shade(light: Uint8Array, { triangle }: Hits, { corners }: Skin, points: Projected): void {
  const shades = new Uint8Array(corners.length / 3);
  for (let pixel = 0; pixel < light.length; pixel++) {
    const t = triangle[pixel];
    if (t < 0) continue;
    shades[t] ||=
      165 +
      90 * facingLamp(normalOf(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]));
    light[pixel] = shades[t];
  }
}

/** Darkens the pixels at which one face meets another, if the faces are large. */
function outline(light: Uint8Array, hits: Hits, { faces }: Skin): void {
  const { width } = hits;
  const faceAt = ofTriangle(hits, faces);
  const seen = new Uint8Array(faces.length);
  let spare = 0;
  for (let pixel = 0; pixel < faceAt.length; pixel++) {
    const face = faceAt[pixel];
    if (face < 0) continue;
    spare += seen[face] ? 1 : 1 - OUTLINED_PIXELS;
    seen[face] = 1;
  }
  if (spare < 0) return;
  for (let pixel = width; pixel < faceAt.length; pixel++) {
    if (faceAt[pixel] !== faceAt[pixel - 1] || faceAt[pixel] !== faceAt[pixel - width])
      light[pixel] *= OUTLINE_LIGHT;
  }
}

/** Draws the cells of a mesh. A pixel shows its cell's value, or its own between those of the points. */
export function drawCells(snapshot: Snapshot, camera: Camera): Drawer {
  const skin = skinOf(snapshot.mesh);
  const points = camera.project(placed(snapshot));
  const hits = castRays(emptyHits(camera), skin.corners, points);
  const light = new Uint8Array(hits.triangle.length).fill(255);
  if (snapshot.mesh.dimension === 3) shade(light, hits, skin, points);
  outline(light, hits, skin);
  const between = new Float64Array(light.length);
  let ofCells: Raster | undefined;
  let ofPixels: Raster | undefined;
  return ({ location, values }) => {
    const range = rangeOf(values);
    if (location === "cell") {
      ofCells ??= { shown: ofTriangle(hits, skin.cells), light };
      return { raster: ofCells, values, range };
    }
    ofPixels ??= { shown: ownNumbers(hits), light };
    return { raster: ofPixels, values: atPixels(between, hits, skin.corners, values), range };
  };
}
