// Two-lane arithmetic under names short enough for a kernel to read like its formula.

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

// @inline
export function zero(): v128 {
  return f64x2.splat(0);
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
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

/** The doubles `bytes` past two addresses. */
// @inline
export function gather(first: usize, second: usize, bytes: usize): v128 {
  return v128.load64_lane(second + bytes, v128.load64_splat(first + bytes), 1);
}

/** Adds to two consecutive doubles. */
// @inline
export function addTo(address: usize, a: v128): void {
  v128.store(address, add(v128.load(address), a));
}

/** Adds to one double. */
// @inline
export function addOne(address: usize, a: f64): void {
  store<f64>(address, load<f64>(address) + a);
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
