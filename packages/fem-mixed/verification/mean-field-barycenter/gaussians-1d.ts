import { barycenter } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import {
  converged,
  covariance,
  l1Error,
  methodOf,
  normal,
  unitBox,
  type Params,
} from "./common.js";

const solve = memo((params: Params) => {
  const solution = barycenter({
    domain: unitBox(params.mesh),
    inputs: [normal(0.3, 0.05), normal(0.6, 0.08)],
    normalize: true,
    beta: params.beta,
    method: methodOf(params, 1e-6),
  });
  return params.asPrinted ? solution : converged(solution);
});

export const measure: Measure<Params> = ({ params, quantity }) => {
  const solution = solve(params);
  const variance = covariance(
    solution,
    ([x]) => x,
    ([x]) => x,
  );
  const { cost, mass } = solution.diagnostics;
  const error = l1Error(solution, normal(0.45, 0.065));
  return pick(
    { J: cost, mass, variance, standardDeviation: Math.sqrt(variance), l1Error: error },
    quantity,
  );
};
