import { InputError, type History, type RunPosition, type State } from "@np/core";
import { Ranks, together } from "@np/core/ranks";
import { checkRun } from "@np/core/stepping";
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

type About = Omit<Gathered, "history"> & {
  readonly identity: Identity;
  /** In a split run: whose part this is, and of how many. */
  readonly part?: { readonly rank: number; readonly ranks: number };
};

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
  const { communicator } = loaded;
  const part = communicator && { part: { rank: communicator.rank, ranks: communicator.size } };
  const about: About = { identity: await loaded.identity(), ...part, ...rest };
  // JSON has no NaN, so the history goes with the arrays.
  const columns = Object.entries(history).map(([name, values]) => [
    name,
    Float64Array.from(values),
  ]);
  const solver = prefixed("solver/", solverOf(loaded.problem).save());
  return { about, state: { ...solver, ...prefixed("history/", Object.fromEntries(columns)) } };
}

/** A rank's state is laid out for its own part and halo, so it fits no other split. */
function requireSameSplit({ communicator, problem }: Case, { part, position }: About): void {
  if (part?.ranks !== communicator?.size) {
    const reason = part
      ? `is from a run split over ${part.ranks} rank${part.ranks === 1 ? "" : "s"}; resume it with MPI on as many`
      : "is from a run that was not split over ranks; resume it without MPI";
    throw new InputError(`the checkpoint ${reason}, or run afresh`);
  }
  if (part?.rank !== communicator?.rank)
    throw new InputError(
      `rank ${communicator?.rank} was given the checkpoint of rank ${part?.rank}; give each its own`,
    );
  const ranks = new Ranks(problem.mesh);
  if (part && new Set(ranks.rows([position?.time ?? 0]).flat()).size > 1)
    throw new InputError("the ranks have checkpoints from different times; give all the same one");
}

/**
 * Puts a freshly loaded case where a checkpoint left it, so that {@link runCase} goes on from there.
 * In a split case, each rank gives the checkpoint that it took.
 * @throws `InputError` if the checkpoint is from another case or split, or from after this one's end.
 */
export function resumeCase(loaded: Case, checkpoint: Checkpoint): Promise<Case> {
  return together(loaded.communicator, () => restore(loaded, checkpoint));
}

async function restore(loaded: Case, { about, state }: Checkpoint): Promise<Case> {
  const { identity, position, frames, warnings, seconds } = about as About;
  const change = difference(identity, await loaded.identity());
  if (change) {
    throw new InputError(
      `the checkpoint is from another case: ${change}; only time.end and output.checkpointEvery may change, so undo that or run afresh`,
    );
  }
  requireSameSplit(loaded, about as About);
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
  return { ...loaded, resumed: { position, frames, history, warnings, seconds } };
}
