import type { Point } from "@np/core/mesh";
import { memo, pick, type Measure } from "@np/verify";
import { cube, observe, type MethodName } from "./problems.js";

/** (44) with m = 3 and θ = 0. The margin keeps rounding from wetting the node at π/2. */
const cosine = ([x]: Point): number =>
  Math.abs(x) < Math.PI / 2 - 1e-9 ? Math.sqrt(2 / 3) * Math.cos(x) : 0;

// A quarter of a cell beyond the edge, the nearest node is the edge and the nearest cell the next.
const solve = memo((method: MethodName, cells: number) =>
  observe(
    method,
    cube(1, Math.PI, cells),
    cosine,
    [(Math.PI / 2) * (1 + 1 / cells)],
    [0.125, 0.15],
  ),
);

export const measure: Measure<{ method: MethodName; cells: number; T: number }> = async ({
  params: { method, cells, T },
  quantity,
}) => pick({ edgeDensity: (await solve(method, cells)).get(T)?.density }, quantity);
