import { simplexRule } from "@np/core/quadrature";
import { porousMedium, type VariationalMethod } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { profiles, l2Error, largestChange, march } from "../simplex-problems.js";

interface Params {
  alpha: number;
  scheme: 1 | 2;
  nodes: number;
  tau: number;
  T: number;
  time?: VariationalMethod["stepping"];
}

function start({ alpha, scheme, nodes, time }: Params) {
  const { radius, at } = profiles(alpha, 1, 1);
  return porousMedium({
    exponent: alpha,
    domain: { box: [[-radius(1)], [radius(1)]], cells: [nodes - 1] },
    initial: { density: at(1) },
    boundary: "free",
    method: {
      name: "variational",
      friction: scheme === 1 ? "density" : "uniform",
      stepping: time ?? "implicit",
    },
  });
}

const solve = memo((params: Params): Record<string, number> => {
  const { alpha, nodes, tau, T } = params;
  const { radius, at } = profiles(alpha, 1, 1);
  const simulation = march(start(params), tau, T);
  const snapshot = simulation.snapshot(["density", "nodalDensity"]);
  const { rightFront, massDrift } = simulation.diagnostics();
  return {
    l2Error: l2Error(snapshot, at(1 + T), simplexRule(1, 1)),
    centreError: Math.abs(snapshot.fields.nodalDensity.values[(nodes - 1) / 2] - at(1 + T)([0])),
    frontError: Math.abs(rightFront - radius(1 + T)),
    massDrift,
  };
});

const energyName = ({ scheme }: Params): string => (scheme === 1 ? "energy" : "schemeEnergy");

/** The largest |ΔE + τ vᵀMv|, with the matrix (3.59) of uniform friction on the old cells. */
function identityResidual(params: Params): number {
  const simulation = start(params);
  const look = () => ({
    ...simulation.snapshot(["velocity"]),
    E: simulation.diagnostics()[energyName(params)],
  });
  let [old, worst] = [look(), 0];
  march(simulation, params.tau, params.T, () => {
    const [now, x] = [look(), old.mesh.coordinates];
    const v = now.fields.velocity.values;
    let power = 0;
    for (let i = 1; i < x.length; i++)
      power += ((x[i] - x[i - 1]) * (v[i] ** 2 + v[i] * v[i - 1] + v[i - 1] ** 2)) / 3;
    [old, worst] = [now, Math.max(worst, Math.abs(now.E - old.E + params.tau * power))];
  });
  return worst;
}

export const measure: Measure<Params> = ({ params, quantity }) => {
  const { nodes, tau } = params;
  if (quantity === "energyIdentityResidual") return identityResidual(params);
  if (quantity === "energyChangeMax")
    return largestChange(start(params), tau, 100 * tau, energyName(params));
  if (!quantity.endsWith("Order")) return pick(solve(params), quantity);
  const levels = [{ ...params, nodes: (nodes + 1) / 2, tau: 4 * tau }, params];
  const [coarse, fine] = levels.map((level) => pick(solve(level), quantity.replace("Order", "")));
  return Math.log2(coarse / fine);
};
