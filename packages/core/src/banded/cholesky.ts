import { Factor, notPositive, pivotFloor, requireMirrored } from "../dense/factor.js";
import { InputError } from "../errors/errors.js";
import type { Banded } from "./matrix.js";
import { loadUnrolled, unroll, type Unrolled } from "./unrolled.js";

/** Cholesky factorisation of a plain or cyclic band that is symmetric and positive definite. */
export class BandedCholesky extends Factor {
  private readonly plain: Unrolled;
  /** Entry (i, j) is at `(2 * i + 1) * lower + j`. L takes the place of the lower triangle. */
  private readonly band: Float64Array;
  private readonly inverseDiagonal: Float64Array;
  private readonly work: Float64Array;

  constructor(private readonly matrix: Banded) {
    super(matrix.size);
    if (matrix.lower !== matrix.upper) {
      const found = `has ${matrix.lower} diagonals below and ${matrix.upper} above`;
      throw new InputError(`${found}; store both triangles, or use BandedLu`, ["matrix"]);
    }
    this.plain = unroll(matrix);
    this.band = new Float64Array(this.size * (2 * this.plain.lower + 1));
    this.inverseDiagonal = new Float64Array(this.size);
    this.work = new Float64Array(this.size);
  }

  protected decompose(): void {
    const { size: n, band, inverseDiagonal } = this;
    const { lower, unknown } = this.plain;
    loadUnrolled(band, 2 * lower + 1, this.matrix, this.plain);
    for (let i = 0; i < n; i++) {
      const row = (2 * i + 1) * lower;
      const first = Math.max(0, i - lower);
      const diagonal = band[row + i];
      let pivot = diagonal;
      for (let j = first; j < i; j++) {
        const above = (2 * j + 1) * lower;
        let sum = band[row + j];
        requireMirrored(unknown[i], unknown[j], sum, band[above + i], diagonal * band[above + j]);
        for (let k = first; k < j; k++) sum -= band[row + k] * band[above + k];
        band[row + j] = sum *= inverseDiagonal[j];
        pivot -= sum * sum;
      }
      if (!(pivot > pivotFloor(n) * Math.abs(diagonal))) {
        throw notPositive(unknown[i], pivot, diagonal);
      }
      inverseDiagonal[i] = 1 / Math.sqrt(pivot);
    }
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const { size: n, band, inverseDiagonal, work: x } = this;
    const { lower, place } = this.plain;
    for (let i = 0; i < n; i++) x[place[i]] = b[i];
    for (let i = 0; i < n; i++) {
      const row = (2 * i + 1) * lower;
      let sum = x[i];
      for (let j = Math.max(0, i - lower); j < i; j++) sum -= band[row + j] * x[j];
      x[i] = sum * inverseDiagonal[i];
    }
    for (let i = n - 1; i >= 0; i--) {
      const row = (2 * i + 1) * lower;
      const known = (x[i] *= inverseDiagonal[i]);
      for (let j = Math.max(0, i - lower); j < i; j++) x[j] -= band[row + j] * known;
    }
    for (let i = 0; i < n; i++) out[i] = x[place[i]];
  }
}
