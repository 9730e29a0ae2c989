/** Nodes that share one value, each with its share of their volume. */
export interface Tie {
  readonly nodes: Int32Array;
  readonly shares: Float64Array;
}

/** The largest error allowed in any unknown, given about how large the solution is. */
export type Accuracy = (size: number) => number;

/** A way to solve with the matrix that a `Level` holds. */
export interface LinearSolver {
  /** Takes in the present diagonal and weights. */
  factor(): void;
  /** Solves A out = b, and returns the iterations that it took. `out` may be `b`. */
  solve(out: Float64Array, b: Float64Array, accuracy: Accuracy): number;
}
