import { addScaled, dot, norm, setScaled } from "../dense/vectors.js";
import { requireCount } from "../errors/checks.js";
import { KrylovSolver, type KrylovOptions, type Outcome } from "./krylov.js";

/** A system for {@link Gmres}. */
export interface GmresOptions extends KrylovOptions {
  /** Iterations between restarts, each of which keeps a vector. @defaultValue 60 */
  restart?: number;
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
  private readonly work: Float64Array;

  constructor(options: GmresOptions) {
    super("GMRES", options, ["restart"]);
    const length = Math.min(requireCount(options.restart ?? 60, ["restart"]), this.size);
    this.basis = Array.from({ length }, () => new Float64Array(this.size));
    this.columns = Array.from({ length }, (_, k) => new Float64Array(k + 1));
    this.cosines = new Float64Array(length);
    this.sines = new Float64Array(length);
    this.projected = new Float64Array(length + 1);
    this.work = new Float64Array(this.size);
  }

  protected iterate(x: Float64Array, r: Float64Array, target: number): Outcome {
    const { basis, cosines, sines, projected, work } = this;
    let outcome: Outcome = "paused";
    let length = (projected[0] = norm(r));
    let k = 0;
    while (k < basis.length && this.remaining > 0 && outcome === "paused") {
      this.remaining--;
      setScaled(basis[k], 1 / length, r);
      this.precondition(work, basis[k]);
      this.operator(r, work);
      const column = this.columns[k];
      for (let i = 0; i <= k; i++) addScaled(r, -(column[i] = dot(r, basis[i])), basis[i]);
      length = norm(r);
      if (!Number.isFinite(length)) return "not finite";
      for (let i = 0; i < k; i++) {
        const above = column[i];
        column[i] = cosines[i] * above + sines[i] * column[i + 1];
        column[i + 1] = cosines[i] * column[i + 1] - sines[i] * above;
      }
      const pivot = Math.sqrt(column[k] ** 2 + length ** 2);
      if (pivot <= Number.EPSILON * norm(column)) {
        // The basis can grow no further. What it holds is still used, and the residual decides.
        outcome = "converged";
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
    const { basis, columns, projected, work } = this;
    sum.fill(0);
    for (let k = count - 1; k >= 0; k--) {
      const weight = projected[k] / columns[k][k];
      for (let i = 0; i < k; i++) projected[i] -= weight * columns[k][i];
      addScaled(sum, weight, basis[k]);
    }
    this.precondition(work, sum);
    addScaled(x, 1, work);
  }
}
