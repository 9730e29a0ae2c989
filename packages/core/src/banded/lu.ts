import { Factor, pivotFloor, rowScale, singular } from "../dense/factor.js";
import type { Banded } from "./matrix.js";
import { loadUnrolled, unroll, type Unrolled } from "./unrolled.js";

/** LU factorisation of a plain or cyclic band, with scaled rows and partial pivoting. */
export class BandedLu extends Factor {
  private readonly plain: Unrolled;
  /** Entry (i, j) is at `i * step + lower + j`. Row swaps widen U by `lower` diagonals. */
  private readonly lu: Float64Array;
  private readonly step: number;
  private readonly scale: Float64Array;
  private readonly work: Float64Array;
  private readonly swap: Int32Array;
  /** The last column that each row of U reaches. */
  private readonly reach: Int32Array;

  constructor(private readonly matrix: Banded) {
    super(matrix.size);
    this.plain = unroll(matrix);
    this.step = 2 * this.plain.lower + this.plain.upper;
    this.lu = new Float64Array(this.size * (this.step + 1));
    this.scale = new Float64Array(this.size);
    this.work = new Float64Array(this.size);
    this.swap = new Int32Array(this.size);
    this.reach = new Int32Array(this.size);
  }

  private load(columnSize: Float64Array): void {
    const { size: n, lu, step, scale } = this;
    const { lower, upper, place } = this.plain;
    loadUnrolled(lu, step + 1, this.matrix, this.plain);
    columnSize.fill(0);
    for (let unknown = 0; unknown < n; unknown++) {
      const i = place[unknown];
      const row = i * step + lower;
      const first = Math.max(0, i - lower);
      const last = Math.min(n - 1, i + upper);
      let largest = 0;
      for (let j = first; j <= last; j++) largest = Math.max(largest, Math.abs(lu[row + j]));
      scale[unknown] = rowScale(unknown, largest);
      for (let j = first; j <= last; j++) {
        lu[row + j] *= scale[unknown];
        columnSize[j] = Math.max(columnSize[j], Math.abs(lu[row + j]));
      }
    }
  }

  protected decompose(): void {
    const { size: n, lu, step, swap, reach, work: columnSize } = this;
    const { lower, upper, unknown } = this.plain;
    this.load(columnSize);
    for (let k = 0, last = 0; k < n; k++) {
      const bottom = Math.min(n - 1, k + lower);
      let best = k;
      for (let i = k + 1; i <= bottom; i++) {
        if (Math.abs(lu[i * step + lower + k]) > Math.abs(lu[best * step + lower + k])) best = i;
      }
      const top = k * step + lower;
      const other = best * step + lower;
      const pivot = lu[other + k];
      if (!(Math.abs(pivot) > pivotFloor(n) * columnSize[k])) {
        throw singular(unknown[k], pivot);
      }
      swap[k] = best;
      reach[k] = last = Math.max(last, Math.min(n - 1, best + upper));
      for (let j = k; best !== k && j <= last; j++) {
        const held = lu[top + j];
        lu[top + j] = lu[other + j];
        lu[other + j] = held;
      }
      for (let i = k + 1, row = top + step; i <= bottom; i++, row += step) {
        const multiple = (lu[row + k] /= pivot);
        if (multiple === 0) continue;
        for (let j = k + 1; j <= last; j++) lu[row + j] -= multiple * lu[top + j];
      }
    }
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const { size: n, lu, step, scale, swap, reach, work: x } = this;
    const { lower, place } = this.plain;
    for (let i = 0; i < n; i++) x[place[i]] = scale[i] * b[i];
    for (let k = 0; k < n; k++) {
      const known = x[swap[k]];
      x[swap[k]] = x[k];
      x[k] = known;
      const bottom = Math.min(n - 1, k + lower);
      for (let i = k + 1; i <= bottom; i++) x[i] -= lu[i * step + lower + k] * known;
    }
    for (let i = n - 1; i >= 0; i--) {
      const row = i * step + lower;
      let sum = x[i];
      for (let j = reach[i]; j > i; j--) sum -= lu[row + j] * x[j];
      x[i] = sum / lu[row + i];
    }
    for (let i = 0; i < n; i++) out[i] = x[place[i]];
  }
}
