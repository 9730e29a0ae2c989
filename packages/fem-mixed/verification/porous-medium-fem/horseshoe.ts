import type { Point } from "@np/core/mesh";
import { memo, pick, type Measure } from "@np/verify";
import { observe, triangles, type MethodName } from "./problems.js";

/** (48) for m = 3, with the factor 25 inside the root. */
function horseshoe([x, y]: Point): number {
  const distance =
    x < 0 || y < 0
      ? Math.abs(Math.hypot(x, y) - 0.75)
      : Math.min(Math.hypot(x, y - 0.75), Math.hypot(x - 0.75, y));
  return 5 * Math.max(0, 0.25 ** 2 - distance ** 2) ** 0.75;
}

const solve = memo((method: MethodName) =>
  observe(method, triangles(2), horseshoe, [0.53, 0.53], [0.2, 0.5, 1]),
);

export const measure: Measure<{ method: MethodName; T: number }> = async ({ params, quantity }) => {
  const { max, density, mass } = (await solve(params.method)).get(params.T) ?? {};
  return pick({ maxDensity: max, gapDensity: density, mass }, quantity);
};
