// Differences between successive grids, and the order that three of them show.
import { dense, DenseLu } from "@np/core/dense";
import { memo, pick, type Measure } from "@np/verify";
import { disc, march } from "./disc.js";

/** The rows of a species at t = 0.2, without the repeats at the far ends. */
const solve = memo((alpha: number, inverseH: number) => {
  const simulation = disc(alpha, inverseH);
  march(simulation, 0.2, 1 / inverseH);
  const [{ fields }, n] = [simulation.snapshot(), 2 * inverseH];
  return (species: string): Float64Array[] =>
    Array.from({ length: n }, (_, j) => fields[species].values.slice(j * (n + 1), j * (n + 1) + n));
});

/** Resamples rows of n values by not-a-knot cubic splines, and returns the `count` columns. */
function resampledColumns(rows: Float64Array[], count: number): Float64Array[] {
  const n = rows[0].length;
  const matrix = dense(n, n);
  matrix.value.set([1, -2, 1]);
  matrix.value.set([1, -2, 1], n * n - 3);
  for (let i = 1; i < n - 1; i++) matrix.value.set([1, 4, 1], i * n + i - 1);
  const lu = new DenseLu(matrix).factor();
  const columns = Array.from({ length: count }, () => new Float64Array(rows.length));
  rows.forEach((y, j) => {
    const bend = y.map((_, i) => (i === 0 || i === n - 1 ? 0 : y[i - 1] - 2 * y[i] + y[i + 1]));
    lu.solve(bend, bend);
    columns.forEach((column, k) => {
      const i = Math.min(Math.floor((k * n) / count), n - 2);
      const s = (k * n) / count - i;
      const r = 1 - s;
      column[j] = r * y[i] + s * y[i + 1] + (r ** 3 - r) * bend[i] + (s ** 3 - s) * bend[i + 1];
    });
  });
  return columns;
}

function difference(alpha: number, species: string, coarse: number, fine: number): number {
  const [few, many] = [coarse, fine].map((inverseH) => solve(alpha, inverseH)(species));
  const sampled = resampledColumns(resampledColumns(many, few.length), few.length);
  return Math.max(
    ...few.map((row, j) => Math.max(...row.map((u, i) => Math.abs(u - sampled[j][i])))),
  );
}

export const measure: Measure<{ alpha: number; species: string; inverseH: number[] }> = (row) => {
  const { alpha, species, inverseH } = row.params;
  const [a, b, c] = inverseH;
  const maxDifference = difference(alpha, species, a, b);
  // The factor that grids which do not double put between two second-order differences.
  const factor = (1 - (a / b) ** 2) / (1 - (b / c) ** 2);
  const order = (): number =>
    Math.log(maxDifference / (factor * difference(alpha, species, b, c))) / Math.log(b / a);
  return pick({ maxDifference: () => maxDifference, order }, row.quantity)();
};
