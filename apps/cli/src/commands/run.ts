import { runCase } from "@np/cases";
import type { Observer } from "@np/core";
import { join, parse, resolve } from "node:path";
import { exitStatus } from "../exit.js";
import { stopOnSignals } from "../interrupt.js";
import { openCase, type CaseFlags } from "../open-case.js";
import { ResultFolder } from "../output/folder.js";
import { headline, Results, tables } from "../output/results.js";
import { printJson, printRows, warningPrinter } from "../print.js";
import { showProgress } from "../progress.js";

/** `npde run`. A failed or interrupted run keeps its frames, and still gets a summary and a report. */
export async function run(path: string, flags: CaseFlags & { out?: string }): Promise<void> {
  const { loaded, source } = await openCase(path, flags);
  const title = parse(path).name;
  const folder = new ResultFolder(flags.out ?? join("results", title));
  const results = new Results(folder, loaded);

  // A steady solve has no step to end after and nothing to keep, so a signal ends the process.
  const signal = loaded.time && stopOnSignals();
  const printWarnings = warningPrinter();
  const warnings: Observer = ({ simulation }) => printWarnings(simulation.warnings);
  const progress = showProgress();
  const { summary, history } = await runCase(loaded, {
    onFrame: (snapshot) => results.addFrame(snapshot),
    observers: [warnings, progress.observer],
    signal,
  }).finally(progress.stop);
  printWarnings(summary.warnings);
  results.finish(summary, history, { title, source });

  if (summary.error) console.error(`error: ${summary.error}`);
  if (flags.json) printJson(summary);
  else {
    console.log(headline(summary));
    for (const [heading, rows] of Object.entries(tables(summary))) {
      if (Object.keys(rows).length) console.log(`${heading}:`);
      printRows(rows);
    }
    console.log(`Report: ${resolve(folder.path, "report.html")}`);
  }
  process.exitCode = exitStatus(summary.status);
}
