import { scalarField, SolveError } from "@np/core";
import { fittedOrder } from "@np/core/elements";
import { meshBox, meshPolygon } from "@np/core/generators";
import { fieldAt } from "@np/core/mesh";
import { expect, test } from "vitest";
import {
  granularProfile,
  prepareSteadyGranularFlow,
  steadyGranularFlow,
} from "../../../src/index.js";
import { annulus, beads, column, d, G, gap, localBeads, sum, weight } from "../problems.js";

const solve = (options) => steadyGranularFlow(options);
const values = (result, name) => scalarField(result, name).values;

function splitBottom(depth, more = {}) {
  return {
    domain: meshBox({
      box: [
        [0, 0],
        [40 * d, depth * d],
      ],
      spacing: 2 * d,
      element: more.element,
    }),
    geometry: "axisymmetric",
    material: beads,
    gravity: [0, -G],
    boundary: [
      { region: "xMax", angularVelocity: 0 },
      { region: "yMin", angularVelocity: ([x]) => (x < 25 * d ? (more.rate ?? 0.1) : 0) },
    ],
    method: more.method,
  };
}

/** A V-shaped trough of triangles, tilted along its length. */
function chute(degrees) {
  const angle = (degrees * Math.PI) / 180;
  const vertices = [
    [0, 0],
    [15 * d, 12 * d],
    [-15 * d, 12 * d],
  ];
  return {
    domain: meshPolygon({ vertices, sides: ["wall", "top", "wall"], spacing: 2 * d }),
    material: beads,
    gravity: [0, -G * Math.cos(angle), G * Math.sin(angle)],
    boundary: [{ region: "wall", velocity: { z: 0 } }],
  };
}

test.each([
  ["a plate", { gravity: G }, { gravity: [G] }],
  ["an annulus", { innerRadius: 20 * d }, { geometry: "axisymmetric" }],
])("%s converges to the 1D solution at second order", (_, shape, section) => {
  const exact = granularProfile({
    material: beads,
    gap: 10 * d,
    pressure: 100,
    wall: { speed: 0.01 },
    ...shape,
  });
  const errors = [25, 50, 100].map((cells) => {
    const { fields } = solve({
      domain: meshBox({ box: [[20 * d], [30 * d]], cells: [cells] }),
      material: beads,
      boundary: [
        { region: "xMin", velocity: { z: 0.01 }, pressure: 100 },
        { region: "xMax", velocity: { z: 0 } },
      ],
      method: { stressRatio: "mean" },
      ...section,
    });
    return gap(
      fields.fluidity.values,
      exact.fields.fluidity.values.filter((_, i) => i % (5000 / cells) === 0),
    );
  });
  expect(fittedOrder(errors)).toBeGreaterThan(1.8);
});

test("a periodic column of bricks flows like its section", () => {
  const section = solve({
    domain: meshBox({ box: [[0], [4 * d]], cells: [12] }),
    material: beads,
    gravity: [-G],
    boundary: [
      { region: "xMin", velocity: { z: 0 } },
      { region: "xMax", velocity: { z: 1e-3 }, pressure: 100 },
    ],
  });
  const bricks = solve(column());
  expect(
    sum(bricks, "reaction.x", "zMax") / d ** 2 / sum(section, "reaction.z", "xMax"),
  ).toBeCloseTo(1, 6);
  expect(bricks.diagnostics.bandWidth / section.diagnostics.bandWidth).toBeCloseTo(1, 6);
});

test.each(["quad4", "tri3"])(
  "in a split-bottom cell of %s the torques cancel and the band bends inwards",
  (element) => {
    const cell = solve(splitBottom(12, { element }));
    expect(Math.abs(sum(cell, "torque", "all") / cell.diagnostics.torque)).toBeLessThan(1e-6);
    const surface = (radius) =>
      fieldAt(cell.mesh, cell.fields.angularVelocity, [radius * d, 12 * d])[0] / 0.1;
    expect(surface(0)).toBeGreaterThan(0.95);
    expect(surface(25)).toBeLessThan(0.5);
    expect(surface(25)).toBeGreaterThan(0.05);
  },
);

test("very slow flow on coarse cells is found, and tends to a limit that is free of the rate", () => {
  const [slow, slower] = [1e-6, 1e-8].map((rate) => {
    const cell = splitBottom(12, { rate });
    const [first, twin] = [0, 0].map(() => prepareSteadyGranularFlow(cell));
    while (!first.done && !first.save().decades) first.advance();
    expect(first.done).toBe(false);
    twin.restore(first.save());
    const result = first.solve();
    expect(twin.solve().fields).toEqual(result.fields);
    expect(Math.abs(sum(result, "torque", "all") / result.diagnostics.torque)).toBeLessThan(1e-6);
    return result.diagnostics;
  });
  expect(slower.torque / slow.torque).toBeCloseTo(1, 2);
  expect((100 * slower.maxFluidity) / slow.maxFluidity).toBeCloseTo(1, 1);
});

test("a chute's walls bear its weight, and it stays at rest on a gentle slope", () => {
  const steep = solve(chute(32));
  const pull = weight * Math.sin((32 * Math.PI) / 180) * 15 * 12 * d * d;
  expect(sum(steep, "reaction.z", "wall") / pull).toBeCloseTo(-1, 5);
  expect(steep.diagnostics.flowRate).toBeGreaterThan(0);
  const gentle = solve(chute(15));
  expect(gentle.diagnostics.flowRate).toBe(0);
  expect(gentle.warnings.join()).toMatch(/do not flow/);
});

test("the same problem in other units has the same answer", () => {
  const [ours, theirs] = [annulus(), annulus({ metre: 1e3, second: 1 / 60 })].map(solve);
  expect(gap(values(theirs, "stressRatio"), values(ours, "stressRatio"))).toBeLessThan(1e-9);
});

test("a restored iteration continues to the same bits", () => {
  const [first, twin] = [0, 0].map(() => prepareSteadyGranularFlow(splitBottom(12)));
  for (let k = 0; k < 3; k++) first.advance();
  twin.restore(first.save());
  expect(twin.solve().fields).toEqual(first.solve().fields);
});

test("moduli are said to have no effect", () => {
  const rigid = { ...beads, shearModulus: undefined, bulkModulus: undefined };
  expect(solve(column({ cells: 16 })).warnings).toEqual([expect.stringMatching(/shearModulus/)]);
  expect(solve({ ...column({ cells: 16 }), material: rigid }).warnings).toEqual([]);
});

test("an unfinished iteration is an error", () => {
  expect(() => solve(splitBottom(12, { method: { name: "steady", maxIterations: 2 } }))).toThrow(
    SolveError,
  );
});

const [inner, ...others] = annulus().boundary;
test.each([
  [{ method: "transient" }, /granularFlow is the method transient/],
  [{ material: localBeads }, /transient one for the local/],
  [{ boundary: [{ ...inner, velocity: { x: 1 } }, ...others] }, /velocity.x: must be 0/],
  [{ boundary: [{ ...inner, angularVelocity: (_, t) => t }, ...others] }, /changes in time/],
  [{ boundary: [{ ...inner, pressure: 5 }, ...others] }, /not the hydrostatic/],
  [{ boundary: [{ region: "yMax", pressure: 5 }] }, /free to move/],
  [{ gravity: undefined, boundary: [inner, others[0]] }, /without pressure/],
  [{ gravity: [G, 0] }, /along the axis/],
  [
    { ...column(), geometry: "plane", domain: { ...column().domain, periodic: false } },
    /cross-section/,
  ],
])("%# is refused", (changes, message) => {
  expect(() => prepareSteadyGranularFlow({ ...annulus(), ...changes })).toThrow(message);
});
