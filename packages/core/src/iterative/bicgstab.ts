import { dot } from "../dense/vectors.js";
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
    this.shadow = fillWithNoise(this.vector());
    this.direction = this.vector();
    this.image = this.vector();
    this.work = this.vector();
    this.smoothing = this.vector();
  }

  protected iterate(x: Float64Array, r: Float64Array, target: number): Outcome {
    const { size, shadow, direction, image, work, smoothing } = this;
    direction.set(r);
    let overlap = dot(shadow, r);
    while (this.remaining > 0) {
      this.remaining--;
      this.precondition(work, direction);
      this.operator(image, work);
      const slope = dot(shadow, image);
      if (!Number.isFinite(slope)) return "not finite";
      if (slope === 0) return "singular";
      const halfway = advance(x, r, overlap / slope, work, image);
      if (halfway <= target) return "converged";

      this.precondition(work, r);
      this.operator(smoothing, work);
      const weight = smoothingStep(smoothing, r, halfway);
      if (weight === 0) return "singular";
      if (advance(x, r, weight, work, smoothing) <= target) return "converged";

      overlap = dot(shadow, r);
      const keep = overlap / (slope * weight);
      for (let i = 0; i < size; i++)
        direction[i] = r[i] + keep * (direction[i] - weight * image[i]);
    }
    return "paused";
  }
}

/** Moves x along a direction and r along its image, in one pass over the memory. Returns ‖r‖. */
function advance(
  x: Float64Array,
  r: Float64Array,
  step: number,
  direction: Float64Array,
  image: Float64Array,
): number {
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    x[i] += step * direction[i];
    const left = (r[i] -= step * image[i]);
    squares += left * left;
  }
  return Math.sqrt(squares);
}

/** About the multiple of `image` that is closest to r, whose norm is `size`; 0 if there is no image. */
function smoothingStep(image: Float64Array, r: Float64Array, size: number): number {
  let squares = 0;
  let along = 0;
  for (let i = 0; i < r.length; i++) {
    squares += image[i] * image[i];
    along += image[i] * r[i];
  }
  if (squares === 0) return 0;
  const length = Math.sqrt(squares);
  // The step of least residual vanishes on a skew matrix, and the recurrence would die with it.
  const cosine = along / (length * size);
  return ((cosine < 0 ? -1 : 1) * Math.max(Math.abs(cosine), 0.1) * size) / length;
}
