import { formatBytes, stepsIn } from "@np/core";
import { openCase, type CaseFlags } from "../open-case.js";
import { printRows, warningPrinter } from "../print.js";

/** `npde check`: sets the case up as a run would, and takes no step. */
export async function check(path: string, flags: CaseFlags): Promise<void> {
  const { model, method, points, problem, time } = (await openCase(path, flags)).loaded;
  const simulation = "simulation" in problem ? problem.simulation : undefined;
  const step = time && Math.min(time.step ?? simulation?.suggestedStep() ?? Infinity, time.end);
  const size = {
    points,
    bonds: simulation?.diagnostics().bonds,
    stableStep: Number.isFinite(problem.stableStep) ? problem.stableStep : undefined,
    step,
    steps: time && step && stepsIn(time.end, step),
  };
  const warnings = [...(problem.warnings ?? []), ...(simulation?.warnings ?? [])];
  const { bytes } = problem;
  warningPrinter()(warnings);
  if (flags.json) {
    console.log(
      JSON.stringify({
        model,
        method,
        status: "valid",
        ...size,
        bytes: bytes && Math.round(bytes),
        warnings,
      }),
    );
  } else {
    console.log(`${path} is a valid case: ${model} (${method})`);
    printRows({ ...size, memory: bytes && `about ${formatBytes(bytes)}` });
  }
}
