// What the tests of all the linear solvers share.
import { expect } from "vitest";
import { dense } from "../../src/dense/index.js";
import { InputError, SolveError } from "../../src/index.js";

export const SCALES = [1e-20, 1, 1e20];

/** Seeded numbers in (−1, 1). */
export function random(seed = 1) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = () => (2 * (state = (state * 48271) % 2147483647)) / 2147483647 - 1;
  next();
  return next;
}

export const randomVector = (size, next = random()) => Float64Array.from({ length: size }, next);

export function distance(x, y) {
  expect(x.length).toBe(y.length);
  return x.reduce((worst, entry, i) => Math.max(worst, Math.abs(entry - y[i])), 0);
}

/** The error of a factor on a system made from a known solution. */
export function solveError(factor, multiply) {
  const exact = randomVector(factor.size);
  const x = new Float64Array(factor.size);
  multiply(x, exact);
  factor.factor().solve(x, x);
  return distance(x, exact);
}

export function failure(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof SolveError || error instanceof InputError) return error;
    throw error;
  }
  throw new Error("it did not fail");
}

export const randomMatrix = (rows, columns, seed, scale = 1) =>
  dense(
    rows,
    columns,
    randomVector(rows * columns, random(seed)).map((entry) => scale * entry),
  );

export const diagonalMatrix = (entries) => {
  const out = dense(entries.length, entries.length);
  entries.forEach((entry, i) => (out.value[i * (entries.length + 1)] = entry));
  return out;
};

export function naiveProduct(a, b, ...rest) {
  const out = dense(a.rows, b.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) {
      for (let j = 0; j < b.columns; j++) {
        out.value[i * b.columns + j] += a.value[i * a.columns + k] * b.value[k * b.columns + j];
      }
    }
  }
  return rest.length ? naiveProduct(out, ...rest) : out;
}
