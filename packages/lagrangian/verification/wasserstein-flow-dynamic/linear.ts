import { gradientFlow } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { advance, densityErrors, interval, summary } from "../line-runs.js";

type Params = { M: number; dt: number };

const solve = memo(({ M, dt }: Params) => {
  const simulation = gradientFlow({
    internalEnergy: { name: "entropy" },
    potential: { name: "one-well" },
    ...interval(-5, 5, M, (x) => Math.exp(-x * x) / Math.sqrt(2 * Math.PI)),
    method: "flow-dynamic",
  });
  const run = advance(simulation, 10, dt);
  const limit = (x: number): number => Math.exp((-x * x) / 2) / (2 * Math.sqrt(Math.PI));
  return { ...summary(run), ...densityErrors(run, limit) };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
