import { run } from "@np/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gradientFlow } from "../../src/index.js";
import { cap, largestGap, march, nodes, on, shownMass, square } from "../line/problems.js";

const repulsion = { value: (r) => (r * r) / 2 - Math.log(r), slope: (r) => r - 1 / r };
const KERNELS = [
  undefined,
  { name: "gaussian", width: 0.3, strength: 3 },
  { name: "distance" },
  (r) => r ** 4 / 4 - r * r,
  { implicit: (r) => Math.cosh(r) },
];

test("between walls the energy falls at any step, with the splits that it finds", () => {
  const size = fc.double({ min: 0.2, max: 3, noNaN: true });
  const property = fc.property(
    size,
    size,
    fc.integer({ min: -3, max: 2 }),
    fc.constantFrom(...KERNELS),
    (wave, depth, power, interaction) => {
      const flow = gradientFlow({
        internalEnergy: (u) => u * Math.log(u) + u ** 3,
        mobility: (u) => u / (1 + u),
        potential: ([x]) => depth * Math.cos(4 * x),
        interaction,
        ...on(40, 1, (x) => 1.2 + Math.sin(3 * wave * x)),
      });
      const [first] = march(flow, 6, 10 ** power);
      expect(flow.diagnostics().energyRise).toBeLessThan(1e-12);
      expect(flow.diagnostics().min).toBeGreaterThan(0);
      expect(Math.abs(shownMass(flow) / first.mass - 1)).toBeLessThan(1e-13);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 25 });
});

test("the steady state depends neither on the step nor on the split", () => {
  const settle = (potential, dt) => {
    const flow = gradientFlow({
      internalEnergy: square,
      potential,
      ...on(30, 2, (x) => 2 + x / 2),
    });
    march(flow, 60 / dt, dt);
    return nodes(flow);
  };
  const split = { implicit: ([x]) => x ** 4 / 4, explicit: ([x]) => (-x * x) / 2 };
  const whole = settle({ name: "double-well" }, 0.1);
  expect(largestGap(settle({ name: "double-well" }, 1), whole)).toBeLessThan(1e-9);
  expect(largestGap(settle(split, 0.5), whole)).toBeLessThan(1e-9);
});

test("a quadratic attraction contracts about the centre of mass as backward Euler does", () => {
  const flow = gradientFlow({ interaction: (r) => (r * r) / 2, ...on(30, 5, (x) => cap(x - 2)) });
  const [start, [{ mass }]] = [nodes(flow), march(flow, 4, 0.5)];
  expect(
    largestGap(
      nodes(flow),
      start.map((x) => 2 + (x - 2) / (1 + 0.5 * mass) ** 4),
    ),
  ).toBeLessThan(1e-8);
});

test("a singular repulsion is taken implicitly, and settles on the semicircle", async () => {
  const flow = gradientFlow({ interaction: repulsion, ...on(60, 3, (x) => 0.75 * cap(x)) });
  await run(flow, { end: 12, step: 0.2 });
  expect(flow.diagnostics().max).toBeCloseTo(Math.SQRT2 / Math.PI, 2);
  expect(flow.warnings).toContainEqual(expect.stringContaining("no bound at short distances"));
});

test("bosons beyond the critical mass condense, and a restored run merges alike", () => {
  const gas = () =>
    gradientFlow({
      internalEnergy: { name: "boson" },
      potential: { name: "one-well" },
      ...on(200, 5, (x) => 4 * Math.exp((-x * x) / 2)),
    });
  const [first, second] = [gas(), gas()];
  march(first, 50, 0.01);
  second.restore(first.save());
  const history = march(first, 400, 0.01);
  expect(march(second, 400, 0.01)).toEqual(history);
  const { mass, pointMass, massDrift } = history[400];
  expect(Math.abs(pointMass / (mass - 5.8721) - 1)).toBeLessThan(0.2);
  expect(massDrift).toBeLessThan(1e-13);
});

test("pure attraction stops once all the mass is one point", async () => {
  // Under W = r a front moves at the speed of the whole mass, 4/3, and arrives at t = 3/4.
  const flow = gradientFlow({ interaction: { name: "distance" }, ...on(100, 3, cap) });
  const { reason, time } = await run(flow, { end: 2, step: 0.01 });
  expect(reason).toMatch(/gathered in a point/);
  expect(time).toBeCloseTo(0.75, 1);
});

test.each([
  [{ potential: { implicit: ([x]) => -x * x } }, /potential.implicit is not convex/],
  [{ interaction: { explicit: (r) => r * r } }, /interaction.explicit is not concave/],
  [{ interaction: { implicit: (r) => r * r, explicit: (r) => -r * r } }, /slows the motion/],
  [{ internalEnergy: { name: "boson" }, method: { name: "trajectory", merge: false } }, /bounded/],
])("warns %#", (setting, message) => {
  const flow = gradientFlow({ internalEnergy: square, ...on(20, 1, () => 1), ...setting });
  flow.checkStep(0.1);
  expect(flow.warnings).toContainEqual(expect.stringMatching(message));
});
