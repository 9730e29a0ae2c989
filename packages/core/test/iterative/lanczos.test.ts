import { expect, test } from "vitest";
import { extremeEigenvalue } from "../../src/iterative/index.js";
import { csrOperator } from "../../src/sparse/index.js";
import { failure, SCALES } from "../dense/systems.js";
import { diffusion } from "../sparse/matrices.js";

const of = (a, options) =>
  extremeEigenvalue({ size: a.rows, operator: csrOperator(a), ...options });

test.each(SCALES)("both ends of a Laplacian's spectrum, scaled by %d", (scale) => {
  const a = diffusion([40, 40], { scale });
  for (const [end, sign] of Object.entries({ largest: 1, smallest: -1 })) {
    const exact = scale * (4 + sign * 4 * Math.cos(Math.PI / 41));
    const rough = of(a, { end, tolerance: 1e-2 });
    expect(Math.abs(rough.value - exact)).toBeLessThan(rough.error);
    expect(of(a, { end, tolerance: 1e-9 }).value / exact).toBeCloseTo(1, 10);
  }
});

test("small, singular and zero operators end cleanly", () => {
  expect(of(diffusion([1])).value).toBeCloseTo(2, 13);
  expect(of(diffusion([2])).value).toBeCloseTo(3, 13);
  expect(of(diffusion([30], { floating: true }), { end: "smallest" }).value).toBeCloseTo(0, 12);
  expect(of(diffusion([5], { scale: 0 })).value).toBe(0);
});

test("one stiff unknown among many equal ones is found", () => {
  const operator = (out, x) => x.forEach((entry, i) => (out[i] = i === 777 ? 1.1 * entry : entry));
  expect(extremeEigenvalue({ size: 100_000, operator }).value).toBeCloseTo(1.1, 6);
});

test("too few iterations fail with the residual", () => {
  expect(failure(() => of(diffusion([400]), { maxIterations: 5 })).residual).toBeGreaterThan(1e-3);
});
