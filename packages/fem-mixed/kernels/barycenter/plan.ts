// What the pass over the cells works on. src/barycenter/iteration/cell-pass.ts writes these numbers,
// in this order, and explains the arrays. Each task reads them into its thread's own globals.

export let dimension: i32 = 0;
export let degree: i32 = 0;
export let species: i32 = 0;
export let reactions: i32 = 0;
/** Bytes of one species in a row of nodes, and of the whole row. */
export let nodeSpan: usize = 0;
export let nodeRow: usize = 0;
/** Bytes of one species or reaction at the Gauss times, and of all that is kept for a point. */
export let timeSpan: usize = 0;
export let stateRow: usize = 0;

export let potential: usize = 0;
export let residual: usize = 0;
export let state: usize = 0;
export let ends: usize = 0;
export let cellNodes: usize = 0;
export let pointWeights: usize = 0;
export let metric: usize = 0;
export let bases: usize = 0;
export let laneMaps: usize = 0;
export let timeWeights: usize = 0;
export let speciesWeights: usize = 0;
/** β of each species, and then the datum that its cost per mass is measured from. */
export let entropies: usize = 0;
export let sides: usize = 0;
export let roles: usize = 0;

/** Whether there is neither reaction nor entropy, and whether the densities at T are unknown. */
export let pureTransport: bool = false;
export let freeEnd: bool = false;
export let mobilityKind: i32 = 0;
export let alpha: f64 = 0;
export let lowest: f64 = 0;
export let highest: f64 = 0;

export let densityStep: f64 = 0;
export let fluxStep: f64 = 0;
export let sourceStep: f64 = 0;
export let endStep: f64 = 0;
/** The steps over those of the pass before, in whose units the multipliers of the bounds are kept. */
export let stepGrowth: f64 = 0;
export let relaxation: f64 = 0;
/** The residual is that of `newShare` times the new unknowns plus `oldShare` times the old. */
export let newShare: f64 = 0;
export let oldShare: f64 = 0;
/** In the first pass, fluxes and sources are taken from the potential. */
export let firstPass: bool = false;

let cursor: usize = 0;

function next(): f64 {
  cursor += 8;
  return load<f64>(cursor - 8);
}

export function readPlan(plan: usize): void {
  cursor = plan;
  dimension = <i32>next();
  degree = <i32>next();
  species = <i32>next();
  reactions = <i32>next();
  nodeSpan = <usize>next();
  nodeRow = <usize>next();
  timeSpan = <usize>next();
  stateRow = <usize>next();
  potential = <usize>next();
  residual = <usize>next();
  state = <usize>next();
  ends = <usize>next();
  cellNodes = <usize>next();
  pointWeights = <usize>next();
  metric = <usize>next();
  bases = <usize>next();
  laneMaps = <usize>next();
  timeWeights = <usize>next();
  speciesWeights = <usize>next();
  entropies = <usize>next();
  sides = <usize>next();
  roles = <usize>next();
  pureTransport = next() != 0;
  freeEnd = next() != 0;
  mobilityKind = <i32>next();
  alpha = next();
  lowest = next();
  highest = next();
  densityStep = next();
  fluxStep = next();
  sourceStep = next();
  endStep = next();
  stepGrowth = next();
  relaxation = next();
  newShare = next();
  oldShare = next();
  firstPass = next() != 0;
}

/** Offsets of the sums that a task gathers. */
export const COST: usize = 0;
export const PATH_CHANGE: usize = 8;
export const END_CHANGE: usize = 16;
