// What a case asks of its run and its results is checked before the first step.
import { InputError } from "@np/core";
import { formatNumber, requireChoice, requirePositive, withinOption } from "@np/core/options";
import { checkRun } from "@np/core/stepping";
import type { Case } from "./load.js";
import type { Problem } from "./model.js";
import { fieldErrors } from "./results/errors.js";
import { probeReader, Probes } from "./results/probes.js";
import type { CommonKeys } from "./schema/common.js";

/** More frames than this are a slip of the exponent, and would fill a disk. */
const MAX_FRAMES = 100_000;
/** Even at a microsecond each, more steps than this take hours. */
const MAX_STEPS = 1e10;

function checkSteps(
  { simulation }: Extract<Problem, { simulation: unknown }>,
  time: NonNullable<CommonKeys["time"]>,
): void {
  // Error control lengthens its steps, and a steady state ends the run, whatever its end.
  if (
    time.steady !== undefined ||
    (time.step === undefined && simulation.relativeRate !== undefined)
  )
    return;
  const step = time.step ?? simulation.suggestedStep();
  if (!(time.end / step > MAX_STEPS)) return;
  throw new InputError(
    `makes ${formatNumber(time.end / step, 3)} steps of ${formatNumber(step, 3)}, and the limit is ${formatNumber(MAX_STEPS)}; check the units and the exponents`,
    ["time", time.step === undefined ? "end" : "step"],
  );
}

/** The run loop's names for what a case keeps under `time` and `output`. */
export function checkTime(problem: Problem, { time, output }: CommonKeys): Case["time"] {
  if (!("simulation" in problem)) {
    if (!time && output?.every === undefined) return undefined;
    throw new InputError(
      "this problem is steady; leave it out",
      time ? ["time"] : ["output", "every"],
    );
  }
  if (!time)
    throw new InputError("is missing; give at least its end, as in time: { end: 1 }", ["time"]);
  const options = { ...time, every: output?.every };
  try {
    checkRun(problem.simulation, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, [
      error.path[0] === "every" ? "output" : "time",
      ...error.path,
    ]);
  }
  checkSteps(problem, time);
  const frames = time.end / (options.every ?? time.end);
  if (frames > MAX_FRAMES) {
    throw new InputError(
      `gives ${formatNumber(frames, 3)} frames, and the limit is ${MAX_FRAMES}; ${formatNumber(time.end / 100)} would give 100`,
      ["output", "every"],
    );
  }
  return options;
}

/** The interval between checkpoints, if the case gives one. */
export function checkCheckpoints(problem: Problem, { output }: CommonKeys): number | undefined {
  const path = ["output", "checkpointEvery"];
  if (output?.checkpointEvery === undefined) return undefined;
  if ("solve" in problem)
    throw new InputError("this problem is solved in one go; leave it out", path);
  return requirePositive(output.checkpointEvery, path);
}

/** The field in which a name such as `displacement.y` is found. */
function wholeField(name: string, fields: readonly string[]): string {
  return fields.includes(name) ? name : name.replace(/\.[^.]*$/, "");
}

/** Tries everything that will be asked of the results, so that no mistake shows only after the solve. Returns the fields that `probes` and `exact` need. */
export function checkOutputs(problem: Problem, common: CommonKeys): Case["needs"] {
  const { probes = {}, exact = {}, output } = common;
  if (!output?.fields && !Object.keys({ ...probes, ...exact }).length)
    return { probes: [], exact: [] };
  const start = "simulation" in problem ? problem.simulation.snapshot() : undefined;
  const fields = "fields" in problem ? problem.fields : Object.keys(start?.fields ?? {});
  if (output?.fields?.length === 0)
    throw new InputError("is empty; name a field", ["output", "fields"]);
  output?.fields?.forEach((name, k) => requireChoice(name, fields, ["output", "fields", k]));
  const whole = (names: string[]): string[] => [
    ...new Set(names.map((name) => wholeField(name, fields))),
  ];
  const needs = {
    probes: whole(Object.values(probes).map(({ field }) => field)),
    exact: whole(Object.keys(exact)),
  };
  if (start) {
    new Probes(() => probes, problem.emptyOutside).read(start);
    fieldErrors({ ...start, time: common.time?.end ?? 0 }, exact);
    return needs;
  }
  for (const name of Object.keys(exact))
    requireChoice(wholeField(name, fields), fields, ["exact", name]);
  for (const [name, probe] of Object.entries(probes)) {
    requireChoice(wholeField(probe.field, fields), fields, ["probes", name, "field"]);
    withinOption(["probes", name], () => probeReader(probe, problem.mesh, "point"));
  }
  return needs;
}
