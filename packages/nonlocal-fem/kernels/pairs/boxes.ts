// Bounds on the distance between two cells, from their boxes.
import { addProduct, laneSum, mul, splat, sub } from "@np/build/kernels/lanes";
import { Plan } from "./records";

/** Along two axes, how far one box lies beyond the other; negative where they overlap. */
// @inline
function separation(a: usize, b: usize): v128 {
  return f64x2.pmax(sub(v128.load(a), v128.load(b, 16)), sub(v128.load(b), v128.load(a, 16)));
}

// @inline
function span(a: usize, b: usize): v128 {
  return f64x2.pmax(sub(v128.load(a, 16), v128.load(b)), sub(v128.load(b, 16), v128.load(a)));
}

/** Whether the least distance between two boxes, in the norm of the ball, is within reach. */
// @inline
export function withinReach(plan: Plan, a: usize, b: usize): bool {
  const xy = f64x2.pmax(separation(a, b), splat(0));
  const z = f64x2.pmax(separation(a + 32, b + 32), splat(0));
  if (plan.maxNorm) return i64x2.all_true(f64x2.lt(f64x2.pmax(xy, z), splat(plan.reach)));
  return laneSum(addProduct(mul(xy, xy), z, z)) < plan.reach * plan.reach;
}

/** The square of the greatest distance between two boxes. */
// @inline
export function farthestSquared(a: usize, b: usize): f64 {
  const xy = span(a, b);
  const z = span(a + 32, b + 32);
  return laneSum(addProduct(mul(xy, xy), z, z));
}
