import { run } from "@np/core";
import { meshInterval } from "@np/core/generators";
import { describe, expect, test } from "vitest";
import { barenblatt, gradientFlow, porousMedium, waitingProfile } from "../../src/index.js";
import { cap, largestGap, march, nodes, on, shownMass, square } from "./problems.js";

const METHODS = [
  ["trajectory 1", { name: "trajectory", timeOrder: 1 }],
  ["trajectory 2", { name: "trajectory", timeOrder: 2 }],
  ["flow-dynamic", { name: "flow-dynamic" }],
  ["Crank-Nicolson", { name: "flow-dynamic", stepping: "crank-nicolson" }],
] as const;
const flat = (x) => (Math.abs(x) < Math.PI / 2 ? Math.cos(x) ** 2 / 2 : 0);

describe.each(METHODS)("%s", (_, method) => {
  const medium = (setting) => porousMedium({ exponent: 2, method, ...setting });

  test("keeps mass, order and symmetry", () => {
    const mound = medium(on(60, 4, cap));
    const [first] = march(mound, 50, 0.01);
    const x = nodes(mound);
    expect(Math.abs(shownMass(mound) / first.mass - 1)).toBeLessThan(1e-13);
    expect(x.every((at, i) => i === 0 || at > x[i - 1])).toBe(true);
    expect(
      largestGap(
        x,
        x.toReversed().map((at) => -at),
      ),
    ).toBeLessThan(1e-11);
    expect(mound.warnings).toEqual([]);
  });

  test("leaves a constant density between walls alone", () => {
    const still = medium(on(20, 1, () => 3));
    const start = nodes(still);
    march(still, 3, 10);
    expect(largestGap(nodes(still), start)).toBeLessThan(1e-14);
  });

  test.each([
    ["a wide box", { box: [[-9], [7]], cells: [80] }],
    ["a graded mesh", meshInterval({ box: [[-5], [5]], cells: 160, grading: 1.5 })],
  ])("follows the Barenblatt front on %s, with steps of its own", async (_, domain) => {
    const exact = barenblatt({ exponent: 2, height: 0.5 });
    const mound = medium({ domain, initial: { density: (x) => exact.density(x, 1) } });
    expect(mound.diagnostics().leftFront).toBeCloseTo(-exact.front(1), 12);
    await run(mound, { end: 2 });
    expect(Math.abs(mound.diagnostics().rightFront / exact.front(3) - 1)).toBeLessThan(2e-3);
    expect(mound.diagnostics().waitingTime).toBe(0);
  });

  test("gives the same answer in other units", async () => {
    const [metre, mass, second] = [1e3, 1e-7, 3600];
    const plain = medium(on(40, 3, flat));
    const scaled = medium({
      ...on(40, 3 * metre, (x) => mass * flat(x / metre)),
      permeability: metre ** 2 / (mass * second),
    });
    const [a, b] = [await run(plain, { end: 0.5 }), await run(scaled, { end: 0.5 * second })];
    expect(b.steps).toBe(a.steps);
    expect(
      largestGap(
        nodes(scaled).map((x) => x / metre),
        nodes(plain),
      ),
    ).toBeLessThan(1e-7);
  });

  test("holds a flat front for its waiting time", async () => {
    const { density, waitingTime } = waitingProfile({ exponent: 2, theta: 0.1 });
    const mound = medium({ domain: { box: [[-5], [2]], cells: [301] }, initial: { density } });
    await run(mound, { end: 0.9 * waitingTime });
    expect(mound.diagnostics().rightFront).toBeCloseTo(0, 12);
    await run(mound, { end: 2 * waitingTime });
    expect(Math.abs(mound.diagnostics().waitingTime / waitingTime - 1)).toBeLessThan(0.06);
    expect(mound.diagnostics().rightFront).toBeGreaterThan(0.05);
  });

  test("continues to the same bits when restored while it waits", () => {
    const [first, second] = [medium(on(40, 3, flat)), medium(on(40, 3, flat))];
    march(first, 10, 0.01);
    second.restore(first.save());
    expect(march(second, 30, 0.01)).toEqual(march(first, 30, 0.01));
  });

  test("fills a tank once its fronts reach the walls", async () => {
    const tank = medium(on(60, 2, cap));
    await run(tank, { end: 40 });
    const { leftFront, rightFront, min, max } = tank.diagnostics();
    expect([leftFront, rightFront]).toEqual([-2, 2]);
    for (const density of [min, max]) expect(density).toBeCloseTo(1 / 3, 2);
  });

  test("names the time, the place and another method when two fronts touch", async () => {
    // Each is a Barenblatt solution of age 1/12, whose front has doubled at 8/12.
    const pair = medium(on(120, 9, (x) => cap(x - 3) + cap(x + 1)));
    await expect(run(pair, { end: 1 })).rejects.toThrow(/t = 0\.58.*touch at \((1|0\.99).*mixed/);
    expect(pair.snapshot().mesh.cells[0].nodes.length).toBe(240);
  });
});

test.each(["trajectory", "flow-dynamic"])("%s spreads a box and a narrow bell", async (method) => {
  for (const density of [(x) => +(Math.abs(x) < 0.1), (x) => Math.exp(-200 * x * x)]) {
    const mound = porousMedium({ exponent: 2, ...on(100, 5, density), method });
    await run(mound, { end: 5, tolerance: 1e-4 });
    const { mass, rightFront, max } = mound.diagnostics();
    // Both tend to the Barenblatt solution of their mass.
    const front = Math.cbrt(9 * mass * 5);
    expect(Math.abs(rightFront / front - 1)).toBeLessThan(0.02);
    expect(Math.abs((4 * max * front) / (3 * mass) - 1)).toBeLessThan(0.01);
  }
});

test("a front that leaves a free domain is followed, with a warning", () => {
  const mound = porousMedium({ exponent: 2, ...on(20, 1.1, cap), boundary: "free" });
  march(mound, 20, 0.01);
  expect(mound.warnings).toEqual([expect.stringContaining("leaves the domain")]);
});

test.each([
  [{ ...on(20, 2, (x) => x) }, /initial.density: is -2 .*negative/],
  [{ ...on(20, 2, () => NaN) }, /initial.density: is NaN/],
  [{ ...on(20, 2, () => 0) }, /0 all over/],
  [{ ...on(20, 1, (x) => x * x) }, /is 0 at 0, inside the support/],
  [{ ...on(3, 1, cap) }, /domain: .*3 cells; give it at least 4/],
  [{ ...on(20, 0.5, cap), boundary: "free" }, /must be 0 on a free boundary/],
  [{ ...on(20, 2, cap), internalEnergy: { name: "entropy" } }, /has no front/],
  [{ ...on(20, 2, cap), mobility: (u) => u * u }, /mobility: has no finite, positive slope/],
  [{ ...on(21, 2, flat), method: { name: "trajectory", waiting: "twin" } }, /even number/],
  [
    { ...on(20, 1, () => 1), method: { name: "flow-dynamic", waiting: "twin" } },
    /no front could wait/,
  ],
  [{ ...on(1e9, 1, cap) }, /domain.cells: .*memory/],
])("refuses bad input %#", (setting, message) => {
  expect(() => gradientFlow({ internalEnergy: square, ...setting })).toThrow(message);
});

test("refuses a step that is not positive, and an exponent without a front", () => {
  expect(() => porousMedium({ exponent: 2, ...on(8, 2, cap) }).step(0)).toThrow(/positive/);
  expect(() => porousMedium({ exponent: 1, ...on(8, 2, cap) })).toThrow(/exponent: is 1/);
  expect(waitingProfile({ exponent: 2, theta: 0.5 }).warnings).toHaveLength(1);
});

test.each(["trajectory", "flow-dynamic"])(
  "%s lets a clump slide off a hill in time",
  async (method) => {
    // The centre of mass feels only the potential, so it grows as eᵗ.
    const clump = gradientFlow({
      internalEnergy: { name: "power", exponent: 2 },
      potential: { name: "one-well", strength: -1 },
      interaction: (r) => 2 * r * r,
      domain: { box: [[-2], [2]], cells: [20] },
      initial: { density: ([x]) => Math.max(1 - (x - 1e-7) ** 2, 0) },
      method,
    });
    await run(clump, { end: 12, tolerance: 1e-4 });
    const { leftFront, rightFront } = clump.diagnostics();
    expect(Math.log((leftFront + rightFront) / 2 / 1e-7) / 12).toBeCloseTo(1, 1.5);
  },
);
