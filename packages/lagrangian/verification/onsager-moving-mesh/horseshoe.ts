import { porousMedium } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { horseshoe, HORSESHOE_DOMAIN, march, tipGap } from "../simplex-problems.js";

type Params = Record<"m" | "tau" | "T", number>;

const solve = memo(({ m, tau, T }: Params) => {
  const simulation = porousMedium({
    exponent: m,
    domain: HORSESHOE_DOMAIN,
    initial: { density: (x) => 50 * horseshoe(x) ** 2 },
    boundary: "free",
    method: "moving-mesh",
  });
  const { max, min, support } = march(simulation, tau, T).diagnostics();
  return { maxDensity: max, minDensity: min, supportArea: support, gap: tipGap(simulation) };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
