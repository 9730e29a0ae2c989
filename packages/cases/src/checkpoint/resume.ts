import { checkRun, InputError, type History, type RunPosition, type State } from "@np/core";
import type { Checkpoint } from "@np/io";
import type { Case } from "../load.js";
import type { Problem } from "../model.js";
import { difference, type Identity } from "./identity.js";

/** All that a run has gathered, besides its solver's state. */
export interface Gathered {
  /** Where the run loop stood; absent for an iteration. */
  readonly position?: RunPosition;
  /** The time of each frame so far. */
  readonly frames: readonly number[];
  readonly history: History;
  readonly warnings: readonly string[];
  /** Of solving, over all sittings. */
  readonly seconds: number;
}

type About = Omit<Gathered, "history"> & { readonly identity: Identity };

function prefixed(prefix: string, state: State): State {
  return Object.fromEntries(Object.entries(state).map(([name, value]) => [prefix + name, value]));
}

function under(prefix: string, state: State): State {
  const entries = Object.entries(state).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(prefix.length), value]));
}

function solverOf(problem: Problem): { save(): State; restore(state: State): void } {
  if ("simulation" in problem) return problem.simulation;
  if ("iteration" in problem) return problem.iteration;
  throw new InputError(
    "this problem is solved in one go, and has nothing to resume; run it afresh",
  );
}

/** The checkpoint of a run as it stands. */
export async function takeCheckpoint(
  loaded: Case,
  { history, ...rest }: Gathered,
): Promise<Checkpoint> {
  const about: About = { identity: await loaded.identity(), ...rest };
  // JSON has no NaN, so the history goes with the arrays.
  const columns = Object.entries(history).map(([name, values]) => [
    name,
    Float64Array.from(values),
  ]);
  const solver = prefixed("solver/", solverOf(loaded.problem).save());
  return { about, state: { ...solver, ...prefixed("history/", Object.fromEntries(columns)) } };
}

/**
 * Puts a freshly loaded case where a checkpoint left it, so that {@link runCase} goes on from there.
 * @throws `InputError` if the checkpoint is from another case, or from after this one's end.
 */
export async function resumeCase(loaded: Case, { about, state }: Checkpoint): Promise<Case> {
  const { identity, ...rest } = about as About;
  const change = difference(identity, await loaded.identity());
  if (change) {
    throw new InputError(
      `the checkpoint is from another case: ${change}; only time.end and output.checkpointEvery may change, so undo that or run afresh`,
    );
  }
  const { problem, time } = loaded;
  solverOf(problem).restore(under("solver/", state));
  try {
    if (time && "simulation" in problem) checkRun(problem.simulation, { end: time.end });
  } catch (error) {
    const reason = error instanceof InputError ? error.reason : String(error);
    throw loaded.file.locate(new InputError(reason, ["time", "end"]));
  }
  const columns = Object.entries(under("history/", state));
  const history = Object.fromEntries(
    columns.map(([name, values]) => [name, [...(values as Float64Array)]]),
  );
  return { ...loaded, resumed: { ...rest, history } };
}
