import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { meshBox, meshDisc, meshRegion } from "../../src/generators/index.js";
import { boundaryGroup, bounds, cellMeasures, findGroup, measure } from "../../src/mesh/index.js";
import { readPoint } from "../../src/mesh/index.js";

const cube = (d, cells, element?) =>
  meshBox({ box: [Array(d).fill(-1), Array(d).fill(1)], cells: Array(d).fill(cells), element });
const rim = (mesh) => Array.from(boundaryGroup(mesh).points, (p) => readPoint([], mesh, p));

describe.each([
  { element: "line2", d: 1, cells: 20, unit: 2, least: 0.45, numRuns: 10 },
  { element: "tri3", d: 2, cells: 24, unit: Math.PI, least: 0.1, numRuns: 20 },
  { element: "quad9", d: 2, cells: 24, unit: Math.PI, least: 0.1, numRuns: 3 },
  { element: "hex8", d: 3, cells: 12, unit: (4 * Math.PI) / 3, least: 0.005, numRuns: 3 },
])("a ball in $element cells", ({ element, d, cells, unit, least, numRuns }) => {
  test("is closed, has its boundary on the sphere, its volume and no slivers", () => {
    const share = fc.integer({ min: 0, max: 1000 }).map((k) => k / 1000);
    const property = fc.property(share, share, (a, b) => {
      const [radius, h] = [0.7 + 0.2 * a, 2 / cells];
      const distance = (x) => Math.hypot(...x.map((v, k) => v - (0.1 * b) / (k + 1)));
      const contains = (x) => distance(x) < radius;
      const ball = meshRegion({ mesh: cube(d, cells, element), contains });
      for (const x of rim(ball)) expect(distance(x)).toBeCloseTo(radius, 7);
      expect(Math.abs(measure(ball) / (unit * radius ** d) - 1)).toBeLessThan((h / radius) ** 2);
      expect(Math.min(...cellMeasures(ball))).toBeGreaterThan(least * h ** d);
    });
    fc.assert(property, { seed: 1, numRuns });
  });
});

test("holes and separate parts are found", () => {
  const contains = (x) => Math.abs(Math.hypot(...x) - 0.75) < 0.2 || Math.hypot(...x) < 0.3;
  const area = Math.PI * (0.95 ** 2 - 0.55 ** 2 + 0.3 ** 2);
  expect(measure(meshRegion({ mesh: cube(2, 50), contains })) / area).toBeCloseTo(1, 2);
});

test.each([2, 3])("the faces and groups of the mesh stay, in %iD", (d) => {
  const part = meshRegion({ mesh: cube(d, 7), contains: (x) => x[0] + 0.37 * x[1] < 0.1 });
  expect(measure(part)).toBeCloseTo(1.1 * 2 ** (d - 1), 10);
  expect(bounds(part)[0]).toEqual(Array(d).fill(-1));
  expect(findGroup(part, "xMin").points).toHaveLength(8 ** (d - 1));
});

test("a mesh that fits the region already is left as it is", () => {
  const disc = meshDisc({ centre: [0, 0], radius: 1, spacing: 0.2, grading: 2 });
  const same = meshRegion({ mesh: disc, contains: (x) => Math.hypot(...x) < 1 });
  expect(same.coordinates).toEqual(disc.coordinates);
  expect(same.cells).toEqual(disc.cells);
});

test.each([2, 3])("an open cube keeps its corners, in %iD", (d) => {
  const contains = (x) => x.every((v) => Math.abs(v) < 0.5);
  expect(measure(meshRegion({ mesh: cube(d, 8), contains }))).toBeCloseTo(1, 10);
});

test("a region that falls between the nodes is refused", () => {
  const contains = (x) => Math.hypot(x[0] - 0.1, x[1] - 0.1) < 0.01;
  expect(() => meshRegion({ mesh: cube(2, 4), contains })).toThrow(/make the cells smaller/);
});
