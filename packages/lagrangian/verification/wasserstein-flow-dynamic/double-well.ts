import { gradientFlow } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { advance, interval, summary } from "../line-runs.js";

type Params = { data: "twin" | "cap"; potential: "one" | "two" };

const solve = memo(({ data, potential }: Params) => {
  const dip = (x: number): number => (data === "twin" ? x * x + 1e-6 * Math.exp((-x * x) / 2) : 1);
  const simulation = gradientFlow({
    internalEnergy: { name: "power", exponent: 2 },
    potential: { name: potential === "one" ? "one-well" : "double-well" },
    ...interval(-1, 1, 800, (x) => dip(x) * (1 - x * x)),
    boundary: "free",
    method: "flow-dynamic",
  });
  const run = advance(simulation, 10, 1 / 800);
  return { ...summary(run), centreDensity: run.density[400] };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
