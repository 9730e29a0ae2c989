import { simplexRule } from "@np/core/quadrature";
import { porousMedium } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { profiles, l2Error, march, meanRadius, rings } from "../simplex-problems.js";

interface Params {
  alpha: number;
  scheme: 1 | 2;
  mesh: string;
  K: number;
  tau: number;
  T: number;
}

const solve = memo(({ alpha, scheme, mesh, K, tau, T }: Params) => {
  const { radius, at } = profiles(alpha, 2, 0.1);
  const simulation = porousMedium({
    exponent: alpha,
    domain: rings(radius(1), K, mesh),
    initial: { density: at(1) },
    boundary: "free",
    method: {
      name: "variational",
      stepping: "implicit",
      friction: scheme === 1 ? "density" : "uniform",
    },
  });
  march(simulation, tau, T);
  return {
    l2Error: l2Error(simulation.snapshot(["density"]), at(1 + T), simplexRule(2, 1)),
    meanFrontError: meanRadius(simulation) - radius(1 + T),
  };
});

export const measure: Measure<Params> = ({ params, quantity }) => {
  // The paper's own meshes are not published.
  if (params.mesh === "distmesh") return undefined;
  if (quantity !== "l2ErrorOrder") return pick(solve(params), quantity);
  const coarse = solve({ ...params, K: params.K / 2, tau: 4 * params.tau });
  return Math.log2(coarse.l2Error / solve(params).l2Error);
};
