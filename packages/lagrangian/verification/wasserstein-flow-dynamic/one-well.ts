import { gradientFlow } from "@np/lagrangian";
import { memo } from "@np/verify";
import {
  advance,
  decayRate,
  densityErrors,
  interval,
  oneWellLimit,
  summary,
  withOrders,
} from "../line-runs.js";

const solve = memo((M: number, dt: number) => {
  const simulation = gradientFlow({
    internalEnergy: { name: "power", exponent: 2 },
    potential: { name: "one-well" },
    ...interval(-1, 1, M, (x) => 1 - Math.abs(x)),
    boundary: "free",
    method: "flow-dynamic",
  });
  const run = advance(simulation, 10, dt);
  return {
    ...summary(run),
    ...densityErrors(run, oneWellLimit),
    energyDecayRate: decayRate(run, dt),
  };
});

export const measure = withOrders<{ M: number; dt: number }>(({ M, dt }) => solve(M, dt), 0);
