import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dense, DenseCholesky, DenseLu } from "../../src/dense/index.js";
import {
  csrFromTriplets,
  entryIndex,
  multiply,
  SparseCholesky,
  SparseLu,
} from "../../src/sparse/index.js";
import { distance, random, randomVector, SCALES, solveError } from "../dense/systems.js";
import { diffusion, fromEntries, randomGraph, toRows } from "./matrices.js";

const errorOf = (Solver, a) => solveError(new Solver(a), (out, x) => multiply(out, a, x));

/** The relative gap to a plain dense factorisation, the naive twin of the kernels. */
function gapToTwin(Solver, Twin, a) {
  const [x, expected] = [randomVector(a.rows), randomVector(a.rows)];
  new Solver(a).factor().solve(x, x);
  new Twin(dense(a.rows, a.rows, toRows(a).flat())).factor().solve(expected, expected);
  return distance(x, expected) / Math.max(...expected.map(Math.abs));
}

describe.each([
  { Solver: SparseCholesky, Twin: DenseCholesky, refusal: /not positive definite/ },
  { Solver: SparseLu, Twin: DenseLu, refusal: /singular/ },
])("$Solver.name", ({ Solver, Twin, refusal }) => {
  test("agrees with the dense factorisation on any graph, from scattered to full", () => {
    const holds = (size, density, seed) => {
      expect(gapToTwin(Solver, Twin, randomGraph(size, density * size, seed))).toBeLessThan(1e-12);
    };
    const sizes = fc.integer({ min: 1, max: 120 });
    fc.assert(fc.property(sizes, fc.constantFrom(0, 0.5, 1, 3, 40), fc.nat(), holds), { seed: 1 });
  });

  test.each(SCALES)("solves grids in one to three dimensions scaled by %d", (scale) => {
    for (const sides of [[300], [37, 41], [11, 12, 13]]) {
      expect(errorOf(Solver, diffusion(sides, { scale }))).toBeLessThan(1e-11);
    }
  });

  test("solves a grid that is large enough to be dissected", () => {
    expect(errorOf(Solver, diffusion([24, 25, 23]))).toBeLessThan(1e-12);
  });

  test("follows new values, recovers from a failure, and keeps shifted copies apart", () => {
    const a = diffusion([9, 9]);
    const shifted = { ...a, value: a.value.map((entry) => (entry > 0 ? entry + 3 : entry)) };
    const [factor, other] = [new Solver(a), new Solver(shifted)];
    a.value[0] = NaN;
    expect(() => factor.factor()).toThrow(/NaN/);
    a.value[0] = 7;
    expect(solveError(factor, (out, x) => multiply(out, a, x))).toBeLessThan(1e-13);
    expect(() => factor.solve(randomVector(81), randomVector(81).fill(NaN))).toThrow(/not finite/);
    expect(solveError(other, (out, x) => multiply(out, shifted, x))).toBeLessThan(1e-13);
    expect(solveError(factor, (out, x) => multiply(out, a, x))).toBeLessThan(1e-13);
  });

  test.each(SCALES)("refuses a body that nothing holds, scaled by %d", (scale) => {
    for (const sides of [
      [50, 50],
      [9, 9, 9],
    ]) {
      expect(() => new Solver(diffusion(sides, { scale, floating: true })).factor()).toThrow(
        refusal,
      );
    }
  });

  test("takes an empty matrix, and refuses unsorted rows", () => {
    expect(errorOf(Solver, csrFromTriplets({ rows: 0, row: [], column: [] }))).toBe(0);
    const a = diffusion([3]);
    a.column.set([1, 0]);
    expect(() => new Solver(a)).toThrow(/columns of row 0 must rise/);
  });
});

test("Cholesky is unmoved by unknowns whose units span thirty decades", () => {
  const a = diffusion([20, 20]);
  const unit = randomVector(a.rows).map((power) => 10 ** (15 * power));
  const exact = randomVector(a.rows, random(5));
  const x = new Float64Array(a.rows);
  multiply(x, a, exact);
  for (let i = 0; i < a.rows; i++) {
    for (let k = a.rowStart[i]; k < a.rowStart[i + 1]; k++)
      a.value[k] *= unit[i] * unit[a.column[k]];
  }
  new SparseCholesky(a).factor().solve(
    x,
    x.map((entry, i) => entry * unit[i]),
  );
  expect(
    distance(
      x.map((entry, i) => entry * unit[i]),
      exact,
    ),
  ).toBeLessThan(1e-12);
});

test("Cholesky names the unknown with a negative pivot, and refuses an unsymmetric matrix", () => {
  const a = diffusion([9, 9]);
  a.value[entryIndex(a, 40, 40)] = -4;
  expect(() => new SparseCholesky(a).factor()).toThrow(/unknown 40 has the pivot -4/);
  expect(() => new SparseCholesky(diffusion([9], { wind: 1 })).factor()).toThrow(/not symmetric/);
  const oneTriangle = fromEntries(2, [
    [0, 0, 2],
    [1, 0, 1],
    [1, 1, 2],
  ]);
  expect(() => new SparseCholesky(oneTriangle).factor()).toThrow(/fill both triangles/);
});

test("LU pivots through unsymmetric patterns whose large entries are off the diagonal", () => {
  const holds = (size, extras, shift, seed) => {
    const next = random(seed);
    const entries = [];
    for (let i = 0; i < size; i++) {
      const unit = 10 ** (20 * next());
      entries.push([i, (i + shift) % size, unit * (extras + 1)]);
      for (let k = 0; k < extras; k++)
        entries.push([i, Math.floor(size * Math.abs(next())), unit * next()]);
    }
    expect(errorOf(SparseLu, fromEntries(size, entries))).toBeLessThan(1e-12);
  };
  const sizes = fc.integer({ min: 1, max: 300 });
  fc.assert(fc.property(sizes, fc.nat(4), fc.nat(300), fc.nat(), holds), { seed: 2 });
});

test("LU solves the saddle point system of mixed diffusion, and an indefinite wave problem", () => {
  const side = 40;
  const entries = [];
  let rows = side * side;
  for (let cell = 0; cell < side * side; cell++) {
    for (const [stride, inside] of [
      [1, cell % side > 0],
      [side, cell >= side],
    ]) {
      const flux = rows++;
      entries.push([flux, flux, 1e-3], [flux, cell, 1], [cell, flux, 1]);
      if (inside) entries.push([flux, cell - stride, -1], [cell - stride, flux, -1]);
    }
  }
  expect(errorOf(SparseLu, fromEntries(rows, entries))).toBeLessThan(1e-10);
  const wave = diffusion([40, 41]);
  wave.value.set(wave.value.map((entry) => (entry > 0 ? 0.01 : entry)));
  expect(errorOf(SparseLu, wave)).toBeLessThan(1e-10);
});
