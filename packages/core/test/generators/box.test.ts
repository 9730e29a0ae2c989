import { expect, test } from "vitest";
import { meshBox, meshInterval } from "../../src/generators/index.js";
import { cellCount, cellShapes, findGroup, measure } from "../../src/mesh/index.js";
import { hasFold } from "../../src/mesh/measures.js";
import { position, TYPES } from "../mesh/samples.js";

test.each(TYPES)("a box of %s has its measure and its named faces", (element) => {
  const { dimension } = cellShapes[element];
  const box = [
    [-1, 0.1, 2],
    [1, 1.6, 3],
  ].map((corner) => corner.slice(0, dimension));
  const mesh = meshBox({ box, spacing: 0.5, element });
  expect(measure(mesh)).toBeCloseTo([2, 3, 3][dimension - 1], 12);
  expect(hasFold(mesh)).toBe(false);
  for (let face = 0; face < 2 * dimension; face++) {
    const { points } = findGroup(mesh, "xyz"[face >> 1] + (face % 2 ? "Max" : "Min"));
    const levels = new Set(Array.from(points, (point) => position(mesh, point)[face >> 1]));
    expect([...levels]).toEqual([box[face % 2][face >> 1]]);
  }
});

test("an interval is graded towards either end or both", () => {
  const nodes = (towards) => [
    ...meshInterval({ box: [[0], [16]], cells: 4, grading: 2, towards }).coordinates,
  ];
  expect(nodes("xMin")).toEqual([0, 1, 4, 9, 16]);
  expect(nodes("xMax")).toEqual([0, 7, 12, 15, 16]);
  expect(nodes(undefined)).toEqual([0, 2, 8, 14, 16]);
  expect(cellCount(meshInterval({ box: [[0], [1]], cells: 1 }))).toBe(1);
  expect(() => meshInterval({ box: [[1], [2]], cells: 100, grading: 20 })).toThrow(/coincide/);
});
