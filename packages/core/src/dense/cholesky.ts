import { Factor, notPositive, pivotFloor } from "./factor.js";
import { dense, requireSquare, requireSymmetric, type Dense } from "./matrix.js";

/** Cholesky factorisation A = L Lᵀ of a full symmetric positive definite matrix. */
export class DenseCholesky extends Factor {
  /** The lower triangular factor L. */
  readonly lower: Dense;

  constructor(private readonly matrix: Dense) {
    super(requireSquare(matrix));
    this.lower = dense(this.size, this.size);
  }

  protected decompose(): void {
    requireSymmetric(this.matrix);
    const n = this.size;
    const a = this.matrix.value;
    const l = this.lower.value;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = a[i * n + j];
        for (let k = 0; k < j; k++) sum -= l[i * n + k] * l[j * n + k];
        if (j < i) l[i * n + j] = sum / l[j * n + j];
        else if (sum > pivotFloor(n) * Math.abs(a[i * n + i])) l[i * n + i] = Math.sqrt(sum);
        else throw notPositive(i, sum, a[i * n + i]);
      }
    }
  }

  protected substitute(x: Float64Array, b: Float64Array): void {
    solveLower(x, this.lower, b);
    solveLowerTransposed(x, this.lower);
  }
}

/** Solves L x = b. The two vectors may be the same array. */
export function solveLower(x: Float64Array, { rows: n, value: l }: Dense, b: Float64Array): void {
  for (let i = 0; i < n; i++) {
    let sum = b[i];
    for (let j = 0; j < i; j++) sum -= l[i * n + j] * x[j];
    x[i] = sum / l[i * n + i];
  }
}

/** Replaces x by L⁻ᵀ x. */
export function solveLowerTransposed(x: Float64Array, { rows: n, value: l }: Dense): void {
  for (let i = n - 1; i >= 0; i--) {
    const known = (x[i] /= l[i * n + i]);
    for (let j = 0; j < i; j++) x[j] -= l[i * n + j] * known;
  }
}
