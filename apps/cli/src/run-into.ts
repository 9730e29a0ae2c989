import { runCase, type Case, type Summary } from "@np/cases";
import { parse } from "node:path";
import { stopOnSignals } from "./interrupt.js";
import { Results } from "./output/results.js";
import { warningPrinter } from "./print.js";
import { showProgress } from "./progress.js";

/** Runs a case into a folder. A failed or interrupted run keeps its frames, and still gets a summary and a report. */
export async function runInto(
  folder: string,
  loaded: Case,
  { path, source }: { path: string; source: string },
): Promise<Summary> {
  // A solve in one go has no step to end after and nothing to keep, so a signal ends the process.
  const signal = "solve" in loaded.problem ? undefined : stopOnSignals(!!loaded.communicator);
  const results = new Results(folder, loaded);
  const speaks = !loaded.communicator?.rank;
  const printWarnings = speaks ? warningPrinter() : undefined;
  printWarnings?.(loaded.warnings);
  const progress = speaks ? showProgress() : undefined;
  const { summary, history } = await runCase(loaded, {
    onFrame: (snapshot) => results.addFrame(snapshot),
    onCheckpoint: (checkpoint) => results.addCheckpoint(checkpoint),
    onProgress(reached) {
      printWarnings?.(reached.warnings);
      progress?.show(reached);
    },
    signal,
  }).finally(progress?.stop);
  printWarnings?.(summary.warnings);
  results.finish(summary, history, { title: parse(path).name, source });
  return summary;
}
