// The mobility V of a reaction. Its sides are numbered 2p and 2p + 1, and each has a mean density.
// `sides` and `roles` are lists of lists: where each starts, and then entries of an integer and a share.
import { integerAt } from "@np/build/kernels/arrays";
import { log } from "@np/build/kernels/elementary";
import { add, addProduct, mul, splat, sub } from "@np/build/kernels/lanes";
import { alpha, mobilityKind, sides, timeSpan } from "./plan";

const LOGARITHMIC_MEAN = 0;
const LINEAR = 1;

/** Bytes of an entry. */
export const ENTRY: usize = 16;

// @inline
export function listStart(lists: usize, list: i32): usize {
  return lists + <usize>integerAt(lists, list);
}

// @inline
function meanDensity(side: i32, densities: usize): v128 {
  let mean = splat(0);
  for (let at = listStart(sides, side), end = listStart(sides, side + 1); at < end; at += ENTRY) {
    const density = v128.load(densities + timeSpan * load<usize>(at));
    mean = addProduct(mean, v128.load64_splat(at, 8), density);
  }
  return mean;
}

/** The first two derivatives of the last mobility by the mean density of the side that was named. */
export let mobilitySlope: v128 = f64x2(0, 0);
export let mobilityCurvature: v128 = f64x2(0, 0);

// @inline
export function mobility(side: i32, densities: usize, derivatives: bool): v128 {
  const strength = splat(alpha);
  const a = meanDensity(side, densities);
  if (mobilityKind != LOGARITHMIC_MEAN) {
    mobilitySlope = splat(mobilityKind == LINEAR ? alpha : 0);
    mobilityCurvature = splat(0);
    return mobilityKind == LINEAR ? mul(strength, a) : strength;
  }
  const one = splat(1);
  const b = meanDensity(side ^ 1, densities);
  const overA = f64x2.div(one, a);
  const l = f64x2.neg(log(mul(b, overA)));
  const overL = f64x2.div(one, l);
  // The quotients lose their digits as a nears b, where the series in l = ln(a/b) take over.
  const near = f64x2.lt(f64x2.abs(l), splat(1e-3));
  const series = addProduct(splat(0.5), l, addProduct(splat(1.0 / 6), l, splat(1.0 / 24)));
  const mean = v128.bitselect(mul(b, addProduct(one, l, series)), mul(sub(a, b), overL), near);
  if (derivatives) {
    const slopeSeries = addProduct(splat(0.5), l, addProduct(splat(-1.0 / 6), l, splat(1.0 / 24)));
    const slope = mul(sub(one, mul(mean, overA)), overL);
    const overAL = mul(overA, overL);
    const curvature = mul(mul(sub(add(mean, mean), add(a, b)), overAL), overAL);
    mobilitySlope = mul(strength, v128.bitselect(slopeSeries, slope, near));
    mobilityCurvature = mul(strength, v128.bitselect(mul(splat(-1.0 / 6), overA), curvature, near));
  }
  return mul(strength, mean);
}
