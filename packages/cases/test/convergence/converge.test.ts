import { meshBox } from "@np/core/generators";
import { cellCentroids } from "@np/core/mesh";
import { lattice } from "@np/core/points";
import { expect, test } from "vitest";
import { levelDifference } from "../../src/convergence/difference.js";
import { convergeCase } from "../../src/index.js";

/** A free bar under a uniform load cos t, whose every point moves by 1 − cos t. */
const bar = `model: peridynamics
parameters: { h: 0.1 }
domain: { box: [[0], [1]], spacing: h }
horizon: 1.5*h
material: { youngsModulus: 1e-4, density: 1 }
bodyForce: cos(t)
time: { end: 1, step: 0.3 }
`;
const exact = "exact: { displacement: 1 - cos(t) }\n";

test.each([
  ["verlet", 2],
  ["runge-kutta", 4],
])(
  "%s shows order %d in time, against the exact field and between levels",
  async (method, order) => {
    for (const text of [bar + exact, bar]) {
      const study = await convergeCase(text, {
        set: [`method=${method}`],
        refine: "time",
        levels: 4,
        threads: 1,
      });
      expect(study).toMatchObject({
        status: "completed",
        against: text === bar ? "levels" : "exact",
      });
      expect(study.levels.map(({ steps }) => steps)).toEqual([4, 8, 16, 32]);
      expect(study.levels[3].orders.displacement.l2).toBeCloseTo(order, 1);
    }
  },
);

test("a spacing that is a parameter is halved there, and the step by its ratio", async () => {
  const { levels } = await convergeCase(bar, { levels: 2, stepRatio: 4, threads: 1 });
  expect(levels[1]).toMatchObject({ set: ["parameters.h=0.05", "time.step=0.0625"], points: 20 });
});

test("a level that is refused ends the study, which keeps those before it", async () => {
  const study = await convergeCase(bar, {
    set: ["material.youngsModulus=0.04"],
    refine: "space",
    levels: 6,
    threads: 1,
  });
  expect(study).toMatchObject({
    status: "failed",
    error: expect.stringMatching(/^level \d .*time.step/),
  });
  expect(study.levels.length).toBeGreaterThan(0);
});

// prettier-ignore
const box = [[0, 0], [2, 1]];
test.each([
  ["nodes", "point", (n) => meshBox({ box, cells: [n, n], element: "tri3" })],
  ["cells", "cell", (n) => meshBox({ box, cells: [n, n] })],
  ["a cloud", "point", (n) => lattice({ box, spacing: 1 / n })],
])("linear fields on %s differ by their offset alone", (_, location, meshOf) => {
  const [coarse, fine] = [4, 8].map((n, offset) => {
    const mesh = meshOf(n);
    const places = location === "cell" ? cellCentroids(mesh) : mesh.coordinates;
    const values = places.map((x, k) => x + (k % 2) * offset);
    return { time: 0, mesh, fields: { u: { location, components: 2, values } } };
  });
  expect(levelDifference(coarse, fine, "u")).toEqual({
    l2: expect.closeTo(Math.SQRT2, 12),
    max: expect.closeTo(1, 12),
  });
});
