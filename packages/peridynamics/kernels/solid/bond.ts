// What is done with a bond besides finding its force. With L its starting length and r its present one,
// a bond of stiffness k stores ½ k e², where e = r − L; its stretch is s = e/L, and κ = k L².
import { add, lane, mul, splat } from "@np/build/kernels/lanes";
import { BREAK_MARKED, BREAK_NONE, ENERGY, SPREAD, STIFFNESS, WEIGHT } from "./sweep-plan";
import { Plan, Totals } from "./sweep-plan";

/**
 * Breaks the bond in one lane, between slots i and j, if it is beyond its limit and the plan allows,
 * and says whether it did. A broken bond keeps its kind with the lowest bit set, which has no stiffness.
 */
export function breakBond(
  plan: Plan,
  totals: Totals,
  kindAddress: usize,
  i: usize,
  j: usize,
  index: i32,
  k: v128,
  length: v128,
  extension: v128,
  limit: v128,
): bool {
  const critical = lane(limit, index);
  const overload = lane(extension, index) / critical;
  if (!(overload >= 1)) return false;
  totals.overload = max(totals.overload, overload);
  if (plan.breaking == BREAK_NONE || overload < plan.overload) return false;
  if (plan.breaking == BREAK_MARKED && !(load<u8>(plan.marks + i) | load<u8>(plan.marks + j)))
    return false;
  store<u8>(kindAddress, load<u8>(kindAddress) | 1);
  store<i32>(plan.lost + 4 * i, load<i32>(plan.lost + 4 * i) + 1);
  store<i32>(plan.lost + 4 * j, load<i32>(plan.lost + 4 * j) + 1);
  // The energy at the limit: what a bond gains by overshooting it depends on the step.
  const p = plan.scalar ? load<f64>(plan.scalar + 8 * i) + load<f64>(plan.scalar + 8 * j) : 0;
  totals.releasedEnergy +=
    lane(k, index) * critical * (0.5 * critical + (lane(length, index) * p) / overload);
  totals.broken += 1;
  return true;
}

/** A bond's part of a scalar tally, or the factor on d ⊗ d of a tensor tally. */
// @inline
export function tallyFactor(
  plan: Plan,
  k: v128,
  kOverR: v128,
  length: v128,
  extension: v128,
  p: v128,
): v128 {
  if (plan.tally == WEIGHT) return mul(k, mul(length, length));
  if (plan.tally == SPREAD) return v128.and(p, f64x2.gt(k, splat(0)));
  if (plan.tally == STIFFNESS) return f64x2.div(k, mul(length, length));
  if (plan.tally == ENERGY) return mul(mul(k, splat(0.25)), mul(extension, extension));
  return mul(mul(kOverR, splat(0.5)), add(extension, mul(length, p)));
}
