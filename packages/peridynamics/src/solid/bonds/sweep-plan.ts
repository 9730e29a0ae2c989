// Mirrors kernels/solid/sweep-plan.ts, which explains each name.
import type { SolidWorkspace } from "../vectors.js";

export const Law = { nonlinear: 0, linear: 1, stateBased: 2 } as const;
export const Tally = { weight: 0, energy: 1, spread: 2, stiffness: 3, virial: 4 } as const;
export const Breaking = { none: 0, all: 1, marked: 2 } as const;

export const OFFSET_DOUBLES = 14;
export const OFFSET_SLOTS_WORD = 24;
export const ITEM_WORDS = 4;

/** Indices of the plan's 32-bit fields. */
export const Word = {
  itemStart: 0,
  items: 1,
  stencil: 2,
  positions: 3,
  kinds: 4,
  axisBytes: 5,
  displacement: 6,
  out: 7,
  scalar: 8,
  lost: 9,
  marks: 10,
  totals: 11,
  dimension: 12,
  law: 13,
  breaking: 14,
  tally: 15,
  axis: 16,
  foreign: 17,
} as const;

/** Indices of the plan's doubles. */
export const Double = { overload: 9, leastSquare: 10 } as const;

/** Indices within the totals of one task, which with those of its foreign items fill a cache line. */
export const Total = {
  strainEnergy: 0,
  releasedEnergy: 1,
  broken: 2,
  overload: 3,
  stride: 8,
} as const;

/** A record in the workspace, seen as integers and as doubles. */
export function allocateRecord(workspace: SolidWorkspace): {
  words: Int32Array;
  doubles: Float64Array;
} {
  const doubles = workspace.float64(32);
  return { words: new Int32Array(doubles.buffer, doubles.byteOffset, 64), doubles };
}
