import { runCase } from "@np/cases";
import type { Observer } from "@np/core";
import { join, parse, resolve } from "node:path";
import { Exit } from "../exit.js";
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

  // The first signal ends the run after its current step, and a second one the process. A steady
  // solve has no step to end after and nothing to keep, so there the first one ends the process.
  const stop = new AbortController();
  for (const signal of loaded.time ? ["SIGINT", "SIGTERM"] : [])
    process.once(signal, () => stop.abort());
  const printWarnings = warningPrinter();
  const warnings: Observer = ({ simulation }) => printWarnings(simulation.warnings);
  const progress = showProgress();
  const { summary, history } = await runCase(loaded, {
    onFrame: (snapshot) => results.addFrame(snapshot),
    observers: [warnings, progress.observer],
    signal: stop.signal,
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
  const { status } = summary;
  process.exitCode = status === "completed" || status === "stopped" ? Exit.done : Exit[status];
}
