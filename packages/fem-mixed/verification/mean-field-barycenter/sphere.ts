import { meshSphere } from "@np/core/generators";
import { barycenter } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import { converged, total } from "./common.js";

const solve = memo((degree: number) =>
  converged(
    barycenter({
      domain: meshSphere({ centre: [0, 0, 0], radius: 1, spacing: 0.19, element: "quad9" }),
      inputs: [(x) => 1 + 0.8 * x[2], (x) => 1 - 0.8 * x[2]],
      normalize: true,
      method: { degree, timeCells: 2, tolerance: 1e-5 },
    }),
  ),
);

export const measure: Measure<{ k: number }> = ({ params, quantity }) => {
  const solution = solve(params.k);
  const around = (degrees: number): number => {
    const inBand = ([x, y, z]: number[]): number =>
      +(Math.abs((Math.atan2(Math.hypot(x, y), z) * 180) / Math.PI - degrees) <= 2);
    return total(solution, (x, density) => inBand(x) * density) / total(solution, inBand);
  };
  const quantities = {
    J: solution.diagnostics.cost,
    "barycenter averaged over polar angles 43-47 degrees": around(45),
    "barycenter averaged over polar angles 88-92 degrees": around(90),
  };
  return pick(quantities, quantity);
};
