// Barycenters: the time to 1% against POT, the gain from a second thread, and the memory of the paper's
// largest Gaussian case. Both codes get the best of several settings, and stop as soon as they reach 1%.
import { formatNumber } from "@np/core/options";
import type { TransportSolver } from "@np/fem-mixed";
import { fileURLToPath } from "node:url";
import { HALFWAY, normal, threeGaussians, TILTED, twoGaussians } from "../barycenter/problems.js";
import {
  best,
  bestInTurn,
  milliseconds,
  runPeer,
  runScript,
  seconds,
  type Benchmark,
  type Figure,
} from "../measure.js";

const ERROR = 0.01;
const SETTINGS = [
  { cells: 8, degree: 4, timeCells: 2 },
  { cells: 6, degree: 5, timeCells: 1 },
  { cells: 7, degree: 5, timeCells: 1 },
  { cells: 5, degree: 6, timeCells: 1 },
];

const beside = (name: string): string =>
  fileURLToPath(new URL(`../barycenter/${name}`, import.meta.url));

function l1Error(solver: TransportSolver): number {
  const { gauss } = solver.solution();
  const exact = normal(HALFWAY);
  return gauss
    .density(0, 1)
    .reduce(
      (sum, value, q) =>
        sum + gauss.weights[q] * Math.abs(value - exact(gauss.positions.subarray(2 * q))),
      0,
    );
}

function againstPot(): Figure {
  const [own] = SETTINGS.flatMap(({ cells, ...method }) => {
    const trial = twoGaussians(cells, method);
    do trial.iterate(5);
    while (!trial.done && l1Error(trial) > ERROR);
    if (l1Error(trial) > ERROR) return [];
    const { iterations } = trial;
    const time = best(3, () => seconds(() => twoGaussians(cells, method).iterate(iterations)));
    return [
      { time, setting: `${cells}² cells of degree ${method.degree}, ${iterations} iterations` },
    ];
  }).sort((a, b) => a.time - b.time);
  const problem = JSON.stringify({ inputs: TILTED, exact: HALFWAY, error: ERROR });
  const output = runPeer("/usr/bin/python3", [beside("convolutional.py")], "python3-pot", problem);
  const pot = JSON.parse(output) as Record<"seconds" | "n" | "reg" | "iterations", number>;
  return {
    name: "two Gaussians in 2D to 1% in L1, speed over POT's",
    value: pot.seconds / own.time,
    unit: "×",
    detail:
      `${milliseconds(own.time)} (${own.setting}) against ${milliseconds(pot.seconds)} ` +
      `(${pot.n}² pixels, reg ${pot.reg}, ${pot.iterations} iterations), one core`,
  };
}

function twoThreads(): Figure {
  const solvers = [1, 2].map((threads) =>
    threeGaussians(8, { timeCells: 4, start: "inputs" }, threads),
  );
  for (const solver of solvers) solver.iterate(3);
  const [one, two] = bestInTurn(
    8,
    ...solvers.map((solver) => () => seconds(() => solver.iterate(1))),
  );
  return {
    name: "an iteration on two threads against one",
    value: one / two,
    unit: "×",
    target: { min: 1.6 },
    detail: `${milliseconds(two)} against ${milliseconds(one)}, three inputs on 8³ × 4 cells of degree 4`,
  };
}

function peakMemory(): Figure {
  const bytes = Number(runScript("barycenter/peak-memory.ts"));
  return {
    name: "peak memory, three Gaussians on 16³ × 8 cells of degree 4",
    value: bytes / 1e9,
    unit: "GB",
    target: { max: 2 },
    detail: `${formatNumber(bytes / (3 * 64 ** 3 * 32), 3)} bytes for each density in space and time, the whole process`,
  };
}

export const benchmark: Benchmark = () => [againstPot(), twoThreads(), peakMemory()];
