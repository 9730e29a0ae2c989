// The same small computation at many nodes. A row holds one of its variables for a block of nodes,
// so loops over species and reactions stay outside, and the inner loops are plain SIMD.
import { DOUBLE, storeClipped } from "@np/build/kernels/arrays";
import { exp, log } from "@np/build/kernels/elementary";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";

/** Bytes in the longest row. */
export const BLOCK: usize = 512;

/** Bytes in each row of the present block, a multiple of 16. */
export let width: usize = 0;
/** Bytes of them that stand for nodes. An odd last node fills both lanes. */
let used: usize = 0;

/** Starts a block of at most `bytes / 8` nodes. */
export function startBlock(bytes: usize): void {
  used = min(bytes, BLOCK);
  width = (used + 15) & ~15;
}

/** The k-th row from `first`. */
// @inline
export function row(first: usize, k: usize): usize {
  return first + k * width;
}

/** Reads the block's part of an array. */
export function read(out: usize, source: usize): void {
  copy(out, source);
  if (used < width) store<f64>(out + used, load<f64>(out + used - 8));
}

/** Writes the block's part of an array. */
export function write(target: usize, x: usize): void {
  for (let p: usize = 0, end = used; p < end; p += 16)
    storeClipped(target + p, v128.load(x + p), end - p);
}

/** Reads the values of the nodes that are listed at `nodes`. */
export function gather(out: usize, source: usize, nodes: usize): void {
  for (let p: usize = 0; p < width; p += 8)
    store<f64>(out + p, load<f64>(source + DOUBLE * load<usize>(nodes + min(p, used - 8) / 2)));
}

export function fill(out: usize, value: f64): void {
  const pair = splat(value);
  for (let p: usize = 0, end = width; p < end; p += 16) v128.store(out + p, pair);
}

export function copy(out: usize, x: usize): void {
  for (let p: usize = 0, end = width; p < end; p += 16) v128.store(out + p, v128.load(x + p));
}

/** out = factor · x. */
export function scale(out: usize, factor: f64, x: usize): void {
  const f = splat(factor);
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, mul(f, v128.load(x + p)));
}

/** out = a x + b y. */
export function combine(out: usize, a: f64, x: usize, b: f64, y: usize): void {
  const f = splat(a);
  const g = splat(b);
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, add(mul(f, v128.load(x + p)), mul(g, v128.load(y + p))));
}

/** out += factor · x. */
export function addScaled(out: usize, factor: f64, x: usize): void {
  const f = splat(factor);
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, add(v128.load(out + p), mul(f, v128.load(x + p))));
}

/** out = x y. */
export function multiply(out: usize, x: usize, y: usize): void {
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, mul(v128.load(x + p), v128.load(y + p)));
}

/** out += factor · x y. */
export function addProduct(out: usize, factor: f64, x: usize, y: usize): void {
  const f = splat(factor);
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, add(v128.load(out + p), mul(f, mul(v128.load(x + p), v128.load(y + p)))));
}

/** out −= x y. */
export function subtractProduct(out: usize, x: usize, y: usize): void {
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, sub(v128.load(out + p), mul(v128.load(x + p), v128.load(y + p))));
}

/** out = x / y. */
export function divide(out: usize, x: usize, y: usize): void {
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, f64x2.div(v128.load(x + p), v128.load(y + p)));
}

/** out = 1 / x. */
export function reciprocal(out: usize, x: usize): void {
  const one = splat(1);
  for (let p: usize = 0, end = width; p < end; p += 16)
    v128.store(out + p, f64x2.div(one, v128.load(x + p)));
}

/** out = factor · xᵖ, for a power that is not 0. */
export function timesPower(out: usize, factor: usize, x: usize, power: f64): void {
  if (power != nearest(power) || abs(power) > 8) {
    for (let p: usize = 0; p < width; p += 16) {
      const raised = exp(mul(splat(power), log(v128.load(x + p))));
      v128.store(out + p, mul(v128.load(factor + p), raised));
    }
    return;
  }
  for (let left = <i32>abs(power); left > 0; left--, factor = out) {
    if (power > 0) multiply(out, factor, x);
    else divide(out, factor, x);
  }
}

// @inline
function isZero(x: usize): bool {
  let p: usize = 0;
  while (p < width && !v128.any_true(v128.load(x + p))) p += 16;
  return p == width;
}

/** Solves n equations over their right side `b`, without pivoting. It spoils the matrix. */
export function eliminate(matrix: usize, b: usize, n: usize): void {
  if (n == 1) return divide(b, b, matrix);
  for (let k: usize = 0; k < n; k++) {
    const pivot = row(matrix, k * n + k);
    reciprocal(pivot, pivot);
    for (let i = k + 1; i < n; i++) {
      const factor = row(matrix, i * n + k);
      if (isZero(factor)) continue;
      multiply(factor, factor, pivot);
      for (let j = k + 1; j < n; j++)
        subtractProduct(row(matrix, i * n + j), factor, row(matrix, k * n + j));
      subtractProduct(row(b, i), factor, row(b, k));
    }
  }
  for (let left = n; left > 0; left--) {
    const i = left - 1;
    for (let j = i + 1; j < n; j++) subtractProduct(row(b, i), row(matrix, i * n + j), row(b, j));
    multiply(row(b, i), row(b, i), row(matrix, i * n + i));
  }
}

/** Inverts a matrix in place by Gauss–Jordan steps. It must be positive definite but for scaling. */
export function invert(matrix: usize, n: usize): void {
  for (let k: usize = 0; k < n; k++) {
    const pivot = row(matrix, k * n + k);
    reciprocal(pivot, pivot);
    for (let j: usize = 0; j < n; j++)
      if (j != k) multiply(row(matrix, k * n + j), row(matrix, k * n + j), pivot);
    for (let i: usize = 0; i < n; i++) {
      if (i == k) continue;
      const factor = row(matrix, i * n + k);
      for (let j: usize = 0; j < n; j++)
        if (j != k) subtractProduct(row(matrix, i * n + j), factor, row(matrix, k * n + j));
      multiply(factor, factor, pivot);
      scale(factor, -1, factor);
    }
  }
}
