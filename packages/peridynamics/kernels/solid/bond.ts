// One bond in each lane. With ξ the starting bond, η the relative displacement, L = |ξ| and
// r = |ξ + η|, everything is written in q = r² − L² = η·(2ξ + η), which has no cancellation.
// A bond of stiffness k stores ½ k (r − L)²; κ = k L² and the stretch is s = (r − L)/L.
import { add, mul, zero } from "./lanes";
import { BREAK_MARKED, BREAK_NONE, ENERGY, LINEAR, SPREAD, STIFFNESS, WEIGHT } from "./sweep-plan";
import { Plan, totalsOf } from "./sweep-plan";

/**
 * Breaks a bond between slots i and j if it is beyond its limit and the plan allows, and says whether
 * it did. A broken bond keeps its kind with the lowest bit set, which has no stiffness.
 */
export function breakBond(
  plan: Plan,
  task: i32,
  kindAddress: usize,
  i: usize,
  j: usize,
  k: f64,
  length: f64,
  q: f64,
  limit: f64,
): bool {
  if (!(q >= limit)) return false;
  const totals = totalsOf(plan, task);
  totals.overload = max(totals.overload, q / limit);
  if (plan.breaking == BREAK_NONE || q / limit < plan.overload) return false;
  if (plan.breaking == BREAK_MARKED && !(load<u8>(plan.marks + i) | load<u8>(plan.marks + j))) {
    return false;
  }
  store<u8>(kindAddress, load<u8>(kindAddress) | 1);
  store<i32>(plan.lost + 4 * i, load<i32>(plan.lost + 4 * i) + 1);
  store<i32>(plan.lost + 4 * j, load<i32>(plan.lost + 4 * j) + 1);
  // The energy at the limit: what a bond gains by overshooting it depends on the step.
  const extension =
    limit / (length + (plan.law == LINEAR ? length : sqrt(length * length + limit)));
  const p = plan.scalar ? load<f64>(plan.scalar + 8 * i) + load<f64>(plan.scalar + 8 * j) : 0;
  totals.releasedEnergy += k * extension * (0.5 * extension + length * p);
  totals.broken += 1;
  return true;
}

/** A bond's part of a scalar tally, or the factor on d ⊗ d of a tensor tally. */
// @inline
export function tallyFactor(plan: Plan, k: v128, length: v128, r: v128, q: v128, p: v128): v128 {
  const lengthSquared = mul(length, length);
  if (plan.tally == WEIGHT) return mul(k, lengthSquared);
  if (plan.tally == SPREAD) return v128.and(p, f64x2.gt(k, zero()));
  if (plan.tally == STIFFNESS) return f64x2.div(k, lengthSquared);
  const extension = f64x2.div(q, add(r, length));
  if (plan.tally == ENERGY) return mul(mul(k, f64x2.splat(0.25)), mul(extension, extension));
  return f64x2.div(mul(k, add(extension, mul(length, p))), add(r, r));
}
