import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { porousMediumFem } from "../../src/index.js";
import { advance, delaunay, densityOf, METHODS, mound, places, unit, warped } from "./samples.js";

const MESHES = [
  ["log-density", "intervals", unit(1, 40), true],
  ["log-density", "squares", unit(2, 14), true],
  ["log-density", "skewed quadrilaterals", warped(unit(2, 14)), false],
  ["log-density", "Delaunay triangles", delaunay(0.08), false],
  ["log-density", "skewed triangles", warped(unit(2, 14, "tri3")), false],
  ["log-density", "cubes", unit(3, 8), true],
  ["log-density", "twisted bricks", warped(unit(3, 8)), false],
  ["log-density", "tetrahedra", warped(unit(3, 8, "tet4")), false],
  ["mixed", "intervals", unit(1, 40), true],
  ["mixed", "squares", unit(2, 14), true],
  ["mixed", "Delaunay triangles", delaunay(0.08), true],
  ["mixed", "cubes", unit(3, 8), true],
];

function expectGuarantees(simulation, dt, bounded, steps = 5) {
  for (let step = 0; step < steps; step++) {
    const before = simulation.diagnostics();
    const after = advance(simulation, 1, dt).diagnostics();
    expect(Math.abs(after.mass / before.mass - 1)).toBeLessThan(1e-13);
    expect(after.min).toBeGreaterThanOrEqual(
      bounded ? Math.max(0, before.min - 1e-12 * before.max) : 0,
    );
    expect(after.energy).toBeLessThanOrEqual(before.energy + 1e-13 * Math.abs(before.energy));
    if (bounded) expect(after.max).toBeLessThanOrEqual(before.max * (1 + 1e-10));
  }
}

test.each(MESHES)(
  "%s on %s keeps mass and sign, and loses energy",
  (method, _, domain, bounded) => {
    for (const exponent of [1.3, 2, 5]) {
      for (const dt of [1e-4, 10]) {
        const simulation = porousMediumFem({
          exponent,
          domain,
          initial: { density: mound },
          method,
        });
        expectGuarantees(simulation, dt, bounded);
      }
    }
  },
);

describe.each(METHODS)("%s", (method) => {
  test("keeps its guarantees on rough data, at any step and exponent", () => {
    const values = fc.array(fc.constantFrom(0, 0, 1e-9, 0.01, 0.5, 1), {
      minLength: 49,
      maxLength: 49,
    });
    const [exponents, decades] = [
      fc.integer({ min: 11, max: 80 }),
      fc.integer({ min: -6, max: 2 }),
    ];
    const property = fc.property(values, exponents, decades, (data, tenths, decade) => {
      const density = ([x, y]) => data[Math.round(6 * x) + 7 * Math.round(6 * y)] + mound([x, y]);
      const options = { exponent: tenths / 10, domain: unit(2, 12), initial: { density }, method };
      expectGuarantees(porousMediumFem(options), 10 ** decade, true, 3);
    });
    fc.assert(property, { seed: 7, numRuns: 80 });
  });

  test("leaves empty regions exactly empty, and keeps the grid's symmetries", () => {
    const options = { exponent: 3, domain: unit(2, 30), initial: { density: mound }, method };
    const simulation = advance(porousMediumFem(options), 4, 1e-3);
    const density = densityOf(simulation);
    const side = Math.sqrt(density.length);
    places(simulation).forEach(([x, y], node) => {
      if (Math.hypot(x - 0.5, y - 0.5) > 0.25 + 4 / 30) expect(density[node]).toBe(0);
      const [i, j] = [node % side, Math.floor(node / side)];
      expect(Math.abs(density[node] - density[j + side * (side - 1 - i)])).toBeLessThan(1e-9);
    });
  });

  test("leaves a constant alone", () => {
    const options = { exponent: 2.5, domain: delaunay(0.2), initial: { density: 0.3 }, method };
    for (const value of densityOf(advance(porousMediumFem(options), 3, 1)))
      expect(value).toBeCloseTo(0.3, 14);
  });

  test("merges two supports", () => {
    const density = ([x]) => mound([2 * x]) + mound([2 * x - 1]);
    const simulation = porousMediumFem({
      exponent: 2,
      domain: unit(1, 50),
      initial: { density },
      method,
    });
    const { min, max, mass } = advance(simulation, 100, 0.01).diagnostics();
    expect([min, max]).toEqual([expect.closeTo(mass, 8), expect.closeTo(mass, 8)]);
  });

  test("gives the same answer in other units", () => {
    const solve = (length, height, time) => {
      const mesh = unit(2, 12);
      const simulation = porousMediumFem({
        exponent: 3,
        permeability: length ** 2 / (time * height ** 2),
        domain: { ...mesh, coordinates: mesh.coordinates.map((x) => x * length) },
        initial: { density: (x) => height * mound(x.map((v) => v / length)) },
        boundary: [{ region: "xMin", density: 0.5 * height }],
        method,
      });
      return densityOf(advance(simulation, 6, 1e-3 * time)).map((value) => value / height);
    };
    const [plain, tiny] = [solve(1, 1, 1), solve(1e-7, 1e-18, 1e9)];
    plain.forEach((value, node) => expect(tiny[node]).toBeCloseTo(value, 10));
  });

  test("on periodic axes, a shifted start gives the shifted answer", () => {
    const solve = (shift) => {
      const density = ([x, y]) => mound([(x + shift) % 1, y]);
      const options = {
        exponent: 2,
        domain: { ...unit(2, 12), periodic: ["x"] },
        initial: { density },
        method,
      };
      return densityOf(advance(porousMediumFem(options), 10, 2e-3));
    };
    const [plain, shifted] = [solve(0), solve(0.5)];
    const side = Math.sqrt(plain.length);
    for (let i = 0; i < 6; i++)
      expect(shifted[6 * side + i]).toBeCloseTo(plain[6 * side + i + 6], 10);
  });

  test("continues from a saved state to the same bits", () => {
    const options = {
      exponent: 3,
      domain: delaunay(0.1),
      initial: { density: mound },
      source: ([x], t) => Math.sin(9 * x + 100 * t),
      boundary: [
        { region: "xMin", density: (_, t) => 0.5 + t },
        { region: "yMax", flux: -0.1 },
      ],
      method,
    };
    const [first, second] = [advance(porousMediumFem(options), 3, 1e-3), porousMediumFem(options)];
    second.restore(first.save());
    for (const simulation of [first, second])
      for (let step = 0; step < 3; step++) simulation.step(simulation.suggestedStep());
    expect(second.save()).toEqual(first.save());
    expect(second.diagnostics()).toEqual(first.diagnostics());
  });
});

test("harmonic means on the edges keep the bounds on Delaunay triangles", () => {
  const density = (x) => 0.01 + mound(x);
  const method = { name: "log-density", stiffness: "edge" };
  for (const dt of [1e-4, 1]) {
    const simulation = porousMediumFem({
      exponent: 3,
      domain: delaunay(0.08),
      initial: { density },
      method,
    });
    expectGuarantees(simulation, dt, true);
    expect(simulation.warnings.join()).not.toMatch(/Delaunay/);
  }
});
