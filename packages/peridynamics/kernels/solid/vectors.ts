// Work on whole vectors. A task is a group of spans, and a span is a run of consecutive entries:
// `spans` holds the address at which each task's spans start, and a span is its first and end byte.
import { storeClipped } from "@np/build/kernels/arrays";
import { add, laneSum, mul, splat } from "@np/build/kernels/lanes";

// @inline
function term(array: usize, at: usize, factor: f64): v128 {
  return mul(v128.load(array + at), splat(factor));
}

/** out = x + a y + scale ∘ (b0 f0 + b1 f1 + b2 f2 + b3 f3). An array at address 0 is left out. */
export function combine(
  task: i32,
  spans: usize,
  out: usize,
  x: usize,
  a: f64,
  y: usize,
  scale: usize,
  b0: f64,
  f0: usize,
  b1: f64,
  f1: usize,
  b2: f64,
  f2: usize,
  b3: f64,
  f3: usize,
): void {
  const last = load<usize>(spans + 4 * task, 4);
  for (let span = load<usize>(spans + 4 * task); span < last; span += 8) {
    const end = load<usize>(span, 4);
    for (let at = load<usize>(span); at < end; at += 16) {
      let sum = splat(0);
      if (f0) {
        sum = term(f0, at, b0);
        if (f1) sum = add(sum, term(f1, at, b1));
        if (f2) sum = add(sum, term(f2, at, b2));
        if (f3) sum = add(sum, term(f3, at, b3));
        sum = mul(sum, v128.load(scale + at));
      }
      if (y) sum = add(sum, term(y, at, a));
      if (x) sum = add(sum, v128.load(x + at));
      storeClipped(out + at, sum, end - at);
    }
  }
}

/** The start of a Verlet step in one pass: v += ½ dt scale ∘ f, then u += dt v, then f = 0. */
export function kickAndDrift(
  task: i32,
  spans: usize,
  u: usize,
  v: usize,
  f: usize,
  scale: usize,
  dt: f64,
): void {
  const last = load<usize>(spans + 4 * task, 4);
  for (let span = load<usize>(spans + 4 * task); span < last; span += 8) {
    const end = load<usize>(span, 4);
    for (let at = load<usize>(span); at < end; at += 16) {
      const velocity = add(v128.load(v + at), mul(term(f, at, 0.5 * dt), v128.load(scale + at)));
      storeClipped(v + at, velocity, end - at);
      storeClipped(u + at, add(v128.load(u + at), mul(velocity, splat(dt))), end - at);
      storeClipped(f + at, splat(0), end - at);
    }
  }
}

/** Sets entries to zero. */
export function clear(task: i32, spans: usize, out: usize): void {
  const last = load<usize>(spans + 4 * task, 4);
  for (let span = load<usize>(spans + 4 * task); span < last; span += 8) {
    const end = load<usize>(span, 4);
    for (let at = load<usize>(span); at < end; at += 16) storeClipped(out + at, splat(0), end - at);
  }
}

/** sums[task] = Σ weight x y over the task's spans. */
export function inner(
  task: i32,
  spans: usize,
  sums: usize,
  weight: usize,
  x: usize,
  y: usize,
): void {
  const last = load<usize>(spans + 4 * task, 4);
  let sum = splat(0);
  for (let span = load<usize>(spans + 4 * task); span < last; span += 8) {
    const end = load<usize>(span, 4);
    for (let at = load<usize>(span); at < end; at += 16) {
      let product = mul(v128.load(x + at), v128.load(y + at));
      if (weight) product = mul(product, v128.load(weight + at));
      sum = add(sum, at + 8 < end ? product : f64x2.replace_lane(product, 1, 0));
    }
  }
  store<f64>(sums + 8 * task, laneSum(sum));
}

/** Turns each point's Σ κ s into its term p = coefficient · Σ κ s; sums[task] gets ½ Σ p · Σ κ s. */
export function dilate(
  task: i32,
  spans: usize,
  sums: usize,
  p: usize,
  stretches: usize,
  coefficient: usize,
): void {
  const last = load<usize>(spans + 4 * task, 4);
  let energy: f64 = 0;
  for (let span = load<usize>(spans + 4 * task); span < last; span += 8) {
    for (let at = load<usize>(span), end = load<usize>(span, 4); at < end; at += 8) {
      const sum = load<f64>(stretches + at);
      const value = load<f64>(coefficient + at) * sum;
      store<f64>(p + at, value);
      energy += 0.5 * value * sum;
    }
  }
  store<f64>(sums + 8 * task, energy);
}
