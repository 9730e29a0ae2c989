import { gradientFlow } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { advance, interval, type Outcome } from "../line-runs.js";

type Params = { data: "one" | "two"; C: number; M: number; dt: number };

const SHAPES = {
  one: (x: number) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI),
  two: (x: number) =>
    (Math.exp(-4 * (x + 2) ** 2) + Math.exp(-4 * (x - 2) ** 2)) / Math.sqrt(Math.PI),
};

const moment = ({ density, lengths, places }: Outcome): number =>
  density.reduce((sum, value, j) => sum + value * lengths[j] * places[j] ** 2, 0);

const solve = memo((data: Params["data"], C: number, M: number, dt: number, T: number) => {
  const simulation = gradientFlow({
    internalEnergy: { name: "entropy" },
    interaction: { name: "logarithm", strength: 1 / (2 * Math.PI) },
    ...interval(-15, 15, M, (x) => C * SHAPES[data](x) + 1e-8),
    method: { name: "flow-dynamic", timing: "target" },
  });
  const first = moment(advance(simulation, 0, dt));
  const run = advance(simulation, T, dt, ({ max }) => max > 100);
  const blowUpTime = run.last.max > 100 ? run.time : Infinity;
  return { momentGrowth: (moment(run) - first) / T, maxDensity: run.last.max, blowUpTime };
});

export const measure: Measure<Params> = ({ params: { data, C, M, dt }, quantity }) =>
  pick(solve(data, C, M, dt, quantity === "blowUpTime" ? 10 : 0.5), quantity);
