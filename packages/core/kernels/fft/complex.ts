// A complex number is one v128: the real part in lane 0, the imaginary part in lane 1.
// `sign` is that of the exponent: −1 for a forward transform, +1 for an inverse one.
import { add, mul, splat } from "@np/build/kernels/lanes";

/** Bytes in a complex number. */
export const COMPLEX: usize = 16;

/** The sign bits that make {@link turn} multiply by sign · i. */
// @inline
export function direction(sign: f64): v128 {
  return mul(f64x2(-0.0, 0.0), splat(sign));
}

/** z with its parts exchanged. A product with a {@link turned} weight makes a turn of that. */
// @inline
export function swap(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

/** The lanes that multiply a swapped z to give weight · sign · i · z. */
// @inline
export function turned(weight: f64, way: v128): v128 {
  return v128.xor(splat(weight), way);
}

/** z times sign · i. */
// @inline
export function turn(z: v128, way: v128): v128 {
  return v128.xor(swap(z), way);
}

/** z times the number stored at `factor`, or times its conjugate in the forward direction. */
// @inline
export function times(z: v128, factor: usize, way: v128): v128 {
  return add(mul(z, v128.load64_splat(factor)), mul(turn(z, way), v128.load64_splat(factor, 8)));
}
