import { expect, test } from "vitest";
import { positiveNewton } from "../../src/stepping/positive-newton.js";

test("the positive Newton step finds a root twenty decades down", () => {
  let slope = 0;
  const x = Float64Array.of(1);
  positiveNewton({
    size: 1,
    residual: (out, [u]) => (out[0] = Math.log(u / 1e-20)),
    linearise: ([u]) => (slope = 1 / u),
    solve: (update, b) => (update[0] = b[0] / slope),
  }).solve(x);
  expect(x[0] / 1e-20).toBeCloseTo(1, 10);
});
