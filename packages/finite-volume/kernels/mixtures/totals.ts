import { DOUBLE, firstOf, loadPadded, storeClipped } from "@np/build/kernels/arrays";
import { log } from "@np/build/kernels/elementary";
import { add, laneMax, laneSum, mul, splat } from "@np/build/kernels/lanes";

/** Bytes summed at a time, so that rounding does not grow with the grid. */
const RUN: usize = 4096;

/** A task's Σ V c, Σ V c ln c, Σ V c |ln c|, least c and greatest c, for positive c. */
export function totals(
  task: usize,
  tasks: usize,
  size: usize,
  values: usize,
  volumes: usize,
  out: usize,
): void {
  let mass: f64 = 0;
  let entropy: f64 = 0;
  let magnitude: f64 = 0;
  let least = splat(Infinity);
  let most = splat(-Infinity);
  const last = DOUBLE * firstOf(task + 1, tasks, size);
  for (let first = DOUBLE * firstOf(task, tasks, size); first < last; first += RUN) {
    let masses = splat(0);
    let entropies = masses;
    let magnitudes = masses;
    for (let p = first, end = min(first + RUN, last); p < end; p += 16) {
      const c = end - p > 8 ? v128.load(values + p) : v128.load64_splat(values + p);
      const amount = mul(c, loadPadded(volumes + p, end - p));
      const term = mul(amount, log(c));
      masses = add(masses, amount);
      entropies = add(entropies, term);
      magnitudes = add(magnitudes, f64x2.abs(term));
      least = f64x2.pmin(least, c);
      most = f64x2.pmax(most, c);
    }
    mass += laneSum(masses);
    entropy += laneSum(entropies);
    magnitude += laneSum(magnitudes);
  }
  out += 40 * task;
  store<f64>(out, mass);
  store<f64>(out, entropy, 8);
  store<f64>(out, magnitude, 16);
  store<f64>(out, -laneMax(f64x2.neg(least)), 24);
  store<f64>(out, laneMax(most), 32);
}

/** out = ln(x / reference). */
export function logarithms(
  task: usize,
  tasks: usize,
  size: usize,
  out: usize,
  x: usize,
  reference: usize,
): void {
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let p = DOUBLE * firstOf(task, tasks, size); p < end; p += 16)
    storeClipped(out + p, log(f64x2.div(v128.load(x + p), v128.load(reference + p))), end - p);
}
