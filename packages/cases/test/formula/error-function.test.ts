import { expect, test } from "vitest";
import { erf, erfc } from "../../src/formula/error-function.js";

// From Python's math module.
test.each([
  [-3, -0.9999779095030014, 1.9999779095030015],
  [-0.5, -0.5204998778130465, 1.5204998778130465],
  [1e-9, 1.1283791670955127e-9, 0.9999999988716208],
  [1.999, 0.9953015566513705, 0.004698443348629488],
  [2, 0.9953222650189527, 0.004677734981047265],
  [6, 1.0, 2.1519736712498916e-17],
  [20, 1.0, 5.3958656116079005e-176],
])("erf and erfc of %d", (x, value, rest) => {
  expect(erf(x) / value).toBeCloseTo(1, 14);
  expect(erfc(x) / rest).toBeCloseTo(1, 12);
});
