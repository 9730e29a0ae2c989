import { porousMedium } from "@np/lagrangian";
import { run, SolveError } from "@np/core";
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
    method: { name: "variational", stepping: "implicit" },
  });
  let contactTime = NaN;
  try {
    await run(simulation, { end: T, step: tau });
  } catch (error) {
    if (!(error instanceof SolveError && error.reason.includes("fronts touch"))) throw error;
    contactTime = simulation.time;
  }
  const { support, mass } = simulation.diagnostics();
  return { supportArea: support, mass, gap: tipGap(simulation), contactTime };
});

export const measure: Measure<Params> = async ({ params, quantity }) =>
  pick(await solve(params), quantity);
