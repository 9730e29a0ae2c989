// Work on each node by itself.
import { exp, log } from "../mixtures/elementary";
import { add, both, firstOf, get, greater, mul, put, sub, sum, DOUBLE } from "../mixtures/pairs";

/** Loads a pair, or one double twice if only 8 bytes are `left`. */
// @inline
function repeat(at: usize, left: usize): v128 {
  return left > 8 ? v128.load(at) : v128.load64_splat(at);
}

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
    put(out + at, f64x2.div(v128.load(x + at), v128.load(y + at)), end - at);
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
  let least = both(Infinity);
  let most = both(-Infinity);
  for (let at: usize = 0, end = DOUBLE * size; at < end; at += 16) {
    const value = add(
      mul(both(a), repeat(x + at, end - at)),
      mul(both(b), repeat(y + at, end - at)),
    );
    least = f64x2.pmin(least, value);
    most = f64x2.pmax(most, value);
    put(out + at, value, end - at);
  }
  store<f64>(range, -greater(f64x2.neg(least)));
  store<f64>(range, greater(most), 8);
}

/** x = exp(x − shift). */
export function exponentiate(task: usize, tasks: usize, size: usize, x: usize, shift: f64): void {
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += 16)
    put(x + at, exp(sub(repeat(x + at, end - at), both(shift))), end - at);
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
  let energy = both(0);
  let terms = energy;
  let mass = energy;
  let least = both(Infinity);
  let most = both(-Infinity);
  const tiny = both(f64.MIN_NORMAL_VALUE);
  const spread = both(diffusivity);
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += 16) {
    const left = end - at;
    const rho = repeat(density + at, left);
    const own = mul(rho, get(volumes + at, left));
    const logarithm = log(f64x2.pmax(rho, tiny));
    const entropy = v128.and(sub(mul(spread, logarithm), spread), f64x2.gt(rho, tiny));
    const field = sub(get(potential + at, left), mul(both(share), get(attractant + at, left)));
    energy = add(energy, mul(own, add(entropy, field)));
    terms = add(terms, mul(f64x2.abs(own), add(spread, add(f64x2.abs(entropy), f64x2.abs(field)))));
    mass = add(mass, own);
    least = f64x2.pmin(least, rho);
    most = f64x2.pmax(most, rho);
  }
  out += 40 * task;
  store<f64>(out, sum(energy));
  store<f64>(out, sum(terms), 8);
  store<f64>(out, sum(mass), 16);
  store<f64>(out, -greater(f64x2.neg(least)), 24);
  store<f64>(out, greater(most), 32);
}
