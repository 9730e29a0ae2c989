// One case file, a spreading Barenblatt mound, under every method of the model porous-medium with its
// defaults. The figures are those of docs/choosing-a-porous-medium-method.md.
import { loadCase, runCase } from "@np/cases";
import { milliseconds, type Benchmark, type Figure } from "../measure.js";

const METHODS = [
  "trajectory",
  "variational",
  "moving-mesh",
  "flow-dynamic",
  "log-density",
  "mixed",
];
const REPEATS = 3;
/** By dimension, the cells along a side. */
const CELLS = [200, 48];

/** The mound whose front starts at the radius 1, until its age has doubled. */
function mound(dimension: number, m: number, method: string): object {
  const all = (value: number): number[] => new Array<number>(dimension).fill(value);
  const squared = dimension === 1 ? "x^2" : "(x^2 + y^2)";
  const radius = "((1 + t/age)^rate)";
  return {
    model: "porous-medium",
    parameters: { m, rate: `1/(${dimension}*(m - 1) + 2)`, age: "rate*(m - 1)/(2*m)" },
    exponent: "m",
    domain: { box: [all(-1.5), all(1.5)], cells: all(CELLS[dimension - 1]) },
    initial: { density: `max(1 - ${squared}, 0)^(1/(m - 1))` },
    method,
    time: { end: "age" },
    exact: { density: `max(1 - ${squared}/${radius}^2, 0)^(1/(m - 1))/${radius}^${dimension}` },
  };
}

async function measure(dimension: number, m: number, method: string): Promise<Figure> {
  const text = JSON.stringify(mound(dimension, m, method));
  const name = `${method}, ${dimension}D, exponent ${m}`;
  let spent = Infinity;
  for (let repeat = 1; ; repeat++) {
    // Processor time, which other work on the machine changes least.
    const before = process.cpuUsage();
    const { summary } = await runCase(await loadCase(text, { threads: 1 }));
    const { user, system } = process.cpuUsage(before);
    spent = Math.min(spent, (user + system) / 1e6);
    if (repeat < REPEATS) continue;
    const { errors, steps, points, warnings } = summary;
    const work = `${milliseconds(spent)}, ${steps} steps, ${points} points`;
    return {
      name,
      value: errors.density.l2,
      unit: "L2 error",
      detail: [work, ...warnings].join("; "),
    };
  }
}

export const benchmark: Benchmark = async () => {
  const figures: Figure[] = [];
  for (const dimension of [1, 2]) {
    // The first method is for 1D alone.
    for (const method of METHODS.slice(dimension - 1))
      for (const m of [2, 4]) figures.push(await measure(dimension, m, method));
  }
  return figures;
};
