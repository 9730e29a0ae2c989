import fc from "fast-check";
import { expect, test } from "vitest";
import { toeplitz } from "@np/core/fft";
import { expectClose, noise } from "./naive.js";

function check(rows: number, columns: number, width: number, first: number) {
  const stencil = noise(width, 7);
  const x = noise(columns);
  const out = new Float64Array(rows).fill(NaN);
  toeplitz({ stencil, rows, columns, first })(out, x);
  const want = out.map((_, i) =>
    stencil.reduce((sum, t, k) => sum + t * (x[i + first + k] ?? 0), 0),
  );
  expectClose(out, want, 1e-12);
}

test("any rectangle, width and offset gives the plain sum", () => {
  const size = fc.integer({ min: 1, max: 300 });
  fc.assert(fc.property(size, size, size, fc.integer({ min: -350, max: 350 }), check), {
    seed: 1,
    numRuns: 400,
  });
});

test.each([5, 101])("a long vector is cut into windows for %i diagonals", (width) => {
  check(5003, 5003, width, (1 - width) / 2);
});

test("an odd stencil is centred by default, and an even one cannot be", () => {
  const out = new Float64Array(3);
  toeplitz({ stencil: [1, -2, 1], rows: 3 })(out, Float64Array.of(1, 4, 9));
  expect([...out]).toEqual([2, 2, -14]);
  expect(() => toeplitz({ stencil: [1, 1], rows: 3 })).toThrow(/no centre/);
  expect(() => toeplitz({ stencil: [NaN], rows: 3 })).toThrow(/finite/);
  expect(() => toeplitz({ stencil: [1], rows: 3 })(out, out)).toThrow(/same array/);
});
