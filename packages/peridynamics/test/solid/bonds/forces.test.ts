import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  advance,
  block,
  cloud,
  field,
  internalForces,
  largest,
  mismatch,
  sample,
  solid,
  sum,
  unit,
} from "../bodies.js";

const HORIZON = 3.015;
const CLASSICAL = { corrections: { surface: "none" } };
const wavy = (dimension, size = 0.02) =>
  Array.from(
    { length: dimension },
    (_, a) => (x) => size * Math.sin(a + 0.7 * x[0] + 0.4 * sum(x) * (a + 1)),
  );

/** The naive twin of the kernels: every pair, straight from the definition. */
function naiveForces(
  { dimension: d, coordinates, volumes },
  displacement,
  { linear, shear, lame },
) {
  const x = Array.from(volumes, (_, i) => [...coordinates.subarray(i * d, (i + 1) * d)]);
  const u = x.map((place) => displacement.map((part) => part(place)));
  const c =
    shear * [6 / HORIZON ** 2, 24 / (Math.PI * HORIZON ** 3), 30 / (Math.PI * HORIZON ** 4)][d - 1];
  const families = x.map((_, i) =>
    x.flatMap((_, j) => {
      const xi = x[j].map((value, a) => value - x[i][a]);
      const length = Math.hypot(...xi);
      if (j === i || length > HORIZON) return [];
      const eta = u[j].map((value, a) => value - u[i][a]);
      const bond = linear ? xi : xi.map((value, a) => value + eta[a]);
      const r = Math.hypot(...bond);
      const stretch = linear
        ? sum(xi.map((value, a) => value * eta[a])) / length ** 2
        : r / length - 1;
      const weight = c * length * Math.min(1, HORIZON + 0.5 - length);
      return [{ j, length, stretch, weight, direction: bond.map((value) => value / r) }];
    }),
  );
  const pressure = families.map((bonds) => {
    const weight = sum(bonds.map((bond) => bond.weight));
    const dilatation = (d * sum(bonds.map((bond) => bond.weight * bond.stretch))) / weight;
    return ((lame - shear) * dilatation * d) / weight;
  });
  return families.flatMap((bonds, i) =>
    x[i].map((_, a) =>
      sum(
        bonds.map(
          (b) => (b.weight / b.length) * (b.stretch + pressure[i] + pressure[b.j]) * b.direction[a],
        ),
      ),
    ),
  );
}

const forms = [
  ["bar", block([40])],
  ["plate", block([21, 16])],
  ["plate with a hole", block([15, 14], { where: ([x, y]) => Math.hypot(x - 6, y - 7) > 3 })],
  ["block", block([9, 8, 7])],
].flatMap(([name, domain]) => [
  { name: `${name}, lattice`, domain },
  { name: `${name}, cloud`, domain: cloud(domain, 0.2) },
]);
const stateBased = { ...unit, type: "state-based", poissonRatio: 0.4 };

describe.each(forms)("$name", ({ domain }) => {
  const d = domain.dimension;
  const shear = [1 / 3, 3 / 8, 2 / 5][d - 1];
  const materials = [{ ...unit, type: "bond-based" }, stateBased].slice(0, d);

  test.each(["nonlinear", "linear"])("%s forces are those of the definition", (bondLaw) => {
    const { forces } = internalForces(domain, wavy(d), { ...CLASSICAL, bondLaw });
    const twin = naiveForces(domain, wavy(d), { linear: bondLaw === "linear", shear, lame: shear });
    expect(mismatch(forces, twin)).toBeLessThan(1e-11);
  });

  test.each(materials.slice(1))("state-based forces are those of the definition", (material) => {
    const { forces } = internalForces(domain, wavy(d), { ...CLASSICAL, material });
    const lame = d === 2 ? 0.4 / (1 - 0.16) : 0.4 / (1.4 * 0.2);
    expect(mismatch(forces, naiveForces(domain, wavy(d), { shear: 1 / 2.8, lame }))).toBeLessThan(
      1e-11,
    );
  });

  test.each(materials)("forces cancel, and are the gradient of the energy ($type)", (material) => {
    const { body, forces } = internalForces(domain, wavy(d), { material });
    for (let a = 0; a < d; a++) {
      expect(Math.abs(sum(forces.filter((_, k) => k % d === a)))).toBeLessThan(
        1e-12 * sum(forces.map(Math.abs)),
      );
    }
    const energy = (size) =>
      internalForces(domain, wavy(d, size), { material }).body.diagnostics().strainEnergy;
    const slope = (energy(0.02 + 1e-6) - energy(0.02 - 1e-6)) / 2e-6;
    const work = sum(field(body, "displacement").map((u, k) => (u / 0.02) * forces[k]));
    expect(-work / slope).toBeCloseTo(1, 7);
    expect(sum(field(body, "strainEnergyDensity")) / body.diagnostics().strainEnergy).toBeCloseTo(
      1,
      11,
    );
  });

  test.each(materials)("a rigid motion gives no force ($type)", (material) => {
    const motion = fc.tuple(
      fc.double({ min: -3, max: 3, noNaN: true }),
      fc.integer({ min: -3, max: 3 }),
    );
    fc.assert(
      fc.property(motion, ([angle, shift]) => {
        const [cos, sin] = d > 1 ? [Math.cos(angle), Math.sin(angle)] : [1, 0];
        const rigid = [
          ([x, y = 0]) => cos * x - sin * y - x + shift,
          ([x, y]) => sin * x + cos * y - y,
          () => shift,
        ];
        expect(
          largest(internalForces(domain, rigid.slice(0, d), { material, ...CLASSICAL }).forces),
        ).toBeLessThan(1e-12);
      }),
      { seed: 1, numRuns: 4, examples: [[[0, 1]]] },
    );
  });
});

test.each([[[30, 24]], [[26, 9, 8]]])(
  "a lattice and the same points as a cloud agree: %j",
  (cells) => {
    const [a, b] = [block(cells), cloud(block(cells))].map((domain) =>
      internalForces(domain, wavy(cells.length)),
    );
    expect(a.body.diagnostics().bonds).toBe(b.body.diagnostics().bonds);
    expect(mismatch(a.forces, b.forces)).toBeLessThan(1e-3);
  },
);

test("bonds exactly on the horizon count: 28 neighbours in 2D, 122 in 3D", () => {
  const pairs = (cells, offsets) =>
    sum(
      offsets.map((offset) => cells.reduce((n, size, a) => n * (size - Math.abs(offset[a])), 1)),
    ) / 2;
  const span = [-3, -2, -1, 0, 1, 2, 3];
  const ball = span
    .flatMap((x) => span.flatMap((y) => span.map((z) => [x, y, z])))
    .filter((o) => sum(o.map((v) => v * v)) <= 9 && o.some(Boolean));
  const disc = ball.filter(([, , z]) => z === 0);
  expect([disc.length, ball.length]).toEqual([28, 122]);
  expect(solid(block([9, 8]), { horizon: 3 }).diagnostics().bonds).toBe(pairs([9, 8], disc));
  expect(solid(cloud(block([9, 8, 7])), { horizon: 3 }).diagnostics().bonds).toBe(
    pairs([9, 8, 7], ball),
  );
});

test.each([
  { plane: "stress", lame: 0.4 / (1 - 0.16) },
  { plane: "strain", lame: 0.4 / (1.4 * 0.2) },
])("a uniform strain gives Hooke's stress in plane $plane", ({ plane, lame }) => {
  const strain = [([x, y]) => 1e-7 * (3 * x + y), ([x, y]) => 1e-7 * (x - y)];
  const { body } = internalForces(block([25, 25]), strain, {
    material: stateBased,
    plane,
    thickness: 0.3,
  });
  const { value } = sample(body, "stress").find(({ x }) => x[0] === 12.5 && x[1] === 12.5);
  const hooke = [2 * lame + 6 / 2.8, 2 * lame - 2 / 2.8, 2 / 2.8].map((stress) => 1e-7 * stress);
  expect(mismatch(value, hooke)).toBeLessThan(0.01);
});

const withRatio = (poissonRatio, youngsModulus = 1) => ({
  ...unit,
  type: "state-based",
  poissonRatio,
  youngsModulus,
});

test.each([
  [
    "no surface correction",
    [10, 10, 8],
    { material: withRatio(0.1), corrections: { surface: "none" } },
  ],
  [
    "a stiff layer",
    [20, 20],
    {
      material: withRatio(0.3),
      materials: [{ region: ([x]) => x > 4 && x < 6, ...withRatio(0, 30) }],
    },
  ],
  ["a crack", [20, 20], { material: withRatio(-0.5), cracks: [{ from: [0, 5], to: [7, 5] }] }],
  ["a ratio near -1", [10, 10, 8], { material: withRatio(-0.9) }],
])("a state-based solid with λ < μ is stable with %s", (_, cells, options) => {
  const velocity = cells.map(
    (_, axis) =>
      ([x, y]) =>
        1e-6 * Math.sin(7 * x + 3 * y * y + axis),
  );
  const body = solid(block(cells), { ...options, initial: { velocity } });
  const { kineticEnergy } = body.diagnostics();
  expect(advance(body, 300).diagnostics().kineticEnergy).toBeLessThan(kineticEnergy);
});
