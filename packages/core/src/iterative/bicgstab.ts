import { addScaled, dot, norm } from "../dense/vectors.js";
import { KrylovSolver, type KrylovOptions, type Outcome } from "./krylov.js";
import { fillWithNoise } from "./noise.js";

/**
 * BiCGStab, for unsymmetric matrices, preconditioned from the right. It needs less memory than GMRES
 * and two products per iteration.
 */
export class BiCgStab extends KrylovSolver {
  /** Noise, as the usual first residual breaks down on transport from a local source. */
  private readonly shadow: Float64Array;
  private readonly direction: Float64Array;
  private readonly image: Float64Array;
  private readonly work: Float64Array;
  private readonly smoothing: Float64Array;

  constructor(options: KrylovOptions) {
    super("BiCGStab", options);
    this.shadow = fillWithNoise(new Float64Array(this.size));
    this.direction = new Float64Array(this.size);
    this.image = new Float64Array(this.size);
    this.work = new Float64Array(this.size);
    this.smoothing = new Float64Array(this.size);
  }

  protected iterate(x: Float64Array, r: Float64Array, target: number): Outcome {
    const { size, shadow, direction, image, work, smoothing } = this;
    direction.set(r);
    while (this.remaining > 0) {
      this.remaining--;
      this.precondition(work, direction);
      this.operator(image, work);
      const slope = dot(shadow, image);
      if (!Number.isFinite(slope)) return "not finite";
      if (slope === 0) return "singular";
      const step = dot(shadow, r) / slope;
      addScaled(x, step, work);
      addScaled(r, -step, image);
      const halfway = norm(r);
      if (halfway <= target) return "converged";

      this.precondition(work, r);
      this.operator(smoothing, work);
      const length = norm(smoothing);
      if (length === 0) return "singular";
      // The step of least residual vanishes on a skew matrix, and the recurrence would die with it.
      const cosine = dot(smoothing, r) / (length * halfway);
      const weight = ((cosine < 0 ? -1 : 1) * Math.max(Math.abs(cosine), 0.1) * halfway) / length;
      addScaled(x, weight, work);
      addScaled(r, -weight, smoothing);
      if (norm(r) <= target) return "converged";

      const keep = dot(shadow, r) / (slope * weight);
      for (let i = 0; i < size; i++)
        direction[i] = r[i] + keep * (direction[i] - weight * image[i]);
    }
    return "paused";
  }
}
