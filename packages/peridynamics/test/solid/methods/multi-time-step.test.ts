import { lattice } from "@np/core/points";
import { describe, expect, test } from "vitest";
import { advance, crackedPlate, field, gap, observedOrder, pulse } from "./specimens.js";
import { crackBand, multi, rightHalf, shaken, strip, UNIT } from "./specimens.js";

const STATE_BASED = { ...UNIT, type: "state-based", poissonRatio: 0.15 };

describe.each([3, 4])("order %i", (order) => {
  const single = { name: "runge-kutta", order };

  test.each([
    ["a bar", { domain: strip(1) }],
    ["a strip of linear bonds", { bondLaw: "linear" }],
    ["a beam", { domain: strip(3) }],
    ["a cloud", { domain: shaken(strip()) }],
    ["a state-based strip", { material: STATE_BASED }],
    ["a state-based cloud in 3D", { domain: shaken(strip(3)), material: STATE_BASED }],
    [
      "a load and a grip that cross the interface",
      {
        bodyForce: { x: ([x], t) => 1e-4 * x * Math.sin(t) },
        boundary: [{ region: "yMin", velocity: { y: (_, t) => 0.01 * Math.sin(t) } }],
      },
    ],
  ])("is reached on %s", (_, options) => {
    const seen = observedOrder((method) => pulse(method, options), multi({ order, substeps: 3 }));
    expect(Math.abs(seen - order)).toBeLessThan(0.25);
  });

  test.each([
    ["one substep", { substeps: 1 }, 1],
    ["an empty fine region", { fine: () => false }, 1],
    ["a covering fine region", { fine: "all", substeps: 3 }, 3],
  ])("with %s is single-rate Runge-Kutta", (_, options, parts) => {
    const solid = advance(pulse(multi({ order, ...options })), 20, 0.3);
    expect(gap(solid, advance(pulse(single), 20 * parts, 0.3 / parts))).toBeLessThan(1e-13);
  });

  test("loses momentum only at that order", () => {
    const defect = (steps) => {
      const solid = pulse(multi({ order }));
      const before = solid.diagnostics().momentumX;
      return Math.abs(advance(solid, steps, 4 / steps).diagnostics().momentumX / before - 1);
    };
    expect(Math.log2(defect(40) / defect(80))).toBeGreaterThan(order - 0.3);
  });

  test("carries a body under uniform acceleration exactly, also when the step changes", () => {
    const solid = pulse(multi({ order }), {
      initial: { velocity: [0.3, 0] },
      bodyForce: [0, 0.01],
    });
    const u = field(advance(advance(solid, 10, 0.4), 10, 0.1));
    u.forEach((value, k) => expect(value).toBeCloseTo(k % 2 ? 0.005 * 5 ** 2 : 0.3 * 5, 12));
  });

  test.each([
    { displacement: { y: (_, t) => 1e-3 * t ** 3 } },
    { velocity: { y: (_, t) => 3e-3 * t ** 2 } },
  ])("moves a grip across the interface exactly as prescribed", (motion) => {
    const solid = pulse(multi({ order }), { boundary: [{ region: "yMin", ...motion }] });
    const u = field(advance(solid, 10, 0.4));
    for (let point = 0; point < 24; point++) expect(u[2 * point + 1]).toBeCloseTo(0.064, 14);
  });

  describe("with an inclusion of a sixteenth of the density", () => {
    const light = { materials: [{ ...UNIT, density: 1 / 16, region: ([x]) => x > 18 }] };

    test("keeps the step of the rest if it lies a horizon inside the fine region", () => {
      const solid = pulse(multi({ order, substeps: 8 }), light);
      const dt = 0.5 * solid.stableStep;
      expect(dt).toBeGreaterThan(1.5 * pulse(single, light).stableStep);
      const converged = advance(pulse("runge-kutta", light), 8 * 30, dt / 8);
      expect(gap(advance(solid, 30, dt), converged)).toBeLessThan(0.02);
      const start = pulse(single, light).diagnostics().kineticEnergy;
      const end = advance(solid, 500, dt).diagnostics();
      expect(end.kineticEnergy + end.strainEnergy).toBeLessThan(1.01 * start);
    });

    test("has the short step if it touches the interface, or if substeps are too few", () => {
      const { stableStep } = pulse(single, light);
      const touching = pulse(multi({ order, substeps: 8, fine: ([x]) => x > 18 }), light);
      expect(touching.stableStep).toBeLessThan(1.25 * stableStep);
      const few = pulse(multi({ order, substeps: 2 }), light);
      expect(few.stableStep / stableStep).toBeCloseTo(2, 12);
      expect(() => few.step(2.1 * stableStep)).toThrow(/above the stable step/);
    });
  });
});

test.each([
  ["within the fine region", ([x]) => Math.abs(x - 12) < 6],
  ["across the interface", rightHalf],
])("two bodies collide %s as with the fine step everywhere", (_, fine) => {
  const collision = {
    domain: lattice({
      box: [
        [0, 0],
        [24, 6],
      ],
      spacing: 1,
      where: ([x]) => Math.floor(x) !== 12,
    }),
    bodies: [rightHalf],
    initial: { velocity: { x: (x) => (rightHalf(x) ? -0.05 : 0.05) } },
  };
  const solid = advance(pulse(multi({ fine }), collision), 250, 0.2);
  const converged = advance(pulse("runge-kutta", collision), 1000, 0.05);
  expect(field(solid, "velocity")[0]).toBeLessThan(0);
  expect(gap(solid, converged)).toBeLessThan(1e-3);
});

test("a symmetric plate stays so until it breaks, and its damage never falls", () => {
  const n = 40;
  const solid = advance(crackedPlate(multi({ fine: crackBand }), { n }), 20, 2.5e-7);
  expect(solid.diagnostics().brokenBonds).toBe(0);
  const u = field(solid);
  u.forEach((value, k) => expect(u[u.length - 2 - k + 2 * (k % 2)]).toBeCloseTo(-value, 15));
  for (let step = 0; step < 40; step++) {
    const before = field(solid, "damage");
    solid.step(2.5e-7);
    expect(field(solid, "damage").every((now, k) => now >= before[k] && now <= 1)).toBe(true);
  }
  expect(solid.diagnostics().brokenBonds).toBeGreaterThan(0);
});

describe.each([
  ["a fixed region", multi({ fine: crackBand }), {}],
  ["a following region", "multi-time-step", {}],
  ["a cloud", multi({ order: 3, fine: undefined }), { cloud: true }],
  ["contact", multi({ fine: crackBand, follow: true }), { contact: true }],
  [
    "a state-based plate",
    "multi-time-step",
    { material: { ...STATE_BASED, youngsModulus: 1.92e11, density: 8000, criticalStretch: 0.02 } },
  ],
])("while a crack runs, with %s,", (_, method, options) => {
  const make = (threads) => crackedPlate(method, { n: 70, speed: 30, threads, ...options });

  test("any number of threads and a restored state give the same bits", () => {
    const dt = 1.5e-7;
    const solid = advance(make(1), 45, dt);
    const middle = solid.save();
    const end = advance(solid, 15, dt).save();
    expect(middle.broken).toBeGreaterThan(0);
    expect(end.broken).toBeGreaterThan(middle.broken);
    const bytes = (value) =>
      typeof value === "number" ? value : Buffer.from(value.buffer).toString("hex");
    const differing = (other) => {
      const state = other.save();
      return Object.keys(end).filter((key) => bytes(state[key]) !== bytes(end[key]));
    };
    expect(differing(advance(make(2), 60, dt))).toEqual([]);
    for (const other of [solid, make(3)]) {
      other.restore(middle);
      expect(differing(advance(other, 15, dt))).toEqual([]);
    }
  });
});
