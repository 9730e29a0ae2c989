import { Factor, notFinite } from "../dense/factor.js";
import { requireSquare } from "../dense/matrix.js";
import { SolveError } from "../errors/errors.js";
import { diagonalOf, type Csr } from "../sparse/csr.js";

/** The failure of a preconditioner on a pivot that is zero or not finite. */
export function badPivot(unknown: number, pivot: number): SolveError {
  if (pivot !== 0) return notFinite(unknown);
  return new SolveError(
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
    for (let i = 0; i < inverse.length; i++) {
      if (diagonal[i] === 0 || !Number.isFinite(diagonal[i])) throw badPivot(i, diagonal[i]);
      inverse[i] = 1 / diagonal[i];
    }
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const { inverse } = this;
    for (let i = 0; i < inverse.length; i++) out[i] = inverse[i] * b[i];
  }
}
