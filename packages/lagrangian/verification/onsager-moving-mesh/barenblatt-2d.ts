import { simplexRule } from "@np/core/quadrature";
import { porousMedium } from "@np/lagrangian";
import { memo, type Measure } from "@np/verify";
import { profiles, l2Error, march, rings } from "../simplex-problems.js";

type Params = Record<"m" | "C" | "K" | "tau", number> & { mesh: string };

const error = memo(({ m, C, mesh, K, tau }: Params) => {
  const { radius, at } = profiles(m, 2, C);
  const simulation = porousMedium({
    exponent: m,
    domain: rings(radius(1), K, mesh),
    initial: { density: at(1) },
    boundary: "free",
    method: "moving-mesh",
  });
  return l2Error(march(simulation, tau, 1).snapshot(["density"]), at(2), simplexRule(2, 15));
});

export const measure: Measure<Params> = ({ params, quantity }) =>
  quantity === "l2Error"
    ? error(params)
    : Math.log2(error({ ...params, K: params.K / 2, tau: 4 * params.tau }) / error(params));
