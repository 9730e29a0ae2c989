import { InputError } from "@np/core";
import { range } from "@np/core/dense";
import { requireCount, requireFinite } from "@np/core/options";
import type { GaussValues } from "./api.js";
import type { Level } from "./iteration/level.js";
import { tensorMap } from "./space/cube.js";
import { lagrange } from "./space/line.js";
import { forGaussPoints, orthonormalise } from "./space/space.js";

function requireIndex(index: number, count: number, name: string): void {
  if (requireCount(index, [name], 0) >= count)
    throw new InputError(`is ${index}; give less than ${count}`, [name]);
}

/** Reads the unknowns of a level out of its rows. */
export function gaussValues(level: Level): GaussValues {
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
