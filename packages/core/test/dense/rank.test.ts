import fc from "fast-check";
import { expect, test } from "vitest";
import { dense, denseTranspose, maxNorm, nullSpace, pseudoinverse } from "../../src/dense/index.js";
import { diagonalMatrix, distance, naiveProduct, randomMatrix, SCALES } from "./systems.js";

function forLowRank(holds) {
  const side = fc.integer({ min: 1, max: 9 });
  const check = (rows, columns, inner, scale, seed) => {
    const a = naiveProduct(
      randomMatrix(rows, inner, seed, scale),
      randomMatrix(inner, columns, seed + 1),
    );
    holds(a, Math.min(rows, columns, inner));
  };
  fc.assert(fc.property(side, side, fc.nat(9), fc.constantFrom(...SCALES), fc.nat(1e6), check), {
    seed: 1,
  });
}

const expectSame = (a, b) =>
  expect(distance(a.value, b.value)).toBeLessThanOrEqual(1e-10 * maxNorm(b.value));

test("the pseudoinverse meets Penrose's four conditions at any rank and scale", () => {
  forLowRank((a) => {
    const p = pseudoinverse(a);
    expectSame(naiveProduct(a, p, a), a);
    expectSame(naiveProduct(p, a, p), p);
    for (const square of [naiveProduct(a, p), naiveProduct(p, a)]) {
      expectSame(denseTranspose(square), square);
    }
  });
});

test("the null space is orthonormal, complete and mapped to zero", () => {
  forLowRank((a, rank) => {
    const basis = nullSpace(a);
    const columns = denseTranspose(basis);
    expectSame(naiveProduct(basis, columns), diagonalMatrix(new Array(a.columns - rank).fill(1)));
    expect(maxNorm(naiveProduct(a, columns).value)).toBeLessThanOrEqual(1e-14 * maxNorm(a.value));
  });
});

test("the reaction A + 2B ⇌ C conserves two totals, and no reaction conserves all", () => {
  expect(nullSpace(dense(1, 3, [-1, -2, 1])).rows).toBe(2);
  expect(nullSpace(dense(0, 3)).rows).toBe(3);
});

test("the tolerance sets the rank", () => {
  const a = diagonalMatrix([1, 1e-6]);
  expectSame(pseudoinverse(a), diagonalMatrix([1, 1e6]));
  expectSame(pseudoinverse(a, 1e-3), diagonalMatrix([1, 0]));
});
