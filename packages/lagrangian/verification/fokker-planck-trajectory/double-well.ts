import { summary, withOrders } from "../line-runs.js";
import { compared, doubleWell } from "./problems.js";

export const measure = withOrders<{ M: number; tau: number; T?: number; X?: number }>(
  ({ M, tau, T, X }) =>
    T
      ? summary(doubleWell(M, tau, T))
      : compared(doubleWell(M, tau, 0.1), X, () => doubleWell(8000, 1e-5, 0.1)),
  2,
);
