import { InputError, SolveError } from "@np/core";
import { bounds, type Dimension } from "@np/core/mesh";
import { formatNumber, requireCount, requireKnownKeys } from "@np/core/options";
import { FINITE, requireDimension, requireEntries, unitOf } from "../device/checks.js";
import type { Program } from "../device/program.js";
import { each, sum } from "../device/source.js";
import type { GpuPairs, GpuPairsOptions } from "./api.js";

/** The table of K runs down from the diameter of the set, over all distances that single precision can tell. */
const [PER_OCTAVE, OCTAVES] = [64, 26];
const INTERVALS = PER_OCTAVE * OCTAVES;
/** Points that act in one launch. A driver resets a card that stays busy for seconds, and short sums round less. */
const BATCH = 2048;
/** A steeper singularity is cut off, where no two points should be. */
const HIGHEST = 1e30;

/** Adds the points from `first` on to `partial`. The last row of `points` holds the weights. */
function pairKernel(dimension: number, count: number, radial: boolean): string {
  return `
    ${each(dimension, (k) => `const x${k} = points[${k}][i];`)}
    const own = points[row][i];
    let total = 0;
    let j = first;
    for (let k = 0; k < ${BATCH}; k++) {
      if (j >= ${count}) break;
      ${each(dimension, (k) => `const d${k} = x${k} - points[${k}][j];`)}
      const square = ${sum(dimension, (k) => `d${k} * d${k}`)};
      if (square > 0) {
        const place = Math.min(Math.max(${-PER_OCTAVE / 2} * Math.log2(square), 0), ${INTERVALS - 1});
        const n = Math.floor(place);
        const t = place - n;
        const value = table[0][n] + t * (table[1][n] + t * (table[2][n] + t * table[3][n]));
        total += points[${dimension}][j] * value ${radial ? "* ((own - points[row][j]) / Math.sqrt(square))" : ""};
      }
      j += 1;
    }
    return partial[row][i] + total;`;
}

/** K in units of its size at the likely distances: per interval, the cubic through four of its values. */
function tabulate(
  { kernel, count }: GpuPairsOptions,
  diameter: number,
): { unit: number; cubics: number[][] } {
  const values = Array.from({ length: 3 * INTERVALS + 1 }, (_, k) => {
    const distance = diameter * 2 ** (-k / (3 * PER_OCTAVE));
    const value = kernel(distance);
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw new InputError(`is ${value} at the distance ${formatNumber(distance)}; give a number`, [
      "kernel",
    ]);
  });
  const unit = unitOf(
    values.slice(0, 3 * PER_OCTAVE * Math.log2(2 * count)).filter(Number.isFinite),
  );
  const scaled = values.map((value) => Math.max(-HIGHEST, Math.min(HIGHEST, value / unit)));
  const cubics = Array.from({ length: INTERVALS }, (_, n) => {
    const [a, b, c, d] = scaled.slice(3 * n, 3 * n + 4);
    const [first, second, third] = [b - a, c - 2 * b + a, d - 3 * c + 3 * b - a];
    return [a, 3 * first - 1.5 * second + third, 4.5 * (second - third), 4.5 * third];
  });
  return { unit, cubics };
}

/** Prepares the sums over the pairs of a set. */
export async function pairs(program: Program, options: GpuPairsOptions): Promise<GpuPairs> {
  requireKnownKeys(options, ["dimension", "count", "kernel"]);
  const dimension = requireDimension(options.dimension) as Dimension;
  const columns = requireCount(options.count, ["count"]);
  if (typeof options.kernel !== "function")
    throw new InputError("give a function of the distance", ["kernel"]);

  const summation = (radial: boolean): GpuPairs["sums"] => {
    const shape = { rows: radial ? dimension : 1, columns };
    const add = program.kernel(shape, pairKernel(dimension, columns, radial));
    return async (positions, weights) => {
      requireEntries(positions, dimension * columns, FINITE, ["positions"]);
      requireEntries(weights, columns, FINITE, ["weights"]);
      const [min, max] = bounds({ dimension, coordinates: positions });
      const diameter = Math.hypot(...max.map((high, axis) => high - min[axis])) || 1;
      const { unit, cubics } = tabulate(options, diameter);
      const heaviest = unitOf(weights);
      const table = await program.upload({ rows: 4, columns: INTERVALS }, (k, n) => cubics[n][k]);
      const points = await program.upload({ rows: dimension + 1, columns }, (axis, i) =>
        axis < dimension
          ? (positions[i * dimension + axis] - (min[axis] + max[axis]) / 2) / diameter
          : weights[i] / heaviest,
      );
      let partial = await program.upload(shape, () => 0);
      for (let first = 0; first < columns; first += BATCH) {
        partial = await add({ points, table, partial, first });
        program.keep(points, table, partial);
      }
      const rows = await program.read(partial);
      const sums = new Float64Array(rows.length * columns).map(
        (_, k) => rows[k % rows.length][Math.floor(k / rows.length)] * unit * heaviest,
      );
      if (sums.every((total) => Math.abs(total) < 1e-6 * HIGHEST * unit * heaviest)) return sums;
      throw new SolveError(
        "a sum is beyond single precision; look for two points that all but coincide",
      );
    };
  };
  return { sums: summation(false), forces: summation(true), dispose: () => program.dispose() };
}
