import { InputError } from "@np/core";
import { lattice, pointCloud } from "@np/core/points";
import { describe, expect, test } from "vitest";
import {
  advance,
  crackBand,
  crackedPlate,
  multi,
  pulse,
  strip,
  UNIT,
  warned,
} from "./specimens.js";

describe("warns", () => {
  test("of nothing in a sound run", () => {
    expect(advance(pulse(multi({ fine: ([x]) => x > 18 })), 10, 0.3).warnings).toEqual([]);
  });

  test("of a fine region that is empty or over half of the body", () => {
    expect(warned(pulse(multi({ fine: () => false })), /holds no point/)).toBe(true);
    expect(warned(pulse(multi({ fine: ([x]) => x > 10 })), /over half/)).toBe(true);
  });

  test.each([
    [true, "away from the crack", ([, y]) => y > 0.015, {}],
    [true, "away from the crack, with contact", ([, y]) => y > 0.015, { contact: true }],
    [true, "that is empty", () => false, {}],
    [false, "around the crack", crackBand, {}],
  ])("(%s) of coarse breaks with a fine region %s", (expected, _, fine, options) => {
    const solid = advance(crackedPlate(multi({ fine }), { n: 40, ...options }), 40, 2.5e-7);
    expect(solid.diagnostics().brokenBonds).toBeGreaterThan(0);
    expect(warned(solid, /outside the fine region/)).toBe(expected);
  });

  test.each([
    [true, 4, 1.2],
    [false, 4, 1],
    [false, 3, 1.2],
  ])("(%s) of growth in a long run of order %i at ω dt = %d", (expected, order, phase) => {
    const solid = pulse(multi({ order }), { domain: strip(1) });
    const dt = phase * solid.suggestedStep();
    expect(warned(advance(solid, 9_990, dt), /gains energy/)).toBe(false);
    expect(warned(advance(solid, 20, dt), /gains energy/)).toBe(expected);
  });

  test.each([
    [/1\.5 spacings/, () => pulse(multi(), { horizon: 1.5 })],
    [/over a fifth/, () => pulse(multi(), { horizon: 5 })],
    [/third of the critical stretch/, () => crackedPlate("multi-time-step", { n: 20, speed: 50 })],
    [
      /constrained point/,
      () => advance(crackedPlate("multi-time-step", { n: 20, speed: 200 }), 20, 2e-7),
    ],
  ])("%s", (pattern, make) => {
    expect(warned(make(), pattern)).toBe(true);
  });
});

test.each([
  ["method.substeps", { substeps: 0 }],
  ["method.substeps", { substeps: 2.5 }],
  ["method.order", { order: 2 }],
  ["method.fine", { fine: "tip" }],
  ["method.follow", { follow: "no" }],
  ["method.substep", { substep: 2 }],
  ["material.youngsModulus", {}, { material: { ...UNIT, youngsModulus: 0 } }],
  ["material.density", {}, { material: { ...UNIT, density: -1 } }],
  ["material.criticalStretch", {}, { material: { ...UNIT, criticalStretch: 0 } }],
  ["material.poissonRatio", {}, { material: { ...UNIT, poissonRatio: 0.2 } }],
  ["thickness", {}, { thickness: 0 }],
  ["horizon", {}, { horizon: 0.9 }],
  [
    "horizon",
    {},
    {
      horizon: 60,
      domain: lattice({
        box: [
          [0, 0, 0],
          [60, 60, 60],
        ],
        spacing: 1,
      }),
    },
  ],
  ["domain", {}, { domain: pointCloud({ dimension: 1, coordinates: [0, 1, 1, 2], volumes: 1 }) }],
])("refuses a bad %s", (path, method, options = {}) => {
  const make = () => pulse(multi(method), options);
  expect(make).toThrow(InputError);
  expect(make).toThrow(`${path}: `);
});
