import { barycenter } from "@np/fem-mixed";
import { pick, type Measure } from "@np/verify";
import { converged, unitBox } from "./common.js";

export const measure: Measure<{ densities: number[]; alpha: number; beta: number }> = ({
  params,
  quantity,
}) => {
  const { densities: inputs, alpha, beta } = params;
  const method = { degree: 4, timeCells: 4, tolerance: 1e-10 };
  const { cost, mass } = converged(
    barycenter({ domain: unitBox([1, 4]), inputs, alpha, beta, method }),
  ).diagnostics;
  return pick({ J: cost, mass }, quantity);
};
