import type { Field, Mesh } from "../mesh/index.js";

/** The mesh and its named fields at one time. Later steps do not change it. */
export interface Snapshot {
  readonly time: number;
  readonly mesh: Mesh;
  readonly fields: Readonly<Record<string, Field>>;
}

/** The result of a steady problem. */
export interface Solution extends Snapshot {
  readonly diagnostics: Readonly<Record<string, number>>;
  /** What the user should know about this result. */
  readonly warnings: readonly string[];
}

/** A steady problem that has been checked, and is yet to be solved. */
export interface SteadyProblem<Result extends Solution = Solution> {
  /** The mesh of the solution. */
  readonly mesh: Mesh;
  /** Names of the solution's fields. */
  readonly fields: readonly string[];
  /** Estimated memory of the solve. */
  readonly bytes: number;
  /** What the user should know so far. */
  readonly warnings: readonly string[];
  /** Solves it to the end. */
  solve(): Result;
}

/** All that a simulation built from the same options needs to continue to the same bits. */
export type State = Readonly<Record<string, number | Float64Array | Int32Array | Uint8Array>>;

/** Anything that advances in time. */
export interface Simulation {
  readonly time: number;
  /** What the user should know about this run; it may grow from step to step. */
  readonly warnings: readonly string[];
  /** Estimated memory. */
  readonly bytes?: number;
  /** Largest relative change per unit time in the last step, if the solver measures it. */
  readonly relativeRate?: number;
  /** Whether its data change in time, so that a long step could pass over an event unseen. */
  readonly driven?: boolean;
  /** Why there is no point in going on. A run ends when it is set. */
  readonly stopped?: string;
  /**
   * Advances by `dt`. After a retryable `SolveError` nothing has changed. A solver with error
   * control throws one if the step's relative error is far above `tolerance`.
   */
  step(dt: number, tolerance?: number): void;
  /** The step to take when the user gives none. Infinity, for no time scale, gives a step per frame. */
  suggestedStep(tolerance?: number): number;
  /** For a scheme with a stability limit: throws `InputError` if `dt` is beyond it. */
  checkStep?(dt: number): void;
  /** Totals such as mass and energy. Cheap enough to ask for after every step. */
  diagnostics(): Record<string, number>;
  /** Copies the named fields, or all of them. */
  snapshot(fields?: readonly string[]): Snapshot;
  /** Copies the state. */
  save(): State;
  /** Goes back to a state that was saved with the same options. */
  restore(state: State): void;
}

/** A simulation whose step may have to be awaited. */
export type Runnable = Omit<Simulation, "step"> & {
  /** Advances by `dt`, at once or later. */
  step(dt: number, tolerance?: number): void | Promise<void>;
  /**
   * For a state that stays on a device: brings it back. Until then `diagnostics`, `snapshot` and
   * `save` show the state of the last fetch. A run fetches for frames, for `until` and at its end.
   */
  fetch?(): Promise<void>;
};

/** All that the run loop needs to go on as if it had never stopped. Plain data. */
export interface RunPosition {
  readonly start: number;
  readonly end: number;
  readonly time: number;
  readonly steps: number;
  /** Equal steps of `dt`, none above `longest`, of which `left` remain until `stop`. */
  readonly plan: {
    readonly stop: number;
    readonly longest: number;
    readonly dt: number;
    readonly left: number;
  };
  /** How often the step is halved, after failures. */
  readonly halvings: number;
  /** Why the run has stopped, if it has. */
  readonly reason?: string;
}

/** Where a run stands. */
export interface RunEvent {
  readonly simulation: Runnable;
  /** On an output time this is exactly the requested value. */
  readonly time: number;
  readonly steps: number;
  /** Share of the run that is done, from 0 to 1. */
  readonly progress: number;
  /** Whether a frame is due. The first and the last state are frames, unless the run is interrupted. */
  readonly frame: boolean;
  readonly position: RunPosition;
}

/** Called on the starting state and after every step. */
export type Observer = (event: RunEvent) => void | Promise<void>;

/** A steady solve that is taken a few iterations at a time, so that it can be watched, stopped and resumed. */
export interface Iteration {
  readonly iterations: number;
  /** Estimated memory. */
  readonly bytes?: number;
  /** Whether it has come to its end. */
  readonly done: boolean;
  /** Why that end is short of the solution, if it is. */
  readonly stopped?: string;
  /** An estimate of the share that is done, from 0 to 1. */
  readonly progress: number;
  readonly warnings: readonly string[];
  /** Takes some iterations. How many depends on the problem alone. */
  advance(): void;
  /** Totals of the solution so far. */
  diagnostics(): Record<string, number>;
  /** The solution so far. */
  solution(): Solution;
  /** If the solution is a path: its frames, ending on the solution. */
  frames?(): Iterable<Snapshot>;
  /** Copies the state. */
  save(): State;
  /** Goes back to a state that was saved with the same options. */
  restore(state: State): void;
}
