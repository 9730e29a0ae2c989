import type { Point } from "@np/core/mesh";
import { memo, pick, type Measure } from "@np/verify";
import { observe, triangles, type MethodName } from "./problems.js";

/** (47). */
const peaks = ([x, y]: Point): number =>
  Math.exp(-20 * ((x - 0.3) ** 2 + (y - 0.3) ** 2)) +
  Math.exp(-20 * ((x + 0.3) ** 2 + (y + 0.3) ** 2));

const solve = memo((method: MethodName) =>
  observe(method, triangles(1), peaks, [0, 0], [0.15, 0.3]),
);

export const measure: Measure<{ method: MethodName; T: number }> = async ({ params, quantity }) => {
  const { max, density, massDrift } = (await solve(params.method)).get(params.T) ?? {};
  return pick({ maxDensity: max, centreDensity: density, massDrift }, quantity);
};
