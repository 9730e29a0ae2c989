import { Factor, notFinite } from "../dense/factor.js";
import { requireSquare } from "../dense/matrix.js";
import { SolveError } from "../errors/errors.js";
import { diagonalOf, type Csr } from "../sparse/csr.js";

/** The inverse of a preconditioner's pivot. */
export function invertPivot(unknown: number, pivot: number): number {
  if (!Number.isFinite(pivot)) throw notFinite(unknown);
  if (pivot !== 0) return 1 / pivot;
  throw new SolveError(
    `the preconditioner has a zero pivot at unknown ${unknown}; use SparseLu, which pivots`,
  );
}

/** The preconditioner that divides by the diagonal of a matrix, or by any given diagonal. */
export class Jacobi extends Factor {
  private readonly inverse: Float64Array;

  constructor(private readonly source: Csr | Float64Array) {
    super(source instanceof Float64Array ? source.length : requireSquare(source));
    this.inverse = new Float64Array(this.size);
  }

  protected decompose(): void {
    const { source, inverse } = this;
    const diagonal = source instanceof Float64Array ? source : diagonalOf(inverse, source);
    for (let i = 0; i < inverse.length; i++) inverse[i] = invertPivot(i, diagonal[i]);
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const { inverse } = this;
    for (let i = 0; i < inverse.length; i++) out[i] = inverse[i] * b[i];
  }
}
