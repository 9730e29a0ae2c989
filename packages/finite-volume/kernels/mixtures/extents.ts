// Newton's method for the extents R of all reactions in a block of nodes:
//   R = forward − backward,  c = a + σR,  each rate = K Π xᵢ^pᵢ.
// The activity x is what the scheme puts for a concentration that it takes implicitly, and K holds
// the rest. c is updated along with R, so that a species that is nearly used up keeps its digits.
import { DOUBLE } from "@np/build/kernels/arrays";
import { add, laneMax, mul, splat, sub } from "@np/build/kernels/lanes";
import { variationalActivity } from "./activity";
import { addProduct, addScaled, combine, copy, divide, eliminate, fill } from "./rows";
import { multiply, reciprocal, row, scale, timesPower, width } from "./rows";

/** The share of its value that a species may lose in one iteration. */
const MOST_LOSS = 0.95;

let species: usize = 0;
let reactions: usize = 0;
/** Coefficients of the species on each side: the reactants of a reaction, then its products. */
let sides: usize = 0;
/** Whether the powers are those of the variational scheme, or else Patankar's. */
let variational = false;

// Rows, one per species,
export let start: usize = 0;
export let current: usize = 0;
export let predicted: usize = 0;
let middle: usize = 0;
let inverse: usize = 0;
let activity: usize = 0;
/** d ln x / dc. */
let slope: usize = 0;
/** What turns c into x in Patankar's corrector. */
let weight: usize = 0;
let change: usize = 0;
// per side of a reaction,
export let constants: usize = 0;
let known: usize = 0;
let rates: usize = 0;
// per reaction, per entry of the Jacobian, and single ones.
let extents: usize = 0;
let update: usize = 0;
let jacobian: usize = 0;
let work: usize = 0;
/** The relative size of each node's last update. */
export let sizes: usize = 0;

/** The largest stage length × rate that a first iteration has met. */
export let stiffness: f64 = 0;

export function describe(speciesCount: usize, reactionCount: usize, coefficients: usize): void {
  species = speciesCount;
  reactions = reactionCount;
  sides = coefficients;
  stiffness = 0;
}

/** Places the rows of a block, and returns the first free address. */
export function layOut(scratch: usize): usize {
  start = scratch;
  current = row(start, species);
  predicted = row(current, species);
  middle = row(predicted, species);
  inverse = row(middle, species);
  activity = row(inverse, species);
  slope = row(activity, species);
  weight = row(slope, species);
  change = row(weight, species);
  constants = row(change, species);
  known = row(constants, 2 * reactions);
  rates = row(known, 2 * reactions);
  extents = row(rates, 2 * reactions);
  update = row(extents, reactions);
  jacobian = row(update, reactions);
  work = row(jacobian, min(species, reactions) * min(species, reactions));
  sizes = row(work, 1);
  return row(sizes, 1);
}

// @inline
function coefficient(side: usize, i: usize): f64 {
  return load<f64>(sides + DOUBLE * (side * species + i));
}

// @inline
function sigma(l: usize, i: usize): f64 {
  return coefficient(2 * l + 1, i) - coefficient(2 * l, i);
}

/**
 * The power of a species' activity in a rate. The variational scheme puts the whole affinity into
 * the forward rate; Patankar's takes what each direction consumes.
 */
// @inline
function power(side: usize, i: usize): f64 {
  const own = coefficient(side, i);
  const other = coefficient(side ^ 1, i);
  if (variational) return side & 1 ? 0 : own - other;
  return own > other ? own : 0;
}

/** The same, with the sign that the rate has in the net rate. */
// @inline
function netPower(side: usize, i: usize): f64 {
  return side & 1 ? -power(side, i) : power(side, i);
}

/** K of every rate, with the explicit powers taken at `state`. */
function freeze(state: usize): void {
  for (let side: usize = 0; side < 2 * reactions; side++) {
    let factor = row(constants, side);
    for (let i: usize = 0; i < species; i++) {
      const explicit = coefficient(side, i) - power(side, i);
      if (explicit == 0) continue;
      timesPower(row(known, side), factor, row(state, i), explicit);
      factor = row(known, side);
    }
    if (factor != row(known, side)) copy(row(known, side), factor);
  }
}

/** The row that holds a rate. One that is all explicit is just its K. */
function rate(side: usize, x: usize): usize {
  let factor = row(known, side);
  for (let i: usize = 0; i < species; i++) {
    if (power(side, i) == 0) continue;
    timesPower(row(rates, side), factor, row(x, i), power(side, i));
    factor = row(rates, side);
  }
  return factor;
}

/** Writes σ times the rows of `update` over `change`. */
function changeOfSpecies(): void {
  for (let i: usize = 0; i < species; i++) {
    scale(row(change, i), sigma(0, i), update);
    for (let l: usize = 1; l < reactions; l++)
      if (sigma(l, i) != 0) addScaled(row(change, i), sigma(l, i), row(update, l));
  }
}

/**
 * Writes Newton's step over `update`. With G = ∂(net rates)/∂c its matrix is I − Gσ. If there are
 * fewer species than reactions, I − σG gives δc at less cost, and the step is −residual + G δc.
 */
function findUpdate(x: usize, slopes: usize, first: bool): void {
  const bySpecies = species < reactions;
  const n = min(species, reactions);
  for (let k: usize = 0; k < n * n; k++) fill(row(jacobian, k), k % (n + 1) ? 0 : 1);
  for (let l: usize = 0; l < reactions; l++)
    balance(row(update, l), rate(2 * l, x), rate(2 * l + 1, x), row(extents, l));
  for (let side: usize = 0; side < 2 * reactions; side++) {
    const l = side / 2;
    for (let i: usize = 0; i < species; i++) {
      if (power(side, i) == 0) continue;
      multiply(work, row(rates, side), row(slopes, i));
      for (let k: usize = 0; k < n; k++) {
        const factor = -netPower(side, i) * (bySpecies ? sigma(l, k) : sigma(k, i));
        if (factor != 0) addScaled(row(jacobian, bySpecies ? k * n + i : l * n + k), factor, work);
      }
    }
  }
  if (first) noteStiffness(n);
  if (!bySpecies) return eliminate(jacobian, update, n);
  changeOfSpecies();
  eliminate(jacobian, change, n);
  for (let i: usize = 0; i < species; i++) {
    multiply(work, row(change, i), row(slopes, i));
    for (let side: usize = 0; side < 2 * reactions; side++) {
      const p = netPower(side, i);
      if (p != 0) addProduct(row(update, side / 2), p, row(rates, side), work);
    }
  }
}

// @inline
function balance(out: usize, forward: usize, backward: usize, extent: usize): void {
  for (let p: usize = 0, end = width; p < end; p += 16) {
    const net = sub(v128.load(forward + p), v128.load(backward + p));
    v128.store(out + p, sub(net, v128.load(extent + p)));
  }
}

/** Cuts the update of each node down to what its species may lose. */
function shorten(): void {
  fill(work, -MOST_LOSS);
  for (let i: usize = 0; i < species; i++) {
    for (let p: usize = 0; p < width; p += 16) {
      const relative = mul(v128.load(row(change, i) + p), v128.load(row(inverse, i) + p));
      v128.store(work + p, f64x2.pmin(v128.load(work + p), relative));
    }
  }
  for (let p: usize = 0; p < width; p += 16)
    v128.store(work + p, f64x2.div(splat(-MOST_LOSS), v128.load(work + p)));
  for (let i: usize = 0; i < species; i++) multiply(row(change, i), row(change, i), work);
  for (let l: usize = 0; l < reactions; l++) multiply(row(update, l), row(update, l), work);
}

/** Takes as much of `update` as keeps every species positive. Says whether all sizes are small. */
function move(tolerance: f64): bool {
  changeOfSpecies();
  const end = width;
  const size = sizes;
  const limit = splat(tolerance);
  const loss = splat(-MOST_LOSS);
  let least = loss;
  let small = f64x2.eq(limit, limit);
  for (let i: usize = 0; i < species; i++) {
    const delta = row(change, i);
    const inverses = row(inverse, i);
    for (let p: usize = 0; p < end; p += 16) {
      const relative = mul(v128.load(delta + p), v128.load(inverses + p));
      const sum = i ? add(v128.load(size + p), f64x2.abs(relative)) : f64x2.abs(relative);
      v128.store(size + p, sum);
      small = v128.and(small, f64x2.le(sum, limit));
      least = f64x2.pmin(least, relative);
    }
  }
  if (v128.any_true(f64x2.lt(least, loss))) shorten();
  for (let i: usize = 0; i < species; i++) addScaled(row(current, i), 1, row(change, i));
  for (let l: usize = 0; l < reactions; l++) addScaled(row(extents, l), 1, row(update, l));
  return i64x2.all_true(small);
}

/** A diagonal entry of the first Jacobian is 1 + stage length × a rate of relaxation. */
function noteStiffness(n: usize): void {
  let most = splat(stiffness + 1);
  for (let k: usize = 0; k < n; k++) {
    const diagonal = row(jacobian, k * n + k);
    for (let p: usize = 0; p < width; p += 16) most = f64x2.pmax(most, v128.load(diagonal + p));
  }
  stiffness = laneMax(most) - 1;
}

/** The first-order stage from `start` to `current`. Says whether it converged. */
export function predict(isVariational: bool, tolerance: f64): bool {
  variational = isVariational;
  for (let i: usize = 0; i < species; i++) copy(row(current, i), row(start, i));
  for (let l: usize = 0; l < reactions; l++) fill(row(extents, l), 0);
  freeze(start);
  // A species that rises from the floor may do no more than double in each iteration.
  for (let iteration = 0; iteration < 250; iteration++) {
    for (let i: usize = 0; i < species; i++) reciprocal(row(inverse, i), row(current, i));
    findUpdate(current, inverse, iteration == 0);
    // The first update is the whole change, and its error must stay far below the scheme's own.
    if (move(iteration ? tolerance : 0.1 * tolerance)) return true;
  }
  return false;
}

/** Makes the stage second order, from the predictor in `current`. Says whether it converged. */
export function correct(theta: f64, tolerance: f64): bool {
  for (let i: usize = 0; i < species; i++) {
    copy(row(predicted, i), row(current, i));
    combine(row(middle, i), 0.5, row(start, i), 0.5, row(current, i));
    if (!variational) divide(row(weight, i), row(middle, i), row(current, i));
  }
  freeze(middle);
  for (let iteration = 0; iteration < 30; iteration++) {
    for (let i: usize = 0; i < species; i++) {
      reciprocal(row(inverse, i), row(current, i));
      if (variational)
        variationalActivity(
          row(activity, i),
          row(slope, i),
          row(current, i),
          row(start, i),
          row(inverse, i),
          theta,
        );
      else multiply(row(activity, i), row(current, i), row(weight, i));
    }
    findUpdate(activity, variational ? slope : inverse, false);
    if (move(tolerance)) return true;
  }
  return false;
}
