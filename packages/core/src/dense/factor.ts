import { InputError, SolveError } from "../errors/errors.js";
import { formatNumber } from "../errors/format.js";
import { allFinite, requireLength } from "./vectors.js";

/**
 * A linear map without a matrix: writes its image of `x` over `out`, and leaves `x` alone. Products,
 * preconditioners and the `solve` of a {@link Factor} all have this shape.
 */
export type Operator = (out: Float64Array, x: Float64Array) => void;

/**
 * A factorisation tied to one matrix, whose values may change while its shape does not. The
 * constructor allocates; {@link factor} and {@link solve} do not, unless a subclass says so, and
 * never alter the matrix.
 */
export abstract class Factor {
  private factored = false;

  protected constructor(
    /** Number of unknowns. */
    readonly size: number,
  ) {}

  /** Factors the values that the matrix holds now. Throws `SolveError` on a bad pivot. */
  factor(): this {
    this.factored = false;
    this.decompose();
    this.factored = true;
    return this;
  }

  /** Solves A out = b. The two may be the same array. Can be passed on as an {@link Operator}. */
  readonly solve: Operator = (out, b) => {
    if (!this.factored) throw new InputError("there is no factorisation; call factor() first");
    requireLength(out, this.size, "out");
    requireLength(b, this.size, "b");
    this.substitute(out, b);
    if (!allFinite(out)) {
      const reason = "the solution is not finite; look for NaN or overflow in the right-hand side";
      throw new SolveError(reason, { residual: NaN });
    }
  };

  protected abstract decompose(): void;
  protected abstract substitute(out: Float64Array, b: Float64Array): void;
}

/** The share of an entry that round-off may leave of it after `size` eliminations. */
export function pivotFloor(size: number): number {
  return Math.max(size, 8) * Number.EPSILON;
}

/** The failure of an LU factorisation. */
export function singular(unknown: number, pivot: number): SolveError {
  if (!Number.isFinite(pivot)) return notFinite(unknown);
  return new SolveError(
    `the matrix is singular: unknown ${unknown} has the pivot ${formatNumber(pivot)}; ` +
      "look for a missing boundary condition or a repeated equation",
  );
}

/** The failure of a Cholesky factorisation. */
export function notPositive(unknown: number, pivot: number, diagonal: number): SolveError {
  if (!Number.isFinite(pivot)) return notFinite(unknown);
  return new SolveError(
    `the matrix is not positive definite: unknown ${unknown} has the pivot ` +
      `${formatNumber(pivot)} from the diagonal entry ${formatNumber(diagonal)}; ` +
      "look for a missing boundary condition, or use LU if the matrix is indefinite",
  );
}

/** The failure of any factorisation that meets NaN or an infinity. */
export function notFinite(unknown: number): SolveError {
  return new SolveError(`the matrix has NaN or an infinite entry at or before unknown ${unknown}`);
}

/** The factor that brings a row's largest magnitude to 1, so that pivoting ignores its units. */
export function rowScale(row: number, largest: number): number {
  if (largest > 0 && largest < Infinity) return 1 / largest;
  throw singular(row, largest);
}

/** Refuses entries (i, j) and (j, i) that differ by more than the round-off of assembly. */
export function requireMirrored(
  i: number,
  j: number,
  entry: number,
  mirror: number,
  diagonalProduct: number,
): void {
  const gap = Math.abs(entry - mirror);
  if (gap <= 1e-9 * (Math.sqrt(Math.abs(diagonalProduct)) + Math.abs(entry))) return;
  if (!Number.isFinite(gap + diagonalProduct)) throw notFinite(Math.max(i, j));
  throw new InputError(
    `the matrix is not symmetric: entry (${i}, ${j}) is ${entry} and entry (${j}, ${i}) is ` +
      `${mirror}; fill both triangles, or use a solver for unsymmetric matrices`,
  );
}
