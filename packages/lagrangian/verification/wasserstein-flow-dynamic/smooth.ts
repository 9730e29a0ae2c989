import { porousMedium } from "@np/lagrangian";
import { memo } from "@np/verify";
import {
  advance,
  densityErrors,
  interval,
  summary,
  through,
  trajectoryErrors,
  withOrders,
} from "../line-runs.js";

const solve = memo((M: number, dt: number) => {
  const start = interval(-1, 1, M, (x) => Math.cos((Math.PI * x) / 2));
  return advance(porousMedium({ exponent: 2, ...start, method: "flow-dynamic" }), 0.5, dt);
});

type Params = { M: number; dt: number; X?: number; cell?: number };

export const measure = withOrders<Params>(({ M, dt, X = 0, cell = 0 }, quantity) => {
  const run = solve(M, dt);
  if (!quantity.endsWith("Error"))
    return {
      ...summary(run),
      position: through(run.start, run.x)(X),
      cellDensity: run.density[cell],
    };
  const fine = solve(4000, 1 / 32_000);
  return {
    ...densityErrors(run, through(fine.places, fine.density)),
    ...trajectoryErrors(run, through(fine.start, fine.x)),
  };
}, 2);
