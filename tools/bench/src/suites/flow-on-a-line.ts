// A step on a line costs O(n): without an interaction up to a million cells, and with one too. The
// fast sums are also held against the direct sum in NumPy.
import type { Simulation } from "@np/core";
import { formatNumber } from "@np/core/options";
import { gradientFlow, type GradientFlowOptions } from "@np/lagrangian";
import {
  bestInTurn,
  milliseconds,
  runPeer,
  seconds,
  type Benchmark,
  type Figure,
} from "../measure.js";

type Terms = Omit<GradientFlowOptions, "domain" | "initial">;

const REPEATS = 3;
const STEP = 1e-3;
const DIFFUSION = { name: "power", exponent: 2 } as const;
const PEER_CELLS = 2 ** 13;

/** One sum of a Gaussian's slope over all pairs, in blocks that stay in the cache. */
const NUMPY_SUM = `
import time, numpy as np
x = np.linspace(-4, 4, ${PEER_CELLS + 1}); w = np.exp(-x * x / 2); out = np.empty_like(x); best = 1e9
for _ in range(${REPEATS}):
    start = time.perf_counter()
    for i in range(0, x.size, 8):
        d = x[i:i + 8, None] - x
        g = d * d; g *= -0.5; np.exp(g, out=g); g *= d
        out[i:i + 8] = g @ w
    best = min(best, time.perf_counter() - start)
print(best)`;

/** Times a step, with its diagnostics and its error estimate, over as many as make `work` cells. */
function stepTimer(terms: Terms, cells: number, work: number): () => number {
  const simulation: Simulation = gradientFlow({
    ...terms,
    domain: { box: [[-4], [4]], cells: [cells] },
    initial: { density: ([x]) => 0.1 + Math.exp((-x * x) / 2) },
    threads: 1,
  });
  for (let k = 0; k < 2; k++) simulation.step(STEP);
  const start = simulation.save();
  return () => {
    let total = 0;
    for (let done = 0; done < work; done += cells) {
      simulation.restore(start);
      total += seconds(() => simulation.step(STEP));
    }
    return (total * cells) / work;
  };
}

/** The power of the number of cells with which a step's time grows. */
function growth(name: string, terms: Terms, few: number, many: number): Figure {
  const timers = [few, many].map((cells) => stepTimer(terms, cells, many));
  const [short, long] = bestInTurn(REPEATS, ...timers);
  return {
    name: `${name}: exponent of a step's cost`,
    value: Math.log(long / short) / Math.log(many / few),
    unit: "",
    target: { max: 1.2 },
    detail: `${milliseconds(short)} for ${few} cells, ${milliseconds(long)} for ${many}: ${formatNumber((1e9 * long) / many, 3)} ns a cell`,
  };
}

export const benchmark: Benchmark = () => {
  const plain = { internalEnergy: DIFFUSION };
  const gaussian = { ...plain, interaction: { name: "gaussian", width: 1 } } as const;
  const logarithm = {
    ...plain,
    interaction: { name: "logarithm" },
    method: "flow-dynamic",
  } as const;
  const [ours] = bestInTurn(REPEATS, stepTimer(gaussian, PEER_CELLS, 8 * PEER_CELLS));
  const peer = Number(runPeer("/usr/bin/python3", ["-c", NUMPY_SUM], "python3-numpy"));
  return [
    growth("trajectory, order 1", plain, 2 ** 14, 2 ** 20),
    growth(
      "trajectory, order 2",
      { ...plain, method: { name: "trajectory", timeOrder: 2 } },
      2 ** 14,
      2 ** 20,
    ),
    growth("flow-dynamic", { ...plain, method: "flow-dynamic" }, 2 ** 14, 2 ** 20),
    growth("Gaussian kernel", gaussian, 2 ** 12, 2 ** 17),
    growth("logarithmic kernel", logarithm, 2 ** 12, 2 ** 17),
    {
      name: `one direct sum in NumPy over a whole step with a Gaussian kernel, ${PEER_CELLS} cells`,
      value: peer / ours,
      unit: "×",
      target: { min: 10 },
      detail: `${milliseconds(peer)} against ${milliseconds(ours)}`,
    },
  ];
};
