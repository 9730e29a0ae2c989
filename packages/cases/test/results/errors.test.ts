import { expect, test } from "vitest";
import { fieldErrors } from "../../src/results/errors.js";
import { onNodes, onPoints } from "./snapshots.js";

// An error of constant size e on an area of 2 has the L2 norm e√2.
test.each([
  ["u", ([x, y], t) => x + 2 * y + t, 2],
  ["v.x", ([x]) => 3 * x, 0],
  ["v", [([x]) => 3 * x + 3, ([x]) => 4 * x - 4], 5],
  ["v", { y: ([x]) => 4 * x - 4 }, 4],
])("the error of %s (%#)", (name, exact, size) => {
  for (const snapshot of [onPoints, onNodes]) {
    expect(fieldErrors(snapshot, { [name]: exact })).toEqual({
      [name]: { l2: expect.closeTo(size * Math.SQRT2, 12), max: expect.closeTo(size, 12) },
    });
  }
});

test.each([
  [{ v: 0 }, /exact\.v: has 2 components/],
  [{ u: [0, 0] }, /is a scalar/],
  [{ vv: [0, 0] }, /did you mean "v"/],
  [{ u: () => NaN }, /is NaN at \(0\.25, 0\.25\)/],
])("%j is refused", (exact, message) => {
  expect(() => fieldErrors(onPoints, exact)).toThrow(message);
});
