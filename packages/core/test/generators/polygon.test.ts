import { expect, test } from "vitest";
import { meshPolygon } from "../../src/generators/index.js";
import * as m from "../../src/mesh/index.js";
import { hasFold } from "../../src/mesh/measures.js";
import { position, random, sum } from "../mesh/samples.js";

const corners = (...flat) => flat.flatMap((x, k) => (k % 2 ? [] : [[x, flat[k + 1]]]));
const square = (low, high) => corners(low, low, high, low, high, high, low, high);
const length = (mesh, name) => m.measure({ ...mesh, cells: m.findGroup(mesh, name).facets });
const shoelace = (loop) =>
  Math.abs(sum(loop.map(([x, y], k) => x * loop.at(k - 1)[1] - y * loop.at(k - 1)[0]))) / 2;

/** The angle, in degrees, that faces each side of each triangle. */
function angles(mesh) {
  const { nodes } = mesh.cells[0];
  return Array.from(nodes, (_, k) => {
    const [a, b, c] = [0, 1, 2].map((n) => position(mesh, nodes[k - (k % 3) + ((k + n) % 3)]));
    const turn = Math.atan2(b[1] - c[1], b[0] - c[0]) - Math.atan2(a[1] - c[1], a[0] - c[0]);
    return ((turn * 180) / Math.PI + 360) % 360;
  });
}

function expectDelaunay(mesh) {
  const facing = new Float64Array(m.meshFacets(mesh).cells.length / 2);
  const { cells, ofCell } = m.meshFacets(mesh);
  angles(mesh).forEach((angle, k) => (facing[ofCell.entries[k]] += angle));
  expect(facing.every((total, f) => total < (cells[2 * f + 1] < 0 ? 90 : 180) + 1e-6)).toBe(true);
  expect(hasFold(mesh)).toBe(false);
}

test.each([1e-6, 1, 1e5])("a notched plate with holes, at scale %d", (scale) => {
  const scaled = (loop) => loop.map((x) => x.map((v) => v * scale));
  const plate = corners(0, 0, 0, 1.999, 1.53, 1.999, 1.53, 2.001, 0, 2.001, 0, 4, 4, 4, 4, 0, 0, 0);
  const mesh = meshPolygon({
    vertices: scaled(plate),
    holes: [scaled(square(2.5, 3.5)), { centre: [3 * scale, scale], radius: 0.5 * scale }],
    sides: ["left", "notch", "notch", "notch", "left", "top", "right", "bottom", "unused"],
    spacing: 0.2 * scale,
  });
  const area = 16 - 1.53 * 0.002 - 1 - 2 * Math.sin(Math.PI / 8);
  expect(m.measure(mesh) / scale ** 2).toBeCloseTo(area, 10);
  expect(Math.min(...angles(mesh))).toBeGreaterThanOrEqual(25);
  expectDelaunay(mesh);
  const lengths = ["hole1", "notch", "top", "outer"].map((name) => length(mesh, name) / scale);
  expect(lengths).toEqual([4, 3.062, 4, 19.06].map((value) => expect.closeTo(value, 10)));
});

test("edges follow the spacing", () => {
  const spacing = ([x]) => 0.01 + 0.06 * x;
  const mesh = meshPolygon({ vertices: square(0, 1), spacing });
  const { points } = m.meshEdges(mesh);
  const ratios = corners(...points).map((ends) => {
    const [a, b] = ends.map((end) => position(mesh, end));
    return Math.hypot(a[0] - b[0], a[1] - b[1]) / spacing([(a[0] + b[0]) / 2]);
  });
  expect(sum(ratios) / ratios.length).toBeCloseTo(1, 1);
  expect(Math.max(...ratios)).toBeLessThan(2);
});

test("random stars with sharp corners are covered exactly", () => {
  const next = random(11);
  for (let trial = 0; trial < 25; trial++) {
    const count = 3 + 2 * trial;
    const vertices = Array.from({ length: count }, (_, k) => {
      const [radius, angle] = [0.05 + next(), (2 * Math.PI * (k + 0.4 * next())) / count];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    const mesh = meshPolygon({ vertices, spacing: 0.1 + next() });
    expect(m.measure(mesh)).toBeCloseTo(shoelace(vertices), 12);
    expectDelaunay(mesh);
  }
});

test("bad outlines are refused with the place", () => {
  const make = (options) => () => meshPolygon({ vertices: square(0, 4), spacing: 1, ...options });
  expect(make({ vertices: corners(0, 0, 1, 1, 1, 0, 0, 1) })).toThrow(
    /vertices: the edge .* crosses/,
  );
  expect(make({ vertices: corners(0, 0, 1, 0, 2, 0) })).toThrow(/touches/);
  expect(make({ holes: [square(3, 5)] })).toThrow(/holes\[0\].*an edge of vertices/);
  expect(make({ holes: [square(5, 6)] })).toThrow("holes[0]: lies outside");
  expect(make({ holes: [square(1, 3), square(1.5, 2)] })).toThrow("holes[1]: lies inside holes[0]");
  expect(make({ spacing: () => 0 })).toThrow(/spacing: is 0 at/);
  expect(make({ spacing: 1e-5 })).toThrow(/spacing.*larger/);
});
