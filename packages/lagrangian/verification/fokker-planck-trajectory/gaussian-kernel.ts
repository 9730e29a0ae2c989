import { memo } from "@np/verify";
import { advance, withOrders } from "../line-runs.js";
import { attractingBumps, compared } from "./problems.js";

const solve = memo((M: number, tau: number) => advance(attractingBumps(M, 1.5, 0.28), 1, tau));

export const measure = withOrders<{ M: number; tau: number; X?: number }>(
  ({ M, tau, X }) => compared(solve(M, tau), X, () => solve(12000, 1e-3)),
  2,
);
