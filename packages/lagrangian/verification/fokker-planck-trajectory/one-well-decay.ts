import { pick, type Measure } from "@np/verify";
import { decayRate, summary } from "../line-runs.js";
import { oneWell } from "./problems.js";

export const measure: Measure<{ M: number; tau: number }> = ({ params: { M, tau }, quantity }) => {
  const run = oneWell(M, tau, 6);
  return pick({ ...summary(run), energyDecayRate: decayRate(run, tau) }, quantity);
};
