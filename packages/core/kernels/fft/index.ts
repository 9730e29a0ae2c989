// Kernels of the Fourier transforms. Arrays are byte addresses, and so are strides.
import { add, addProduct, mul, splat, sub } from "@np/build/kernels/lanes";
import { COMPLEX, direction, times } from "./complex";

export { pass2, pass3, pass4, pass5, pass8, passOdd } from "./passes";
export { transformLines, combine, fold, pick } from "./real-lines";

/** yₖ = xₖ · factorsₖ, with the factors conjugated if `sign` is −1. */
export function multiply(
  x: usize,
  xStride: usize,
  y: usize,
  yStride: usize,
  factors: usize,
  count: i32,
  sign: f64,
): void {
  const way = direction(sign);
  for (; count > 0; count--, x += xStride, y += yStride, factors += COMPLEX) {
    v128.store(y, times(v128.load(x), factors, way));
  }
}

/** Multiplies `count` complex numbers by a real one. */
export function scale(x: usize, count: i32, factor: f64): void {
  const both = splat(factor);
  for (; count > 0; count--, x += COMPLEX) v128.store(x, mul(v128.load(x), both));
}

/** y[c][r] = x[r][c] · coarse[r] · fine[c][r], for a packed block x and rows of y `yRow` apart. */
export function twiddleAndTranspose(
  x: usize,
  rows: usize,
  columns: usize,
  y: usize,
  yRow: usize,
  coarse: usize,
  fine: usize,
  sign: f64,
): void {
  const way = direction(sign);
  const xRow = columns * COMPLEX;
  for (let column: usize = 0; column < columns; column++, y += yRow, fine += rows * COMPLEX) {
    let from = x + column * COMPLEX;
    for (let at: usize = 0; at < rows * COMPLEX; at += COMPLEX, from += xRow) {
      v128.store(y + at, times(times(v128.load(from), coarse + at, way), fine + at, way));
    }
  }
}

/**
 * Turns the transform of 2·half real values, read as `half` complex ones, into their half + 1 modes
 * (sign −1), or back (sign +1), in place and times 2·factor. `roots` holds i · exp(iπk/half) for k ≤ half/2.
 * Going back, the imaginary parts of the first and the last mode are taken as zero.
 */
export function untangle(x: usize, half: usize, roots: usize, factor: f64, sign: f64): void {
  const way = direction(sign);
  const conjugate = direction(-1);
  const both = splat(factor);
  const last = half * COMPLEX;
  const first = load<f64>(x);
  if (sign < 0) {
    const second = load<f64>(x, 8);
    v128.store(x, f64x2(2 * factor * (first + second), 0));
    v128.store(x + last, f64x2(2 * factor * (first - second), 0));
  } else {
    const second = load<f64>(x + last);
    v128.store(x, f64x2(factor * (first + second), factor * (first - second)));
  }
  for (let at = COMPLEX; at <= last - at; at += COMPLEX) {
    const low = mul(v128.load(x + at), both);
    const high = v128.xor(mul(v128.load(x + last - at), both), conjugate);
    const even = add(low, high);
    const odd = times(sub(low, high), roots + at, way);
    v128.store(x + at, add(even, odd));
    v128.store(x + last - at, v128.xor(sub(even, odd), conjugate));
  }
}

/** yᵢ = Σₖ stencilₖ · xᵢ₊ₖ on real numbers, for `count` rows rounded up to a multiple of 8. */
export function correlate(x: usize, y: usize, count: i32, stencil: usize, width: usize): void {
  for (; count > 0; count -= 8, x += 64, y += 64) {
    let sum0 = splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let at: usize = 0; at < 8 * width; at += 8) {
      const weight = v128.load64_splat(stencil + at);
      sum0 = addProduct(sum0, weight, v128.load(x + at));
      sum1 = addProduct(sum1, weight, v128.load(x + at, 16));
      sum2 = addProduct(sum2, weight, v128.load(x + at, 32));
      sum3 = addProduct(sum3, weight, v128.load(x + at, 48));
    }
    v128.store(y, sum0);
    v128.store(y, sum1, 16);
    v128.store(y, sum2, 32);
    v128.store(y, sum3, 48);
  }
}
