import { dot } from "../dense/vectors.js";
import { KrylovSolver, type KrylovOptions, type Outcome } from "./krylov.js";

/**
 * Conjugate gradients, for a matrix and a preconditioner that are both symmetric and positive
 * definite. A semidefinite matrix will do if b is in its range.
 */
export class ConjugateGradient extends KrylovSolver {
  private readonly direction: Float64Array;
  private readonly work: Float64Array;

  constructor(options: KrylovOptions) {
    super("CG", options);
    this.direction = this.vector();
    this.work = this.vector();
  }

  protected iterate(x: Float64Array, r: Float64Array, target: number): Outcome {
    const { size, direction, work } = this;
    direction.fill(0);
    for (let previous = Infinity; this.remaining > 0;) {
      this.precondition(work, r);
      const energy = dot(r, work);
      const keep = energy / previous;
      previous = energy;
      for (let i = 0; i < size; i++) direction[i] = work[i] + keep * direction[i];
      this.operator(work, direction);
      const curvature = dot(direction, work);
      if (!Number.isFinite(curvature)) return "not finite";
      if (energy <= 0 || curvature <= 0) return "indefinite";
      const step = energy / curvature;
      let squares = 0;
      for (let i = 0; i < size; i++) {
        x[i] += step * direction[i];
        const left = (r[i] -= step * work[i]);
        squares += left * left;
      }
      this.remaining--;
      if (Math.sqrt(squares) <= target) return "converged";
    }
    return "paused";
  }
}
