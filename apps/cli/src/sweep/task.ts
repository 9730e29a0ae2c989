// One case of a sweep, in a process of its own. Users' values reach it in a JSON file, never through a shell.
import type { CaseFiles, Summary } from "@np/cases";
import { InputError } from "@np/core";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { exitStatus } from "../exit.js";
import { filesBeside, readIfPresent, readInput, writeWhole } from "../files.js";
import { threadsPerTask } from "../mpi.js";
import { openCase } from "../open-case.js";
import { resumeFrom } from "../resume.js";
import { runInto } from "../run-into.js";

/** Some cases that wait to be run. */
export interface Batch {
  /** The case file's absolute path, and its text when the sweep was started. */
  readonly path: string;
  readonly text: string;
  readonly threads?: number;
  readonly tasks: readonly Task[];
}

/** One case: its overrides, and the absolute path of its results. */
export interface Task {
  readonly set: readonly string[];
  readonly folder: string;
}

/** What became of a case. One that was refused, or that crashed, has only a status and its cause. */
export type Row = Partial<Omit<Summary, "status">> & {
  readonly status: Summary["status"] | "invalid" | "waiting";
};

/** A row, with the checksum of each file that the case looked for. */
interface Stored {
  readonly row: Row;
  readonly files: Readonly<Record<string, string>>;
}

const ROW = "row.json";

/** A short checksum, for names and for telling whether a file has changed. */
export function fingerprint(contents: Uint8Array | string = ""): string {
  return createHash("sha1").update(contents).digest("hex").slice(0, 12);
}

/** The row of a case that has ended, unless a file that it read has changed since. */
export function storedRow(
  folder: string,
  fingerprintOf: (file: string) => string,
): Row | undefined {
  try {
    const { row, files } = JSON.parse(
      new TextDecoder().decode(readIfPresent(join(folder, ROW))),
    ) as Stored;
    return Object.entries(files).every(([name, sum]) => fingerprintOf(name) === sum)
      ? row
      : undefined;
  } catch {
    return undefined;
  }
}

/** `npde sweep-task`. An interrupted case leaves no row, and goes on from its checkpoint next time. */
export async function sweepTask(batchFile: string, index: string): Promise<void> {
  const batch = JSON.parse(new TextDecoder().decode(readInput(batchFile))) as Batch;
  const { path, text, threads = threadsPerTask() } = batch;
  const { set, folder } = batch.tasks[Number(index)];
  const beside = filesBeside(path);
  const sums = new Map<string, string>();
  const files: CaseFiles = {
    ...beside,
    read(name) {
      const bytes = beside.read(name);
      sums.set(name, fingerprint(bytes));
      return bytes;
    },
  };
  let row: Row;
  try {
    const { loaded, source } = await openCase(path, { set: [...set], threads }, { text, files });
    // A checkpoint that is refused belongs to files that have changed.
    const resumed = await resumeFrom(folder, loaded).catch(() => undefined);
    row = await runInto(folder, resumed ?? loaded, { path, source });
    process.exitCode = exitStatus(row.status as Summary["status"]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    row = { status: "invalid", error: error.message };
  }
  const stored: Stored = { row, files: Object.fromEntries(sums) };
  if (row.status !== "interrupted") writeWhole(join(folder, ROW), JSON.stringify(stored));
}

/** The command line that runs a case of a batch, but for its index. */
export function taskCommand(batchFile: string): string[] {
  return [process.execPath, process.argv[1], "sweep-task", batchFile];
}
