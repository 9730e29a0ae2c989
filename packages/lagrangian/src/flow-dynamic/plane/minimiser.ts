import { addScaled, dot, maxNorm, setScaled, type Operator } from "@np/core/dense";

/** A function to minimise. */
export interface Objective {
  /** Returns the value at x, which may be infinite, and writes the gradient if it is not. */
  evaluate(gradient: Float64Array, x: Float64Array): number;
  /** The rounding error of a value. */
  noise(): number;
  /** Close to the inverse of the Hessian. It may work in place. */
  readonly precondition: Operator;
}

const MEMORY = 8;
const [MAX_ITERATIONS, MAX_HALVINGS] = [600, 40];

/** Limited-memory BFGS with a preconditioner, and a line search that stays where values are finite. */
export class Minimiser {
  private readonly steps: Float64Array[];
  private readonly changes: Float64Array[];
  private readonly curvatures = new Float64Array(MEMORY);
  private readonly shares = new Float64Array(MEMORY);
  private readonly gradient: Float64Array;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;
  private readonly trialGradient: Float64Array;

  constructor(size: number) {
    const vector = (): Float64Array => new Float64Array(size);
    this.steps = Array.from({ length: MEMORY }, vector);
    this.changes = Array.from({ length: MEMORY }, vector);
    [this.gradient, this.direction] = [vector(), vector()];
    [this.trial, this.trialGradient] = [vector(), vector()];
  }

  /** Improves x until the next update is below `tolerance`. Says whether that was reached. */
  minimise(x: Float64Array, objective: Objective, tolerance: number): boolean {
    const { gradient, direction, trial, trialGradient } = this;
    let value = objective.evaluate(gradient, x);
    for (let iteration = 0, known = 0, scale = 1; iteration < MAX_ITERATIONS; iteration++) {
      this.turn(objective, known, scale);
      if (maxNorm(direction) <= tolerance) return true;
      const slope = dot(gradient, direction);
      const noise = objective.noise();
      let length = 1;
      for (let halvings = 0; ; halvings++, length /= 2) {
        if (halvings === MAX_HALVINGS) return false;
        trial.set(x);
        addScaled(trial, length, direction);
        const next = objective.evaluate(trialGradient, trial);
        // Near the minimum the fall is lost in rounding, and the slope has to vouch for it.
        if (!(next <= value + noise && dot(trialGradient, direction) <= -0.9 * slope)) continue;
        value = next;
        break;
      }
      x.set(trial);
      addScaled(gradient, -1, trialGradient);
      const curvature = -length * dot(gradient, direction);
      if (curvature > 0) {
        const slot = known++ % MEMORY;
        setScaled(this.steps[slot], length, direction);
        setScaled(this.changes[slot], -1, gradient);
        this.curvatures[slot] = curvature;
        objective.precondition(trial, gradient);
        scale = curvature / dot(gradient, trial);
      }
      gradient.set(trialGradient);
    }
    return false;
  }

  /** The direction of descent, by the two-loop recursion. */
  private turn({ precondition }: Objective, known: number, scale: number): void {
    const { direction, steps, changes, curvatures, shares } = this;
    const oldest = Math.max(0, known - MEMORY);
    setScaled(direction, -1, this.gradient);
    for (let k = known - 1; k >= oldest; k--) {
      const slot = k % MEMORY;
      shares[slot] = dot(steps[slot], direction) / curvatures[slot];
      addScaled(direction, -shares[slot], changes[slot]);
    }
    precondition(direction, direction);
    setScaled(direction, scale, direction);
    for (let k = oldest; k < known; k++) {
      const slot = k % MEMORY;
      const share = dot(changes[slot], direction) / curvatures[slot];
      addScaled(direction, shares[slot] - share, steps[slot]);
    }
  }
}
