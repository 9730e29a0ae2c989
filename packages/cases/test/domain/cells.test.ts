import { cellCount, findGroup, measure } from "@np/core/mesh";
import { meshBox } from "@np/core/generators";
import { writeVtu } from "@np/io";
import { expect, test } from "vitest";
import { buildMesh } from "../../src/domain/cells.js";

// prettier-ignore
const [square, cube] = [[[0, 0], [2, 2]], [[0, 0, 0], [3, 3, 3]]];
const frame = writeVtu(meshBox({ box: square, cells: [2, 2] }));
const files = {
  read: (name) => (name === "plate.vtu" ? frame : undefined),
  list: () => ["plate.vtu"],
};
const hole = { type: "disc", centre: [1, 1], radius: 0.5 };

// prettier-ignore
test.each([
  ["a box", { box: square, cells: [3, 4] }, 4, 1e-12],
  ["a graded interval", { box: [[1], [4]], cells: [10], grading: 2 }, 3, 1e-12],
  ["a disc", { shape: { type: "disc", radius: 1 }, spacing: 0.1 }, Math.PI, 0.01],
  ["a ball", { shape: { type: "ball", radius: 1 }, spacing: 0.2 }, (4 * Math.PI) / 3, 0.03],
  ["a plate with a hole", { box: square, holes: [hole], spacing: 0.1 }, 4 - Math.PI / 4, 0.01],
  ["a ring", { shape: { ...hole, radius: 1 }, holes: [hole], spacing: 0.1 }, 0.75 * Math.PI, 0.01],
  ["a hollow cube", { box: cube, cells: [3, 3, 3], holes: [{ type: "box", box: [[1, 1, 1], [2, 2, 2]] }] }, 26, 1e-12],
  ["a scaled file", { mesh: "plate.vtu", scale: 0.5, refine: 1 }, 1, 1e-12],
])("the cells of %s fill it", (_, keys, size, tolerance) => {
  const { mesh, warnings } = buildMesh(keys, files);
  expect(Math.abs(measure(mesh) / size - 1)).toBeLessThan(tolerance);
  expect(warnings).toEqual([]);
});

test("refining halves every edge", () => {
  expect(cellCount(buildMesh({ mesh: "plate.vtu", refine: 2 }, files).mesh)).toBe(4 * 16);
});

test("a hole in quadrilaterals is stepped, says so, and leaves the faces their names", () => {
  const { mesh, warnings } = buildMesh({ box: square, cells: [4, 4], holes: [hole] }, files);
  expect(warnings).toEqual([expect.stringContaining("stepped")]);
  expect(findGroup(mesh, "holes").facets[0].nodes).toHaveLength(2 * 8);
  expect(findGroup(mesh, "xMax").points).toHaveLength(5);
});

test.each([
  [{}, /domain: give one of/],
  [{ mesh: "plat.vtu" }, /domain.mesh: .*did you mean "plate.vtu"/],
  [{ mesh: "plate.vtu", spacing: 1 }, /domain.spacing: .*refine/],
  [{ shape: hole }, /domain.spacing: is missing/],
  [{ shape: { ...hole, radius: -1 }, spacing: 1 }, /domain.shape.radius/],
  [{ box: square, cells: [2, 2], grading: 2 }, /domain.grading/],
  [{ box: square, cells: [2, 2], refine: 30 }, /domain.refine/],
  [{ box: square, cells: [2, 2], holes: [{ ...hole, radius: 0.1 }] }, /holes\[0\]: holds no cell/],
])("%j is refused", (keys, message) => {
  expect(() => buildMesh(keys, files)).toThrow(message);
});
