import { Factor, notPositive } from "../dense/factor.js";
import { requireSquare } from "../dense/matrix.js";
import { requireCsr, requireSymmetricCsr } from "../sparse/checks.js";
import { diagonalOf, type Csr } from "../sparse/csr.js";
import { badPivot } from "./jacobi.js";
import { loadTriangles, sweepDown, sweepUp, trianglesOf, type Triangles } from "./triangles.js";

/** A pivot of incomplete Cholesky must keep this share of its diagonal entry. */
const LEAST_PIVOT = 1e-8;
const FIRST_SHIFT = 1e-3;

/** The preconditioner (D + L) D⁻¹ (D + U) that agrees with a matrix on its own pattern. */
export class IncompleteLu extends Factor {
  protected readonly diagonal: Float64Array;
  private readonly pivots: Float64Array;
  private readonly triangles: Triangles;
  /** The row in hand, spread out. Fill lands outside its pattern, where it is never read. */
  private readonly row: Float64Array;

  constructor(protected readonly matrix: Csr) {
    super(requireSquare(matrix));
    requireCsr(matrix);
    this.triangles = trianglesOf(matrix);
    this.diagonal = new Float64Array(this.size);
    this.pivots = new Float64Array(this.size);
    this.row = new Float64Array(this.size);
  }

  protected decompose(): void {
    diagonalOf(this.diagonal, this.matrix);
    this.eliminate(0, -Infinity);
  }

  /**
   * Factors the matrix with its diagonal times 1 + shift. Gives up, and returns false, at a pivot
   * that is less than the share `least` of its diagonal entry.
   */
  protected eliminate(shift: number, least: number): boolean {
    const { size, row, diagonal, pivots } = this;
    const { lower, upper, inverseDiagonal } = this.triangles;
    loadTriangles(this.triangles, this.matrix);
    for (let i = 0; i < size; i++) {
      for (let k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++)
        row[lower.column[k]] = lower.value[k];
      for (let k = upper.rowStart[i]; k < upper.rowStart[i + 1]; k++)
        row[upper.column[k]] = upper.value[k];
      row[i] = (1 + shift) * diagonal[i];
      for (let k = lower.rowStart[i]; k < lower.rowStart[i + 1]; k++) {
        const j = lower.column[k];
        const multiple = (lower.value[k] = row[j]) * inverseDiagonal[j];
        for (let at = upper.rowStart[j], end = upper.rowStart[j + 1]; at < end; at++) {
          row[upper.column[at]] -= multiple * upper.value[at];
        }
      }
      for (let k = upper.rowStart[i]; k < upper.rowStart[i + 1]; k++)
        upper.value[k] = row[upper.column[k]];
      if (row[i] / diagonal[i] < least) return false;
      if (row[i] === 0 || !Number.isFinite(row[i])) throw badPivot(i, row[i]);
      inverseDiagonal[i] = 1 / (pivots[i] = row[i]);
    }
    return true;
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const { size, triangles, pivots } = this;
    sweepDown(out, triangles, b);
    for (let i = 0; i < size; i++) out[i] *= pivots[i];
    sweepUp(out, triangles, out);
  }
}

/** Writes the diagonal over `out`, and refuses a matrix that plainly is not positive definite. */
export function requirePositiveDiagonal(out: Float64Array, matrix: Csr): void {
  requireSymmetricCsr(matrix, diagonalOf(out, matrix));
  for (let i = 0; i < out.length; i++) {
    if (!(out[i] > 0 && out[i] < Infinity)) throw notPositive(i, out[i], out[i]);
  }
}

/**
 * Incomplete Cholesky without fill, for CG. Where dropped fill would leave a pivot negative, the
 * diagonal is raised until none is, so the preconditioner is always positive definite.
 */
export class IncompleteCholesky extends IncompleteLu {
  protected override decompose(): void {
    requirePositiveDiagonal(this.diagonal, this.matrix);
    for (let shift = 0; !this.eliminate(shift, LEAST_PIVOT);) shift = 4 * shift || FIRST_SHIFT;
  }
}
