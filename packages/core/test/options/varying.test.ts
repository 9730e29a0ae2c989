import { expect, test } from "vitest";
import { ignoresTime, isSteady } from "../../src/options/index.js";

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
  expect([value, value, value].map(isSteady)).toEqual([steady, steady, steady]);
});

test.each([
  [(c) => c, true],
  [(c, x) => c * x[0], true],
  [(c, x, t) => c * t, false],
  [(c, x, t = 0) => c * t, false],
  [(c, ...rest) => c * rest[1], false],
])("%s, whose third argument is the time, is steady: %s", (value, steady) => {
  expect(ignoresTime(value, 2)).toBe(steady);
});
