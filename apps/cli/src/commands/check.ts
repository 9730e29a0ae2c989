import { formatBytes } from "@np/core/options";
import { stepsIn } from "@np/core/stepping";
import { openCase, type CaseFlags } from "../open-case.js";
import { printJson, printRows, warningPrinter } from "../print.js";

/** Steps that a run takes, each stretch between frames being divided on its own. */
function stepCount(end: number, step: number, every: number = end): number {
  const whole = stepsIn(end, every) - 1;
  return whole * stepsIn(every, step) + stepsIn(end - whole * every, step);
}

/** `npde check`: sets the case up as a run would, and takes no step. */
export async function check(path: string, flags: CaseFlags): Promise<void> {
  const { loaded } = await openCase(path, flags);
  const { model, method, backend, points, problem, time } = loaded;
  const simulation = "simulation" in problem ? problem.simulation : undefined;
  const longest = time?.step ?? simulation?.suggestedStep();
  // A solver without a time scale leaves the step to the run, and error control soon changes it.
  const controlled = time?.step === undefined && simulation?.relativeRate !== undefined;
  const step =
    time && longest !== undefined && longest < Infinity && !controlled
      ? Math.min(longest, time.every ?? Infinity, time.end)
      : undefined;
  const size = {
    points,
    bonds: simulation?.diagnostics().bonds,
    stableStep: Number.isFinite(problem.stableStep) ? problem.stableStep : undefined,
    step: controlled && !flags.json ? "by error control" : step,
    steps: time && step && stepCount(time.end, step, time.every),
  };
  const warnings = [...loaded.warnings, ...(simulation?.warnings ?? [])];
  const bytes = problem.bytes ?? ("iteration" in problem ? problem.iteration : simulation)?.bytes;
  warningPrinter()(warnings);
  if (flags.json) {
    printJson({
      model,
      method,
      backend,
      status: "valid",
      ...size,
      bytes: bytes && Math.round(bytes),
      warnings,
    });
  } else {
    const place = backend === "cpu" ? "" : ` on ${backend}`;
    console.log(`${path} is a valid case: ${model} (${method}${place})`);
    printRows({ ...size, memory: bytes && `about ${formatBytes(bytes)}` });
  }
}
