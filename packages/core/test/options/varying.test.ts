import { expect, test } from "vitest";
import { isSteady } from "../../src/options/index.js";

test.each([
  [2, true],
  [([x, y]) => x * y, true],
  [
    function place(x) {
      return x[0];
    },
    true,
  ],
  [(x, t) => x[0] * t, false],
  [(x, t = 0) => x[0] * t, false],
  [(x, ...rest) => x[0] * rest[0], false],
  [Object.assign((x) => x[0], { steady: false }), false],
  [Object.assign((x, t) => x[0] + 0 * t, { steady: true }), true],
])("%s is steady: %s", (value, steady) => {
  expect(isSteady(value)).toBe(steady);
});
