// The pointwise step with reactions or entropy: one pass over the species, each minimising over its own
// density. A point's state is ρ, the components of v = m/ρ and ∂H/∂ρ for all species, and then s/V and s
// for all reactions.
import { addToDouble, doubleAt } from "@np/build/kernels/arrays";
import { log } from "@np/build/kernels/elementary";
import { add, addProduct, clamp, laneSum, mul, splat, sub } from "@np/build/kernels/lanes";
import { ENTRY, listStart, mobility, mobilityCurvature, mobilitySlope } from "./mobility";
import {
  COST,
  densityStep,
  dimension,
  entropies,
  firstPass,
  fluxStep,
  highest,
  lowest,
} from "./plan";
import { newShare, oldShare, PATH_CHANGE, reactions, relaxation, roles, sourceStep } from "./plan";
import { species, speciesWeights, timeSpan, timeWeights } from "./plan";

/** Newton's error is about the square of its last step, as a share of ρ. */
const LAST_STEP: f64 = 1e-2;
const MAX_STEPS = 60;

/** (1 − ω) ∂H + ω Dφ. */
// @inline
function relaxed(gradient: v128, derivative: v128): v128 {
  return firstPass
    ? derivative
    : addProduct(gradient, splat(relaxation), sub(derivative, gradient));
}

/**
 * Finds the density of species i at which the objective's derivative, which rises, is zero, by Newton's
 * method within a bracket. `densities` and `drives` point to the first species and reaction at this time.
 */
// @inline
function minimise(i: i32, densities: usize, drives: usize, target: v128, pull: v128): v128 {
  const own = densities + timeSpan * <usize>i;
  const one = splat(1);
  const zero = splat(0);
  const diffusion = densityStep * doubleAt(entropies, i);
  const reactionShare = splat(densityStep / doubleAt(speciesWeights, i));
  let below = zero;
  let above = splat(Infinity);
  let rho = v128.load(own);
  for (let step = 0; step < MAX_STEPS; step++) {
    const inverse = f64x2.div(one, add(rho, splat(fluxStep)));
    const kinetic = mul(pull, mul(inverse, inverse));
    let value = sub(sub(rho, target), kinetic);
    let slope = addProduct(one, add(kinetic, kinetic), inverse);
    if (diffusion > 0) {
      value = addProduct(value, splat(diffusion), add(log(rho), one));
      slope = add(slope, f64x2.div(splat(diffusion), rho));
    }
    for (let at = listStart(roles, i), end = listStart(roles, i + 1); at < end; at += ENTRY) {
      const side = load<i32>(at);
      const share = v128.load64_splat(at, 8);
      const damping = f64x2.div(one, add(mobility(side, densities, true), splat(sourceStep)));
      const force = mul(v128.load(drives + timeSpan * <usize>(side >> 1)), damping);
      const factor = mul(mul(reactionShare, share), mul(force, force));
      const bend = sub(
        mul(mul(mobilitySlope, mobilitySlope), damping),
        mul(splat(0.5), mobilityCurvature),
      );
      value = sub(value, mul(factor, mul(splat(0.5), mobilitySlope)));
      slope = addProduct(slope, mul(factor, share), bend);
    }
    const short = f64x2.lt(value, zero);
    below = v128.bitselect(rho, below, short);
    above = v128.bitselect(above, rho, short);
    let next = clamp(sub(rho, f64x2.div(value, slope)), splat(lowest), splat(highest));
    const astray = v128.or(f64x2.lt(next, below), f64x2.gt(next, above));
    if (v128.any_true(astray)) next = v128.bitselect(f64x2.sqrt(mul(below, above)), next, astray);
    const moving = f64x2.gt(f64x2.abs(sub(next, rho)), mul(splat(LAST_STEP), next));
    v128.store(own, (rho = next));
    if (!v128.any_true(moving)) break;
  }
  return rho;
}

function stepSpecies(
  i: i32,
  own: usize,
  rate: usize,
  slope: usize,
  axis: usize,
  weight: f64,
  sums: usize,
): void {
  const field = timeSpan * <usize>species;
  const sigma = splat(fluxStep);
  const beta = doubleAt(entropies, i);
  const datum = splat(doubleAt(entropies, species + i));
  let cost = splat(0);
  let change = cost;
  for (let time: usize = 0; time < timeSpan; time += 16) {
    const lane = timeSpan * <usize>i + time;
    const old = v128.load(own + lane);
    const stale = mul(splat(weight * oldShare), old);
    const gradient = own + lane + field * <usize>(dimension + 1);
    const push = relaxed(v128.load(gradient), add(v128.load(rate + lane), datum));
    const target = addProduct(old, splat(densityStep), push);
    let flux2 = splat(0);
    for (let v = own + lane + field, g = slope + lane; v < gradient; v += field, g += axis) {
      const velocity = v128.load(firstPass ? g : v);
      const flux = addProduct(mul(old, velocity), sigma, relaxed(velocity, v128.load(g)));
      flux2 = addProduct(flux2, flux, flux);
      v128.store(v, flux);
      v128.store(g, mul(stale, velocity));
    }
    const pull = mul(splat(0.5 * densityStep), flux2);
    const rho = minimise(i, own + time, rate + field + time, target, pull);

    const inverse = f64x2.div(splat(1), add(rho, sigma));
    const fresh = mul(splat(weight * newShare), rho);
    v128.store(gradient, mul(sub(target, rho), splat(1 / densityStep)));
    v128.store(rate + lane, add(fresh, stale));
    for (let v = own + lane + field, g = slope + lane; v < gradient; v += field, g += axis) {
      const velocity = mul(v128.load(v), inverse);
      v128.store(v, velocity);
      v128.store(g, addProduct(v128.load(g), fresh, velocity));
    }
    let perMass = sub(mul(mul(splat(0.5), flux2), mul(inverse, inverse)), datum);
    if (beta > 0) perMass = addProduct(perMass, splat(beta), log(rho));
    const timeWeight = v128.load(timeWeights + time);
    cost = addProduct(cost, mul(timeWeight, rho), perMass);
    change = addProduct(change, timeWeight, f64x2.abs(sub(rho, old)));
  }
  const share = weight * doubleAt(speciesWeights, i);
  addToDouble(sums + COST, share * laneSum(cost));
  addToDouble(sums + PATH_CHANGE, share * laneSum(change));
}

/** As `stepTransport`. After ∂φ/∂t, `rate` has Γᵀφ, and gets the weighted sources there. */
export function stepReaction(
  own: usize,
  rate: usize,
  slope: usize,
  axis: usize,
  weight: f64,
  sums: usize,
): void {
  const field = timeSpan * <usize>species;
  const drives = rate + field;
  const forces = own + field * <usize>(dimension + 2);
  const sources = forces + timeSpan * <usize>reactions;
  const sigma = splat(sourceStep);
  for (let p = 0, lane: usize = 0; p < reactions; p++) {
    for (let time: usize = 0; time < timeSpan; time += 16, lane += 16) {
      const difference = v128.load(drives + lane);
      if (firstPass)
        v128.store(sources + lane, mul(mobility(2 * p, own + time, false), difference));
      const push = relaxed(v128.load(forces + lane), difference);
      v128.store(drives + lane, addProduct(v128.load(sources + lane), sigma, push));
    }
  }
  for (let i = 0; i < species; i++) stepSpecies(i, own, rate, slope, axis, weight, sums);
  let cost = splat(0);
  for (let p = 0, lane: usize = 0; p < reactions; p++) {
    for (let time: usize = 0; time < timeSpan; time += 16, lane += 16) {
      const ease = mobility(2 * p, own + time, false);
      const force = f64x2.div(v128.load(drives + lane), add(ease, sigma));
      const source = mul(ease, force);
      const stale = mul(splat(weight * oldShare), v128.load(sources + lane));
      v128.store(drives + lane, addProduct(stale, splat(weight * newShare), source));
      v128.store(forces + lane, force);
      v128.store(sources + lane, source);
      cost = addProduct(cost, v128.load(timeWeights + time), mul(source, force));
    }
  }
  addToDouble(sums + COST, 0.5 * weight * laneSum(cost));
}
