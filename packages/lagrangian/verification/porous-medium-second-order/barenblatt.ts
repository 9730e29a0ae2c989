import { withOrders } from "../line-runs.js";
import { spreading } from "./problems.js";

export const measure = withOrders<{ m: number; M: number; dt: number; T?: number }>(
  ({ m, M, dt, T = 1 }) => spreading(m, M, dt, T),
  1,
);
