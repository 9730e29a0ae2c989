import { InputError } from "@np/core";
import { stepsIn, STEP_TOLERANCE } from "@np/core/stepping";
import { Names, type Source } from "../formula/names.js";
import type { Case } from "../load.js";
import { parse } from "../schema/parse.js";
import { definitions } from "../schema/common.js";

/** What a convergence study makes finer. */
export type Refinement = "space" | "time" | "both";

/** The overrides that make a case finer by `level` halvings. */
export type Overrides = (level: number) => string[];

/** A first-order step's error goes as the root of the tolerance, so this divides it by 4. */
const TOLERANCE_RATIO = 16;
/** Steps of the first level, if the case gives none and no stability limit does. */
const FIRST_STEPS = 20;

/** Halves the cells. A size that is a parameter is changed there, so that a horizon of 3*h follows. */
function inSpace({ file }: Case): Overrides | undefined {
  const defined = parse(definitions, file.data);
  const names = new Names(defined);
  const domain = (file.data.domain ?? {}) as {
    cells?: Source[];
    spacing?: Source;
    mesh?: string;
    refine?: Source;
  };
  const scaled = (
    sources: Source[],
    ratio: number,
    assign: (values: number[]) => string,
  ): Overrides => {
    const values = (level: number): number[] =>
      sources.map((source) => names.constant(source) * ratio ** level);
    if (!sources.every((source) => Object.hasOwn(defined.parameters ?? {}, source)))
      return (level) => [assign(values(level))];
    return (level) => [
      ...new Set(values(level).map((value, k) => `parameters.${sources[k]}=${value}`)),
    ];
  };
  const { cells, spacing, mesh, refine = 0 } = domain;
  if (cells) return scaled(cells, 2, (counts) => `domain.cells=[${counts.join(", ")}]`);
  if (spacing !== undefined)
    return scaled([spacing], 0.5, ([length]) => `domain.spacing=${length}`);
  if (mesh === undefined) return undefined;
  return (level) => (level ? [`domain.refine=${names.constant(refine) + level}`] : []);
}

function inTime({ time, problem }: Case, alone: boolean, ratio?: number): Overrides | undefined {
  if (!time || !("simulation" in problem)) return undefined;
  const controlled = problem.simulation.relativeRate !== undefined;
  if (time.step === undefined && !alone && ratio === undefined) {
    const { tolerance = STEP_TOLERANCE } = time;
    // A step that is set by stability follows the mesh of itself.
    return (level) =>
      controlled ? [`time.tolerance=${tolerance / TOLERANCE_RATIO ** level}`] : [];
  }
  const own = controlled ? Infinity : problem.simulation.suggestedStep();
  const span = Math.min(time.every ?? Infinity, time.end);
  // Only a step that divides the span is halved exactly.
  const first = span / stepsIn(span, time.step ?? Math.min(own, time.end / FIRST_STEPS));
  const fixed = time.tolerance === undefined ? [] : ["time.tolerance=null"];
  return (level) => [...fixed, `time.step=${first / (ratio ?? 2) ** level}`];
}

/** Plans the levels of a case. `stepRatio` is what the step is divided by from level to level. */
export function planLevels(loaded: Case, refine: Refinement, stepRatio?: number): Overrides {
  const space = refine === "time" ? undefined : inSpace(loaded);
  const time = refine === "space" ? undefined : inTime(loaded, !space, stepRatio);
  if (stepRatio !== undefined && !time)
    throw new InputError("has no effect, as no step is refined; leave it out", ["stepRatio"]);
  if (space ?? time) return (level) => [...(space?.(level) ?? []), ...(time?.(level) ?? [])];
  const lacking = { space: "mesh", time: "time step", both: "mesh and no time step" }[refine];
  throw new InputError(`this case has no ${lacking} to refine`, ["refine"]);
}
