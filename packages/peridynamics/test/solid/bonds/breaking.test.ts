import { expect, test } from "vitest";
import { advance, block, cloud, field, mean, sample, solid, unit } from "../bodies.js";

const forms = [
  { form: "lattice", of: (domain) => domain },
  { form: "cloud", of: (domain) => cloud(domain) },
];

const damageAt = (body, place) =>
  sample(body, "damage").find(({ x }) => `${x}` === `${place}`).value[0];

/** Moves every point as prescribed until t = 1. */
const deformed = (domain, displacement, options) =>
  advance(solid(domain, { boundary: [{ region: "all", displacement }], ...options }), 1, 1);

test.each(forms)("$form: a crack cuts the bonds that cross it, ends included", ({ of }) => {
  const body = solid(of(block([20, 20])), { cracks: [{ from: [0, 10], to: [10.5, 10] }] });
  // 5 + 5 + 1 of the 28 neighbours are on the other side.
  expect(damageAt(body, [5.5, 10.5])).toBe(11 / 28);
  // Of those, 4 + 3 cross left of the end or, for the three straight down, right on it.
  expect(damageAt(body, [10.5, 10.5])).toBe(7 / 28);
  expect(damageAt(body, [15.5, 10.5])).toBe(0);
  expect(body.diagnostics().brokenBonds).toBe(0);
});

test("a crack through a row of points parts the body and strands no point", () => {
  const body = solid(block([12, 11]), {
    cracks: [{ from: [-1, 5.5], to: [13, 5.5] }],
    initial: { displacement: { y: ([, y]) => (y > 5.4 ? 1 : 0) } },
  });
  expect(body.diagnostics().strainEnergy).toBe(0);
  expect(Math.max(...field(body, "damage"))).toBeLessThan(0.5);
});

test("a polygon, and a segment through all z, cut the same bonds", () => {
  const polygon = [
    [0, 5, -1],
    [6, 5, -1],
    [6, 5, 9],
    [0, 5, 9],
  ];
  const [a, b] = [{ polygon }, { from: [0, 5], to: [6, 5] }].map((crack) =>
    field(solid(block([12, 10, 8]), { cracks: [crack] }), "damage"),
  );
  expect(a).toEqual(b);
  expect(Math.max(...a)).toBeGreaterThan(0.35);
});

test.each(forms)("$form: bonds break at the critical stretch, and stay broken", ({ of }) => {
  const options = { material: { ...unit, criticalStretch: 0.01 } };
  const stretched = (strain) =>
    deformed(of(block([30])), ([x], t) => strain * x * t * (2 - t), options);
  expect(stretched(0.00999).diagnostics().brokenBonds).toBe(0);
  const body = advance(stretched(0.01001), 1, 1);
  expect([...field(body, "displacement")].every((u) => u === 0)).toBe(true);
  expect(field(body, "damage").every((damage) => damage === 1)).toBe(true);
});

test.each([
  { cells: [200], area: 1, options: {} },
  { cells: [40, 14], area: 40, options: { plane: "stress" } },
  { cells: [40, 14], area: 40, options: { plane: "strain" } },
  { cells: [24, 24, 14], area: 576, options: {} },
])("parting a $cells body takes its fracture energy times the area", ({ cells, area, options }) => {
  const last = cells.length - 1;
  const apart = cells.map((size, a) => (x, t) => (a === last && x[a] > size / 2 ? 20 * t : 0));
  const body = deformed(block(cells), apart, {
    ...options,
    material: { ...unit, fractureEnergy: 1e-4 },
  });
  // The lattice sum differs from the integral by a few percent.
  expect(Math.abs(body.diagnostics().fractureEnergy / (1e-4 * area) - 1)).toBeLessThan(0.1);
});

test.each(forms)("$form: a weak interface breaks alone, and a no-fail region never", ({ of }) => {
  const [left, right] = [([x]) => x < 10, ([x]) => x > 10];
  const options = {
    material: { ...unit, criticalStretch: 0.05 },
    interfaces: [{ between: [left, right], criticalStretch: 0.001 }],
  };
  const swell = (strain) => [0, 1].map((a) => (x, t) => strain * x[a] * t);
  const parted = deformed(of(block([20, 8])), swell(0.002), options);
  const cut = solid(of(block([20, 8])), { cracks: [{ from: [10, 0], to: [10, 8] }] });
  expect(field(parted, "damage")).toEqual(field(cut, "damage"));
  const held = deformed(of(block([20, 8])), swell(0.1), { ...options, noFail: [left] });
  expect(mean(held, "damage", 0, left)).toBe(0);
  expect(mean(held, "damage", 0, ([x]) => x > 13)).toBe(1);
});

test("a bond between two materials has the lower critical stretch", () => {
  const body = deformed(block([20]), ([x], t) => 0.02 * x * t, {
    material: { ...unit, criticalStretch: 0.01 },
    materials: [{ region: ([x]) => x > 10, ...unit, criticalStretch: 0.03 }],
  });
  expect([9.5, 10.5, 13.5].map((x) => damageAt(body, [x]))).toEqual([1, 0.5, 0]);
});

test("an interface between a soft and a stiff state-based solid breaks near its stretch", () => {
  const [left, right] = [([x]) => x < 10, ([x]) => x > 10];
  const material = { ...unit, type: "state-based", poissonRatio: 0.3 };
  const options = {
    material,
    materials: [{ ...material, region: right, youngsModulus: 100, poissonRatio: 0.2 }],
    interfaces: [{ between: [left, right], fractureEnergy: 1e-8 }],
  };
  // G = 6 μ δ s²/π with the harmonic mean of μ, apart from a few percent for the dilatation.
  const stretch = Math.sqrt((1e-8 * Math.PI) / (6 * (2 / (2.6 + 0.024)) * 3.015));
  const broken = (share) =>
    deformed(block([20, 8]), [([x], t) => share * stretch * x * t, 0], options).diagnostics()
      .brokenBonds;
  expect(broken(0.95)).toBe(0);
  expect(broken(1.05)).toBeGreaterThan(0);
});

test("a sheet one point thick has the fracture energy that it was given", () => {
  const body = deformed(block([14, 40, 1]), [([x], t) => (x > 7 ? 20 * t : 0), 0, 0], {
    material: { ...unit, fractureEnergy: 1e-4 },
  });
  expect(Math.abs(body.diagnostics().fractureEnergy / (1e-4 * 40) - 1)).toBeLessThan(0.1);
});
