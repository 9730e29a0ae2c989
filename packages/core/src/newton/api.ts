/** A system F(x) = 0, and how to iterate on it. */
export interface NewtonOptions {
  /** Number of unknowns. */
  size: number;
  /** Writes F(x) over `out`. Where F is undefined write NaN, and the step is halved. */
  residual(out: Float64Array, x: Float64Array): void;
  /** Builds and factors the Jacobian J. The latest call of `residual` was at this same x. */
  linearise(x: Float64Array): void;
  /** Solves J update = b, where b is −F. `update` arrives as zeros, the guess for a Krylov solver. */
  solve(update: Float64Array, b: Float64Array): unknown;
  /**
   * The share of the update that may be taken from x, such as the most that keeps densities
   * positive. A line search belongs here too. Values above 1 count as 1. @defaultValue 1
   */
  limitStep?(x: Float64Array, update: Float64Array): number;
  /** Moves x in place. @defaultValue x += share update */
  advance?(x: Float64Array, update: Float64Array, share: number): void;
  /**
   * The size of a whole update from x, without units: for instance the largest relative change of a
   * density. @defaultValue max |update| over the largest magnitude in x or in the starting guess
   */
  updateSize?(x: Float64Array, update: Float64Array): number;
  /** Stop after an update whose size is at most this. @defaultValue 1e-10 */
  tolerance?: number;
  /** Also stop once ‖F‖ is this share of its first value. @defaultValue only when F is zero */
  residualTolerance?: number;
  /** Within a solve, keep the Jacobian while updates shrink fivefold. @defaultValue false */
  reuseJacobian?: boolean;
  /** @defaultValue 50 */
  maxIterations?: number;
}

/** How a Newton solve ended. */
export interface NewtonReport {
  /** Linear solves. */
  readonly iterations: number;
  /** Calls of `linearise`. */
  readonly jacobians: number;
  /** ‖F‖ at the solution, as a share of its first value. */
  readonly residual: number;
}
