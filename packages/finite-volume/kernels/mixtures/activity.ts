// The activity of the variational corrector, for a row of nodes that go from a to c:
//   x = a exp(g + θ ln(c/a)),  g = c ln(c/a)/(c − a) − 1.
// With s = (c − a)/(c + a) and ln(c/a) = 2s (1 + s²B), g = s + (1 + s) s²B, which has no 0/0 at c = a.
import { DOUBLE } from "@np/build/kernels/arrays";
import { exp, log } from "@np/build/kernels/elementary";
import { add, addProduct, laneMax, mul, splat, sub } from "@np/build/kernels/lanes";
import { width } from "./rows";

/** Up to this |s| and this θ, the series below are exact to rounding. */
const SMALL = 1 / 16.0;
const MOST_DAMPING = 0.5;

// Read from memory, which is faster than building them in a register at each use.
// prettier-ignore
const CONSTANTS = memory.data<f64>([
  // 0: the series of exp
  1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0,
  // 10: that of B in s²
  1 / 3.0, 1 / 5.0, 1 / 7.0, 1 / 9.0, 1 / 11.0, 1 / 13.0,
]);

// @inline
function constant(k: usize): v128 {
  return v128.load64_splat(CONSTANTS + DOUBLE * k);
}

/** Three terms of a series, from constant k on. */
// @inline
function terms(k: usize, x: v128): v128 {
  return addProduct(constant(k), x, addProduct(constant(k + 1), x, constant(k + 2)));
}

/** Turns the s in `x` into the activity. A `gentle` row needs no logarithm and no exponential. */
// @inline
function evaluate(
  gentle: bool,
  x: usize,
  slope: usize,
  c: usize,
  a: usize,
  inverse: usize,
  theta: f64,
): void {
  const damping = splat(theta);
  for (let p: usize = 0, end = width; p < end; p += 16) {
    const one = constant(0);
    const s = v128.load(x + p);
    const z = mul(s, s);
    let sB = mul(s, addProduct(terms(10, z), mul(z, mul(z, z)), terms(13, z)));
    let ln = mul(add(s, s), addProduct(one, s, sB));
    let above = add(one, s);
    if (!gentle) {
      const near = f64x2.le(f64x2.abs(s), splat(SMALL));
      const ratio = f64x2.div(v128.load(c + p), v128.load(a + p));
      ln = v128.bitselect(ln, log(ratio), near);
      sB = v128.bitselect(sB, f64x2.div(sub(mul(constant(2), ln), s), z), near);
      above = f64x2.div(add(ratio, ratio), add(ratio, one));
    }
    const y = addProduct(addProduct(s, above, mul(s, sB)), damping, ln);
    // c dg/dc.
    const steepness = mul(mul(constant(2), above), sub(addProduct(one, s, sB), sB));
    v128.store(slope + p, mul(add(steepness, damping), v128.load(inverse + p)));
    const cube = mul(y, mul(y, y));
    const tail = addProduct(terms(1, y), cube, addProduct(terms(4, y), cube, terms(7, y)));
    v128.store(x + p, mul(v128.load(a + p), gentle ? addProduct(one, y, tail) : exp(y)));
  }
}

/** Writes the activity over `x`, and d ln x/dc over `slope`. `inverse` holds 1/c. */
export function variationalActivity(
  x: usize,
  slope: usize,
  c: usize,
  a: usize,
  inverse: usize,
  theta: f64,
): void {
  let most = splat(0);
  for (let p: usize = 0, end = width; p < end; p += 16) {
    const now = v128.load(c + p);
    const before = v128.load(a + p);
    const s = f64x2.div(sub(now, before), add(now, before));
    most = f64x2.pmax(most, f64x2.abs(s));
    v128.store(x + p, s);
  }
  if (laneMax(most) <= SMALL && theta <= MOST_DAMPING)
    evaluate(true, x, slope, c, a, inverse, theta);
  else evaluate(false, x, slope, c, a, inverse, theta);
}
