import { densityErrors, oneWellLimit, summary, withOrders } from "../line-runs.js";
import { oneWell } from "./problems.js";

// The state is steady at the end, whatever the step.
export const measure = withOrders<{ M: number }>(({ M }) => {
  const run = oneWell(M, 0.01, 10);
  return { ...summary(run), ...densityErrors(run, oneWellLimit) };
}, 2);
