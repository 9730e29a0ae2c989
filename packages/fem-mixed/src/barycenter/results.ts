import { formatNumber, InputError, requireCount, requireFinite, type Snapshot } from "@np/core";
import type { Field } from "@np/core/mesh";
import type { GaussValues, TransportSolution } from "./api.js";
import type { Level } from "./iteration/level.js";
import type { Data } from "./problem/api.js";
import { lagrange, range, tensorMap } from "./space/line.js";
import { forGaussPoints, integral, orthonormalise } from "./space/space.js";
import type { View } from "./space/view.js";

export function fieldNames({ inputs, targets }: Data): string[] {
  return [...(targets ? [] : ["barycenter"]), "paths", ...inputs.map((_, i) => `path${i + 1}`)];
}

function requireIndex(index: number, count: number, name: string): void {
  if (requireCount(index, [name], 0) >= count)
    throw new InputError(`is ${index}; give less than ${count}`, [name]);
}

function gaussValues(level: Level): GaussValues {
  const { data, layout, unknowns } = level;
  const { space, timeCells } = data;
  const { degree, line, weights } = space;
  const { dimension, cellDimension: d } = space.domain;
  const { species: count, timePoints, timeSpan, stateRow } = layout;
  const { duration, gamma } = level.problem.physics;
  const times = Float64Array.from(
    range(timePoints),
    (q) => ((Math.floor(q / degree) + line.points[q % degree]) * duration) / timeCells,
  );
  let positions: Float64Array | undefined;
  return {
    get positions() {
      if (positions) return positions;
      const all = (positions = new Float64Array(weights.length * dimension));
      forGaussPoints(space, (point, x) => all.set(x, point * dimension));
      return all;
    },
    weights,
    times,

    density(species, time) {
      requireIndex(species, count, "species");
      if (requireFinite(time, ["time"]) < 0 || time > duration * (1 + 1e-12))
        throw new InputError(`is ${time}; give a time from 0 to ${duration}`, ["time"]);
      const start = data.inputs[species];
      if (time === 0) return start.slice();
      const end = data.targets?.[species].slice() ?? level.barycenter();
      if (time >= duration) return end;
      // The cells' own polynomials would jump, and miss both ends. This one goes through the nearest times.
      const knots = [0, ...times, duration];
      const size = degree + (degree % 2);
      const first = Math.max(
        0,
        Math.min(knots.findIndex((knot) => knot > time) - size / 2, knots.length - size),
      );
      const factors = range(size).map(
        (j) => lagrange(knots.slice(first, first + size), j, time)[0],
      );
      return weights.map((_, point) => {
        let value = 0;
        for (let j = 0, n = first; j < size; j++, n++)
          value +=
            factors[j] *
            (n === 0
              ? start[point]
              : n > timePoints
                ? end[point]
                : level.density(point, species, n - 1));
        return level.bounded(value);
      });
    },

    flux(species, timeIndex) {
      requireIndex(species, count, "species");
      requireIndex(timeIndex, timePoints, "timeIndex");
      const flux = new Float64Array(weights.length * dimension);
      const factors = new Float64Array(d * d);
      forGaussPoints(space, (point, _, frame) => {
        orthonormalise(frame, d, factors);
        const density = level.density(point, species, timeIndex);
        for (let a = 0; a < d; a++) {
          const speed =
            unknowns.state[point * stateRow + ((a + 1) * count + species) * timeSpan + timeIndex];
          for (let c = 0; c < dimension; c++)
            flux[point * dimension + c] += density * speed * frame[3 * a + c];
        }
      });
      return flux;
    },

    source(reaction, timeIndex) {
      requireIndex(reaction, gamma.columns, "reaction");
      requireIndex(timeIndex, timePoints, "timeIndex");
      const lane = stateRow - (layout.reactions - reaction) * timeSpan + timeIndex;
      return weights.map((_, point) =>
        layout.reactions ? unknowns.state[point * stateRow + lane] : 0,
      );
    },

    finalPotential(species) {
      requireIndex(species, count, "species");
      const toPoints = tensorMap(range(d).map(() => line.values));
      const lane = (species + 1) * layout.timeNodes - 1;
      const values = new Float64Array(weights.length);
      for (let cell = 0, at = 0; cell < space.domain.cells; cell++) {
        for (let j = 0; j < toPoints.input.length; j++)
          toPoints.input[j] = unknowns.potential[space.cellNodes[at++] * layout.nodeRow + lane];
        values.set(toPoints.apply(), cell * space.pointsPerCell);
      }
      return values;
    },
  };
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
