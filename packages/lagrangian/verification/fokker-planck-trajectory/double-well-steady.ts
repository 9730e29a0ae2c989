import { densityErrors, withOrders } from "../line-runs.js";
import { doubleWell } from "./problems.js";

const limit = (x: number): number => Math.max(-3 / 16 - x ** 4 / 4 + (x * x) / 2, 0);

// The state is steady at the end, whatever the step.
export const measure = withOrders<{ M: number }>(
  ({ M }) => densityErrors(doubleWell(M, 0.02, 20), limit),
  2,
);
