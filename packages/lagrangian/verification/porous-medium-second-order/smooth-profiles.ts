import { pick, type Measure } from "@np/verify";
import { summary } from "../line-runs.js";
import { smooth } from "./problems.js";

type Params = { m: number; M: number; dt: number; T: number };

export const measure: Measure<Params> = ({ params: { m, M, dt, T }, quantity }) => {
  const run = smooth(m, M, dt, T);
  const relativeCellMassDrift = Math.abs(run.last.mass / run.history[0].mass - 1);
  return pick(
    { ...summary(run, "entropy"), centreDensity: run.density[M / 2], relativeCellMassDrift },
    quantity,
  );
};
