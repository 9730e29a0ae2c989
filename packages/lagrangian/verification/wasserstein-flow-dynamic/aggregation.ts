import { gradientFlow } from "@np/lagrangian";
import { pick, type Measure } from "@np/verify";
import { advance, densityErrors, interval, through } from "../line-runs.js";

type Params = { timing: string; sigma: number; epsOverDt: number; T: number; X?: number };

/** By the numbers of the paper's equations. */
const TIMINGS = { explicit: "explicit", A6: "target", A7: "source", A8: "both" } as const;

export const measure: Measure<Params> = ({ params, quantity }) => {
  const { timing, sigma, epsOverDt, T, X = 0 } = params;
  const dt = 1 / 200;
  const simulation = gradientFlow({
    interaction: {
      value: (r) => (r * r) / 2 - Math.log(r),
      slope: (r) => r - 1 / r,
      curvature: (r) => 1 + 1 / (r * r),
    },
    ...interval(-5, 5, 200, (x) => Math.exp((-x * x) / sigma) / Math.sqrt(2 * Math.PI)),
    method: {
      name: "flow-dynamic",
      regulariser: "elastic",
      epsilon: epsOverDt * dt,
      timing: pick(TIMINGS, timing),
    },
  });
  const run = advance(simulation, T, dt);
  const semicircle = (x: number): number =>
    Math.sqrt((sigma / 2) * Math.max(2 - x * x, 0)) / Math.PI;
  return pick(
    { ...densityErrors(run, semicircle), position: through(run.start, run.x)(X) },
    quantity,
  );
};
