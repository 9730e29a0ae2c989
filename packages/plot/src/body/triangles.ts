import type { Camera, Projected } from "./camera.js";

/** Where the ray of each pixel first meets some triangles. */
export interface Hits {
  readonly width: number;
  readonly height: number;
  /** The triangle's number, or −1. */
  readonly triangle: Int32Array;
  /** Barycentric weights of its second and third corner, pixel after pixel. */
  readonly weights: Float32Array;
  readonly nearness: Float32Array;
}

/** Lets a pixel on an edge belong to both triangles, so that rounding opens no seam. */
const OVERLAP = -1e-9;

/** The distance along a row at which a rising weight stops being negative. */
function opensAt(weight: number, slope: number): number {
  return slope > 0 ? (OVERLAP - weight) / slope : -Infinity;
}

/** Room for the hits of a camera's pixels. */
export function emptyHits({ width, height }: Camera): Hits {
  const pixels = width * height;
  return {
    width,
    height,
    triangle: new Int32Array(pixels),
    weights: new Float32Array(2 * pixels),
    nearness: new Float32Array(pixels),
  };
}

/** Rasterises triangles, given as three point numbers each, over `out`. */
export function castRays(out: Hits, corners: readonly number[], points: Projected): Hits {
  const { width, height, triangle, weights, nearness } = out;
  const { x, y, nearness: z } = points;
  triangle.fill(-1);
  nearness.fill(-Infinity);
  for (let t = 0; 3 * t < corners.length; t++) {
    const a = corners[3 * t];
    const b = corners[3 * t + 1];
    const c = corners[3 * t + 2];
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    if (!area) continue;
    // The weights u and v of b and c are linear in the place, measured from a.
    const uAcross = (y[c] - y[a]) / area;
    const uDown = (x[a] - x[c]) / area;
    const vAcross = (y[a] - y[b]) / area;
    const vDown = (x[b] - x[a]) / area;
    const xa = x[a];
    const za = z[a];
    const zb = z[b] - za;
    const zc = z[c] - za;
    // Rounding could carry the span of a sliver beyond its corners.
    const left = Math.min(0, x[b] - xa, x[c] - xa);
    const right = Math.max(0, x[b] - xa, x[c] - xa);
    const firstRow = Math.min(height, Math.max(0, Math.ceil(Math.min(y[a], y[b], y[c])))) | 0;
    const lastRow = Math.min(height - 1, Math.max(y[a], y[b], y[c]));
    for (let row = firstRow; row <= lastRow; row++) {
      const uAtA = (row - y[a]) * uDown;
      const vAtA = (row - y[a]) * vDown;
      const from = Math.max(
        left,
        opensAt(uAtA, uAcross),
        opensAt(vAtA, vAcross),
        opensAt(1 - uAtA - vAtA, -uAcross - vAcross),
      );
      const to = -Math.max(
        -right,
        opensAt(uAtA, -uAcross),
        opensAt(vAtA, -vAcross),
        opensAt(1 - uAtA - vAtA, uAcross + vAcross),
      );
      const firstColumn = Math.min(width, Math.max(0, Math.ceil(xa + from))) | 0;
      const lastColumn = Math.max(-1, Math.min(width - 1, Math.floor(xa + to))) | 0;
      for (let column = firstColumn; column <= lastColumn; column++) {
        const u = uAtA + (column - xa) * uAcross;
        const v = vAtA + (column - xa) * vAcross;
        const pixel = row * width + column;
        const depth = za + u * zb + v * zc;
        if (depth <= nearness[pixel]) continue;
        nearness[pixel] = depth;
        triangle[pixel] = t;
        weights[2 * pixel] = u;
        weights[2 * pixel + 1] = v;
      }
    }
  }
  return out;
}

/** Interpolates values at the triangles' corners to the pixels that hit one, over `out`. */
export function atPixels(
  out: Float64Array,
  { triangle, weights }: Hits,
  corners: readonly number[],
  values: Float64Array,
): Float64Array {
  for (let pixel = 0; pixel < out.length;) {
    const t = triangle[pixel];
    if (t < 0) {
      pixel++;
      continue;
    }
    const base = values[corners[3 * t]];
    const second = values[corners[3 * t + 1]] - base;
    const third = values[corners[3 * t + 2]] - base;
    do out[pixel] = base + weights[2 * pixel] * second + weights[2 * pixel + 1] * third;
    while (++pixel < out.length && triangle[pixel] === t);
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
