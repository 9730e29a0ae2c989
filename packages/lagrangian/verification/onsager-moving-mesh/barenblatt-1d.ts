import { gaussRule } from "@np/core/quadrature";
import { porousMedium, type MovingMeshMethod } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { profiles, l2Error, largestChange } from "../simplex-problems.js";

interface Params {
  m: number;
  C: number;
  cells: number;
  tau: number;
  time: MovingMeshMethod["stepping"];
  modified?: boolean;
  q?: number;
  start?: keyof typeof STARTS;
}

const STARTS = { "L2 projection": "projection", "free-knot best fit": "best-fit" } as const;

const solve = memo(({ m, C, cells, tau, time, modified, q, start }: Params) => {
  const { radius, at } = profiles(m, 1, C);
  const simulation = porousMedium({
    exponent: m,
    domain: { box: [[-radius(1)], [radius(1)]], cells: [cells] },
    initial: { density: at(1) },
    boundary: "free",
    method: {
      name: "moving-mesh",
      stepping: time,
      modified,
      grading: q,
      start: start && STARTS[start],
    },
  });
  const before = simulation.diagnostics().mass;
  const energyChangeMax = largestChange(simulation, tau, 1, "energy");
  const { mass, rightFront } = simulation.diagnostics();
  return {
    l2Error: l2Error(simulation.snapshot(["density"]), at(2), gaussRule(20)),
    frontError: rightFront - radius(2),
    massError: Math.abs(mass - before),
    energyChangeMax,
  };
});

export const measure: Measure<Params> = ({ params, quantity }) => {
  if (!quantity.endsWith("Order")) return pick(solve(params), quantity);
  const levels = [{ ...params, cells: params.cells / 2, tau: 4 * params.tau }, params];
  const [coarse, fine] = levels.map((level) => pick(solve(level), quantity.replace("Order", "")));
  return Math.log2(coarse / fine);
};
