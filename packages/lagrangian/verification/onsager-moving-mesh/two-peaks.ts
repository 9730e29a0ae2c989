import { fieldAt } from "@np/core/mesh";
import { porousMedium } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { march, square, twoPeaks } from "../simplex-problems.js";

type Params = Record<"m" | "nodes" | "tau" | "T", number>;

const solve = memo(({ m, nodes, tau, T }: Params) => {
  const simulation = porousMedium({
    exponent: m,
    domain: square(1.5, Math.sqrt(nodes) - 1),
    initial: { density: twoPeaks },
    method: { name: "moving-mesh", walls: "fixed" },
  });
  const { mesh, fields } = march(simulation, tau, T).snapshot(["density"]);
  const { max, energy, mass } = simulation.diagnostics();
  return { maxDensity: max, centreDensity: fieldAt(mesh, fields.density, [0, 0])[0], energy, mass };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(solve(params), quantity);
