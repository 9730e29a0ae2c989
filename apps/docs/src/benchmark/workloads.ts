import type { Runnable } from "@np/core";
import { ConjugateGradient } from "@np/core/iterative";
import { lattice } from "@np/core/points";
import { csrFromTriplets, csrOperator } from "@np/core/sparse";
import { reactionDiffusion, reactionDiffusionOn } from "@np/finite-volume";
import type { ReactionDiffusionOptions } from "@np/finite-volume";
import type { Gpu } from "@np/gpu-kernels";
import { peridynamics, peridynamicsOn, type PeridynamicsOptions } from "@np/peridynamics";
import type { Kernel } from "./messages.js";

/** A problem that has been set up. */
export interface Work {
  readonly points: number;
  /** Does what is timed. */
  once(): unknown;
  /** Waits until a device has done all that it was given. */
  finish?(): Promise<void>;
}

/** Sets up a problem that grows with the side of a square, on a device or else on the CPU. */
type Workload = (side: number, gpu?: Gpu) => Promise<Work>;

function stepping(simulation: Runnable, points: number, dt: number): Work {
  return { points, once: () => simulation.step(dt), finish: simulation.fetch };
}

async function solid(cells: number[], gpu?: Gpu): Promise<Work> {
  const elastic = { youngsModulus: 1, density: 1, criticalStretch: 0.1 };
  const options: PeridynamicsOptions = {
    domain: lattice({ box: [cells.map(() => 0), cells], spacing: 1 }),
    horizon: 3.015,
    material: cells.length < 3 ? elastic : { ...elastic, type: "state-based", poissonRatio: 0.3 },
    initial: { velocity: { x: ([x, y]) => 1e-3 * Math.sin((x + y) / 8) } },
    threads: 1,
  };
  const body = gpu ? await peridynamicsOn(gpu, options) : peridynamics(options);
  return stepping(body, options.domain.volumes.length, body.suggestedStep());
}

const grayScott: Workload = async (side, gpu) => {
  const seeds = ([x, y]: readonly number[]): number => (Math.sin(x / 5) * Math.sin(y / 7)) ** 8;
  // prettier-ignore
  const options: ReactionDiffusionOptions = {
    species: ["U", "V"],
    diffusivities: { U: 0.128, V: 0.064 },
    reactions: [{ equation: "U + 2 V -> 3 V", forward: 1 }, { equation: "V -> 0", forward: 0.06 }],
    feed: { rate: 0.037, concentrations: { U: 1 } },
    domain: { box: [[0, 0], [side, side]], cells: [side, side], periodic: true },
    initial: { U: (x) => 1 - seeds(x) / 2, V: (x) => 0.01 + seeds(x) / 4 },
    threads: 1,
  };
  const mixture = gpu ? await reactionDiffusionOn(gpu, options) : reactionDiffusion(options);
  return stepping(mixture, side ** 2, 1);
};

const pairSum: Workload = async (side, gpu) => {
  const points = 16 * side;
  const positions = new Float64Array(2 * points).map(() => Math.random());
  const [weights, sums] = [new Float64Array(points).fill(1), new Float64Array(points)];
  const kernel = (r: number): number => 1 / (r + 0.01);
  const pairs = await gpu?.pairs({ dimension: 2, count: points, kernel });
  if (pairs) return { points, once: () => pairs.sums(positions, weights) };
  const once = (): void => {
    sums.fill(0);
    for (let i = 0; i < points; i++) {
      for (let j = 0; j < i; j++) {
        const dx = positions[2 * i] - positions[2 * j];
        const dy = positions[2 * i + 1] - positions[2 * j + 1];
        const value = kernel(Math.sqrt(dx * dx + dy * dy));
        sums[i] += weights[j] * value;
        sums[j] += weights[i] * value;
      }
    }
  };
  return { points, once };
};

const heatSolve: Workload = async (side, gpu) => {
  const points = side ** 2;
  const [row, column, value]: number[][] = [[], [], []];
  for (let i = 0; i < points; i++) {
    const beside = [i % side ? i - 1 : -1, (i + 1) % side ? i + 1 : -1];
    for (const j of [i, i - side, i + side, ...beside].filter((j) => j >= 0 && j < points)) {
      row.push(i);
      column.push(j);
      value.push(i === j ? 4.2 : -1);
    }
  }
  const a = csrFromTriplets({ rows: points, columns: points, row, column, value });
  const [b, x] = [new Float64Array(points).map(() => Math.random()), new Float64Array(points)];
  const tolerance = 1e-8;
  const matrix = await gpu?.matrix(a);
  if (matrix) return { points, once: () => matrix.solve(b, { tolerance }) };
  const solver = new ConjugateGradient({ size: points, operator: csrOperator(a), tolerance });
  return { points, once: () => solver.solve(x.fill(0), b) };
};

/** The problem of each row of the benchmark. */
export const WORKLOADS: Record<Kernel, Workload> = {
  "Bond-based step": (side, gpu) => solid([side, side], gpu),
  // Its points have four times as many bonds, and two passes over them.
  "State-based step": (side, gpu) =>
    solid(Array(3).fill(Math.round(Math.cbrt(side ** 2 / 8))), gpu),
  "Gray-Scott step": grayScott,
  "Pair sum": pairSum,
  "CG solve": heatSolve,
};
