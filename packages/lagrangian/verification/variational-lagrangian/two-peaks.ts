import { porousMedium } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { march, square, twoPeaks } from "../simplex-problems.js";

interface Params {
  alpha: number;
  nodes: number;
  tau: number;
  T: number;
}

const solve = memo(({ alpha, nodes, tau, T }: Params) => {
  const simulation = porousMedium({
    exponent: alpha,
    domain: square(1, Math.sqrt(nodes) - 1),
    initial: { density: twoPeaks },
    method: { name: "variational", stepping: "implicit", walls: "fixed" },
  });
  const { max, schemeEnergy, mass } = march(simulation, tau, T).diagnostics();
  return { maxCellDensity: max, energy: schemeEnergy, mass };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
