import { InputError, type Snapshot } from "@np/core";
import { requireChoice, requireCount, requirePositive } from "@np/core/options";
import type { RunCaseOptions } from "../case-run.js";
import { loadCase, type Case, type LoadOptions } from "../load.js";
import type { FieldError } from "../results/errors.js";
import { runCase, type Summary } from "../run.js";
import { levelDifference } from "./difference.js";
import { planLevels, type Refinement } from "./levels.js";

/** Options of {@link convergeCase}. */
export interface ConvergeOptions extends LoadOptions {
  /** Told after every step of every level. */
  onProgress?: RunCaseOptions["onProgress"];
  /** Ends the study after the current step. */
  signal?: AbortSignal;
  /** Runs, the case as it stands being the first. @defaultValue 3 */
  levels?: number;
  /** @defaultValue "both" */
  refine?: Refinement;
  /** What the step is divided by from level to level; 4 suits a first-order step. @defaultValue 2 */
  stepRatio?: number;
  /** Told of each level when it has run. */
  onLevel?(level: Level): void;
}

/** One run of a convergence study. */
export interface Level extends Pick<Summary, "points" | "steps" | "probes" | "warnings"> {
  /** The overrides that made it. */
  readonly set: readonly string[];
  readonly seconds: number;
  /** Against `exact`, or else from the level before. */
  readonly errors: Readonly<Record<string, FieldError>>;
  /** By how many powers of two each error fell from the level before. */
  readonly orders: Readonly<Record<string, FieldError>>;
}

/** What a convergence study came to. One that ended early holds the levels that were finished. */
export interface Convergence extends Pick<Summary, "model" | "method" | "error"> {
  readonly status: "completed" | "failed" | "interrupted";
  /** What the errors are measured against. */
  readonly against: "exact" | "levels";
  readonly levels: readonly Level[];
}

/** Halving more often than this outgrows any memory, or the digits of a step. */
const MAX_LEVELS = 20;

function orders(
  before: Level["errors"],
  errors: Level["errors"],
  halvings: number,
): Level["orders"] {
  const order = (name: string, norm: keyof FieldError): number =>
    Math.log2(before[name][norm] / errors[name][norm]) / halvings;
  const names = Object.keys(errors).filter((name) => name in before);
  return Object.fromEntries(
    names.map((name) => [name, { l2: order(name, "l2"), max: order(name, "max") }]),
  );
}

function differences(coarse: Snapshot | undefined, fine: Snapshot | undefined): Level["errors"] {
  if (!coarse || !fine) return {};
  const names = Object.keys(fine.fields);
  return Object.fromEntries(names.map((name) => [name, levelDifference(coarse, fine, name)]));
}

/**
 * Runs a case again and again with its cells and its step halved, and gives the errors and their
 * observed orders.
 * @throws {@link CaseError} if the case is bad. A finer level that is refused fails the study.
 */
export async function convergeCase(
  contents: string | Uint8Array,
  options: ConvergeOptions = {},
): Promise<Convergence> {
  const { name, files, threads, set = [], onProgress, signal, stepRatio } = options;
  const count = requireCount(options.levels ?? 3, ["levels"], 2);
  if (count > MAX_LEVELS)
    throw new InputError(`is ${count}; give at most ${MAX_LEVELS}`, ["levels"]);
  const refine = requireChoice(options.refine ?? "both", ["space", "time", "both"], ["refine"]);
  if (stepRatio !== undefined && requirePositive(stepRatio, ["stepRatio"]) <= 1)
    throw new InputError("must exceed 1; to keep the step, refine space alone", ["stepRatio"]);
  const load = (more: readonly string[]): Promise<Case> =>
    loadCase(contents, { name, files, threads, set: [...set, ...more] });

  const first = await load([]);
  const overrides = planLevels(first, refine, stepRatio);
  const finerInSpace = overrides(1).some((entry) => !entry.startsWith("time."));
  const halvings = finerInSpace ? 1 : Math.log2(stepRatio ?? 2);
  const levels: Level[] = [];
  const against = first.needs.exact.length ? "exact" : "levels";
  const study = { model: first.model, method: first.method, against, levels } as const;
  let before: Snapshot | undefined;
  for (let k = 0; k < count; k++) {
    const more = overrides(k);
    const failed = (cause?: string): Convergence => ({
      ...study,
      status: "failed",
      error: `level ${k + 1} (${more.join(", ")}): ${cause}`,
    });
    let last: Snapshot | undefined;
    let summary: Summary;
    try {
      const onFrame = (frame: Snapshot): void => void (last = frame);
      ({ summary } = await runCase(await load(more), { onProgress, signal, onFrame }));
    } catch (error) {
      if (error instanceof InputError && k > 0) return failed(error.message);
      throw error;
    }
    if (summary.status === "interrupted") return { ...study, status: "interrupted" };
    if (summary.status === "failed") return failed(summary.error);
    // Levels that stop at different times cannot be compared, unless nothing changes any more.
    if (summary.status === "stopped" && first.time?.steady === undefined)
      return failed(`it stopped early, as ${summary.reason}`);
    const { points, steps, probes, warnings, seconds } = summary;
    const errors = against === "exact" ? summary.errors : differences(before, last);
    const observed = orders(levels.at(-1)?.errors ?? {}, errors, halvings);
    levels.push({
      set: more,
      points,
      steps,
      seconds: seconds.setup + seconds.solve,
      probes,
      errors,
      orders: observed,
      warnings,
    });
    options.onLevel?.(levels[k]);
    before = last;
  }
  return { ...study, status: "completed" };
}
