import { barycenter } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import {
  converged,
  l1DistanceToAverage,
  l1Error,
  methodOf,
  quantileBarycenter,
  unitBox,
} from "./common.js";
import type { Params, Profile } from "./common.js";

const inputs: Profile[] = [
  ([x]) => 1 + 0.5 * Math.cos(Math.PI * x),
  ([x]) => 1 - 0.8 * Math.cos(2 * Math.PI * x),
  ([x]) => 0.5 + x,
];
/** By quantiles. */
const EXACT_COST = 0.01158578618;

const solve = memo(
  (k: number, mesh: number[], alpha: number, tolerance: number = 3e-8, stepRatio?: number) => {
    const method = { ...methodOf({ k, mesh }, tolerance), stepRatio };
    return converged(barycenter({ domain: unitBox(mesh), inputs, normalize: true, alpha, method }));
  },
);

export const measure: Measure<Params & { tol?: number }> = ({ params, quantity }) => {
  const { k, mesh, alpha = 0, tol, sigmaU } = params;
  const exact = quantileBarycenter(inputs);
  const quantities = {
    J: () => solve(k, mesh, alpha).diagnostics.cost,
    l1Error: () => l1Error(solve(k, mesh, alpha), ([x]) => exact(x)),
    l1DistanceToAverage: () => l1DistanceToAverage(solve(k, mesh, alpha), inputs.length),
    iterations: () => solve(k, mesh, alpha, tol, sigmaU).diagnostics.iterations,
    "order of the error in J": () => {
      const meshes = mesh as unknown as number[][];
      const [coarse, fine] = meshes.map((own) => solve(k, own, 0).diagnostics.cost - EXACT_COST);
      return Math.log2(coarse / fine);
    },
  };
  return pick(quantities, quantity)();
};
