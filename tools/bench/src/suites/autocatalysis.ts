// The autocatalysis case against FreeFem++, as time to the same error on one core. Both are processor
// times, from making the grid to the last step. The error is the largest of U and V at t = 0.7 on a
// 10 × 10 lattice, against a far finer run of ours, which the peer's small error confirms.
import { formatNumber } from "@np/core/options";
import type { ReactionDiffusionMethod } from "@np/finite-volume";
import { fileURLToPath } from "node:url";
import { autocatalysis } from "../finite-volume/mixtures.js";
import { bestInTurn, milliseconds, runPeer, type Benchmark, type Figure } from "../measure.js";

const [END, LATTICE] = [0.7, 10];
const SCRIPT = fileURLToPath(new URL("../finite-volume/autocatalysis.edp", import.meta.url));
const ACCURATE: ReactionDiffusionMethod = { timeOrder: 3, diffusion: "gaussian" };

type Solver = (cells: number, steps: number) => { time: number; values: number[] };

const ours =
  (method: ReactionDiffusionMethod): Solver =>
  (cells, steps) => {
    const start = process.cpuUsage();
    const simulation = autocatalysis(cells, { method });
    for (let k = 0; k < steps; k++) simulation.step(END / steps);
    const { user, system } = process.cpuUsage(start);
    const time = (user + system) / 1e6;
    const { U, V } = simulation.snapshot().fields;
    const values = Array.from({ length: LATTICE ** 2 }, (_, k) => {
      const point = ((Math.floor(k / LATTICE) * (cells + 1) + (k % LATTICE)) * cells) / LATTICE;
      return [U.values[point], V.values[point]];
    });
    return { time, values: values.flat() };
  };

const theirs: Solver = (cells, steps) => {
  const printed = runPeer(
    "FreeFem++",
    ["-nw", "-v", "0", SCRIPT, `${cells}`, `${steps}`],
    "freefem++",
  );
  const [time, ...values] = printed.trim().split(/\s+/).map(Number);
  return { time, values };
};

/** The coarsest of some grids that can meet an error, and the fewest steps, to 4%, with which it does. */
function cheapest(
  solver: Solver,
  grids: number[],
  fewest: number,
  meets: (values: number[]) => boolean,
): [number, number] {
  for (const cells of grids) {
    let [few, enough] = [fewest, Math.ceil(1.3 * fewest)];
    if (!meets(solver(cells, enough).values)) continue;
    while (enough - few > Math.max(1, 0.04 * few)) {
      const steps = Math.round((few + enough) / 2);
      if (meets(solver(cells, steps).values)) enough = steps;
      else few = steps;
    }
    return [cells, enough];
  }
  throw new Error(`no grid among ${grids.join(", ")} reaches the error`);
}

export const benchmark: Benchmark = () => {
  const reference = ours(ACCURATE)(60, 60).values;
  const errorOf = (values: number[]): number =>
    Math.max(...reference.map((exact, k) => Math.abs(values[k] - exact)));

  // Each side lists the grids to try, and a step count that is just too low on any grid.
  function compare(
    label: string,
    error: number,
    method: ReactionDiffusionMethod,
    own: [number[], number],
    peer: [number[], number],
  ): Figure {
    const meets = (values: number[]): boolean => errorOf(values) <= error;
    const sides = [
      { solver: ours(method), setting: cheapest(ours(method), ...own, meets) },
      { solver: theirs, setting: cheapest(theirs, ...peer, meets) },
    ];
    const timers = sides.map(
      ({ solver, setting }) =>
        () =>
          solver(...setting).time,
    );
    const times = bestInTurn(5, ...timers);
    const [first, second] = sides.map(({ solver, setting }, k) => {
      const reached = formatNumber(errorOf(solver(...setting).values), 2);
      return `${milliseconds(times[k])} (${setting[0]}² cells, ${setting[1]} steps, error ${reached})`;
    });
    return {
      name: `autocatalysis to ${formatNumber(error)} against FreeFem++, ${label}`,
      value: times[1] / times[0],
      unit: "×",
      ...(method === ACCURATE && { target: { min: 5 } }),
      detail: `${first} against ${second}`,
    };
  }

  return [
    compare("order 3 and gaussian", 1e-5, ACCURATE, [[20, 30], 17], [[20, 22, 25, 30], 175]),
    compare("order 3 and gaussian", 1e-4, ACCURATE, [[10, 20], 8], [[15, 16, 18, 20], 55]),
    compare("default method", 1e-4, {}, [[140, 160], 60], [[15, 16, 18, 20], 55]),
  ];
};
