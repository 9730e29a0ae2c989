// Nonlocal finite elements: adaptive against full-depth assembly, threads, the FFT path, memory, and
// the growth with the number of cells when the horizon is a fixed multiple of their size.
import { maxNorm } from "@np/core/dense";
import { meshDisc } from "@np/core/generators";
import { cellCount } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import {
  nonlocalDiffusion,
  prepareNonlocalDiffusion,
  type NonlocalDiffusionOptions,
} from "@np/nonlocal-fem";
import {
  bestInTurn,
  milliseconds,
  runScript,
  seconds,
  type Benchmark,
  type Figure,
} from "../measure.js";
import { cubic } from "../nonlocal/cubic.js";

const REPEATS = 3;

function ratio(name: string, [slow, fast]: number[], min: number, note: string): Figure {
  const detail = `${milliseconds(slow)} against ${milliseconds(fast)}, ${note}`;
  return { name, value: slow / fast, unit: "×", target: { min }, detail };
}

/** Times of assembling the whole matrix, pattern included, and how far two such matrices differ. */
function assemblies(
  repeats: number,
  ...options: NonlocalDiffusionOptions[]
): { times: number[]; gap: number } {
  const problems = options.map(prepareNonlocalDiffusion);
  const values: Float64Array[] = [];
  const timers = problems.map(
    (problem, k) => () => seconds(() => (values[k] = problem.matrix().value)),
  );
  const times = bestInTurn(repeats, ...timers);
  return {
    times,
    gap: maxNorm(values[0].map((value, k) => value - values[1][k])) / maxNorm(values[0]),
  };
}

function adaptivity(element: "quad4" | "quad8"): Figure {
  const { times, gap } = assemblies(
    REPEATS,
    cubic(element, 4, { minLevels: 3 }),
    cubic(element, 4),
  );
  const note = `one thread; the matrices differ by ${formatNumber(gap, 1)}`;
  return ratio(`adaptive against full-depth assembly, ${element}, h = 0.025`, times, 4, note);
}

function threads(): Figure {
  const options = cubic("quad8", 4);
  const { times, gap } = assemblies(5, options, { ...options, threads: 2 });
  return ratio(
    "two threads against one, quad8, h = 0.025",
    times,
    1.7,
    `the matrices differ by ${gap}`,
  );
}

function fft(): Figure {
  const solves = (["matrix", "fft"] as const).map(
    (operator) => () => seconds(() => nonlocalDiffusion(cubic("quad4", 5, { operator }))),
  );
  const name = "FFT against the general path, quad4, h = 0.0125";
  return ratio(name, bestInTurn(REPEATS, ...solves), 30, "from options to solution, one thread");
}

function memory(): Figure {
  const printed = runScript("nonlocal/peak-memory.ts");
  const [nodes, bytes] = printed.split(" ").map(Number);
  const name = `peak memory, quad8 with ${nodes} nodes`;
  return { name, value: bytes / 1e9, unit: "GB", target: { max: 2 }, detail: "the whole process" };
}

/** On triangles, which have no FFT: the time for each cell, at sixteen times as many. */
function growth(method: "mollified" | "optimized"): Figure {
  const runs = [1 / 20, 1 / 80].map((spacing) => {
    const domain = meshDisc({ centre: [0, 0], radius: 1, spacing });
    return {
      options: { domain, horizon: 2 * spacing, source: 1, method, threads: 1 },
      iterations: 0,
    };
  });
  const timers = runs.map(
    (run) => () =>
      seconds(() => (run.iterations = nonlocalDiffusion(run.options).diagnostics.iterations)),
  );
  const times = bestInTurn(2, ...timers);
  const cells = runs.map(({ options }) => cellCount(options.domain));
  return {
    name: `growth of the time per cell, ${method}, δ = 2h`,
    value: times[1] / cells[1] / (times[0] / cells[0]),
    unit: "×",
    target: { max: 1.25 },
    detail: runs
      .map(
        ({ iterations }, k) =>
          `${cells[k]} cells: ${milliseconds(times[k])}, ${iterations} iterations`,
      )
      .join("; "),
  };
}

export const benchmark: Benchmark = () => [
  adaptivity("quad4"),
  adaptivity("quad8"),
  threads(),
  fft(),
  memory(),
  growth("mollified"),
  growth("optimized"),
];
