import { expect, test } from "vitest";
import { totaller } from "../../src/mixture/totals.js";
import { mixtureWorkspace } from "../../src/mixture/workspace.js";

const workspace = mixtureWorkspace(1);

test("the kernel's logarithm is right to rounding over the range of a double", () => {
  const [total, value] = [totaller(workspace, Float64Array.of(1)), workspace.float64(1)];
  for (let power = -290; power < 290; power += 0.137) {
    const c = (value[0] = 10 ** power);
    expect(Math.abs(total(value).entropy / (c * Math.log(c)) - 1)).toBeLessThan(1e-15);
  }
});

test("totals over several tasks are those of a plain loop", () => {
  const values = workspace.float64(40_001);
  values.forEach((_, i) => (values[i] = 1.5 + Math.sin(i)));
  const volumes = values.map((_, i) => 1 + (i % 3));
  const sum = (of) => values.reduce((total, c, i) => total + volumes[i] * of(c), 0);
  expect(totaller(workspace, volumes)(values)).toEqual({
    mass: expect.closeTo(
      sum((c) => c),
      7,
    ),
    entropy: expect.closeTo(
      sum((c) => c * Math.log(c)),
      7,
    ),
    magnitude: expect.closeTo(
      sum((c) => c * Math.abs(Math.log(c))),
      7,
    ),
    min: Math.min(...values),
    max: Math.max(...values),
  });
});
