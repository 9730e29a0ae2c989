import { barenblatt, porousMedium } from "@np/lagrangian";
import { memo } from "@np/verify";
import { advance, densityErrors, interval, trajectoryErrors, withOrders } from "../line-runs.js";

const solve = memo((m: number, M: number, dt: number) => {
  const { density, front } = barenblatt({ exponent: m });
  const start = interval(-front(1), front(1), M, (x) => density([x], 1));
  const run = advance(
    porousMedium({ exponent: m, ...start, boundary: "free", method: "flow-dynamic" }),
    0.5,
    dt,
  );
  const exact = (x: number): number => density([x], 1.5);
  const equalWeights = run.x.map(() => (2 * front(1)) / M);
  return {
    ...densityErrors(run, exact),
    ...trajectoryErrors(run, (X) => (X * front(1.5)) / front(1), equalWeights),
    centreError: Math.abs(run.density[M / 2] - exact(run.places[M / 2])),
  };
});

export const measure = withOrders<{ m: number; M: number; dt: number }>(
  ({ m, M, dt }) => solve(m, M, dt),
  2,
);
