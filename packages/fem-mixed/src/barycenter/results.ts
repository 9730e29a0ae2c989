import { formatNumber, type Snapshot } from "@np/core";
import type { Field } from "@np/core/mesh";
import type { TransportSolution } from "./api.js";
import { gaussValues } from "./gauss-values.js";
import type { Level } from "./iteration/level.js";
import type { Data } from "./problem/api.js";
import { integral } from "./space/space.js";
import { range } from "./space/tables.js";
import type { View } from "./space/view.js";

export function fieldNames({ inputs, targets }: Data): string[] {
  return [...(targets ? [] : ["barycenter"]), "paths", ...inputs.map((_, i) => `path${i + 1}`)];
}

/** What a level has come to. `view` is asked for only if fields are. */
export function solutionOf(
  level: Level,
  view: () => View,
  { isFinest, iterations }: { isFinest: boolean; iterations: number },
): TransportSolution {
  const { data, problem, history } = level;
  const { duration, beta } = problem.physics;
  const { tolerance, ceiling } = problem.settings;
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
  const { species, timeSpan, stateRow } = level.layout;
  const isCapped = (density: number, at: number): boolean =>
    density >= ceiling && at % stateRow < species * timeSpan;
  if (ceiling < Infinity && (end?.includes(ceiling) || level.unknowns.state.some(isCapped)))
    warnings.push(
      `the density reaches method.ceiling, ${formatNumber(ceiling)}, which shapes the result; raise it or leave it out`,
    );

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
