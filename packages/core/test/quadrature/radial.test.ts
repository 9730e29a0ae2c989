import { expect, test } from "vitest";
import { integrateRadially } from "../../src/quadrature/index.js";

function moment(kernel, power) {
  let sum = 0;
  const integral = { kernel, power, edges: [0, 0.5, 1], path: ["kernel"] };
  integrateRadially(integral, (r, weight) => (sum += weight * r ** power));
  return sum;
}

test.each([
  ["a smooth kernel", Math.exp, 1, 1],
  ["a kink", (r) => Math.abs(r - 0.3), 1, 1 / 3 - 0.15 + 0.009],
  ["a jump", (r) => +(r < 0.3), 2, 0.009],
  ["a weak singularity", (r) => r ** -1.5, 1, 2],
  ["a singularity that is barely integrable", (r) => r ** -4.98 * (1 + r), 4, 50 + 1 / 1.02],
])("%s is integrated to rounding", (_, kernel, power, exact) => {
  expect(moment(kernel, power) / exact).toBeCloseTo(1, 11);
});

test.each([3, 3.5])("r^-%s has no second moment", (exponent) => {
  expect(() => moment((r) => r ** -exponent, 2)).toThrow("kernel: is too singular at r = 0");
});
