import { InputError, SolveError } from "@np/core";
import { lattice } from "@np/core/points";
import { describe, expect, test } from "vitest";
import { advance, field, observedOrder, pulse } from "./specimens.js";

describe.each([
  { order: 3, limit: Math.sqrt(3) },
  { order: 4, limit: Math.sqrt(8) },
])("Runge-Kutta of order $order", ({ order, limit }) => {
  const method = { name: "runge-kutta", order };

  test("a step of two bonded points is the Taylor polynomial of their oscillation", () => {
    const solid = pulse(method, {
      domain: lattice({ box: [[0], [2]], spacing: 1 }),
      horizon: 1,
      corrections: { volume: "none", surface: "none" },
      initial: { displacement: ([x]) => 0.02 * (x - 1) },
    });
    // The bond constant of a bar is 2E/δ², and two unit masses double it: ω² = 4.
    const z = 2 * 0.4;
    solid.step(0.4);
    expect(field(solid)[1]).toBeCloseTo(
      0.01 * (1 - z ** 2 / 2 + (order === 4 ? z ** 4 / 24 : 0)),
      14,
    );
    expect(field(solid, "velocity")[1]).toBeCloseTo(-0.02 * (z - z ** 3 / 6), 14);
  });

  test("has its order under a load and a grip that vary in time", () => {
    const options = {
      bodyForce: { y: ([x], t) => 1e-4 * x * Math.sin(t) },
      boundary: [{ region: "xMin", velocity: { x: (_, t) => 0.01 * Math.sin(t) } }],
    };
    const seen = observedOrder((chosen) => pulse(chosen, options), method);
    expect(Math.abs(seen - order)).toBeLessThan(0.2);
  });

  test("keeps momentum", () => {
    const solid = pulse(method);
    const before = solid.diagnostics().momentumX;
    expect(advance(solid, 100, 0.5).diagnostics().momentumX / before).toBeCloseTo(1, 12);
  });

  test("is stable just below its limit, and refuses a step above it", () => {
    const solid = pulse(method, { bondLaw: "linear" });
    const { kineticEnergy: start } = solid.diagnostics();
    expect(solid.stableStep * solid.highestFrequency).toBeCloseTo(limit, 12);
    const end = advance(solid, 300, 0.99 * solid.stableStep).diagnostics();
    expect(end.kineticEnergy + end.strainEnergy).toBeLessThan(start);
    expect(() => solid.step(1.01 * solid.stableStep)).toThrow(InputError);
  });

  test("fails with a SolveError when an unstable step is forced on it", () => {
    const solid = pulse({ ...method, allowUnstable: true }, { bondLaw: "linear" });
    expect(() => advance(solid, 2000, 2 * solid.stableStep)).toThrow(SolveError);
  });
});
