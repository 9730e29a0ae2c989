import { meshBox } from "@np/core/generators";
import { lattice, pointsFromMesh, shapeRound } from "@np/core/points";
import { expect, test } from "vitest";
import { advance, block, cloud, mean, solid, total } from "../bodies.js";

/** The total load along x, from the momentum that it gives a free body in unit time. */
const impulse = (domain, options) =>
  advance(solid(domain, options), 4, 0.25).diagnostics().momentumX;
const traction = (region) => ({ boundary: [{ region, traction: { x: 1e-6 } }] });

test.each([
  ["a face", block([12, 10, 6]), "xMax", 60],
  ["a face of a sheet", block([12, 10, 1]), "zMax", 120],
  ["a layer three deep", block([12, 10, 6]), ([x]) => x > 9, 60],
  ["a patch at a corner", block([30, 20]), ([x, y]) => x > 29 && y > 8, 12],
  ["a deep patch at a corner", block([30, 20]), ([x, y]) => x > 27 && y > 8, 12],
  ["a deep strip along an edge", block([12, 20, 6]), ([x, y]) => x > 9 && y > 10, 60],
  ["the end of a bar", block([12]), ([x]) => x > 10, 1],
  ["a face of a cloud", cloud(block([12, 10, 6])), "xMax", 60],
  ["a layer of a cloud", cloud(block([12, 10])), ([x]) => x > 9, 10],
  [
    "a facet group",
    pointsFromMesh(
      meshBox({
        box: [
          [0, 0],
          [12, 10],
        ],
        cells: [12, 10],
        element: "tri3",
      }),
    ),
    "xMax",
    10,
  ],
])("a traction on %s acts on its area", (_, domain, region, area) => {
  expect(impulse(domain, traction(region)) / (1e-6 * area)).toBeCloseTo(1, 9);
});

test("a traction on a curved staircase acts on the true circumference", () => {
  const disc = lattice({ shape: shapeRound({ centre: [0, 0], radius: 30 }), spacing: 1 });
  const load = impulse(
    disc,
    traction((x) => Math.hypot(...x) > 28),
  );
  expect(Math.abs(load / (1e-6 * 60 * Math.PI) - 1)).toBeLessThan(0.02);
});

test("a traction on a scattered cloud is not biased", () => {
  expect(
    Math.abs(impulse(cloud(block([8, 20, 20]), 0.2), traction("xMax")) / 4e-4 - 1),
  ).toBeLessThan(0.02);
});

test("forces and body forces vary in space and time, and scale with the thickness", () => {
  const options = {
    thickness: 2,
    bodyForce: { x: ([x], t) => 1e-6 * x * t },
    boundary: [{ region: "yMax", force: [3e-6, 0] }],
  };
  expect(impulse(block([10, 8]), options) / 1e-6).toBeCloseTo(2 * 80 * 5 * 0.5 + 3, 8);
});

test("prescribed motion is exact, leaves other components free, and the later entry holds", () => {
  const body = solid(block([14, 10]), {
    boundary: [
      { region: "xMin", displacement: { x: 5 } },
      { region: "xMin", velocity: { x: ([, y], t) => 1e-4 * y * Math.cos(t / 3) } },
      { region: "xMax", displacement: { x: (_, t) => 1e-5 * t * t } },
    ],
  });
  advance(body, 20, 0.25);
  const [left, right] = [([x]) => x < 1, ([x]) => x > 13];
  expect(mean(body, "displacement", 0, left) / (15e-4 * Math.sin(5 / 3))).toBeCloseTo(1, 10);
  expect(mean(body, "velocity", 0, right) / 1e-4).toBeCloseTo(1, 8);
  expect(Math.abs(mean(body, "displacement", 1, left))).toBeGreaterThan(1e-6);
});

test("the reaction includes the inertia of what it moves", () => {
  const body = solid(block([10, 8]), {
    boundary: [{ region: "all", displacement: { x: (_, t) => t * t } }],
  });
  expect(total(advance(body, 3, 0.5), "reaction", 0) / 160).toBeCloseTo(1, 6);
});

test("a struck bar pushes back with its impedance", () => {
  const body = solid(block([400]), {
    area: 3,
    boundary: [{ region: "xMin", velocity: (_, t) => 1e-4 * Math.tanh(t / 10) }],
  });
  expect(total(advance(body, 400, 0.5), "reaction", 0) / 3e-4).toBeCloseTo(1, 2);
});
