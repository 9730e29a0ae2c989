import { porousMedium } from "@np/lagrangian";
import type { Measure } from "@np/verify";
import { advance, interval, through, trajectoryErrors, type Outcome } from "../line-runs.js";

type Params = { scheme: "euler" | "crank"; steps?: number; X?: number };

function solve(scheme: Params["scheme"], steps: number): Outcome {
  const simulation = porousMedium({
    exponent: 2,
    ...interval(0, 1, 100, (x) => 1 + Math.cos(Math.PI * x) / 2),
    method: {
      name: "flow-dynamic",
      stepping: scheme === "euler" ? "implicit" : "crank-nicolson",
      regulariser: scheme === "euler" ? "elastic" : "increment",
      epsilon: (step) => step,
    },
  });
  return advance(simulation, 0.1, 0.1 / steps);
}

export const measure: Measure<Params> = ({ params: { scheme, steps = 20, X } }) => {
  const [coarse, middle, fine] = [1, 2, 4].map((factor) => solve(scheme, factor * steps));
  if (X !== undefined) return through(coarse.start, coarse.x)(X);
  const gap = (run: Outcome): number =>
    trajectoryErrors(run, through(middle.start, middle.x)).trajectoryMaxError;
  return Math.log2(gap(coarse) / gap(fine));
};
