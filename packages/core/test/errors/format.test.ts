import fc from "fast-check";
import { expect, test } from "vitest";
import { formatBytes, formatNumber, formatPoint, suggest } from "../../src/options/index.js";

test.each([
  [0, "0"],
  [0.1 + 0.2, "0.3"],
  [-1234.56, "-1235"],
  [0.001, "0.001"],
  [0.00099, "9.9e-4"],
  [999_999.9, "1e6"],
  [1.92e11, "1.92e11"],
  [-Infinity, "-Infinity"],
  [NaN, "NaN"],
])("%d is shown as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test("a shown number reads back to the digits asked for", () => {
  const values = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 12 }), (value, digits) => {
      const error = Math.abs(Number(formatNumber(value, digits)) / value - 1);
      expect(error).toBeLessThan(5.01 * 10 ** -digits);
    }),
    { seed: 1 },
  );
});

test("points and sizes", () => {
  expect(formatPoint(Float64Array.of(1 / 3, -2e-5))).toBe("(0.3333, -2e-5)");
  expect([2.5e6, 2 ** 32].map(formatBytes)).toEqual(["2.5 MB", "4.29 GB"]);
});

test.each([
  ["horizn", ["domain", "horizon"], 'did you mean "horizon"?'],
  ["XMIN", ["xMax", "xMin"], 'did you mean "xMin"?'],
  ["colour", ["domain", "horizon"], "use one of domain, horizon"],
  ["w", ["x", "y"], "use one of x, y"],
  ["top", [], "none is defined"],
])("the mend for %s among %j is: %s", (name, valid, mend) => {
  expect(suggest(name, valid)).toBe(mend);
});
