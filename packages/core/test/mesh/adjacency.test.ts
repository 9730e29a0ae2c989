import { expect, test } from "vitest";
import * as m from "../../src/mesh/index.js";
import { handMade, scrambled, TYPES, unitBox } from "./samples.js";

test.each(["tet4", "hex8", "tet10"])("%s: a brick has Euler characteristic 1", (type) => {
  const mesh = scrambled(unitBox(type, 3));
  const edges = m.meshEdges(mesh).points.length / 2;
  const faces = m.meshFacets(mesh).cells.length / 2;
  expect(4 ** 3 - edges + faces - m.cellCount(mesh)).toBe(1);
});

test.each(TYPES)("%s: facets and cells point at each other", (type) => {
  const mesh = scrambled(unitBox(type, 3));
  const { cells, sides, ofCell } = m.meshFacets(mesh);
  cells.forEach((cell, k) => {
    if (cell >= 0) expect(ofCell.entries[ofCell.start[cell] + sides[k]]).toBe(k >> 1);
  });
  const boundary = m.boundaryGroup(mesh);
  expect(new Set(boundary.points)).toEqual(new Set(mesh.groups.flatMap((g) => [...g.points])));
  if (mesh.dimension === 1) return;
  expect(m.measure({ ...mesh, cells: boundary.facets })).toBeCloseTo(2 * mesh.dimension, 12);
});

test("three cells on one facet are refused with the place", () => {
  const fan = handMade(2, [0, 0, 2, 0, 1, 1, 1, 2, 1, 3], [["tri3", [0, 1, 2, 0, 1, 3, 0, 1, 4]]]);
  expect(() => m.meshFacets(fan)).toThrow("facet at (1, 0)");
});
