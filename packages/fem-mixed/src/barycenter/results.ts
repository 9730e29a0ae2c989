import type { Snapshot } from "@np/core";
import { range } from "@np/core/dense";
import type { Field } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import type { TransportSolution } from "./api.js";
import { gaussValues } from "./gauss-values.js";
import type { Level } from "./iteration/level.js";
import type { Data } from "./problem/api.js";
import { timeCellsFor, widthsTravelled } from "./problem/travel.js";
import { integral } from "./space/space.js";
import type { View } from "./space/view.js";

export function fieldNames({ inputs, targets }: Data): string[] {
  return [...(targets ? [] : ["barycenter"]), "paths", ...inputs.map((_, i) => `path${i + 1}`)];
}

/** With less than this share of the cells in time that would be chosen, errors pass 10% in L1. */
const TOO_FEW = 0.7;

function ceilingWarning({ problem, layout, unknowns }: Level, end?: Float64Array): string[] {
  const { ceiling } = problem.settings;
  const { species, timeSpan, stateRow } = layout;
  const isCapped = (density: number, at: number): boolean =>
    density >= ceiling && at % stateRow < species * timeSpan;
  if (ceiling === Infinity || !(end?.includes(ceiling) || unknowns.state.some(isCapped))) return [];
  return [
    `the density reaches method.ceiling, ${formatNumber(ceiling)}, which shapes the result; raise it or leave it out`,
  ];
}

function travelWarning(level: Level): string[] {
  const { data } = level;
  const distances = data.inputs.map((_, i) => level.travel(i));
  const wanted = timeCellsFor(widthsTravelled(data, distances), data.space.degree);
  if (data.timeCells >= TOO_FEW * wanted) return [];
  return [
    `mass travels ${formatNumber(Math.max(...distances), 2)}, too far for its width to be followed in ` +
      `${data.timeCells * data.space.degree} Gauss times, so the result is distorted; set method.timeCells to ${Math.ceil(wanted)}`,
  ];
}

/** What a level has come to. `view` is asked for only if fields are. */
export function solutionOf(
  level: Level,
  view: () => View,
  { isFinest, iterations }: { isFinest: boolean; iterations: number },
): TransportSolution {
  const { data, problem, history } = level;
  const { duration, beta } = problem.physics;
  const { tolerance } = problem.settings;
  const gauss = gaussValues(level);
  const [cost, change, residual] = [history.cost, history.change, history.residual].map(
    (list) => list.at(-1) ?? NaN,
  );
  const converged = isFinest && level.error <= tolerance;
  const end = data.targets ? undefined : level.barycenter();

  const warnings = [...problem.warnings];
  if (!converged) {
    warnings.push(
      `not converged: after ${iterations} iterations the change is ${formatNumber(change, 2)} and the residual ` +
        `${formatNumber(residual, 2)}, and the tolerance is ${formatNumber(tolerance)}; raise method.maxIterations`,
    );
  }
  warnings.push(...ceilingWarning(level, end), ...(converged ? travelWarning(level) : []));
  const { species } = level.layout;

  let endField: Field | undefined;
  const at = (time: number): Snapshot => {
    const barycenter = end && (endField ??= view().density(end));
    const paths = range(species).map((i) =>
      barycenter && time === duration ? barycenter : view().density(gauss.density(i, time)),
    );
    const values = paths[0].values.slice();
    for (const path of paths)
      path.values.forEach((value, n) => (values[n] = Math.max(values[n], value)));
    const fields = [...(barycenter ? [barycenter] : []), { ...paths[0], values }, ...paths];
    const named = fieldNames(data).map((name, k) => [name, fields[k]] as const);
    return { time, mesh: view().mesh, fields: Object.fromEntries(named) };
  };
  const measures: Record<string, number> = end
    ? {
        mass: integral(data.space, end),
        min: end.reduce((a, b) => Math.min(a, b)),
        max: end.reduce((a, b) => Math.max(a, b)),
      }
    : beta.every((own) => own === 0)
      ? { distance: Math.sqrt(2 * Math.max(0, cost)) }
      : {};
  let last: Snapshot | undefined;
  return {
    time: duration,
    get mesh() {
      return view().mesh;
    },
    get fields() {
      return (last ??= at(duration)).fields;
    },
    diagnostics: { cost, ...measures, iterations, change, residual },
    warnings,
    converged,
    history,
    gauss,
    at,
  };
}
