import { run, SolveError } from "@np/core";
import { lattice } from "@np/core/points";
import { expect, test } from "vitest";
import { peridynamics } from "../../../src/index.js";
import { advance, block, cloud, field, largest, mismatch, sample, solid, unit } from "../bodies.js";

const ringing = { initial: { velocity: { x: ([x]) => 1e-3 * Math.cos(x / 4) } } };

test("a ringing glass block has the kinetic energy that LAMMPS's peri/pmb gives", async () => {
  const body = peridynamics({
    domain: lattice({
      box: [
        [0, 0, 0],
        [0.01, 0.006, 0.004],
      ],
      spacing: 5e-4,
    }),
    horizon: 1.5075e-3,
    material: { youngsModulus: 72e9, density: 2440 },
    corrections: { surface: "none" },
    initial: {
      velocity: [
        ([x]) => 2 * Math.sin(300 * x),
        ([, , z]) => Math.cos(500 * z),
        ([, y]) => 100 * y,
      ],
    },
  });
  await run(body, { end: 4e-6, step: 2e-8 });
  expect(body.diagnostics().kineticEnergy / 0.0006814530359345).toBeCloseTo(1, 10);
});

test("the scheme is second order", () => {
  const [a, b, c] = [20, 40, 80].map((steps) =>
    field(advance(solid(block([20, 10]), ringing), steps, 8 / steps), "displacement"),
  );
  expect(Math.log2(mismatch(a, b) / mismatch(b, c))).toBeCloseTo(2, 1);
});

test("the stable step is the true limit", () => {
  const growth = (share) => {
    const body = solid(block([20, 12]), {
      ...ringing,
      bondLaw: "linear",
      method: { name: "verlet", allowUnstable: true },
    });
    return largest(field(advance(body, 400, share * body.stableStep), "velocity")) / 1e-3;
  };
  expect(growth(0.98)).toBeLessThan(10);
  expect(growth(1.02)).toBeGreaterThan(1e6);
});

test("kinetic, strain and fracture energy add up to the external work", async () => {
  const body = solid(block([40, 40]), {
    material: { ...unit, criticalStretch: 0.01 },
    cracks: [{ from: [0, 20], to: [15, 20] }],
    boundary: [
      { region: "yMax", velocity: { y: (_, t) => 2e-3 * Math.tanh(t / 5) } },
      { region: "yMin", traction: { y: (_, t) => -1e-3 * Math.tanh(t / 5) } },
    ],
    bodyForce: [1e-6, 0],
  });
  await run(body, { end: 120, step: 0.1 });
  const { kineticEnergy, strainEnergy, fractureEnergy, externalWork, brokenBonds } =
    body.diagnostics();
  expect(brokenBonds).toBeGreaterThan(100);
  expect((kineticEnergy + strainEnergy + fractureEnergy) / externalWork).toBeCloseTo(1, 2);
});

const tearing = (domain, options) =>
  solid(domain, {
    material: { ...unit, criticalStretch: 0.01 },
    initial: { velocity: { x: ([x]) => 0.02 * Math.tanh(x - 15) } },
    ...options,
  });

test.each([
  ["lattice", block([30, 24, 18]), {}],
  ["plate", block([150, 120]), {}],
  ["cloud", cloud(block([30, 20, 14]), 0.2), { corrections: { surface: "none" } }],
  [
    "state-based lattice",
    block([30, 24, 18]),
    { material: { ...unit, type: "state-based", poissonRatio: 0.3, criticalStretch: 0.01 } },
  ],
])(
  "a tearing %s has the same bits on 1, 2 and 5 threads, and after a restore",
  (_, domain, options) => {
    const one = tearing(domain, options);
    const start = one.save();
    const end = advance(one, 40).save();
    expect(one.diagnostics().brokenBonds).toBeGreaterThan(1000);
    for (const threads of [2, 5]) {
      const many = advance(tearing(domain, { ...options, threads }), 40);
      many.restore(start);
      const state = advance(many, 40).save();
      for (const [key, value] of Object.entries(end)) {
        if (typeof value === "number") expect(state[key]).toBe(value);
        else
          expect(Buffer.from(state[key].buffer).equals(Buffer.from(value.buffer)), key).toBe(true);
      }
    }
  },
);

test("metres and millimetres give the same damage and motion", () => {
  const [si, mm] = [
    [1, 1, 1],
    [1e3, 1e-6, 1e-12],
  ].map(([length, stress, density]) => {
    const body = peridynamics({
      domain: lattice({
        box: [
          [0, 0],
          [0.03 * length, 0.02 * length],
        ],
        cells: [30, 20],
      }),
      horizon: 3e-3 * length,
      thickness: 1e-3 * length,
      material: {
        youngsModulus: 70e9 * stress,
        density: 2700 * density,
        fractureEnergy: 500 * stress * length,
      },
      cracks: [{ from: [0.015 * length, 0], to: [0.015 * length, 0.008 * length] }],
      boundary: [
        { region: "xMax", traction: { x: 3e7 * stress } },
        { region: "xMin", displacement: [0, 0] },
      ],
    });
    return advance(body, 150);
  });
  expect(si.diagnostics().brokenBonds).toBeGreaterThan(20);
  expect(field(mm, "damage")).toEqual(field(si, "damage"));
  expect(
    mismatch(
      field(mm, "displacement").map((u) => u / 1e3),
      field(si, "displacement"),
    ),
  ).toBeLessThan(1e-8);
});

test("the Kalthoff-Winkler cracks leave the notches at 60 to 70 degrees, mirror images of each other", async () => {
  const h = 1e-3;
  const body = peridynamics({
    domain: lattice({
      box: [
        [0, 0],
        [0.1, 0.2],
      ],
      spacing: h,
    }),
    plane: "strain",
    horizon: 3.015 * h,
    material: { youngsModulus: 190e9, density: 8000, fractureEnergy: 22170 },
    cracks: [0.075, 0.125].map((y) => ({ from: [0, y], to: [0.05, y] })),
    boundary: [
      { region: ([x, y]) => x < 3 * h && Math.abs(y - 0.1) < 0.025, velocity: { x: 16.5 } },
    ],
  });
  await run(body, { end: 8e-5 });
  const cracked = sample(body, "damage").filter(({ value }) => value[0] > 0.3);
  const angles = [1, -1].map((side) => {
    const row = cracked
      .filter(({ x }) => Math.abs(side * (x[1] - 0.1) - 0.075) < h)
      .map(({ x }) => x[0]);
    expect(Math.max(...row) - Math.min(...row)).toBeLessThan(5 * h);
    return (Math.atan2(0.05, (Math.max(...row) + Math.min(...row)) / 2 - 0.05) * 180) / Math.PI;
  });
  expect(angles[0]).toBeGreaterThan(60);
  expect(angles[0]).toBeLessThan(70);
  expect(angles[1]).toBeCloseTo(angles[0], 6);
});

test("motion that overflows ends in a SolveError with its time", () => {
  const body = solid(block([20]), {
    ...ringing,
    bondLaw: "linear",
    method: { name: "verlet", allowUnstable: true },
  });
  expect(() => advance(body, 500, 50)).toThrow(SolveError);
  const loaded = solid(block([20]), { bodyForce: (_, t) => Math.sqrt(1 - t) });
  expect(() => advance(loaded, 10, 0.4)).toThrow(/at t = 1.2: bodyForce is NaN/);
});
