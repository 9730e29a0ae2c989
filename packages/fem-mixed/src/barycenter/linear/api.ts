/**
 * Solves (K + λ M) x = b in space, for a shift λ in each lane of the residual's rows. It works in place,
 * and perhaps in a basis of its own.
 */
export interface ShiftedSolver {
  /** Brings loads into the solver's basis, and solutions out of it. */
  enter?(): void;
  leave?(): void;
  /** Solves the lanes from `first` up to `end`, and returns the sum of b · x. */
  solve(first: number, end: number): number;
  /** out = M x in the solver's basis, for one lane. Absent if M is the identity there. */
  mass?(out: Float64Array, x: Float64Array): void;
}

/** The rows that a {@link ShiftedSolver} works on. */
export interface ShiftedSystems {
  readonly rows: Float64Array;
  readonly width: number;
  readonly shifts: readonly number[];
}
