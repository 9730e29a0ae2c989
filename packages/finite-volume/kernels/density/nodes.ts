// Work on each node by itself.
import { DOUBLE, firstOf, loadPadded, loadRepeated, storeClipped } from "@np/build/kernels/arrays";
import { exp, log } from "@np/build/kernels/elementary";
import { add, laneMax, laneSum, mul, splat, sub } from "@np/build/kernels/lanes";

/** out = x/y. */
export function divide(
  task: usize,
  tasks: usize,
  size: usize,
  out: usize,
  x: usize,
  y: usize,
): void {
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += 16)
    storeClipped(out + at, f64x2.div(v128.load(x + at), v128.load(y + at)), end - at);
}

/** out = a x + b y. Writes the least and the greatest value to `range`. */
export function exponents(
  size: usize,
  out: usize,
  a: f64,
  x: usize,
  b: f64,
  y: usize,
  range: usize,
): void {
  let least = splat(Infinity);
  let most = splat(-Infinity);
  for (let at: usize = 0, end = DOUBLE * size; at < end; at += 16) {
    const value = add(
      mul(splat(a), loadRepeated(x + at, end - at)),
      mul(splat(b), loadRepeated(y + at, end - at)),
    );
    least = f64x2.pmin(least, value);
    most = f64x2.pmax(most, value);
    storeClipped(out + at, value, end - at);
  }
  store<f64>(range, -laneMax(f64x2.neg(least)));
  store<f64>(range, laneMax(most), 8);
}

/** x = exp(x − shift). */
export function exponentiate(task: usize, tasks: usize, size: usize, x: usize, shift: f64): void {
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += 16)
    storeClipped(x + at, exp(sub(loadRepeated(x + at, end - at), splat(shift))), end - at);
}

/**
 * Writes five numbers for this task's nodes: the free energy Σ w ρ (D (ln ρ − 1) + V − share · c),
 * the size of its terms, the mass, and the least and greatest ρ. Where ρ ≤ 0 there is no entropy.
 */
export function measure(
  task: usize,
  tasks: usize,
  size: usize,
  density: usize,
  volumes: usize,
  diffusivity: f64,
  potential: usize,
  share: f64,
  attractant: usize,
  out: usize,
): void {
  let energy = splat(0);
  let terms = energy;
  let mass = energy;
  let least = splat(Infinity);
  let most = splat(-Infinity);
  const tiny = splat(f64.MIN_NORMAL_VALUE);
  const spread = splat(diffusivity);
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += 16) {
    const left = end - at;
    const rho = loadRepeated(density + at, left);
    const own = mul(rho, loadPadded(volumes + at, left));
    const logarithm = log(f64x2.pmax(rho, tiny));
    const entropy = v128.and(sub(mul(spread, logarithm), spread), f64x2.gt(rho, tiny));
    const field = sub(
      loadPadded(potential + at, left),
      mul(splat(share), loadPadded(attractant + at, left)),
    );
    energy = add(energy, mul(own, add(entropy, field)));
    terms = add(terms, mul(f64x2.abs(own), add(spread, add(f64x2.abs(entropy), f64x2.abs(field)))));
    mass = add(mass, own);
    least = f64x2.pmin(least, rho);
    most = f64x2.pmax(most, rho);
  }
  out += 40 * task;
  store<f64>(out, laneSum(energy));
  store<f64>(out, laneSum(terms), 8);
  store<f64>(out, laneSum(mass), 16);
  store<f64>(out, -laneMax(f64x2.neg(least)), 24);
  store<f64>(out, laneMax(most), 32);
}
