import fc from "fast-check";
import { expect, test } from "vitest";
import { dense, denseTranspose, symmetricEigen } from "../../src/dense/index.js";
import { diagonalMatrix, distance, naiveProduct, randomMatrix, SCALES } from "./systems.js";

function stencil(n, centre, side) {
  const entry = (_, k) => [centre, side][Math.abs((k % n) - Math.floor(k / n))] ?? 0;
  return dense(n, n, Array.from({ length: n * n }, entry));
}

function expectDiagonalised(a, vectors, diagonal, tolerance) {
  const { value } = naiveProduct(vectors, a, denseTranspose(vectors));
  expect(distance(value, diagonalMatrix(diagonal).value)).toBeLessThanOrEqual(tolerance);
}

test.each(SCALES)("linear elements on a string scaled by %d have their known modes", (scale) => {
  const n = 60;
  const [k, m] = [stencil(n, 2 * scale, -scale), stencil(n, (4 * scale) / 6, scale / 6)];
  const { values, vectors } = symmetricEigen(k, m);
  const cosines = values.map((_, j) => Math.cos(((j + 1) * Math.PI) / (n + 1)));
  expect(
    distance(
      values,
      cosines.map((c) => (6 * (1 - c)) / (2 + c)),
    ),
  ).toBeLessThan(1e-13);
  expectDiagonalised(k, vectors, values, 1e-13);
  expectDiagonalised(m, vectors, new Array(n).fill(1), 1e-13);
});

test("any symmetric matrix is diagonalised, with repeated and zero eigenvalues too", () => {
  const holds = (n, rank, scale, seed) => {
    const b = randomMatrix(n, rank, seed);
    const signs = diagonalMatrix(Array.from({ length: rank }, (_, k) => (k % 2 ? -scale : scale)));
    const a = naiveProduct(b, signs, denseTranspose(b));
    const { values, vectors } = symmetricEigen(a);
    expect(values).toEqual(values.toSorted());
    expectDiagonalised(a, vectors, values, 1e-13 * scale);
    expectDiagonalised(stencil(n, 1, 0), vectors, new Array(n).fill(1), 1e-13);
  };
  fc.assert(fc.property(fc.nat(20), fc.nat(20), fc.constantFrom(...SCALES), fc.nat(), holds), {
    seed: 1,
  });
});

test("unsymmetric matrices and indefinite masses are refused", () => {
  expect(() => symmetricEigen(dense(2, 2, [1, 2, 3, 4]))).toThrow(/not symmetric/);
  expect(() => symmetricEigen(dense(1, 1, [NaN]))).toThrow(/NaN/);
  expect(() => symmetricEigen(stencil(3, 2, 1), stencil(3, 1, 2))).toThrow(/not positive/);
});
