import { addScaled, dot, norm, setScaled } from "../dense/vectors.js";
import { requireCount } from "../options/checks.js";
import { KrylovSolver, type KrylovOptions, type Outcome } from "./krylov.js";

/** A system for {@link Gmres}. */
export interface GmresOptions extends KrylovOptions {
  /** Iterations between restarts, each of which keeps a vector. @defaultValue 60 */
  restart?: number;
}

/** r −= factor x, and then r · y, in one pass over the memory. */
function subtractAndDot(r: Float64Array, factor: number, x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < r.length; i++) {
    r[i] -= factor * x[i];
    sum += r[i] * y[i];
  }
  return sum;
}

/** Restarted GMRES, for any regular matrix. It is preconditioned from the right. */
export class Gmres extends KrylovSolver {
  private readonly basis: Float64Array[];
  /** The Hessenberg matrix by columns, made triangular by the rotations. */
  private readonly columns: Float64Array[];
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;
  /** The first residual in the rotated basis. Its last entry is the present residual. */
  private readonly projected: Float64Array;
  /** Only for a preconditioner. */
  private readonly work?: Float64Array;

  constructor(options: GmresOptions) {
    super("GMRES", options, ["restart"]);
    const length = Math.min(requireCount(options.restart ?? 60, ["restart"]), this.size);
    this.basis = Array.from({ length }, this.vector);
    this.columns = Array.from({ length }, (_, k) => new Float64Array(k + 1));
    this.cosines = new Float64Array(length);
    this.sines = new Float64Array(length);
    this.projected = new Float64Array(length + 1);
    if (options.preconditioner) this.work = this.vector();
  }

  protected iterate(x: Float64Array, r: Float64Array, target: number): Outcome {
    const { basis, cosines, sines, projected } = this;
    let outcome: Outcome = "paused";
    let length = (projected[0] = norm(r));
    let k = 0;
    while (k < basis.length && this.remaining > 0 && outcome === "paused") {
      this.remaining--;
      setScaled(basis[k], 1 / length, r);
      this.operator(r, this.preconditioned(basis[k]));
      const column = this.columns[k];
      column[0] = dot(r, basis[0]);
      for (let i = 0; i < k; i++)
        column[i + 1] = subtractAndDot(r, column[i], basis[i], basis[i + 1]);
      length = Math.sqrt(subtractAndDot(r, column[k], basis[k], r));
      if (!Number.isFinite(length)) return "not finite";
      for (let i = 0; i < k; i++) {
        const above = column[i];
        column[i] = cosines[i] * above + sines[i] * column[i + 1];
        column[i + 1] = cosines[i] * column[i + 1] - sines[i] * above;
      }
      const pivot = Math.sqrt(column[k] ** 2 + length ** 2);
      if (pivot <= Number.EPSILON * norm(column)) {
        // The basis can grow no further. What it holds is still used, and the residual decides.
        outcome = "spanned";
        break;
      }
      cosines[k] = column[k] / pivot;
      sines[k] = length / pivot;
      column[k] = pivot;
      projected[k + 1] = -sines[k] * projected[k];
      projected[k] *= cosines[k];
      if (Math.abs(projected[++k]) <= target) outcome = "converged";
    }
    this.addCorrection(x, k, r);
    return outcome;
  }

  private addCorrection(x: Float64Array, count: number, sum: Float64Array): void {
    const { basis, columns, projected } = this;
    sum.fill(0);
    for (let k = count - 1; k >= 0; k--) {
      const weight = projected[k] / columns[k][k];
      for (let i = 0; i < k; i++) projected[i] -= weight * columns[k][i];
      addScaled(sum, weight, basis[k]);
    }
    addScaled(x, 1, this.preconditioned(sum));
  }

  private preconditioned(x: Float64Array): Float64Array {
    if (this.work) this.precondition(this.work, x);
    return this.work ?? x;
  }
}
