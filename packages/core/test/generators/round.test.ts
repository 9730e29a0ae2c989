import { expect, test } from "vitest";
import { meshBall, meshCylinder, meshDisc, meshSphere } from "../../src/generators/index.js";
import * as m from "../../src/mesh/index.js";
import { hasFold } from "../../src/mesh/measures.js";
import { position, TYPES } from "../mesh/samples.js";

const ofDimension = (d) => TYPES.filter((type) => m.cellShapes[type].dimension === d);
const distances = (mesh, points, centre) =>
  Array.from(points, (p) => Math.hypot(...position(mesh, p).map((v, a) => v - centre[a])));

/** Straight cells miss a curved body by a measure that falls fourfold when they are halved. */
function expectSecondOrder(make, exact, size = m.measure) {
  const [coarse, fine] = [0.8, 0.4].map((spacing) => exact - size(make(spacing)));
  expect(fine).toBeGreaterThan(0);
  expect(coarse / fine).toBeGreaterThan(2.6);
}

test.each(ofDimension(2))("a disc of %s", (element) => {
  const make = (spacing) => meshDisc({ centre: [1, 5], radius: 2, spacing, element });
  expectSecondOrder(make, 4 * Math.PI);
  for (const spacing of [9, 1, 0.3]) {
    const mesh = make(spacing);
    expect(hasFold(mesh)).toBe(false);
    for (const r of distances(mesh, mesh.groups[0].points, [1, 5])) expect(r).toBeCloseTo(2, 12);
  }
});

test.each(["tri3", "quad4"])("a graded disc of %s has a thin outer ring", (element) => {
  const mesh = meshDisc({ centre: [0, 0], radius: 1, spacing: 0.1, grading: 2, element });
  const depths = distances(mesh, new Int8Array(m.pointCount(mesh)).keys(), [0, 0]).map(
    (r) => 1 - r,
  );
  expect(Math.min(...depths.filter((depth) => depth > 1e-9))).toBeLessThan(0.0101);
  expect(hasFold(mesh)).toBe(false);
});

test.each(ofDimension(3))("a ball of %s", (element) => {
  const make = (spacing) => meshBall({ centre: [1, 5, 0], radius: 2, spacing, element });
  expectSecondOrder(make, (32 * Math.PI) / 3);
  for (const spacing of [9, 0.7]) {
    const mesh = make(spacing);
    expect(hasFold(mesh)).toBe(false);
    const { points } = m.boundaryGroup(mesh);
    for (const r of distances(mesh, points, [1, 5, 0])) expect(r).toBeCloseTo(2, 12);
  }
});

test.each(ofDimension(2))("a sphere of %s is closed and faces out", (element) => {
  const make = (spacing) => meshSphere({ centre: [1, 5, 0], radius: 2, spacing, element });
  expectSecondOrder(make, 16 * Math.PI);
  const mesh = make(1);
  expect(m.boundaryGroup(mesh).points).toHaveLength(0);
  const { nodes } = mesh.cells[0];
  for (let at = 0; at < nodes.length; at += m.cellShapes[element].nodes) {
    const [a, b, c] = [0, 1, 2].map((n) =>
      position(mesh, nodes[at + n]).map((v, k) => v - [1, 5, 0][k]),
    );
    const term = (k) => a[k] * (b.at(k - 2) * c.at(k - 1) - b.at(k - 1) * c.at(k - 2));
    expect(term(0) + term(1) + term(2)).toBeGreaterThan(0);
  }
});

test.each(ofDimension(3))("a slanted cylinder of %s", (element) => {
  const make = (spacing) =>
    meshCylinder({ from: [1, 1, 1], to: [2, 3, 3], radius: 2, spacing, element });
  const area = (name) => (mesh) => m.measure({ ...mesh, cells: m.findGroup(mesh, name).facets });
  expectSecondOrder(make, 12 * Math.PI);
  expectSecondOrder(make, 12 * Math.PI, area("side"));
  const mesh = make(1);
  expect(hasFold(mesh)).toBe(false);
  expect(3 * area("top")(mesh)).toBeCloseTo(m.measure(mesh), 10);
  expect(Math.max(...distances(mesh, m.findGroup(mesh, "bottom").points, [1, 1, 1]))).toBeCloseTo(
    2,
    12,
  );
});

test("bad options are refused by name", () => {
  const disc = { centre: [0, 0], radius: 1, spacing: 0.1 };
  expect(() => meshDisc({ ...disc, element: "hex8" })).toThrow(/element.*use one of tri3/);
  expect(() => meshDisc({ ...disc, spacing: 1e-7 })).toThrow(/spacing.*larger/);
  expect(() => meshDisc({ ...disc, grading: 5 })).toThrow(/grading.*fold/);
  expect(() => meshBall(disc)).toThrow(/centre.*3 numbers/);
});
