import type { Snapshot } from "@np/core";
import { cellDimension, cellShapes, meshFacets, referenceCells } from "@np/core/mesh";
import type { CellBlock, CellType, Field, Mesh } from "@np/core/mesh";
import type { Raster } from "./api.js";
import { placed, type Camera } from "./camera.js";
import { atPixels, castRays, facingLamp, normalOf } from "./triangles.js";

/** Each kind of face as triangles; a digit is a node. */
const TRIANGLES: Partial<Record<CellType, string>> = {
  tri3: "012",
  tri6: "035 314 542 345",
  quad4: "012 023",
  quad8: "047 415 526 637 456 467",
  quad9: "048 418 158 528 268 638 378 708",
};

/** Faces that cover fewer pixels on average are not outlined, since the lines would hide the field. */
const OUTLINED_PIXELS = 50;
const OUTLINE_LIGHT = 0.85;

/** What can be seen of a mesh: its cells in 2D and on surfaces, and their outer faces in 3D. */
interface Skin {
  readonly corners: number[];
  /** The face and the cell that each triangle is part of. */
  readonly faces: number[];
  readonly cells: number[];
}

/** Frames of a run share their cells, and finding outer faces takes longer than drawing them. */
const skins = new WeakMap<readonly CellBlock[], Skin>();

function skinOf(mesh: Mesh): Skin {
  const skin: Skin = { corners: [], faces: [], cells: [] };
  const dimension = cellDimension(mesh);
  const facets = dimension === 3 ? meshFacets(mesh) : undefined;
  let [cell, face] = [0, 0];
  for (const { type, nodes } of mesh.cells) {
    const size = cellShapes[type].nodes;
    const { facetType, facets: sides } = referenceCells[type];
    const pattern = [...(TRIANGLES[facets ? facetType : type] ?? "").replaceAll(" ", "")].map(
      Number,
    );
    const add = (node: (local: number) => number): void => {
      for (const local of pattern) skin.corners.push(node(local));
      for (let k = 0; k < pattern.length; k += 3) {
        skin.faces.push(face);
        skin.cells.push(cell);
      }
      face++;
    };
    for (let first = 0; first < nodes.length; first += size, cell++) {
      if (cellShapes[type].dimension < dimension) continue;
      if (!facets) add((local) => nodes[first + local]);
      else {
        sides.forEach((side, k) => {
          const facet = facets.ofCell.entries[facets.ofCell.start[cell] + k];
          if (facets.cells[2 * facet + 1] < 0) add((local) => nodes[first + side[local]]);
        });
      }
    }
  }
  return skin;
}

/** Darkens the pixels at which one face meets another, if the faces are large. */
function outline(light: Uint8Array, faceAt: Int32Array, width: number): void {
  const covered = faceAt.reduce((count, face) => count + +(face >= 0), 0);
  const edge = (pixel: number): boolean =>
    faceAt[pixel] !== faceAt[pixel - 1] || faceAt[pixel] !== faceAt[pixel - width];
  const seen = new Set<number>();
  for (let pixel = 1; pixel < faceAt.length; pixel++)
    if (faceAt[pixel] !== faceAt[pixel - 1]) seen.add(faceAt[pixel]);
  if (covered < OUTLINED_PIXELS * seen.size) return;
  for (let pixel = width; pixel < faceAt.length; pixel++)
    if (edge(pixel)) light[pixel] *= OUTLINE_LIGHT;
}

/** Draws the cells of a mesh. Each pixel shows its own entry of what `sample` returns. */
export function drawCells(
  snapshot: Snapshot,
  camera: Camera,
): { raster: Raster; sample(field: Field): Float64Array } {
  const { mesh } = snapshot;
  const skin = skins.get(mesh.cells) ?? skinOf(mesh);
  skins.set(mesh.cells, skin);
  const { corners, faces, cells } = skin;
  const points = camera.project(placed(snapshot));
  const hits = castRays(corners, points, camera);
  const { triangle } = hits;
  const light = new Uint8Array(triangle.length).fill(255);
  if (mesh.dimension === 3) {
    const shades = Uint8Array.from(
      faces,
      (_, t) =>
        165 +
        90 * facingLamp(normalOf(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2])),
    );
    triangle.forEach((t, pixel) => (light[pixel] = shades[t] ?? 255));
  }
  outline(
    light,
    triangle.map((t) => (t < 0 ? t : faces[t])),
    camera.width,
  );
  return {
    raster: { shown: triangle.map((t, pixel) => (t < 0 ? t : pixel)), light },
    sample: ({ location, values }) =>
      location === "point"
        ? atPixels(hits, corners, values)
        : Float64Array.from(triangle, (t) => (t < 0 ? 0 : values[cells[t]])),
  };
}
