// The subcritical Keller-Segel bump up to t = 2, as the time to a relative error of 1e-3 on 5 × 5
// points, on one core. Each side takes the cheapest of its settings that reaches it. The reference is
// a far finer run, which FreeFem++ confirms by reaching it too. Both start from the bump's exact
// mass, and both count processor time, without start-up.
import { run } from "@np/core";
import { formatNumber } from "@np/core/options";
import { kellerSegel, type DriftDiffusion } from "@np/finite-volume";
import { fileURLToPath } from "node:url";
import { milliseconds, runPeer, type Benchmark } from "../measure.js";

const ERROR = 1e-3;
const SCRIPT = fileURLToPath(new URL("../finite-volume/chemotaxis.edp", import.meta.url));

interface Trial {
  readonly seconds: number;
  readonly values: number[];
  readonly setting: string;
}

/** The mass of 1/(1 + 40 r²) in the box: exact along y, and by midpoints along x. */
const MASS = Array.from({ length: 4000 }, (_, k) => {
  const root = Math.sqrt(1 + 40 * ((k + 0.5) / 1000 - 2) ** 2);
  return (2e-3 * Math.atan((2 * Math.sqrt(40)) / root)) / (root * Math.sqrt(40));
}).reduce((sum, part) => sum + part);

function bump(cells: number, height: number): DriftDiffusion {
  return kellerSegel({
    domain: {
      box: [
        [-2, -2],
        [2, 2],
      ],
      cells: [cells, cells],
    },
    initial: { density: ([x, y]) => height / (1 + 40 * (x * x + y * y)) },
    method: { order: 4, timeOrder: 3 },
    threads: 1,
  });
}

async function ours(cells: number, tolerance: number): Promise<Trial> {
  const start = process.cpuUsage();
  const simulation = bump(cells, (60 * MASS) / bump(cells, 1).diagnostics().mass);
  const { steps } = await run(simulation, { end: 2, tolerance });
  const { user, system } = process.cpuUsage(start);
  const seconds = (user + system) / 1e6;
  const density = simulation.snapshot().fields.density.values;
  const node = (k: number): number => (cells * (4 + k)) / 8;
  const values = Array.from(
    { length: 25 },
    (_, k) => density[node(k % 5) + (cells + 1) * node(Math.floor(k / 5))],
  );
  return { seconds, values, setting: `${cells}² cells, ${steps} steps` };
}

function freeFem(cells: number, steps: number): Trial {
  const args = ["-nw", "-v", "0", SCRIPT, ...[cells, steps].map(String)];
  const [seconds, ...values] = runPeer("FreeFem++", args, "freefem++")
    .trim()
    .split(/\s+/)
    .map(Number);
  return { seconds, values, setting: `${cells}² squares of P2, ${6 * steps} steps` };
}

/** All pairs from two lists, cheapest first. */
function ladder(cells: number[], others: number[], work: (other: number) => number): number[][] {
  const cost = ([count, other]: number[]): number => count ** 2 * work(other);
  return cells.flatMap((n) => others.map((other) => [n, other])).sort((a, b) => cost(a) - cost(b));
}

export const benchmark: Benchmark = async () => {
  const reference = await ours(128, 1e-6);
  const error = ({ values }: Trial): number =>
    Math.max(...values.map((value, k) => Math.abs(value / reference.values[k] - 1)));
  const describe = (trial: Trial, time: number): string =>
    `${milliseconds(time)} (${trial.setting}, error ${formatNumber(error(trial), 2)})`;
  async function cheapest(
    settings: number[][],
    solve: (cells: number, other: number) => Trial | Promise<Trial>,
  ): Promise<{ trial: Trial; cells: number; other: number }> {
    for (const [cells, other] of settings) {
      const trial = await solve(cells, other);
      if (error(trial) <= ERROR) return { trial, cells, other };
    }
    throw new Error(`no setting reaches an error of ${ERROR}`);
  }

  const own = await cheapest(
    ladder([16, 24, 32, 40, 48, 56, 64], [3e-3, 1e-3, 1e-4], (t) => t ** -0.25),
    ours,
  );
  const peer = await cheapest(ladder([8, 10, 12, 16, 20], [24, 32, 48], Number), freeFem);
  // The two sides take turns, so that a slow spell of the machine falls on both.
  let [ourTime, theirTime] = [Infinity, Infinity];
  for (let round = 0; round < 5; round++) {
    theirTime = Math.min(theirTime, freeFem(peer.cells, peer.other).seconds);
    for (let k = 0; k < 10; k++)
      ourTime = Math.min(ourTime, (await ours(own.cells, own.other)).seconds);
  }
  return [
    {
      name: "chemotaxis, speed over FreeFem++ to the same error",
      value: theirTime / ourTime,
      unit: "×",
      target: { min: 5 },
      detail: `${describe(own.trial, ourTime)} against ${describe(peer.trial, theirTime)}`,
    },
  ];
};
