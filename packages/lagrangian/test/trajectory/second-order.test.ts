import { expect, test } from "vitest";
import { barenblatt, gradientFlow, porousMedium } from "../../src/index.js";
import { cap, largestGap, march, nodes, on, square } from "../line/problems.js";

const smooth = (x) => 1 + Math.cos(Math.PI * x) / 2 + Math.sin((Math.PI * x) / 2) / 4;
const units = { density: 1, time: 1 };

test("it is second order, with steps of changing length too", () => {
  const [coarse, middle, fine] = [10, 20, 40].map((pairs) => {
    const medium = porousMedium({ exponent: 2.5, ...on(50, 1, smooth) });
    for (let k = 0; k < 2 * pairs; k++) medium.step((k % 2 ? 0.03 : 0.02) / pairs);
    return nodes(medium);
  });
  expect(Math.log2(largestGap(coarse, middle) / largestGap(middle, fine))).toBeCloseTo(2, 0.5);
});

test("the Barenblatt front is second order in the cells and the step together", () => {
  const { density, front } = barenblatt({ exponent: 2 });
  const [coarse, fine] = [20, 40].map((cells) => {
    const mound = porousMedium({ exponent: 2, ...on(cells, 6, (x) => density([x], 1)) });
    return Math.abs(march(mound, cells, 1 / cells)[cells].rightFront - front(2));
  });
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0.5);
});

test.each([1e-3, 0.1, 10])(
  "at the step %f the entropy falls by at least the viscous work",
  (dt) => {
    const method = { name: "trajectory", stabiliser: 2, units } as const;
    const medium = porousMedium({ exponent: 3, ...on(40, 1, smooth), method });
    const widths = () => nodes(medium).map((x, i, all) => (all[i + 1] ?? x) - x);
    medium.step(dt);
    for (let k = 0; k < 5; k++) {
      const before = widths();
      const [from, to] = march(medium, 1, dt);
      const work = widths().reduce((sum, width, j) => sum + (width - before[j]) ** 2 / 0.05, 0);
      expect(to.entropy - from.entropy).toBeLessThan(-2 * dt * work + 1e-13);
    }
  },
);

test("it is the default only where no front runs through light cells", () => {
  const isSecond = (density) =>
    "entropy" in porousMedium({ exponent: 3, ...on(100, 2, density) }).diagnostics();
  expect([cap, smooth].map(isSecond)).toEqual([true, true]);
  const rough = [
    (x) => cap(x) + 1e-6,
    (x) => +(Math.abs(x) < 1),
    (x) => Math.exp(-4 * x * x),
    (x) => 1 + +(x > 0),
  ];
  expect(rough.map(isSecond)).toEqual([false, false, false, false]);
});

test.each([
  [3, cap, {}, 0.001, /exponent above 2/],
  [2, (x) => cap(x) + 1e-6, {}, 1e-6, /for smooth densities/],
  [2, cap, { units }, 0.5, /square of the step/],
  [2, smooth, { units }, 2, /had to be raised/],
  [2, (x) => 1 + 100 * (Math.abs(x + 1.6) < 0.05), {}, 0.01, /two points are used/],
])("warns %#", (exponent, density, options, dt, message) => {
  const method = { name: "trajectory", timeOrder: 2, ...options } as const;
  const medium = porousMedium({ exponent, ...on(20, 2, density), method });
  march(medium, 2, dt);
  expect(medium.warnings).toContainEqual(expect.stringMatching(message));
});

test.each([
  [{}, { stabiliser: -1 }, /method.stabiliser/],
  [{}, { endPoints: 4 }, /method.endPoints/],
  [{}, { merge: true }, /method.merge: belongs to order 1/],
  [{}, { timeOrder: 1, stabiliser: 1 }, /method.stabiliser: belongs to order 2/],
  [{ potential: { name: "one-well" } }, {}, /potential: order 2 cannot honour it/],
  [{ internalEnergy: (u) => u * u + u ** 3 }, {}, /method.timeOrder: 2 needs a power law/],
])("refuses %j %j", (terms, options, message) => {
  const method = { name: "trajectory", timeOrder: 2, ...options } as const;
  expect(() =>
    gradientFlow({ internalEnergy: square, ...on(20, 2, cap), ...terms, method }),
  ).toThrow(message);
});
