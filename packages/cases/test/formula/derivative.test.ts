import { expect, test } from "vitest";
import { Names } from "../../src/formula/names.js";

const names = new Names({ parameters: { m: 2.5 } });
const difference = (f, s) => (f(s + 1e-6) - f(s - 1e-6)) / 2e-6;

// prettier-ignore
const FUNCTIONS = [
  "abs", "sqrt", "cbrt", "exp", "expm1", "ln", "log", "log1p", "log2", "log10", "sin", "cos", "tan",
  "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "atanh", "floor", "sign",
];
// prettier-ignore
const FORMULAS = [
  "s^m/(m - 1)", "s^s", "2^-s", "pow(s, 3)", "-(s - 1)^3", "1/(1 + s)", "acosh(1 + s)", "atan2(s, 1 - s)",
  "hypot(s, 1, s^2)", "max(s^2, 0.2, s/2)", "min(s^3, 0.2)", "if(s > 0.5, s^2, -s)", "mod(s^2, s/4)",
  "(s < 0.5)*s^2", "s*ln(s) - s", "3",
];

test.each([...FUNCTIONS.map((name) => `${name}(s^2 + 0.1)`), ...FORMULAS])(
  "the derivatives of %s agree with differences",
  (formula) => {
    const { value, slope, curvature } = names.curve(formula, "s");
    for (const s of [0.3, 0.7]) {
      expect(slope(s)).toBeCloseTo(difference(value, s), 7);
      expect(curvature(s)).toBeCloseTo(difference(slope, s), 6);
    }
  },
);

test("a formula of the place has a gradient and a Hessian, even at the tip of a cone", () => {
  const { slope, curvature } = names.landscape("x^2*y + z");
  expect([0, 1, 2].map((axis) => slope([2, 3, 5], axis))).toEqual([12, 4, 1]);
  expect([curvature([2, 3, 5], 0, 0), curvature([2, 3, 5], 1, 0)]).toEqual([6, 4]);
  expect(names.landscape("hypot(x, y)").slope([0, 0], 0)).toBe(0);
  expect(names.landscape("sqrt(x)").slope([-1], 0)).toBeNaN();
});

test("a derivative that would be too long is left to differences", () => {
  const nested = "sin(s*".repeat(60) + "s" + ")".repeat(60);
  expect(names.curve(nested, "s").curvature).toBeUndefined();
});
