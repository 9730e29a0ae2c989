import { expect, test } from "vitest";
import { advance, crackedPlate, field, gap, pulse, strip, UNIT, warned } from "./specimens.js";

const OUTSIDE = /outside the fine region/;

function meanShare(solid, steps, dt) {
  let sum = 0;
  for (let k = 0; k < steps; k++) sum += advance(solid, 1, dt).diagnostics().fineShare;
  return sum / steps;
}

/** The largest |x| and |y| of the cracked points away from the grips. */
function crackExtent(solid) {
  const { coordinates } = solid.snapshot([]).mesh;
  const cracked = [...field(solid, "damage").entries()].filter(
    ([point, damage]) => damage > 0.35 && Math.abs(coordinates[2 * point + 1]) < 0.02,
  );
  return [0, 1].map((axis) =>
    Math.max(...cracked.map(([point]) => Math.abs(coordinates[2 * point + axis]))),
  );
}

test("a straight crack stays inside a small region, and gets the accuracy of the fine step", () => {
  const dt = 1.25e-7;
  const solid = crackedPlate("multi-time-step");
  expect(meanShare(solid, 120, dt)).toBeLessThan(0.2);
  expect(warned(solid, OUTSIDE)).toBe(false);
  expect(crackExtent(solid)[0]).toBeGreaterThan(0.019);
  const fine = advance(crackedPlate("runge-kutta"), 240, dt / 2);
  const coarse = advance(crackedPlate("runge-kutta"), 120, dt);
  expect(gap(solid, fine)).toBeLessThan(gap(coarse, fine) / 2);
});

test("a branching crack stays inside a small region", () => {
  const solid = crackedPlate("multi-time-step", { n: 150, criticalStretch: 0.01 });
  expect(meanShare(solid, 95, 8e-8)).toBeLessThan(0.2);
  expect(crackExtent(solid)[1]).toBeGreaterThan(0.002);
  expect(warned(solid, OUTSIDE)).toBe(false);
});

test.each([1, 2, 3])(
  "in %iD the region finds a weak interface before it gives way, and then leaves",
  (dimension) => {
    const side = ([x]) => (x < 12 ? -1 : 1);
    const solid = pulse("multi-time-step", {
      domain: strip(dimension),
      material: { ...UNIT, criticalStretch: 1 },
      interfaces: [{ between: [(x) => side(x) < 0, (x) => side(x) > 0], criticalStretch: 0.01 }],
      initial: undefined,
      bodyForce: { x: (x, t) => 3e-5 * t * side(x) },
    });
    while (solid.diagnostics().brokenBonds === 0 && solid.time < 200) solid.step(0.4);
    expect(solid.diagnostics().brokenBonds).toBeGreaterThan(0);
    expect(solid.diagnostics().fineShare).toBeGreaterThan(0);
    expect(advance(solid, 60, 0.4).diagnostics().fineShare).toBe(0);
    expect(warned(solid, OUTSIDE)).toBe(false);
  },
);

test("where nothing can break, only the given region is fine", () => {
  const solid = pulse({ name: "multi-time-step", fine: ([x]) => x > 18, follow: true });
  expect(meanShare(solid, 20, 0.4)).toBe(0.25);
  expect(meanShare(pulse("multi-time-step"), 20, 0.4)).toBe(0);
});
