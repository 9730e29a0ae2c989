import { fieldAt } from "@np/core/mesh";
import { porousMedium } from "@np/lagrangian";
import { memo, pick, type Measure } from "@np/verify";
import { march, meanRadius, rings } from "../simplex-problems.js";

type Params = Record<"m" | "K" | "tau", number> & { mesh: string; T?: number };

const solve = memo(({ m, mesh, K, tau, T }: Required<Params>) => {
  const simulation = porousMedium({
    exponent: m,
    domain: rings(Math.PI, K, mesh),
    initial: { density: (x) => Math.sin(Math.hypot(...x)) ** 2 / 2 },
    boundary: "free",
    method: "moving-mesh",
  });
  const last = march(simulation, tau, T).snapshot(["density"]);
  return {
    frontAdvance: meanRadius(simulation) - Math.PI,
    centreDensity: fieldAt(last.mesh, last.fields.density, [0, 0])[0],
    waitingTime: simulation.diagnostics().waitingTime,
  };
});

export const measure: Measure<Params> = ({ params, quantity }) =>
  pick(solve({ T: 0.2, ...params }), quantity);
