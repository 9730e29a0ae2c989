import { orient2d } from "robust-predicates";
import type { Box } from "../mesh/index.js";

/** Twice the signed area of a, b and p in the y-z plane, with the exact sign. */
function area(t: Float64Array, a: number, b: number, y: number, z: number): number {
  return -orient2d(t[a + 1], t[a + 2], t[b + 1], t[b + 2], y, z);
}

/**
 * The side of the edge ab that a ray passes, given that area. A ray through the edge is moved by
 * (ε, ε²), the same for all triangles, so it meets just one of those that share an edge or a corner.
 */
function side(t: Float64Array, a: number, b: number, signed: number): number {
  return Math.sign(signed || t[a + 2] - t[b + 2] || t[b + 1] - t[a + 1]);
}

/** Whether one coordinate of all three corners lies strictly to one side of a value. */
function allOnOneSide(t: Float64Array, at: number, value: number): boolean {
  if (t[at] < value) return t[at + 3] < value && t[at + 6] < value;
  return t[at] > value && t[at + 3] > value && t[at + 6] > value;
}

/** Casts rays along x through triangles, which are binned by their shadows on the y-z plane. */
export class SurfaceRays {
  /** Where the last ray crossed a triangle. */
  readonly crossings: number[] = [];
  /** Whether that triangle faced along the ray (1) or against it (−1). */
  readonly signs: number[] = [];
  private readonly start: Int32Array;
  private readonly members: Int32Array;
  private columns = 1;
  private rows = 1;

  constructor(
    /** Nine coordinates per triangle. */
    private readonly triangles: Float64Array,
    private readonly box: Box,
  ) {
    const count = triangles.length / 9;
    const aspect = (box[1][1] - box[0][1]) / (box[1][2] - box[0][2]);
    // Long slivers cross many bins: coarsen until the lists are of a size with the surface.
    let total = Infinity;
    for (let bins = 2 * count; total > 16 * count + 2e6; bins /= 4) {
      this.columns = Math.ceil(Math.min(bins, Math.sqrt(bins * aspect)));
      this.rows = Math.ceil(bins / this.columns);
      total = 0;
      this.scan((_, first, last) => (total += last - first + 1));
    }
    const start = (this.start = new Int32Array(this.columns * this.rows + 1));
    this.scan((_, first, last) => {
      for (let bin = first; bin <= last; bin++) start[bin + 1]++;
    });
    for (let bin = 1; bin < start.length; bin++) start[bin] += start[bin - 1];
    const members = (this.members = new Int32Array(total));
    const next = start.slice();
    this.scan((at, first, last) => {
      for (let bin = first; bin <= last; bin++) members[next[bin]++] = at;
    });
  }

  /** Casts the whole line through (y, z), and returns the number of crossings. */
  cast(y: number, z: number): number {
    const { triangles: t, start, members } = this;
    const bin = this.binAlong(2, this.rows, z) * this.columns + this.binAlong(1, this.columns, y);
    let count = 0;
    for (let k = start[bin]; k < start[bin + 1]; k++) {
      const a = members[k];
      const b = a + 3;
      const c = a + 6;
      if (allOnOneSide(t, a + 1, y) || allOnOneSide(t, a + 2, z)) continue;
      const wa = area(t, b, c, y, z);
      const wb = area(t, c, a, y, z);
      const sign = side(t, b, c, wa);
      if (side(t, c, a, wb) !== sign) continue;
      const wc = area(t, a, b, y, z);
      if (side(t, a, b, wc) !== sign) continue;
      this.crossings[count] = t[a] + (wb * (t[b] - t[a]) + wc * (t[c] - t[a])) / (wa + wb + wc);
      this.signs[count++] = sign;
    }
    return count;
  }

  private binAlong(axis: number, bins: number, value: number): number {
    const share = (value - this.box[0][axis]) / (this.box[1][axis] - this.box[0][axis]);
    return Math.min(bins - 1, Math.max(0, Math.floor(share * bins)));
  }

  /** Visits each triangle that casts a shadow with each run of bins that the shadow may touch. */
  private scan(visit: (at: number, first: number, last: number) => void): void {
    const { triangles: t, box, columns, rows } = this;
    const height = (box[1][2] - box[0][2]) / rows;
    const slack = (1e-3 * (box[1][1] - box[0][1])) / columns;
    for (let at = 0; at < t.length; at += 9) {
      if (area(t, at, at + 3, t[at + 7], t[at + 8]) === 0) continue;
      const lowest = this.binAlong(2, rows, Math.min(t[at + 2], t[at + 5], t[at + 8]));
      const highest = this.binAlong(2, rows, Math.max(t[at + 2], t[at + 5], t[at + 8]));
      for (let row = lowest; row <= highest; row++) {
        const bottom = box[0][2] + (row - 1e-3) * height;
        const top = box[0][2] + (row + 1 + 1e-3) * height;
        let left = Infinity;
        let right = -Infinity;
        for (let k = 0; k < 9; k += 3) {
          const a = at + k;
          const b = at + ((k + 3) % 9);
          const from = Math.max(bottom, Math.min(t[a + 2], t[b + 2]));
          const to = Math.min(top, Math.max(t[a + 2], t[b + 2]));
          if (from > to || t[a + 2] === t[b + 2]) continue;
          const slope = (t[b + 1] - t[a + 1]) / (t[b + 2] - t[a + 2]);
          const enters = t[a + 1] + slope * (from - t[a + 2]);
          const leaves = t[a + 1] + slope * (to - t[a + 2]);
          left = Math.min(left, enters, leaves);
          right = Math.max(right, enters, leaves);
        }
        if (left > right) continue;
        const first = this.binAlong(1, columns, left - slack);
        visit(at, row * columns + first, row * columns + this.binAlong(1, columns, right + slack));
      }
    }
  }
}
