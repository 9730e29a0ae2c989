import type { Camera, Projected } from "./camera.js";

/** Where the ray of each pixel first meets some triangles. */
export interface Hits {
  /** The triangle's number, or −1. */
  readonly triangle: Int32Array;
  /** Barycentric weights of its second and third corner, pixel after pixel. */
  readonly weights: Float32Array;
  readonly nearness: Float32Array;
}

/** Lets a pixel on an edge belong to both triangles, so that rounding opens no seam. */
const OVERLAP = -1e-9;

/** Rasterises triangles, given as three point numbers each. */
export function castRays(corners: ArrayLike<number>, points: Projected, camera: Camera): Hits {
  const { width, height } = camera;
  const { x, y, nearness: z } = points;
  const triangle = new Int32Array(width * height).fill(-1);
  const weights = new Float32Array(2 * width * height);
  const nearness = new Float32Array(width * height).fill(-Infinity);
  for (let t = 0; 3 * t < corners.length; t++) {
    const [a, b, c] = [corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]];
    const [bx, by, cx, cy] = [x[b] - x[a], y[b] - y[a], x[c] - x[a], y[c] - y[a]];
    const area = bx * cy - by * cx;
    if (!area) continue;
    const firstColumn = Math.max(0, Math.ceil(Math.min(x[a], x[b], x[c])));
    const lastColumn = Math.min(width - 1, Math.max(x[a], x[b], x[c]));
    const lastRow = Math.min(height - 1, Math.max(y[a], y[b], y[c]));
    for (let row = Math.max(0, Math.ceil(Math.min(y[a], y[b], y[c]))); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const u = ((column - x[a]) * cy - (row - y[a]) * cx) / area;
        const v = ((row - y[a]) * bx - (column - x[a]) * by) / area;
        if (u < OVERLAP || v < OVERLAP || 1 - u - v < OVERLAP) continue;
        const pixel = row * width + column;
        const depth = z[a] + u * (z[b] - z[a]) + v * (z[c] - z[a]);
        if (depth <= nearness[pixel]) continue;
        nearness[pixel] = depth;
        triangle[pixel] = t;
        weights[2 * pixel] = u;
        weights[2 * pixel + 1] = v;
      }
    }
  }
  return { triangle, weights, nearness };
}

/** Values at the triangles' corners, interpolated to the pixels that hit one. */
export function atPixels(
  hits: Hits,
  corners: ArrayLike<number>,
  values: ArrayLike<number>,
): Float64Array {
  const { triangle, weights } = hits;
  const out = new Float64Array(triangle.length);
  for (let pixel = 0; pixel < out.length; pixel++) {
    const first = 3 * triangle[pixel];
    if (first < 0) continue;
    const base = values[corners[first]];
    out[pixel] =
      base +
      weights[2 * pixel] * (values[corners[first + 1]] - base) +
      weights[2 * pixel + 1] * (values[corners[first + 2]] - base);
  }
  return out;
}

/** Twice the area vector of a triangle, along the camera's axes. */
export function normalOf(
  { x, y, nearness: z }: Projected,
  a: number,
  b: number,
  c: number,
): number[] {
  const [ux, uy, uz] = [x[b] - x[a], y[b] - y[a], z[b] - z[a]];
  const [vx, vy, vz] = [x[c] - x[a], y[c] - y[a], z[c] - z[a]];
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

/** How squarely, from 0 to 1, either side of a surface faces a lamp above the camera's left shoulder. */
export function facingLamp([x, y, z]: readonly number[]): number {
  return Math.abs(-0.3 * x - 0.6 * y + 0.74 * z) / Math.hypot(x, y, z) || 0;
}
