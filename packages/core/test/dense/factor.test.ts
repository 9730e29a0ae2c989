import { expect, test } from "vitest";
import { dense, DenseCholesky, DenseLu, denseMultiply } from "../../src/dense/index.js";
import { randomVector, SCALES, solveError } from "./systems.js";

const errorOf = (Solver, a) => solveError(new Solver(a), (out, x) => denseMultiply(out, a, x));

test.each(SCALES)("LU and Cholesky solve a system scaled by %d", (scale) => {
  const n = 13;
  const entries = randomVector(n * n).map((entry) => scale * entry);
  expect(errorOf(DenseLu, dense(n, n, entries))).toBeLessThan(1e-12);
  const brownian = entries.map((_, k) => scale * (1 + Math.min(k % n, Math.floor(k / n))));
  expect(errorOf(DenseCholesky, dense(n, n, brownian))).toBeLessThan(1e-12);
});

test("LU picks pivots whatever the units of each row", () => {
  expect(errorOf(DenseLu, dense(2, 2, [10, 1e20, 1, 1]))).toBeLessThan(1e-15);
  expect(errorOf(DenseLu, dense(2, 2, [0, 1, 1, 0]))).toBe(0);
});

test.each(SCALES)("bad matrices scaled by %d are refused, with the cause", (scale) => {
  const scaled = (n, entries) =>
    dense(
      n,
      n,
      Float64Array.from(entries, (v) => v * scale),
    );
  const rankTwo = scaled(3, [1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(() => new DenseLu(rankTwo).factor()).toThrow(/singular: unknown 2/);
  expect(() => new DenseCholesky(rankTwo).factor()).toThrow(/not symmetric/);
  expect(() => new DenseCholesky(scaled(2, [1, 2, 2, 1])).factor()).toThrow(/not positive/);
  expect(() => new DenseLu(scaled(2, [1, NaN, 2, 1])).factor()).toThrow(/NaN/);
  expect(() => new DenseCholesky(scaled(2, [1, 0, 0, Infinity])).factor()).toThrow(/infinite/);
});

test("a factor follows its matrix, and never solves with a failed factorisation", () => {
  const a = dense(1, 1, [2]);
  const lu = new DenseLu(a);
  const x = new Float64Array(1);
  expect(() => lu.solve(x, x)).toThrow(/call factor/);
  a.value[0] = 4;
  lu.factor().solve(x, Float64Array.of(2));
  expect(x[0]).toBe(0.5);
  expect(() => lu.solve(x, Float64Array.of(NaN))).toThrow(/not finite/);
  expect(() => lu.solve(x, new Float64Array(2))).toThrow("b: has 2 entries; give 1");
  a.value[0] = 0;
  expect(() => lu.factor()).toThrow(/singular/);
  expect(() => lu.solve(x, x)).toThrow(/call factor/);
  expect(() => new DenseLu(dense(2, 3))).toThrow(/square/);
});
