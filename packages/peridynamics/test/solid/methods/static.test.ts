import { recordHistory, run, SolveError } from "@np/core";
import { expect, test } from "vitest";
import { advance, block, field, largest, mean, solid, total, unit } from "../bodies.js";

const statics = (domain, options) => solid(domain, { method: "static", ...options });

test("a cantilever bends as Timoshenko's beam does, and its root carries the load", () => {
  const body = statics(block([123, 20]), {
    boundary: [
      { region: ([x]) => x < 3, displacement: [0, 0] },
      { region: "xMax", force: { y: 1e-7 } },
    ],
  });
  body.step(1);
  const beam = 1e-7 * (120 ** 3 / (3 * (20 ** 3 / 12)) + 120 / ((5 / 6) * (3 / 8) * 20));
  expect(Math.abs(mean(body, "displacement", 1, ([x]) => x > 122) / beam - 1)).toBeLessThan(0.05);
  expect(total(body, "reaction", 1) / -1e-7).toBeCloseTo(1, 3);
  expect(body.diagnostics().load).toBeCloseTo(1e-7, 15);
});

test("a strain of 1e-10 is resolved, and a jump of many spacings inverts nothing", () => {
  const pulled = (end) => {
    const body = statics(block([41]), {
      boundary: [
        { region: "xMin", displacement: 0 },
        { region: "xMax", displacement: end },
      ],
    });
    body.step(1);
    return mean(body, "displacement", 0, ([x]) => x === 20.5) / end;
  };
  expect(pulled(4e-9)).toBeCloseTo(0.5, 3);
  expect(pulled(-12)).toBeCloseTo(0.5, 4);
});

test.each(["bond-based", "state-based"])(
  "a notched %s strip parts near the load of fracture mechanics",
  async (type) => {
    const [width, notch, toughness] = [30, 9, 1e-5];
    const body = statics(block([width, 90]), {
      material: { ...unit, type, poissonRatio: 1 / 3, fractureEnergy: toughness },
      cracks: [{ from: [0, 45], to: [notch, 45] }],
      boundary: [
        {
          region: "yMax",
          displacement: { x: 0, y: (_, t) => 0.25 * t + 10 * Math.max(0, t - 0.8) },
        },
        { region: "yMin", displacement: [0, 0] },
      ],
      noFail: [([, y]) => Math.abs(y - 45) > 35],
    });
    const history = {};
    await run(body, { end: 1, step: 0.2, observers: [recordHistory(history)] });
    // The geometry factor of an edge crack at a/W = 0.3 is 1.66 with pinned ends and 1.12 with no bending at all.
    const critical = (factor) => (width * Math.sqrt(toughness / (Math.PI * notch))) / factor;
    const peak = Math.max(...history.load);
    expect(peak).toBeGreaterThan(critical(1.66));
    expect(peak).toBeLessThan(critical(1.12));
    const { load, strainEnergy, fractureEnergy, crackTipX, crackExtension } = body.diagnostics();
    expect(Math.abs(load)).toBeLessThan(1e-4 * peak);
    expect(strainEnergy).toBeLessThan(1e-6 * fractureEnergy);
    expect(Math.abs(fractureEnergy / (toughness * (width - notch)) - 1)).toBeLessThan(0.25);
    expect(crackTipX).toBe(29.5);
    expect(Math.abs(crackExtension - (width - notch))).toBeLessThan(2);
  },
);

test("a plane presses a block with the force of its modulus", async () => {
  const body = statics(block([10, 40]), {
    boundary: [{ region: "yMin", displacement: { y: 0 } }],
    obstacles: [{ type: "plane", point: [0, (t) => 40 - 0.02 * t], normal: [0, -1] }],
  });
  await run(body, { end: 1 });
  // The contact springs add two cells to the length.
  const { load, displacement } = body.diagnostics();
  expect(displacement).toBeCloseTo(0.02, 12);
  expect(Math.abs(load / ((10 * 0.02) / 41) - 1)).toBeLessThan(0.03);
});

test("an unsupported load has no equilibrium, and the failed step changes nothing", () => {
  const body = statics(block([12, 8]), { boundary: [{ region: "xMax", force: { x: 1e-3 } }] });
  expect(() => body.step(1)).toThrow(SolveError);
  expect(() => body.step(1)).toThrow(/no equilibrium.*support/);
  expect([body.time, largest(field(body, "displacement"))]).toEqual([0, 0]);
});

test("an indenter gives the same load in one long step as in many", () => {
  const load = (steps) => {
    const body = statics(block([60, 6]), {
      boundary: [{ region: ([x]) => x < 3 || x > 57, displacement: [0, 0] }],
      obstacles: [{ type: "disc", centre: [30, (t) => 9 - 7 * t], radius: 3 }],
    });
    return advance(body, steps, 1 / steps).diagnostics().load;
  };
  expect(load(1) / load(20)).toBeCloseTo(1, 3);
});

test("the load history follows a rising force rather than the body's weight", () => {
  const body = statics(block([30, 6]), {
    bodyForce: { y: -1e-9 },
    boundary: [
      { region: ([x]) => x < 3, displacement: [0, 0] },
      { region: "xMax", force: { x: (_, t) => 1e-4 * t } },
    ],
  });
  expect(advance(body, 1, 1).diagnostics().load).toBeCloseTo(1e-4, 12);
});

test("load times displacement is twice the energy, also when one entry pulls both ends", () => {
  const body = statics(block([40]), {
    boundary: [{ region: ([x]) => x < 1 || x > 39, displacement: ([x]) => 1e-5 * (x - 20) }],
  });
  body.step(1);
  const { load, displacement, strainEnergy } = body.diagnostics();
  expect((load * displacement) / strainEnergy).toBeCloseTo(2, 4);
});
