import { headline, tables } from "@np/cases/output";
import { join, parse, resolve } from "node:path";
import { exitStatus } from "../exit.js";
import { openCase, type CaseFlags } from "../open-case.js";
import { printJson, printRows } from "../print.js";
import { guardCheckpoint, resumeFrom } from "../resume.js";
import { runInto } from "../run-into.js";

interface RunFlags extends CaseFlags {
  readonly out?: string;
  readonly resume?: boolean;
}

/** `npde run`. */
export async function run(path: string, flags: RunFlags): Promise<void> {
  const { out = join("results", parse(path).name), resume } = flags;
  const { loaded, source } = await openCase(path, flags);
  const resumed = resume ? await resumeFrom(out, loaded) : await guardCheckpoint(out);
  if (resume && !resumed)
    console.error(`warning: ${out} has no checkpoint, so the run starts from the beginning`);
  const summary = await runInto(out, resumed ?? loaded, { path, source });

  if (summary.status === "interrupted") console.error("To go on, run it again with --resume.");
  if (summary.error) console.error(`error: ${summary.error}`);
  if (flags.json) printJson(summary);
  else {
    console.log(headline(summary));
    for (const [heading, rows] of Object.entries(tables(summary))) {
      if (Object.keys(rows).length) console.log(`${heading}:`);
      printRows(rows);
    }
    console.log(`Report: ${resolve(out, "report.html")}`);
  }
  process.exitCode = exitStatus(summary.status);
}
