// How the cost of a step of flow-dynamic in 2D grows with the number of nodes, when nothing but the
// interaction acts. Summing all pairs would give the exponent 2.
import { fittedOrder } from "@np/core/elements";
import { gradientFlow, type InteractionKernel } from "@np/lagrangian";
import { best, milliseconds, seconds, type Benchmark, type Figure } from "../measure.js";

const KERNELS: Record<string, InteractionKernel> = {
  Gaussian: { name: "gaussian", width: 0.5 },
  logarithm: { name: "logarithm" },
};
/** Its kink keeps it off the grid, so all its pairs are summed. */
const HAT: InteractionKernel = { value: (r) => Math.min(r, 1), slope: (r) => +(r < 1) };

function stepTime(interaction: InteractionKernel, cells: number, threads: number): number {
  const flow = gradientFlow({
    interaction,
    domain: {
      box: [
        [-2, -2],
        [2, 2],
      ],
      cells: [cells, cells],
    },
    initial: { density: ([x, y]) => Math.exp(-x * x - y * y) },
    method: "flow-dynamic",
    threads,
  });
  return best(4, () => seconds(() => flow.step(1e-4)));
}

function growth(name: string): Figure {
  const sides = [64, 128, 256];
  const times = sides.map((cells) => stepTime(KERNELS[name], cells, 1));
  return {
    name: `2D pair sums, ${name}: exponent of the time in the nodes`,
    value: fittedOrder(
      times,
      sides.map((cells) => (cells + 1) ** 2),
    ),
    unit: "",
    target: { max: 1.4 },
    detail: sides.map((cells, k) => `${cells}²: ${milliseconds(times[k])}`).join(", "),
  };
}

function allPairs(): Figure {
  const [one, two] = [1, 2].map((threads) => stepTime(HAT, 64, threads));
  return {
    name: "2D pair sums over all pairs, 64²: two threads against one",
    value: one / two,
    unit: "×",
    detail: `${milliseconds(two)} against ${milliseconds(one)}`,
  };
}

export const benchmark: Benchmark = () => [...Object.keys(KERNELS).map(growth), allPairs()];
