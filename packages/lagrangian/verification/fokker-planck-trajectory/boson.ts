import { gradientFlow } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { advance, interval, summary } from "../line-runs.js";
import { twoBumps } from "./problems.js";

type Params = { mass: number; M: number; tau: number; T: number };

const solve = memo(({ mass, M, tau, T }: Params) => {
  const simulation = gradientFlow({
    internalEnergy: { name: "boson" },
    potential: { name: "one-well" },
    ...interval(-6, 6, M, twoBumps(mass, 2)),
    method: { name: "trajectory", merge: 1e-9 },
  });
  const run = advance(simulation, T, tau);
  const firstMergeTime = tau * run.history.findIndex(({ pointMass }) => pointMass > 0);
  return { ...summary(run), firstMergeTime, pointMass: run.last.pointMass };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
