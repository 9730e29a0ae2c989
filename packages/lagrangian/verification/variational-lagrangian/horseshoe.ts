import { porousMedium } from "@np/lagrangian";
import { run } from "@np/core";
import { memo, pick, type Measure } from "@np/verify";
import { horseshoe, HORSESHOE_DOMAIN, tipGap } from "../simplex-problems.js";

interface Params {
  alpha: number;
  tau: number;
  T?: number;
}

const solve = memo(async ({ alpha, tau, T = 1 }: Params) => {
  const simulation = porousMedium({
    exponent: alpha,
    domain: HORSESHOE_DOMAIN,
    initial: { density: (x) => (25 * horseshoe(x) ** 1.5) ** (1 / (alpha - 1)) },
    boundary: "free",
    method: "variational",
  });
  const { reason, time } = await run(simulation, { end: T, step: tau });
  const { support, mass } = simulation.diagnostics();
  const contactTime = reason?.includes("fronts touch") ? time : NaN;
  return { supportArea: support, mass, gap: tipGap(simulation), contactTime };
});

export const measure: Measure<Params> = async ({ params, quantity }) =>
  pick(await solve(params), quantity);
