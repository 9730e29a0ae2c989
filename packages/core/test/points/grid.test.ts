import { expect, test } from "vitest";
import { grid, gridSize } from "../../src/points/index.js";

const box = [
  [-1, 0],
  [2, 0.3],
];

test("cells and spacing describe the same grid, in spite of rounding", () => {
  const bySpacing = grid({ box, spacing: 0.1 });
  expect(bySpacing).toEqual(grid({ box, cells: [30, 3] }));
  expect(bySpacing).toMatchObject({ dimension: 2, origin: [-1, 0] });
  expect(gridSize(bySpacing)).toBe(90);
});

test.each([
  [/either cells or spacing/, { box }],
  [/either cells or spacing/, { box, cells: [1, 1], spacing: 0.1 }],
  [/does not divide the side 0.3 along y; make that side 0.25/, { box, spacing: 0.25 }],
  [/spacing: is -1/, { box, spacing: -1 }],
  [/cells: give a list of 2/, { box, cells: [3] }],
  [/cells\[1\]: is 0.5/, { box, cells: [3, 0.5] }],
  [/box: x runs from 1 to 0/, { box: [[1], [0]], cells: [1] }],
  [/box: give two corners/, { box: [0, 1], cells: [1] }],
  [/box\[1\]: give a list of 2/, { box: [[0, 0], [1]], cells: [1, 1] }],
])("refuses with %s", (message, options) => {
  expect(() => grid(options)).toThrow(message);
});
