import { resumeCase, type Case } from "@np/cases";
import { frameFile } from "@np/cases/output";
import { InputError } from "@np/core";
import { readCheckpoint } from "@np/io";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent } from "./files.js";
import { CHECKPOINT } from "./output/folder.js";

/** An unfinished run of this many seconds is not thrown away for a forgotten flag. */
const PRECIOUS_SECONDS = 600;

/** The case, put where the checkpoint in a folder left it; nothing if there is none. */
export async function resumeFrom(folder: string, loaded: Case): Promise<Case | undefined> {
  const path = join(folder, CHECKPOINT);
  const bytes = readIfPresent(path);
  if (!bytes) return undefined;
  const resumed = await resumeCase(loaded, await readCheckpoint(path, bytes));
  const missing = resumed.resumed?.frames
    .map((_, k) => join(folder, frameFile(k)))
    .find((file) => !existsSync(file));
  if (missing) throw new InputError(`${missing} is gone; put it back, or start the run afresh`);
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
