// The static bar under a uniform load with δ = 1/16, from the options to the solution: sixteen times
// the cells, and sixteen times the nodes per horizon, may cost at most thirty times as much.
import { formatNumber } from "@np/core/options";
import { stateBasedBar } from "@np/peridynamics";
import { seconds, type Benchmark } from "../measure.js";

const REPEATS = 5;

function solveTime(cells: number): number {
  return seconds(() =>
    stateBasedBar({
      domain: { box: [[0], [1]], cells: [cells] },
      horizon: 1 / 16,
      influence: (r) => 1 / (1 + r * r),
      alpha: 1,
      beta: 1,
      load: 1,
    }),
  );
}

export const benchmark: Benchmark = () => {
  // The sizes take turns, so that a slow spell of the machine falls on both.
  const times = Array.from({ length: REPEATS }, () => [2 ** 16, 2 ** 20].map(solveTime));
  const [small, large] = [0, 1].map((size) => Math.min(...times.map((pair) => pair[size])));
  return [
    {
      name: "time at 2^20 cells over time at 2^16",
      value: large / small,
      unit: "×",
      target: { max: 30 },
      detail: `${formatNumber(large, 3)} s against ${formatNumber(small, 3)} s, best of ${REPEATS}`,
    },
  ];
};
