import { DOUBLE, firstOf } from "@np/build/kernels/arrays";
import { log } from "@np/build/kernels/elementary";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";
import { constants, correct, current, describe, layOut, predict, predicted } from "./extents";
import { sizes, start, stiffness } from "./extents";
import { BLOCK, copy, fill, read, row, scale, startBlock, width, write } from "./rows";

/** Newton stops after an update of this relative size, which leaves an error of about its square. */
const TOLERANCE = 1e-5;
/** The corrector needs no more than a rough predictor. */
const ROUGH = 1e-2;
const MAX_ATTEMPTS = 200;
/** A value within this factor of the floor goes back to it, so that growth cannot start from nothing. */
const EMPTY = 1e10;

function settle(x: usize, floor: f64): void {
  const lowest = splat(floor);
  const empty = splat(EMPTY * floor);
  for (let p: usize = 0; p < width; p += 16) {
    const value = v128.load(x + p);
    v128.store(x + p, v128.bitselect(lowest, value, f64x2.lt(value, empty)));
  }
}

/** Puts `other` in place of `current` where `marks` is not at most `limit`. Counts those nodes. */
function replace(species: usize, other: usize, marks: usize, limit: f64): f64 {
  let count: f64 = 0;
  for (let p: usize = 0; p < width; p += 8) {
    if (load<f64>(marks + p) <= limit) continue;
    count++;
    for (let i: usize = 0; i < species; i++)
      store<f64>(row(current, i) + p, load<f64>(row(other, i) + p));
  }
  return count;
}

/** Writes by how much the free energy of each node rose beyond rounding. Says whether any did. */
function energyRose(rise: usize, species: usize, energies: usize): bool {
  fill(rise, 0);
  const slack = splat(4e-15);
  for (let i: usize = 0; i < species; i++) {
    const offset = splat(load<f64>(energies + DOUBLE * i) - 1);
    for (let p: usize = 0, from = row(start, i), to = row(current, i); p < width; p += 16) {
      const a = v128.load(from + p);
      const c = v128.load(to + p);
      const ln = log(a);
      const gain = sub(mul(c, add(log(c), offset)), mul(a, add(ln, offset)));
      const size = mul(a, add(add(f64x2.abs(ln), f64x2.abs(offset)), splat(1)));
      v128.store(rise + p, add(v128.load(rise + p), sub(gain, mul(slack, size))));
    }
  }
  for (let p: usize = 0; p < width; p += 8) if (load<f64>(rise + p) > 0) return true;
  return false;
}

/** Takes the variational predictor at the nodes whose energy rose. Says whether it converged. */
function redo(rise: usize, species: usize, reactions: usize): bool {
  const kept = row(rise, 1);
  for (let i: usize = 0; i < species; i++) copy(row(kept, i), row(current, i));
  for (let p: usize = 0; p < width; p += 8) {
    // The other nodes rest, and then get back what they had.
    const rests = load<f64>(rise + p) <= 0;
    store<f64>(rise + p, rests ? 1 : 0);
    for (let side: usize = 0; rests && side < 2 * reactions; side++)
      store<f64>(row(constants, side) + p, 0);
  }
  const converged = predict(true, TOLERANCE);
  replace(species, kept, rise, 0);
  return converged;
}

/** Sets the rows of τ × rate constant, for the block that starts `at` bytes into the fields. */
function readConstants(reactions: usize, rates: usize, fields: usize, at: usize, tau: f64): void {
  for (let side: usize = 0; side < 2 * reactions; side++) {
    const field = load<usize>(fields + 4 * side);
    if (field) {
      read(row(constants, side), field + at);
      scale(row(constants, side), tau, row(constants, side));
    } else fill(row(constants, side), tau * load<f64>(rates + DOUBLE * side));
  }
}

/**
 * One reaction stage of length `tau`, in place. Each side of a reaction has its constant in `rates`,
 * or the address of one per node in `fields`. Where a corrector fails, its predictor stands. With
 * `energies`, a node whose free energy rose takes the variational predictor, under which it cannot.
 * Where Newton's method fails even on a predictor, the block takes the stage in shorter pieces.
 * A task reports whether it failed, how many nodes fell back to first order, and its stiffness.
 */
export function react(
  task: usize,
  tasks: usize,
  size: usize,
  values: usize,
  species: usize,
  reactions: usize,
  sides: usize,
  rates: usize,
  fields: usize,
  energies: usize,
  variational: i32,
  order: i32,
  tau: f64,
  theta: f64,
  floor: f64,
  scratch: usize,
  scratchBytes: usize,
  reports: usize,
): void {
  describe(species, reactions, sides);
  let converged = true;
  let lowered: f64 = 0;
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end && converged; at += BLOCK) {
    startBlock(end - at);
    const rise = layOut(scratch + task * scratchBytes);
    for (let i: usize = 0; i < species; i++) read(row(start, i), values + DOUBLE * i * size + at);
    let left: f64 = 1;
    for (let share: f64 = 1, attempts = 0; left > 0 && attempts < MAX_ATTEMPTS; attempts++) {
      share = min(share, left);
      for (let i: usize = 0; i < species; i++) settle(row(start, i), floor);
      readConstants(reactions, rates, fields, at, share * tau);
      let done = predict(variational != 0, order == 1 ? TOLERANCE : ROUGH);
      if (done && order == 2 && !correct(share * theta, TOLERANCE))
        lowered += replace(species, predicted, sizes, TOLERANCE);
      if (done && energies && energyRose(rise, species, energies))
        done = redo(rise, species, reactions);
      for (let i: usize = 0; done && i < species; i++) copy(row(start, i), row(current, i));
      if (done) left -= share;
      share *= done ? 2 : 0.125;
    }
    converged = left == 0;
    for (let i: usize = 0; i < species; i++) {
      settle(row(start, i), floor);
      write(values + DOUBLE * i * size + at, row(start, i));
    }
  }
  store<f64>(reports + 24 * task, converged ? 0 : 1);
  store<f64>(reports + 24 * task, lowered, 8);
  store<f64>(reports + 24 * task, stiffness, 16);
}
