import type { Snapshot, State } from "../simulation/api.js";

/** A promise about one diagnostic, checked after every step. */
export interface Guarantee {
  /** The name of a diagnostic. */
  readonly of: string;
  readonly is: "constant" | "falling" | "positive" | "nonNegative";
  /** Slack for rounding, relative to `scale`. @defaultValue 1e-10 */
  readonly slack?: number;
  /** Size of the terms that make it up, if they may cancel. @defaultValue its largest size so far */
  scale?(): number;
  /** Why it can break, and the mend. It ends the warning. */
  why(): string;
}

/** The numerics of a time-stepping method. A {@link Stepper} makes a simulation of it. */
export interface Scheme {
  /** Order of accuracy in time, for the error estimate. */
  readonly order: number;
  /** Those that hold for this problem: leave out mass if there is a source, and so on. */
  readonly guarantees: readonly Guarantee[];
  /** Whether its data change in time, so that a long step could pass over an event unseen. */
  readonly driven?: boolean;
  /** Advances from `time` by `dt`. It may throw a `SolveError` half-way: the stepper undoes it. */
  advance(dt: number, time: number): void;
  /** All that changes from step to step. Arrays are the scheme's own, not copies. */
  state(): State;
  /** Copies a state back in. The arrays are not the scheme's to keep. */
  load(state: State): void;
  /**
   * The values whose error in time is controlled, such as one array for each species. They share
   * a unit, and are smooth in time for a smooth solution. Arrays are the scheme's own.
   */
  watched(): readonly Float64Array[];
  /** The fastest time in which the starting state changes noticeably, for the first step. */
  timeScale(): number;
  /** The longest step that is stable or meaningful now, whatever the error estimate allows. */
  longestStep?(tolerance: number, time: number): number;
  /** Throws `InputError` if the user's step is beyond a stability limit. */
  checkStep?(dt: number): void;
  /** Why there is no point in going on, as a clause such as "the density has collapsed". */
  stopped?(): string | undefined;
  /** Asked for after every step. */
  diagnostics(): Record<string, number>;
  /** Copies the named fields, or all of them. */
  snapshot(fields?: readonly string[]): Omit<Snapshot, "time">;
}
