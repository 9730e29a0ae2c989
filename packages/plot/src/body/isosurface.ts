import { bounds, cellShapes, pointCount, referenceCells } from "@np/core/mesh";
import type { Field, Mesh } from "@np/core/mesh";
import { rangeOf } from "../picture/colours.js";
import type { Drawer, Raster } from "./api.js";
import type { Camera, Projected } from "./camera.js";
import { levelSurface } from "./level-surface.js";
import { atPixels, castRays, emptyHits, facingLamp, normalOf, type Hits } from "./triangles.js";

const FRAME_LIGHT = 150;

/** A field on the points: one on cells is averaged over the cells round each point. */
function onPoints(mesh: Mesh, { location, values }: Field): Float64Array {
  if (location === "point") return values;
  const [sums, counts] = [0, 0].map(() => new Float64Array(pointCount(mesh)));
  let first = 0;
  for (const { type, nodes } of mesh.cells) {
    const size = cellShapes[type].nodes;
    nodes.forEach((node, k) => {
      sums[node] += values[first + Math.floor(k / size)];
      counts[node]++;
    });
    first += nodes.length / size;
  }
  return sums.map((sum, point) => sum / counts[point]);
}

/** The brightness at each point of a surface, from the mean normal of the triangles round it. */
function smoothLight(points: Projected, corners: readonly number[]): Float64Array {
  const normals = new Float64Array(3 * points.x.length);
  for (let first = 0; first < corners.length; first += 3) {
    const normal = normalOf(points, corners[first], corners[first + 1], corners[first + 2]);
    for (let k = first; k < first + 3; k++)
      for (let a = 0; a < 3; a++) normals[3 * corners[k] + a] += normal[a];
  }
  return points.x.map(
    (_, k) => 80 + 175 * facingLamp([normals[3 * k], normals[3 * k + 1], normals[3 * k + 2]]),
  );
}

/** Draws what the rays hit as value 0, and clears the rest. */
function drawSurface(
  { shown, light }: Required<Raster>,
  { triangle }: Hits,
  brightness: Float64Array,
): void {
  for (let pixel = 0; pixel < shown.length; pixel++) {
    shown[pixel] = triangle[pixel] < 0 ? -1 : 0;
    light[pixel] = triangle[pixel] < 0 ? 0 : brightness[pixel];
  }
}

/** Draws the edges of a mesh's bounding box as value 1, where nothing lies before them. */
function drawBox({ shown, light }: Required<Raster>, mesh: Mesh, hits: Hits, camera: Camera): void {
  const box = bounds(mesh);
  const { positions, edges } = referenceCells.hex8;
  const { x, y, nearness } = camera.project(
    Float64Array.from(positions.flatMap((corner) => corner.map((side, a) => box[side][a]))),
  );
  // The box round a ball is wider than the picture, and says nothing.
  const fits = x.every(
    (column, k) =>
      column >= 0 && column < camera.width - 1 && y[k] >= 0 && y[k] < camera.height - 1,
  );
  for (const [a, b] of fits ? edges : []) {
    const length = Math.hypot(x[b] - x[a], y[b] - y[a]);
    for (let step = 0; step <= length; step += 0.5) {
      const share = step / length;
      const row = Math.round(y[a] + share * (y[b] - y[a]));
      const pixel = row * camera.width + Math.round(x[a] + share * (x[b] - x[a]));
      if (!(nearness[a] + share * (nearness[b] - nearness[a]) > hits.nearness[pixel])) continue;
      shown[pixel] = 1;
      light[pixel] = FRAME_LIGHT;
    }
  }
}

/** Draws the surface half-way up a field's range, in the mesh's bounding box. */
export function drawIsosurfaces(mesh: Mesh, camera: Camera): Drawer {
  const hits = emptyHits(camera);
  const pixels = hits.triangle.length;
  const brightness = new Float64Array(pixels);
  const [shown, light] = [new Int32Array(pixels), new Uint8Array(pixels)];
  return (field) => {
    const range = rangeOf(field.values);
    const level = (range[0] + range[1]) / 2;
    const { coordinates, corners } = levelSurface(mesh, onPoints(mesh, field), level);
    const points = camera.project(coordinates);
    atPixels(brightness, castRays(hits, corners, points), corners, smoothLight(points, corners));
    const raster = { shown, light };
    drawSurface(raster, hits, brightness);
    drawBox(raster, mesh, hits, camera);
    return { raster, values: Float64Array.of(level, range[0]), range };
  };
}
