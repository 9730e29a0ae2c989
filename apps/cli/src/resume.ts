import { resumeCase, type Case } from "@np/cases";
import { frameFiles } from "@np/cases/output";
import { InputError, type RunPosition } from "@np/core";
import { together } from "@np/core/ranks";
import { readCheckpoint, type Checkpoint } from "@np/io";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent } from "./files.js";
import { CHECKPOINT, checkpointPiece } from "./output/folder.js";

/** An unfinished run of this many seconds is not thrown away for a forgotten flag. */
const PRECIOUS_SECONDS = 600;

function gone(file: string): InputError {
  return new InputError(`${file} is gone; put it back, or start the run afresh`);
}

/** The checkpoint in a folder, or this rank's piece of it. */
async function ownCheckpoint(
  folder: string,
  { communicator }: Case,
): Promise<Checkpoint | undefined> {
  const path = join(folder, CHECKPOINT);
  const bytes = readIfPresent(path);
  if (new Set(communicator?.allGather(Float64Array.of(+!bytes))).size > 1)
    throw new InputError(
      `only some ranks see ${path}; keep the results on a file system that all share`,
    );
  if (!bytes) return undefined;
  const whole = await readCheckpoint(path, bytes);
  const { part, position } = whole.about as { part?: { ranks: number }; position: RunPosition };
  // If the split differs, resumeCase says how.
  if (!communicator || part?.ranks !== communicator.size) return whole;
  const file = join(folder, checkpointPiece(communicator.rank, position.steps));
  const piece = readIfPresent(file);
  if (!piece) throw gone(file);
  return readCheckpoint(file, piece);
}

/** The case, put where the checkpoint in a folder left it; nothing if there is none. */
export async function resumeFrom(folder: string, loaded: Case): Promise<Case | undefined> {
  const checkpoint = await ownCheckpoint(folder, loaded);
  if (!checkpoint) return undefined;
  const resumed = await resumeCase(loaded, checkpoint);
  const rank = loaded.communicator?.rank ?? 0;
  const missing = resumed.resumed?.frames
    .map((_, k) => frameFiles(loaded, k))
    .flatMap(({ whole, pieces }) => [whole, pieces[rank]])
    .map((name) => join(folder, name))
    .find((file) => !existsSync(file));
  // All ranks must have looked before rank 0 clears anything away.
  await together(loaded.communicator, () => {
    if (missing) throw gone(missing);
  });
  return resumed;
}

/** Refuses to start afresh over much work that could be resumed. */
export async function guardCheckpoint(folder: string): Promise<undefined> {
  const path = join(folder, CHECKPOINT);
  const bytes = readIfPresent(path);
  const checkpoint = bytes && (await readCheckpoint(path, bytes).catch(() => undefined));
  const { seconds = 0, position } = (checkpoint?.about ?? {}) as Partial<
    NonNullable<Case["resumed"]>
  >;
  const finished = position && (position.reason !== undefined || position.time >= position.end);
  if (seconds < PRECIOUS_SECONDS || finished) return;
  throw new InputError(
    `${path} holds ${Math.round(seconds / 60)} minutes of an unfinished run; add --resume, or remove that file to start afresh`,
  );
}
