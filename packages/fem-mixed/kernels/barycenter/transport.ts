// The pointwise step without reactions or entropy, at one point in space and all Gauss times.
//
// With u = (ρ, m) and H = |m|²/2ρ, the relaxed step is u ← prox(u + σ((1 − ω) ∂H + ω Dφ)). The state
// holds v = m/ρ, so that ∂H = (−|v|²/2, v) costs no memory. Where ρ is at a bound, the stored number
// lies beyond the bound by σ times the bound's multiplier.
import { addToDouble, doubleAt } from "@np/build/kernels/arrays";
import { add, addProduct, clamp, laneSum, mul, splat, sub } from "@np/build/kernels/lanes";
import {
  COST,
  densityStep,
  dimension,
  firstPass,
  fluxStep,
  highest,
  lowest,
  newShare,
  oldShare,
} from "./plan";
import {
  PATH_CHANGE,
  relaxation,
  species,
  speciesWeights,
  stepGrowth,
  timeSpan,
  timeWeights,
} from "./plan";

/** Newton's error is about the square of its last step, as a share of ρ + σ. */
const LAST_STEP: f64 = 1e-3;

/** A Newton step for ρ − target − pull/(ρ + σ)², which rises and is concave, so that any start will do. */
// @inline
function newtonStep(rho: v128, target: v128, pull: v128, sigma: v128): v128 {
  const y = add(rho, sigma);
  const y2 = mul(y, y);
  const excess = sub(mul(sub(rho, target), y2), pull);
  return sub(rho, f64x2.div(mul(excess, y), addProduct(add(pull, pull), y2, y)));
}

// @inline
function stepIn(
  d: i32,
  own: usize,
  rate: usize,
  slope: usize,
  axis: usize,
  weight: f64,
  sums: usize,
): void {
  const field = timeSpan * <usize>species;
  const low = splat(lowest);
  const high = splat(highest);
  const sigma = splat(fluxStep);
  const first = firstPass;
  const omega = first ? 1 : relaxation;
  const kept = splat(1 - omega);
  const keptFlux = splat((1 - omega) * fluxStep);
  const rateStep = splat(omega * densityStep);
  const slopeStep = splat(omega * fluxStep);
  const halfStep = splat(0.5 * densityStep);
  const newWeight = splat(weight * newShare);
  const oldWeight = splat(weight * oldShare);
  const growth = splat(stepGrowth);
  const zero = splat(0);
  for (let i = 0; i < species; i++) {
    let cost = zero;
    let change = zero;
    for (let time = timeWeights, end = time + timeSpan; time < end; time += 16) {
      const stored = v128.load(own);
      const old = clamp(stored, low, high);
      const gx = v128.load(slope);
      const gy = d > 1 ? v128.load(slope + axis) : zero;
      const gz = d > 2 ? v128.load(slope + 2 * axis) : zero;
      const vx = first ? gx : v128.load(own + field);
      const vy = d < 2 || first ? gy : v128.load(own + 2 * field);
      const vz = d < 3 || first ? gz : v128.load(own + 3 * field);
      const carried = add(old, keptFlux);
      const mx = addProduct(mul(carried, vx), slopeStep, gx);
      const my = addProduct(mul(carried, vy), slopeStep, gy);
      const mz = addProduct(mul(carried, vz), slopeStep, gz);
      let speed2 = mul(vx, vx);
      let flux2 = mul(mx, mx);
      if (d > 1) speed2 = addProduct(speed2, vy, vy);
      if (d > 1) flux2 = addProduct(flux2, my, my);
      if (d > 2) speed2 = addProduct(speed2, vz, vz);
      if (d > 2) flux2 = addProduct(flux2, mz, mz);
      const gradient = sub(mul(growth, sub(stored, old)), mul(halfStep, speed2));
      const target = addProduct(addProduct(old, kept, gradient), rateStep, v128.load(rate));
      const pull = mul(halfStep, flux2);

      let rho = old;
      let moving = true;
      while (moving) {
        const last = rho;
        rho = clamp(newtonStep(last, target, pull, sigma), low, high);
        moving = v128.any_true(
          f64x2.gt(f64x2.abs(sub(rho, last)), mul(splat(LAST_STEP), add(rho, sigma))),
        );
      }
      const inverse = f64x2.div(splat(1), add(rho, sigma));
      const inverse2 = mul(inverse, inverse);
      const unbounded = addProduct(target, pull, inverse2);
      v128.store(own, v128.bitselect(unbounded, rho, f64x2.eq(clamp(unbounded, low, high), rho)));

      const fresh = mul(newWeight, rho);
      const stale = mul(oldWeight, old);
      v128.store(rate, add(fresh, stale));
      keepVelocity(own + field, slope, mul(mx, inverse), vx, fresh, stale);
      if (d > 1) keepVelocity(own + 2 * field, slope + axis, mul(my, inverse), vy, fresh, stale);
      if (d > 2)
        keepVelocity(own + 3 * field, slope + 2 * axis, mul(mz, inverse), vz, fresh, stale);
      const timeWeight = v128.load(time);
      cost = addProduct(cost, mul(timeWeight, rho), mul(flux2, inverse2));
      change = addProduct(change, timeWeight, f64x2.abs(sub(rho, old)));
      own += 16;
      rate += 16;
      slope += 16;
    }
    const share = weight * doubleAt(speciesWeights, i);
    addToDouble(sums + COST, 0.5 * share * laneSum(cost));
    addToDouble(sums + PATH_CHANGE, share * laneSum(change));
  }
}

// @inline
function keepVelocity(
  own: usize,
  slope: usize,
  v: v128,
  old: v128,
  fresh: v128,
  stale: v128,
): void {
  v128.store(own, v);
  v128.store(slope, addProduct(mul(fresh, v), stale, old));
}

/**
 * Advances the point's state at `own`, given ∂φ/∂t at `rate` and ∇φ at `slope`, whose components are
 * `axis` bytes apart. Writes the weighted densities and fluxes over those two.
 */
export function stepTransport(
  own: usize,
  rate: usize,
  slope: usize,
  axis: usize,
  weight: f64,
  sums: usize,
): void {
  if (dimension == 3) stepIn(3, own, rate, slope, axis, weight, sums);
  else if (dimension == 2) stepIn(2, own, rate, slope, axis, weight, sums);
  else stepIn(1, own, rate, slope, axis, weight, sums);
}
