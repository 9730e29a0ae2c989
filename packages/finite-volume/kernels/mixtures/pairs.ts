// Short names for arithmetic on two doubles, and the division of work into tasks.

/** Bytes in a double. */
export const DOUBLE: usize = 8;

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
export function both(value: f64): v128 {
  return f64x2.splat(value);
}

// @inline
export function sum(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

// @inline
export function greater(a: v128): f64 {
  return max(f64x2.extract_lane(a, 0), f64x2.extract_lane(a, 1));
}

/** Loads a pair, or one double and a zero if only 8 bytes are `left`. */
// @inline
export function get(at: usize, left: usize): v128 {
  return left > 8 ? v128.load(at) : v128.load64_zero(at);
}

/** Stores a pair, or its first half if only 8 bytes are `left`. */
// @inline
export function put(at: usize, value: v128, left: usize): void {
  if (left > 8) v128.store(at, value);
  else store<f64>(at, f64x2.extract_lane(value, 0));
}

/** The first of the `count` items that belongs to a task. */
// @inline
export function firstOf(task: usize, tasks: usize, count: usize): usize {
  return <usize>((<u64>count * <u64>task) / <u64>tasks);
}

/** Where entry (i, j) of a symmetric matrix stands in its packed lower triangle. */
// @inline
export function packed(i: usize, j: usize): usize {
  return i > j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i;
}
