import { Factor, pivotFloor, rowScale, singular } from "../dense/factor.js";
import { requireLength } from "../dense/vectors.js";
import { requireCount } from "../options/checks.js";

/**
 * Row i reads `lower[i] x[i − 1] + diagonal[i] x[i] + upper[i] x[i + 1]`. The first of `lower` and
 * the last of `upper` are ignored; for a periodic grid use a cyclic band.
 */
export interface Tridiagonal {
  readonly lower: Float64Array;
  readonly diagonal: Float64Array;
  readonly upper: Float64Array;
}

/** A tridiagonal matrix of zeros. */
export function tridiagonal(size: number): Tridiagonal {
  const zeros = (): Float64Array => new Float64Array(requireCount(size, ["size"]));
  return { lower: zeros(), diagonal: zeros(), upper: zeros() };
}

/** LU factorisation of a tridiagonal matrix, with scaled rows and partial pivoting. */
export class TridiagonalLu extends Factor {
  private readonly scale: Float64Array;
  private readonly multiple: Float64Array;
  private readonly swapped: Uint8Array;
  /** Three numbers per row of U: the inverse of its pivot, and the two entries to the right. */
  private readonly u: Float64Array;

  constructor(private readonly matrix: Tridiagonal) {
    super(requireCount(matrix.diagonal.length, ["diagonal", "length"]));
    requireLength(matrix.lower, this.size, "lower");
    requireLength(matrix.upper, this.size, "upper");
    this.scale = new Float64Array(this.size);
    this.multiple = new Float64Array(this.size);
    this.swapped = new Uint8Array(this.size);
    this.u = new Float64Array(3 * this.size);
  }

  protected decompose(): void {
    const { size: n, scale, multiple, swapped, u } = this;
    const { lower, diagonal, upper } = this.matrix;
    for (let i = 0; i < n; i++) {
      const sides = Math.max(i > 0 ? Math.abs(lower[i]) : 0, i < n - 1 ? Math.abs(upper[i]) : 0);
      scale[i] = rowScale(i, Math.max(sides, Math.abs(diagonal[i])));
    }
    const floor = pivotFloor(n);
    // What is left of the row that has not yet given a pivot, in columns i and i + 1.
    let left = scale[0] * diagonal[0];
    let right = n > 1 ? scale[0] * upper[0] : 0;
    for (let i = 0; i < n; i++) {
      const below = i + 1 < n ? scale[i + 1] * lower[i + 1] : 0;
      const middle = i + 1 < n ? scale[i + 1] * diagonal[i + 1] : 0;
      const beyond = i + 2 < n ? scale[i + 1] * upper[i + 1] : 0;
      const swap = Math.abs(below) > Math.abs(left);
      const pivot = swap ? below : left;
      const above = i > 0 ? Math.abs(scale[i - 1] * upper[i - 1]) : 0;
      const columnSize = Math.max(above, Math.abs(scale[i] * diagonal[i]));
      if (!(Math.abs(pivot) > floor * columnSize)) throw singular(i, pivot);
      const m = (multiple[i] = (swap ? left : below) / pivot);
      swapped[i] = swap ? 1 : 0;
      u[3 * i] = 1 / pivot;
      u[3 * i + 1] = swap ? middle : right;
      u[3 * i + 2] = swap ? beyond : 0;
      left = swap ? right - m * middle : middle - m * right;
      right = swap ? -m * beyond : beyond;
    }
  }

  protected substitute(x: Float64Array, b: Float64Array): void {
    const { size: n, scale, multiple, swapped, u } = this;
    let carried = scale[0] * b[0];
    for (let i = 0; i < n - 1; i++) {
      const next = scale[i + 1] * b[i + 1];
      x[i] = swapped[i] ? next : carried;
      carried = swapped[i] ? carried - multiple[i] * next : next - multiple[i] * carried;
    }
    x[n - 1] = carried;
    for (let i = n - 1, near = 0, far = 0; i >= 0; i--) {
      const known = (x[i] - u[3 * i + 2] * far - u[3 * i + 1] * near) * u[3 * i];
      far = near;
      x[i] = near = known;
    }
  }
}
