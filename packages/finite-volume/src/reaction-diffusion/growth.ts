import type { SpeciesTotals } from "../mixture/totals.js";
import { isRipple, squaredWavenumbers } from "../stepping/instability.js";
import type { Problem } from "./problem.js";

/** A species below this share of the most plentiful one escapes error control. */
const TRACE = 1e-3;
/** Growth below this share of the fastest rate cannot be told from rounding. */
const NEUTRAL = 1e-9;
/** An Euler step as a share of the fastest time, and how often it is doubled by squaring. */
const [SHORT, SQUARINGS] = [1e-3, 50];

/** The largest real part of a matrix's eigenvalues if it is positive, and otherwise 0. */
export function growthRate(matrix: readonly (readonly number[])[]): number {
  const n = matrix.length;
  const others = (i: number): number =>
    matrix.reduce((sum, row, k) => (k === i ? sum : sum + Math.abs(row[i])), 0);
  // Gershgorin's discs settle most cases.
  if (matrix.every((row, i) => row[i] + others(i) <= 0)) return 0;
  const fastest = Math.max(...matrix.map((row, i) => Math.abs(row[i]) + others(i)));
  let span = SHORT / fastest;
  let power = matrix.flatMap((row, i) => row.map((entry, j) => Number(i === j) + span * entry));
  let square = [...power];
  let rate = 0;
  for (let turn = 0; turn < SQUARINGS; turn++) {
    let size = 0;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        let sum = 0;
        for (let k = 0; k < n; k++) sum += power[i * n + k] * power[k * n + j];
        square[i * n + j] = sum;
        size = Math.max(size, Math.abs(sum));
      }
    }
    for (let at = 0; at < n * n; at++) square[at] /= size;
    [power, square] = [square, power];
    span *= 2;
    rate += Math.log(size) / span;
  }
  return rate > NEUTRAL * fastest ? rate : 0;
}

/**
 * The rate that steps must resolve for the sake of a disturbance that is small but growing. A trace
 * that multiplies is looked for at the mean composition and where each species is richest, and a
 * ripple on its way to a pattern at the mean.
 * @param jacobian Of the reactions' rates of change, at a composition.
 */
export function hiddenRate(
  { grid, floor, stirred }: Problem,
  concentrations: readonly Float64Array[],
  totals: readonly SpeciesTotals[],
  diffusivities: readonly number[],
  jacobian: (composition: readonly number[]) => number[][],
): number {
  const means = totals.map(({ mass }) => mass / (grid.size * grid.volumes[0]));
  const among = (matrix: number[][], species: readonly number[], k2 = 0): number[][] =>
    species.map((i) =>
      species.map((j) => matrix[i][j] - (i === j && k2 ? k2 * diffusivities[i] : 0)),
    );
  const present = [...means.keys()].filter((i) => means[i] > 10 * floor);
  const scant = TRACE * Math.max(...means);
  let multiplying = 0;
  if (present.some((i) => totals[i].min < scant)) {
    const varied = present.filter((i) => totals[i].max > totals[i].min);
    const pockets = new Set(varied.map((i) => concentrations[i].indexOf(totals[i].max)));
    const compositions = [...pockets].map((node) => concentrations.map((values) => values[node]));
    for (const composition of [means, ...compositions]) {
      const isSeed = (i: number): boolean => composition[i] < scant && composition[i] > 10 * floor;
      const traces = present.filter((i) => means[i] < scant || isSeed(i));
      multiplying = Math.max(multiplying, growthRate(among(jacobian(composition), traces)));
    }
  }
  const ranges = present.map((i) => (totals[i].max - totals[i].min) / means[i]);
  if (stirred || !isRipple(Math.max(...ranges))) return multiplying;
  const mean = jacobian(means);
  const pattern = Math.max(
    0,
    ...squaredWavenumbers(grid).map((k2) => growthRate(among(mean, present, k2))),
  );
  // A pattern grows by what diffusion leaves of a faster self-activation, and splitting parts the two.
  return Math.max(multiplying, pattern && Math.max(pattern, ...present.map((i) => mean[i][i])));
}
