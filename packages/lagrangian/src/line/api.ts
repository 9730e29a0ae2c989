import type { Tridiagonal } from "@np/core/banded";
import type { Operator } from "@np/core/dense";
import type { Field } from "@np/core/mesh";
import type { End } from "./line.js";

/**
 * How a front that should wait is kept from creeping. It is held until its speed is no longer
 * larger on cells twice as wide: those of a `twin` run, or pairs of its own (`stride`). `auto` is
 * `twin` for fronts that start flat, and `none` for the others.
 */
export type WaitingTest = "auto" | "twin" | "stride" | "none";

/** The equations of a step at the present positions: one row per node. */
export interface Rows extends Tridiagonal {
  readonly residual: Float64Array;
}

/** A front's equation, with its derivatives by the front's node and the next two. */
export type FrontRow = readonly [residual: number, own: number, next: number, beyond?: number];

/** The matrix column · row. */
export interface RankOne {
  readonly column: Float64Array;
  readonly row: Float64Array;
}

/**
 * What sets one scheme on a line apart from the others. At each node the step solves
 * friction · (x − xⁿ) + stress on the right − stress on the left + forces = 0.
 */
export interface Rule {
  /** Order in time. */
  readonly order: number;
  /** The diagnostic that should fall, and why that is not proved for this flow, if it is not. */
  readonly falling?: { readonly of: string; readonly doubt?: string };
  /** Works out what is taken at the old time, and writes the friction on each node. */
  prepare(dt: number, friction: Float64Array): void;
  /** Writes each cell's stress, and minus its derivative by the cell's width. */
  stress(stress: Float64Array, stiffness: Float64Array): void;
  /** Adds all other forces. */
  addForces?(rows: Rows): void;
  /** The row that takes the place of a moving front's. */
  frontRow(end: End): FrontRow;
  /** The part of the Jacobian that is not tridiagonal, in this step. */
  coupling?(): Operator | RankOne | undefined;
  /** Warns of a step that the user has chosen. */
  checkStep?(dt: number): void;
  /** The longest step that the solver should choose. */
  longestStep?(): number;
  /** The density at nodes or in cells, in an array that the next call overwrites. */
  density(): Omit<Field, "components">;
  /** `energy` and whatever else should fall, with the `size` of the terms that make that up. */
  energies(): { size: number; energy: number } & Record<string, number>;
}
