import { expect, test } from "vitest";
import { findGroup, matchPoints, periodicImages } from "../../src/mesh/index.js";
import { bentBox, moved, position, unitBox } from "./samples.js";

test("edges and corners of a periodic box come down to one point", () => {
  const mesh = bentBox("tet4", 3);
  const images = periodicImages(mesh);
  expect(new Set(images).size).toBe(27);
  expect(images.at(-1)).toBe(0);
  expect(new Set(periodicImages(mesh, [0, 2])).size).toBe(36);
});

test("the sides of a sector match under a rotation", () => {
  const sector = moved(unitBox("quad4", 3), ([r, t]) => [
    (1 + r) * Math.cos(t),
    (1 + r) * Math.sin(t),
  ]);
  const [from, to] = ["yMin", "yMax"].map((name) => findGroup(sector, name).points);
  const turn = ([x]) => [x * Math.cos(1), x * Math.sin(1)];
  expect(matchPoints(sector, from, to.toReversed(), turn)).toEqual(to);
});

test("sides that differ are refused with the place", () => {
  const mesh = unitBox("quad4", 2);
  expect(position(mesh, 5)).toEqual([1, 0.5]);
  mesh.coordinates[11] = 0.6;
  expect(() => periodicImages(mesh, [0])).toThrow("(0, 0.5) has no partner at (1, 0.5)");
  expect(() => periodicImages(mesh, [2])).toThrow(/axis 2/);
});
