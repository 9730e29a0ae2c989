import { expect, test } from "vitest";
import { cellCentroids, cellMeasures, measure } from "../../src/mesh/index.js";
import { bentBox, handMade, moved, scrambled, sum, TYPES, unitBox } from "./samples.js";

test.each(TYPES)("%s: distorted cells of either orientation fill the unit box", (type) => {
  const mesh = scrambled(bentBox(type, 3));
  expect(measure(mesh)).toBeCloseTo(1, 13);
  const centroids = cellCentroids(mesh);
  const moments = cellMeasures(mesh).map((size, cell) => size * centroids[cell * mesh.dimension]);
  expect(sum(moments)).toBeCloseTo(0.5, 13);
});

test.each(["tri3", "quad4"])("%s: a tilted sheet far from the origin has its area", (type) => {
  const sheet = moved(unitBox(type, 4), ([x, y]) => [1e6 + 3 * x, y, 4 * x]);
  expect(measure(sheet)).toBeCloseTo(5, 12);
});

test("a dart has its area in the plane and in space", () => {
  const dart = handMade(2, [0, 0, 4, 0, 0.25, 0.25, 0, 4], [["quad4", [0, 1, 2, 3]]]);
  expect(measure(dart)).toBeCloseTo(1, 13);
  expect(measure(moved(dart, ([x, y]) => [y, 2, x]))).toBeCloseTo(1, 13);
});

test("only the highest dimension counts, and a cloud counts its volumes", () => {
  const cells = [
    ["line2", [0, 1]],
    ["tri3", [0, 1, 2]],
    ["tet4", []],
  ];
  const mesh = handMade(2, [0, 0, 2, 0, 0, 3], cells);
  expect([...cellMeasures(mesh)]).toEqual([0, 3]);
  expect(measure({ ...mesh, cells: [], volumes: Float64Array.of(1, 2, 4) })).toBe(7);
});
