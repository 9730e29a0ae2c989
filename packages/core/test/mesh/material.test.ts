import { expect, test } from "vitest";
import { findGroup, materialMesh } from "../../src/mesh/index.js";
import { signedMeasures } from "../../src/mesh/measures.js";
import { bentBox, handMade, scrambled, TYPES, untidy } from "./samples.js";

test("lower cells become groups, and repeats and unused nodes go", () => {
  const mesh = materialMesh(untidy);
  expect([...mesh.sourcePoints]).toEqual([1, 2, 3, 4, 5, 6]);
  expect([...mesh.sourceCells]).toEqual([4, 5, 6]);
  expect([...findGroup(mesh, "corner").points]).toEqual([0]);
  expect(findGroup(mesh, "right").facets).toEqual([{ type: "line2", nodes: Int32Array.of(2, 5) }]);
  expect([...findGroup(mesh, "lower").cells]).toEqual([1]);
  const grip = findGroup(mesh, "grip");
  expect([[...grip.points], [...grip.cells]]).toEqual([[0, 3], [0]]);
  expect(materialMesh(mesh).groups).toEqual(mesh.groups);
  expect(() => findGroup(mesh, "rihgt")).toThrow(/did you mean "right"/);
});

test.each(TYPES)("%s: cells end up the right way out", (type) => {
  const given = scrambled(bentBox(type, 4));
  expect(Math.min(...signedMeasures(given, given.cells[0]))).toBeLessThan(0);
  const mesh = materialMesh(given);
  expect(Math.min(...signedMeasures(mesh, mesh.cells[0]))).toBeGreaterThan(0);
});

test("a flat cell is refused with its place", () => {
  const flat = handMade(2, [0, 0, 1, 1, 2, 2], [["tri3", [0, 1, 2]]]);
  expect(() => materialMesh(flat)).toThrow("the tri3 cell at (1, 1) has no area");
  expect(() => materialMesh({ ...flat, cells: [] })).toThrow(/only points/);
});
