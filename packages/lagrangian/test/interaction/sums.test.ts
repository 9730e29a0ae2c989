import { describe, expect, test } from "vitest";
import { DirectSums } from "../../src/interaction/direct.js";
import { lineSums } from "../../src/interaction/line-sums.js";
import { asPolynomial } from "../../src/interaction/prefix.js";

const curve = (value, slope, curvature) => ({ value, slope, curvature });
const gaussian = (s) => {
  const g = (r) => Math.exp(-((r / s) ** 2) / 2);
  return curve(
    g,
    (r) => (-r / s ** 2) * g(r),
    (r) => ((r * r - s * s) / s ** 4) * g(r),
  );
};
const kernels = {
  distance: curve(
    (r) => 1 + 3 * r,
    () => 3,
    () => 0,
  ),
  quartic: curve(
    (r) => r ** 4 / 4 - r * r,
    (r) => r ** 3 - 2 * r,
    (r) => 3 * r * r - 2,
  ),
  gaussian: gaussian(1),
  narrow: gaussian(0.004),
  morse: curve(
    (r) => Math.exp(-r),
    (r) => -Math.exp(-r),
    (r) => Math.exp(-r),
  ),
  logarithm: curve(
    Math.log,
    (r) => 1 / r,
    (r) => -1 / r ** 2,
  ),
};

/** Points that crowd towards 0.3, as in a collapse. */
const crowded = (n, shift) =>
  Float64Array.from({ length: n }, (_, i) => 0.3 + 4 * ((2 * (i + shift)) / n - 1) ** 3);

describe.each(Object.entries(kernels))("the %s kernel on a line", (_, kernel) => {
  test.each([
    ["value", 1e-11],
    ["slope", 1e-10],
    ["curvature", 1e-6],
  ])("has the sums of its %s", (name, tolerance) => {
    const sources = crowded(701, 0);
    const weights = sources.map((x, k) => 1 + Math.sin(k) / 2);
    const sum = lineSums(701, 8, 1)(kernel)[name];
    for (const targets of [sources, crowded(700, 0.5)]) {
      const out = new Float64Array(targets.length);
      sum(out, { targets, sources, weights });
      for (let i = 0; i < targets.length; i += 7) {
        let [exact, size] = [0, 1];
        sources.forEach((y, k) => {
          const gap = targets[i] - y;
          const term = kernel[name](Math.abs(gap)) * (name === "slope" ? Math.sign(gap) : 1);
          if (!Number.isFinite(term)) return;
          exact += weights[k] * term;
          size += weights[k] * Math.abs(term);
        });
        expect(Math.abs(out[i] - exact)).toBeLessThanOrEqual(tolerance * size);
      }
    }
  });
});

test("a kernel is a polynomial only if it is one at every distance", () => {
  expect(asPolynomial((r) => 2 * r, 3)).toEqual([expect.closeTo(0), expect.closeTo(6)]);
  expect(asPolynomial((r) => Math.min(r, 20), 3)).toBeUndefined();
  expect(asPolynomial((r) => r + Math.exp(-1e4 * r), 3)).toBeUndefined();
});

test.each([false, true])("direct sums in a plane match a loop; directed: %s", (directed) => {
  const n = 601;
  const term = { of: (r) => Math.log(r) + Math.exp(-r * r), directed };
  const [one, two] = [1, 2].map((threads) => {
    const direct = new DirectSums(2, n, 2, threads);
    for (let k = 0; k < n; k++) {
      direct.targets[0][k] = direct.sources[0][k] = Math.sin(k);
      direct.targets[1][k] = direct.sources[1][k] = Math.cos(1.7 * k);
      direct.weights[k] = 1 + (k % 3);
    }
    direct.sumAll(term, n, n);
    return direct;
  });
  expect(two.sums).toEqual(one.sums);
  const [x, y] = one.sources;
  for (let i = 0; i < n; i += 50) {
    const exact = [0, 0];
    for (let k = 0; k < n; k++) {
      const r = Math.hypot(x[i] - x[k], y[i] - y[k]);
      if (k === i) continue;
      exact[0] += one.weights[k] * term.of(r) * (directed ? (x[i] - x[k]) / r : 1);
      if (directed) exact[1] += (one.weights[k] * term.of(r) * (y[i] - y[k])) / r;
    }
    for (const axis of [0, 1]) expect(one.sums[axis][i]).toBeCloseTo(exact[axis], 9);
  }
});
