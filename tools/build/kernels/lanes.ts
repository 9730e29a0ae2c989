// Arithmetic on two doubles at once, under names short enough for a kernel to read like its formula.

// @inline
export function splat(x: f64): v128 {
  return f64x2.splat(x);
}

// @inline
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a + b c. */
// @inline
export function addProduct(a: v128, b: v128, c: v128): v128 {
  return add(a, mul(b, c));
}

// @inline
export function clamp(x: v128, low: v128, high: v128): v128 {
  return f64x2.pmin(f64x2.pmax(x, low), high);
}

/** The first lanes of two vectors. */
// @inline
export function lows(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** The second lanes of two vectors. */
// @inline
export function highs(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

// @inline
export function lane(a: v128, index: i32): f64 {
  return index ? f64x2.extract_lane(a, 1) : f64x2.extract_lane(a, 0);
}

// @inline
export function laneSum(a: v128): f64 {
  return lane(a, 0) + lane(a, 1);
}

// @inline
export function laneMax(a: v128): f64 {
  return max(lane(a, 0), lane(a, 1));
}

/** a·b over the first `dimension` axes. */
// @inline
export function dot(
  dimension: i32,
  ax: v128,
  ay: v128,
  az: v128,
  bx: v128,
  by: v128,
  bz: v128,
): v128 {
  let sum = mul(ax, bx);
  if (dimension > 1) sum = add(sum, mul(ay, by));
  if (dimension > 2) sum = add(sum, mul(az, bz));
  return sum;
}
