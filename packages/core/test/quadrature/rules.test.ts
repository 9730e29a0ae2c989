import { expect, test } from "vitest";
import { gaussRule, lobattoRule, productRule, simplexRule } from "../../src/quadrature/index.js";

const moment = ({ dimension, points, weights }, powers) =>
  weights.reduce(
    (sum, w, q) => sum + powers.reduce((p, k, a) => p * points[q * dimension + a] ** k, w),
    0,
  );
const factorial = (n) => (n ? n * factorial(n - 1) : 1);

test.each([2, 3, 4, 7, 40, 301])("%i Gauss and Lobatto points are exact to their degree", (n) => {
  const [gauss, lobatto] = [gaussRule(n), lobattoRule(n)];
  for (let k = 0; k < 2 * n; k++) expect(moment(gauss, [k]) * (k + 1)).toBeCloseTo(1, 11);
  for (let k = 0; k < 2 * n - 2; k++) expect(moment(lobatto, [k]) * (k + 1)).toBeCloseTo(1, 11);
  expect([lobatto.points[0], lobatto.points[n - 1]]).toEqual([0, 1]);
  expect(gauss.points).toEqual(gauss.points.toSorted());
});

test("a product of rules integrates over a box", () => {
  const rule = productRule([gaussRule(2, 1, 3), lobattoRule(3, -1, 2), gaussRule(1)]);
  expect(moment(rule, [3, 2, 1])).toBeCloseTo(20 * 3 * 0.5, 12);
});

test.each([1, 2, 3])("simplex rules in %iD are exact, positive and inside", (dimension) => {
  for (let degree = 0; degree <= 13; degree++) {
    const rule = simplexRule(dimension, degree);
    expect(Math.min(...rule.weights, ...rule.points)).toBeGreaterThan(0);
    for (let code = 0; code < (degree + 1) ** dimension; code++) {
      const digit = (_, a) => Math.floor(code / (degree + 1) ** a) % (degree + 1);
      const powers = Array.from({ length: dimension }, digit);
      const total = powers.reduce((a, b) => a + b);
      if (total > degree) continue;
      const exact = powers.reduce((p, k) => p * factorial(k), 1) / factorial(total + dimension);
      expect(moment(rule, powers) / exact).toBeCloseTo(1, 12);
    }
  }
});

test("a rule with too few points is refused", () => {
  expect(() => gaussRule(0)).toThrow(/count.*at least 1/);
  expect(() => lobattoRule(1)).toThrow(/count.*at least 2/);
});
