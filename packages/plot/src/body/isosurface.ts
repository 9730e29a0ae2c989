import { bounds, cellShapes, pointCount, referenceCells } from "@np/core/mesh";
import type { Field, Mesh } from "@np/core/mesh";
import type { Raster } from "./api.js";
import type { Camera, Projected } from "./camera.js";
import { atPixels, castRays, facingLamp, normalOf } from "./triangles.js";

/** A brick as six tetrahedra round its diagonal; a digit is a corner. */
const OF_BRICK = "0126 0236 0376 0746 0456 0516".split(" ").map((word) => [...word].map(Number));
const OF_TETRAHEDRON = [[0, 1, 2, 3]];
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

/** The surface on which values equal a level, by marching tetrahedra. Triangles face the lower side. */
function levelSurface(
  mesh: Mesh,
  values: Float64Array,
  level: number,
): { coordinates: Float64Array; corners: number[] } {
  const { coordinates: x } = mesh;
  const [coordinates, corners]: number[][] = [[], []];
  const crossings = new Map<number, number>();
  const crossing = (high: number, low: number): number => {
    const key = high * values.length + low;
    if (!crossings.has(key)) {
      const share = (values[high] - level) / (values[high] - values[low]);
      for (let a = 0; a < 3; a++)
        coordinates.push(x[3 * high + a] + share * (x[3 * low + a] - x[3 * high + a]));
      crossings.set(key, crossings.size);
    }
    return crossings.get(key) ?? 0;
  };
  const cut = (nodes: number[]): void => {
    const [highs, lows] = [true, false].map((side) =>
      nodes.filter((node) => values[node] > level === side),
    );
    if (!highs.length || !lows.length) return;
    const ring = highs.flatMap((high) => lows.map((low) => crossing(high, low)));
    if (ring.length === 4) [ring[2], ring[3]] = [ring[3], ring[2]];
    const [u, v, w] = [ring[1], ring[2], -1].map((end) =>
      [0, 1, 2].map((a) =>
        end < 0
          ? x[3 * lows[0] + a] - x[3 * highs[0] + a]
          : coordinates[3 * end + a] - coordinates[3 * ring[0] + a],
      ),
    );
    const volume = w.reduce(
      (sum, part, a) =>
        sum + part * (u[(a + 1) % 3] * v[(a + 2) % 3] - u[(a + 2) % 3] * v[(a + 1) % 3]),
      0,
    );
    if (volume < 0) ring.reverse();
    for (let k = 2; k < ring.length; k++) corners.push(ring[0], ring[k - 1], ring[k]);
  };
  for (const { type, nodes } of mesh.cells) {
    const { dimension, nodes: size, corners: count } = cellShapes[type];
    const parts = referenceCells[type].simplex ? OF_TETRAHEDRON : OF_BRICK;
    for (let first = 0; dimension === 3 && first < nodes.length; first += size) {
      let above = 0;
      for (let k = 0; k < count; k++) if (values[nodes[first + k]] > level) above++;
      if (above > 0 && above < count)
        for (const part of parts) cut(part.map((k) => nodes[first + k]));
    }
  }
  return { coordinates: Float64Array.from(coordinates), corners };
}

/** The brightness at each point of a surface, from the mean normal of the triangles round it. */
function smoothLight(points: Projected, corners: readonly number[]): number[] {
  const normals = Array.from(points.x, () => [0, 0, 0]);
  for (let first = 0; first < corners.length; first += 3) {
    const triangle = corners.slice(first, first + 3);
    const normal = normalOf(points, triangle[0], triangle[1], triangle[2]);
    for (const point of triangle) normal.forEach((part, a) => (normals[point][a] += part));
  }
  return normals.map((normal) => 80 + 175 * facingLamp(normal));
}

/** Draws the surface on which a field equals a level, in its bounding box. Pixels show value 0 or, on the box, 1. */
export function drawIsosurface(mesh: Mesh, field: Field, level: number, camera: Camera): Raster {
  const { coordinates, corners } = levelSurface(mesh, onPoints(mesh, field), level);
  const points = camera.project(coordinates);
  const hits = castRays(corners, points, camera);
  const shown = hits.triangle.map((t) => Math.min(t, 0));
  const light = Uint8Array.from(atPixels(hits, corners, smoothLight(points, corners)));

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
      const [column, row, depth] = [x, y, nearness].map(
        (v) => v[a] + (step / length) * (v[b] - v[a]),
      );
      const pixel = Math.round(row) * camera.width + Math.round(column);
      if (depth > hits.nearness[pixel]) [shown[pixel], light[pixel]] = [1, FRAME_LIGHT];
    }
  }
  return { shown, light };
}
