import { run } from "@np/core";
import { meshBox } from "@np/core/generators";
import { lattice, pointsFromMesh } from "@np/core/points";
import { expect, test } from "vitest";
import {
  advance,
  block,
  cloud,
  field,
  internalForces,
  largest,
  mean,
  mismatch,
  solid,
  sum,
  unit,
} from "../bodies.js";

const energy = ({ kineticEnergy, strainEnergy, contactEnergy, externalWork }) =>
  kineticEnergy + strainEnergy + contactEnergy - externalWork;
const left = ([x]) => x < 40;

test.each([[[81]], [[81, 6]], [[81, 3, 3]]])(
  "equal %j bars exchange their velocities",
  async (cells) => {
    const body = solid(block(cells, { where: ([x]) => x !== 40.5 }), {
      bodies: [left],
      initial: { velocity: { x: (x) => (left(x) ? 0.02 : 0) } },
    });
    const before = body.diagnostics();
    await run(body, { end: 200 });
    expect(mean(body, "velocity", 0, (x) => !left(x)) / 0.02).toBeGreaterThan(0.95);
    expect(body.diagnostics().momentumX / before.momentumX).toBeCloseTo(1, 11);
    expect(energy(body.diagnostics()) / energy(before)).toBeCloseTo(1, 2);
  },
);

test.each([[[9, 8]], [[6, 5, 4]]])(
  "the repulsion in a crushed %j body is that of every pair",
  (cells) => {
    const domain = block(cells);
    const d = cells.length;
    const scatter = cells.map(
      (_, a) => (x) =>
        0.6 * Math.sin(1e3 * sum(x.map((v, b) => v * (a + b + 1.37) ** 2))) - 0.4 * x[a] - 30,
    );
    for (const form of [domain, cloud(domain)]) {
      const withContact = internalForces(form, scatter, { contact: true });
      const without = internalForces(form, scatter).forces;
      const u = field(withContact.body, "displacement");
      const gap = (values, i, j) => cells.map((_, a) => values[i * d + a] - values[j * d + a]);
      const y = form.coordinates.map((x, k) => x + u[k]);
      const twin = [...form.volumes.keys()].flatMap((i) =>
        cells.map((_, a) =>
          sum(
            [...form.volumes.keys()].map((j) => {
              const r = Math.hypot(...gap(y, i, j));
              const touching = Math.hypot(...gap(form.coordinates, i, j)) < 3.015 ? 0.9 : 1;
              return j !== i && r < touching ? (0.25 * (touching - r) * gap(y, i, j)[a]) / r : 0;
            }),
          ),
        ),
      );
      expect(
        mismatch(
          withContact.forces.map((f, k) => f - without[k]),
          twin,
        ),
      ).toBeLessThan(1e-11);
    }
  },
);

test("contact leaves an intact body alone, and lets a closed crack carry load", () => {
  const squeeze = { x: ([x]) => -1e-3 * x, y: 0 };
  const cracks = [{ from: [10, 0], to: [10, 8] }];
  const forces = (options) => internalForces(block([20, 8]), squeeze, options);
  expect(forces({ contact: true }).forces).toEqual(forces({}).forces);
  expect(
    forces({ cracks, contact: true }).body.diagnostics().contactEnergy / (8 * 0.5 * 0.25 * 1e-6),
  ).toBeCloseTo(1, 8);
});

test("a bar bounces off a wall with its speed, and the wall's impulse is its change of momentum", () => {
  const body = solid(block([60]), {
    initial: { velocity: -0.01 },
    obstacles: [{ type: "plane", point: [-0.1], normal: [2] }],
  });
  let impulse = 0;
  for (let step = 0; step < 600; step++)
    impulse += 0.3 * advance(body, 1, 0.3).diagnostics().obstacle0ForceX;
  expect(mean(body, "velocity", 0) / 0.01).toBeGreaterThan(0.97);
  expect(impulse / (body.diagnostics().momentumX + 0.6)).toBeCloseTo(1, 10);
});

test("a moving disc does the work that the body gains, and points stay out of it", async () => {
  const body = solid(block([24, 12]), {
    obstacles: [{ type: "disc", centre: [12, (t) => 16 - 0.02 * t], radius: 4 }],
  });
  await run(body, { end: 60, step: 0.2 });
  const totals = body.diagnostics();
  expect(totals.externalWork).toBeGreaterThan(0.01);
  expect(Math.abs(energy(totals))).toBeLessThan(0.005 * totals.externalWork);
  expect(mean(body, "displacement", 1, ([x, y]) => y > 11 && Math.abs(x - 12) < 1)).toBeLessThan(
    -1,
  );
});

test("a shattering impact has the same bits on any threads, and after a restore", () => {
  const make = (threads) =>
    solid(block([24, 24, 6]), {
      material: { ...unit, criticalStretch: 0.005 },
      obstacles: [{ type: "ball", centre: [12, 12, (t) => 10 - 0.2 * t], radius: 4 }],
      threads,
    });
  const [one, three] = [make(1), make(3)];
  three.restore(advance(one, 60).save());
  expect(advance(three, 60).save()).toEqual(advance(one, 60).save());
  expect(three.diagnostics()).toEqual(one.diagnostics());
  expect(largest(field(one, "damage"))).toBe(1);
});

const box = [
  [0, 0],
  [12, 10],
];

test.each([
  ["triangles", pointsFromMesh(meshBox({ box, cells: [12, 10], element: "tri3" }))],
  ["flat cells", lattice({ box, cells: [12, 50] })],
])("a body of %s rests on a plane without force, and feels it at once", (_, domain) => {
  const obstacles = [{ type: "plane", point: [0, (t) => 1e-6 * t], normal: [0, 1] }];
  const body = solid(domain, { obstacles });
  expect(body.diagnostics().obstacle0ForceY).toBe(0);
  expect(advance(body, 1).diagnostics().obstacle0ForceY).toBeGreaterThan(0);
});
