// The constants and records of a sweep over the bonds. src/solid/bonds/sweep-plan.ts mirrors them.

// What a sweep computes. The first three are the force under each law.
export const NONLINEAR = 0;
export const LINEAR = 1;
export const STATE_BASED = 2;
/** Σ κ s per point, the first of the two state-based sweeps. */
export const DILATATION = 3;
/** A sum per point for output or set-up; the plan's `tally` says which. */
export const TALLY = 4;

// Tallies. Each gives the same to both ends: the first three a scalar, the rest a row of a tensor.
export const WEIGHT = 0;
export const ENERGY = 1;
export const SPREAD = 2;
export const STIFFNESS = 3;
export const VIRIAL = 4;

// Which overstretched bonds break.
export const BREAK_NONE = 0;
export const BREAK_ALL = 1;
export const BREAK_MARKED = 2;

// An offset of the stencil is ξx, ξy, ξz, L, k and, if baked, the largest extension, each once per
// lane. Then comes its step through the slots and, if baked, the place of its record within an item's.
export const OFFSET_SLOTS = 96;
export const OFFSET_RECORD = 100;
export const OFFSET_BYTES = 112;

/** The arguments of a sweep. Every `usize` is the address of an array, or a count of bytes. */
@unmanaged
export class Plan {
  /** Per task, its first item; one more entry ends the last task. */
  itemStart!: usize;
  /** Four integers per item: its slot, where its records start and end, and its baked table or 0. */
  items!: usize;
  /** The stencil's offsets, or 0 for neighbour lists. */
  stencil!: usize;
  /** Neighbour lists only: the starting positions. */
  positions!: usize;
  /** Two doubles per kind: the stiffness factor, and the critical stretch. */
  kinds!: usize;
  /** Stencil only: the distance between the components of a vector. */
  axisBytes!: usize;
  displacement!: usize;
  out!: usize;
  /** One double per slot: the dilatation term p, or the marks that SPREAD spreads. */
  scalar!: usize;
  /** One integer per slot: its bonds that are cut or broken. */
  lost!: usize;
  /** One byte per slot, for BREAK_MARKED: a bond may break if either end is marked. */
  marks!: usize;
  /** Two Totals per task: for the items of this rank, and for foreign ones. */
  totals!: usize;
  dimension!: i32;
  law!: i32;
  breaking!: i32;
  tally!: i32;
  axis!: i32;
  /** One byte per slot: 1 where an item's bonds are swept here too, but counted by another rank. */
  foreign!: usize;
  /** Bonds break only beyond this multiple of their limit. */
  overload!: f64;
  /** A floor under r², once per lane, so that two points in one place give no force instead of 0/0. */
  leastSquare!: f64;
  leastSquareAgain!: f64;
}

/** What one task found. */
@unmanaged
export class Totals {
  strainEnergy!: f64;
  releasedEnergy!: f64;
  broken!: f64;
  /** The largest multiple of its limit that an overstretched bond reached, or 0. */
  overload!: f64;
}

// @inline
export function totalsOf(plan: Plan, task: i32, item: usize): Totals {
  const foreign = <usize>load<u8>(plan.foreign + load<usize>(item));
  return changetype<Totals>(plan.totals + <usize>task * 64 + foreign * 32);
}
