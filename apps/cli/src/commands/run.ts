import type { Summary } from "@np/cases";
import { headline, tables } from "@np/cases/output";
import { InputError } from "@np/core";
import { together, type Communicator } from "@np/core/ranks";
import { join, parse, resolve } from "node:path";
import { Exit, exitStatus } from "../exit.js";
import { joinRanks, requireAlone, threadsPerTask } from "../mpi.js";
import { openCase, type CaseFlags } from "../open-case.js";
import { printJson, printRows } from "../print.js";
import { guardCheckpoint, resumeFrom } from "../resume.js";
import { runInto } from "../run-into.js";

interface RunFlags extends CaseFlags {
  readonly out?: string;
  readonly resume?: boolean;
  readonly mpi?: boolean;
}

async function solve(
  path: string,
  out: string,
  flags: RunFlags,
  communicator?: Communicator,
): Promise<Summary> {
  const threads = flags.threads ?? (communicator && threadsPerTask());
  const { loaded, source } = await openCase(path, { ...flags, threads }, { communicator });
  const resumed = flags.resume ? await resumeFrom(out, loaded) : undefined;
  if (!resumed && !communicator?.rank) {
    if (!flags.resume) await guardCheckpoint(out);
    else console.error(`warning: ${out} has no checkpoint, so the run starts from the beginning`);
  }
  return runInto(out, resumed ?? loaded, { path, source });
}

function print(summary: Summary, out: string, { json }: RunFlags): void {
  if (summary.status === "interrupted") console.error("To go on, run it again with --resume.");
  if (summary.error) console.error(`error: ${summary.error}`);
  if (json) return printJson(summary);
  console.log(headline(summary));
  for (const [heading, rows] of Object.entries(tables(summary))) {
    if (Object.keys(rows).length) console.log(`${heading}:`);
    printRows(rows);
  }
  console.log(`Report: ${resolve(out, "report.html")}`);
}

/** `npde run`. The ranks of a split run all end alike, and rank 0 speaks for them. */
export async function run(path: string, flags: RunFlags): Promise<void> {
  const { out = join("results", parse(path).name) } = flags;
  if (!flags.mpi) requireAlone("run");
  const communicator = flags.mpi ? await joinRanks() : undefined;
  const speaks = !communicator?.rank;
  try {
    const summary = await together(communicator, () => solve(path, out, flags, communicator));
    if (speaks) print(summary, out, flags);
    process.exitCode = exitStatus(summary.status);
  } catch (error) {
    if (speaks) throw error;
    process.exitCode = error instanceof InputError ? Exit.badInput : Exit.failed;
  }
}
