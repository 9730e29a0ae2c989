import fc from "fast-check";
import { expect, test } from "vitest";
import {
  banded,
  BandedCholesky,
  bandedIndex,
  BandedLu,
  bandedMultiply,
  blockTridiagonal,
  tridiagonal,
  TridiagonalLu,
} from "../../src/banded/index.js";
import { distance, random, randomVector, SCALES, solveError } from "../dense/systems.js";

const errorOf = (Solver, a) => solveError(new Solver(a), (out, x) => bandedMultiply(out, a, x));
const upTo = (min, max) => fc.integer({ min, max });
const scales = fc.constantFrom(...SCALES);

function addSpring(a, i, j, stiffness) {
  a.value[bandedIndex(a, i, i)] += stiffness;
  a.value[bandedIndex(a, j, j)] += stiffness;
  a.value[bandedIndex(a, i, j)] -= stiffness;
  a.value[bandedIndex(a, j, i)] -= stiffness;
}

/** ‖b − A x‖∞ / ‖x‖∞, which pivoting keeps at round-off however ill-conditioned A is. */
function backwardError(factor, a) {
  const [x, image] = [randomVector(a.size), new Float64Array(a.size)];
  factor.factor().solve(x, x);
  bandedMultiply(image, a, x);
  return distance(image, randomVector(a.size)) / Math.max(...x.map(Math.abs));
}

test("LU is backward stable on any band, plain or cyclic, at any scale", () => {
  const shape = { size: upTo(1, 20), lower: upTo(0, 4), upper: upTo(0, 4), cyclic: fc.boolean() };
  const holds = (options, scale, seed) => {
    const a = banded(options);
    const next = random(seed);
    a.value.set(a.value.map(() => scale * next()));
    expect(backwardError(new BandedLu(a), a)).toBeLessThan(1e-14 * scale);
  };
  fc.assert(fc.property(fc.record(shape), scales, fc.nat(), holds), { seed: 1, numRuns: 300 });
});

test("tridiagonal LU is backward stable, with a zero diagonal too", () => {
  const holds = (half, scale, hollow, seed) => {
    const [t, a] = [tridiagonal(2 * half), banded({ size: 2 * half, lower: 1 })];
    const next = random(seed);
    for (let i = 0; i < a.size; i++) {
      a.value[3 * i] = t.lower[i] = scale * next();
      a.value[3 * i + 1] = t.diagonal[i] = hollow ? 0 : scale * next();
      a.value[3 * i + 2] = t.upper[i] = scale * next();
    }
    expect(backwardError(new TridiagonalLu(t), a)).toBeLessThan(1e-14 * scale);
  };
  fc.assert(fc.property(upTo(1, 12), scales, fc.boolean(), fc.nat(), holds), { seed: 2 });
});

test("Cholesky and LU solve chains and rings of coupled blocks", () => {
  const holds = (blocks, blockSize, cyclic, scale) => {
    const a = blockTridiagonal({ blocks, blockSize, cyclic });
    const next = random();
    for (let i = 0; i < a.size; i++) {
      a.value[bandedIndex(a, i, i)] += scale;
      const block = Math.floor(i / blockSize) + 1;
      for (let k = 0; k < blockSize && (cyclic || block < blocks); k++) {
        addSpring(a, i, (block % blocks) * blockSize + k, scale * (2 + next()));
      }
    }
    expect(errorOf(BandedCholesky, a)).toBeLessThan(1e-13);
    expect(errorOf(BandedLu, a)).toBeLessThan(1e-13);
  };
  fc.assert(fc.property(upTo(1, 9), upTo(1, 4), fc.boolean(), scales, holds), { seed: 3 });
});

test("a Fourier mode is an eigenvector of the periodic fourth difference", () => {
  const size = 50;
  const a = banded({ size, lower: 2, cyclic: true });
  for (let i = 0; i < size; i++) a.value.set([1, -4, 7, -4, 1], 5 * i);
  const angle = (6 * Math.PI) / size;
  const mode = new Float64Array(size).map((_, i) => Math.sin(angle * i + 1));
  const exact = mode.map((entry) => entry / (1 + (2 - 2 * Math.cos(angle)) ** 2));
  for (const Solver of [BandedLu, BandedCholesky]) {
    const x = new Float64Array(size);
    new Solver(a).factor().solve(x, mode);
    expect(distance(x, exact)).toBeLessThan(1e-14);
  }
});

test.each(SCALES)("a floating chain scaled by %d is singular", (scale) => {
  const [t, a] = [tridiagonal(200), banded({ size: 200, lower: 1 })];
  const next = random();
  for (let i = 1; i < 200; i++) addSpring(a, i - 1, i, scale * (2 + next()));
  for (let i = 0; i < 200; i++) [t.lower[i], t.diagonal[i], t.upper[i]] = a.value.subarray(3 * i);
  expect(() => new BandedLu(a).factor()).toThrow(/singular/);
  expect(() => new TridiagonalLu(t).factor()).toThrow(/singular/);
  expect(() => new BandedCholesky(a).factor()).toThrow(/not positive definite/);
});

test("entries outside the band and one-sided matrices are refused", () => {
  const a = banded({ size: 5, lower: 1 });
  expect(() => bandedIndex(a, 0, 4)).toThrow(/widen the band, or make it cyclic/);
  for (let i = 0; i < 5; i++) a.value.set([-1, 3, 0], 3 * i);
  expect(() => new BandedCholesky(a).factor()).toThrow(/not symmetric/);
  expect(() => new BandedCholesky(banded({ size: 5, lower: 1, upper: 0 }))).toThrow(/both/);
});
