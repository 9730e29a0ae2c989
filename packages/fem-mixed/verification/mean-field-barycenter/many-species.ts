import { barycenter } from "@np/fem-mixed";
import type { Measure } from "@np/verify";
import { converged, methodOf, unitBox, type Params, type Profile } from "./common.js";

export const measure: Measure<Params & { N: number }> = ({ params }) => {
  const { N, mesh, alpha } = params;
  const inputs = Array.from(
    { length: N },
    (_, i): Profile =>
      ([x]) =>
        1 + 0.5 * Math.cos(2 * Math.PI * (x - i / N)),
  );
  return converged(
    barycenter({ domain: unitBox(mesh), inputs, alpha, method: methodOf(params, 1e-7) }),
  ).diagnostics.cost;
};
