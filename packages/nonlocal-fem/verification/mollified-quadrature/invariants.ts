import { maxNorm } from "@np/core/dense";
import { gaussRule } from "@np/core/quadrature";
import { pick, type Measure } from "@np/verify";
import { HORIZON, l2Error, prepare, type Setting } from "./block.js";

/** ∫γ z₁² in polar coordinates. On both pieces the integrand is a polynomial. */
function secondMoment(dim: number, epsilon: number): number {
  const { kernel } = prepare({ element: dim === 2 ? "quad4" : "hex8", h: 0.2, epsilon, Lmax: 1 });
  const rules = [
    gaussRule(8, 0, HORIZON - epsilon),
    gaussRule(8, HORIZON - epsilon, HORIZON + epsilon),
  ];
  const terms = rules.flatMap(({ points, weights }) =>
    Array.from(points, (r, q) => weights[q] * kernel(r) * r ** (dim + 1)),
  );
  return (dim === 2 ? Math.PI : (4 * Math.PI) / 3) * terms.reduce((a, b) => a + b);
}

function relativeMatrixDifference(setting: Setting): number {
  const [adaptive, uniform] = [1, setting.Lmax].map(
    (minLevels) => prepare(setting, { minLevels }).matrix().value,
  );
  return maxNorm(adaptive.map((value, k) => value - uniform[k])) / maxNorm(uniform);
}

export const measure: Measure<Setting & { dim: number }> = ({ params, quantity }) =>
  pick(
    {
      secondMoment: () => secondMoment(params.dim, params.epsilon),
      relativeMatrixDifference: () => relativeMatrixDifference(params),
      l2Error: () => l2Error(params, 2),
    },
    quantity,
  )();
