// ln and exp of two doubles at once, to a few units in the last place. Constants are read from
// memory, which is faster than building them in a register at each use.
import { DOUBLE } from "./arrays";
import { add, mul, sub } from "./lanes";

// prettier-ignore
const CONSTANTS = memory.data<f64>([
  // 0: one, ln 2 in two parts, 1/ln 2, 2⁵² + 1023, the range of exp, 2⁵², two
  1, 0.6931471803691238, 1.9082149292705877e-10, 1.4426950408889634, 4503599627371519, -708, 709,
  4503599627370496, 2,
  // 9: the series of 2 artanh
  2 / 3.0, 2 / 5.0, 2 / 7.0, 2 / 9.0, 2 / 11.0, 2 / 13.0, 2 / 15.0, 2 / 17.0, 2 / 19.0,
  // 18: the series of exp
  1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0,
  1 / 3628800.0, 1 / 39916800.0, 1 / 479001600.0,
  // 29: √½
  0.7071067811865476,
]);

// @inline
function constant(k: usize): v128 {
  return v128.load64_splat(CONSTANTS + DOUBLE * k);
}

/** Three terms of a series, from constant k on. */
// @inline
function terms(k: usize, x: v128): v128 {
  return add(constant(k), mul(x, add(constant(k + 1), mul(x, constant(k + 2)))));
}

/** ln x of positive normal numbers: x = 2ᵉm with √½ ≤ m < √2, and ln m = 2 artanh((m − 1)/(m + 1)). */
// @inline
export function log(x: v128): v128 {
  const one = constant(0);
  const biased = i64x2.shr_u(i64x2.add(i64x2.sub(x, constant(29)), one), 52);
  const m = i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), one);
  const e = sub(v128.or(biased, constant(7)), constant(4));
  const s = f64x2.div(sub(m, one), add(m, one));
  const z = mul(s, s);
  const cube = mul(z, mul(z, z));
  const series = add(terms(9, z), mul(cube, add(terms(12, z), mul(cube, terms(15, z)))));
  const small = add(mul(s, add(constant(8), mul(z, series))), mul(e, constant(2)));
  return add(mul(e, constant(1)), small);
}

/** eˣ = 2ᵏeʳ with |r| ≤ ½ ln 2. It saturates where a double would overflow or underflow. */
// @inline
export function exp(x: v128): v128 {
  x = f64x2.pmin(f64x2.pmax(x, constant(5)), constant(6));
  const k = f64x2.nearest(mul(x, constant(3)));
  const r = sub(sub(x, mul(k, constant(1))), mul(k, constant(2)));
  const square = mul(r, r);
  const cube = mul(r, square);
  const last = add(terms(24, r), mul(cube, add(constant(27), mul(r, constant(28)))));
  const series = add(terms(18, r), mul(cube, add(terms(21, r), mul(cube, last))));
  const power = i64x2.shl(add(k, constant(4)), 52);
  return mul(power, add(constant(0), add(r, mul(square, series))));
}
