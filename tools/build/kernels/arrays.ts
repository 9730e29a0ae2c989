// A kernel takes an array as the address of its first entry.
import { add, lane } from "./lanes";

/** Bytes in a double. */
export const DOUBLE: usize = 8;

// @inline
export function integerAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

// @inline
export function doubleAddress(array: usize, index: i32): usize {
  return array + ((<usize>index) << 3);
}

// @inline
export function doubleAt(array: usize, index: i32): f64 {
  return load<f64>(doubleAddress(array, index));
}

// @inline
export function addToDouble(address: usize, amount: f64): void {
  store<f64>(address, load<f64>(address) + amount);
}

// @inline
export function addToPair(address: usize, amounts: v128): void {
  v128.store(address, add(v128.load(address), amounts));
}

/** Loads a pair, or one double and a zero if only 8 bytes are `left`. */
// @inline
export function loadPadded(address: usize, left: usize): v128 {
  return left > 8 ? v128.load(address) : v128.load64_zero(address);
}

/** Loads a pair, or one double twice if only 8 bytes are `left`. */
// @inline
export function loadRepeated(address: usize, left: usize): v128 {
  return left > 8 ? v128.load(address) : v128.load64_splat(address);
}

/** The doubles `bytes` past two addresses. */
// @inline
export function gather(first: usize, second: usize, bytes: usize): v128 {
  return v128.load64_lane(second + bytes, v128.load64_splat(first + bytes), 1);
}

/** Stores a pair, or its first half if only 8 bytes are `left`. */
// @inline
export function storeClipped(address: usize, value: v128, left: usize): void {
  if (left > 8) v128.store(address, value);
  else store<f64>(address, lane(value, 0));
}

/** The first of the `count` items that belongs to a task. */
// @inline
export function firstOf(task: usize, tasks: usize, count: usize): usize {
  return <usize>((<u64>count * <u64>task) / <u64>tasks);
}
