import type { Dimension } from "@np/core/mesh";
import { ballRule } from "@np/nonlocal-fem";
import { pick, type Measure } from "@np/verify";

interface Params {
  dim: Dimension;
  kernel: "constant" | "rational";
  pointsPerRadius: number;
  k?: number;
}

export const measure: Measure<Params> = ({ params, quantity }) => {
  const { dim: dimension, kernel, pointsPerRadius, k = 1 } = params;
  const { weights } = ballRule({
    dimension,
    horizon: 1,
    kernel,
    pointsPerRadius,
    weights: "least-norm",
  });
  const values = {
    weight: weights[pointsPerRadius + k - 1],
    pointCount: weights.length,
    minWeight: Math.min(...weights),
    weightSum: weights.reduce((a, b) => a + b),
  };
  return pick(values, quantity);
};
