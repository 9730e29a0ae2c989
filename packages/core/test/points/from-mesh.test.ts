import { expect, test } from "vitest";
import { findGroup } from "../../src/mesh/index.js";
import { pointsFromMesh } from "../../src/points/index.js";
import { bentBox, handMade, position, scrambled, sum, TYPES, untidy } from "../mesh/samples.js";

test.each(TYPES)("%s: volumes add up to the body and surfaces to its faces", (type) => {
  const points = pointsFromMesh(scrambled(bentBox(type, 3)));
  expect(sum(points.volumes)).toBeCloseTo(1, 13);
  for (const { name, points: members } of points.groups) {
    expect(points.surfaces.get(name)).toHaveLength(members.length);
    expect(sum(points.surfaces.get(name))).toBeCloseTo(1, 13);
  }
});

test("every kind of group becomes points", () => {
  const points = pointsFromMesh(untidy);
  expect(position(points, 1)).toEqual([expect.closeTo(5 / 3, 14), expect.closeTo(1 / 3, 14)]);
  const members = (name) => [...findGroup(points, name).points];
  const shares = (name) => [...points.surfaces.get(name)];
  expect(["corner", "grip", "lower", "right"].map(members)).toEqual([[0], [0], [1], [1, 2]]);
  expect(shares("right")).toEqual([1, 0]);
  expect(shares("seam")).toEqual([0.5, 0, 0.5]);
  expect(shares("top")).toEqual([1, 0, 1]);
  expect([...points.surfaces.keys()]).toEqual(["right", "seam", "top"]);
});

test("a cloud passes through if it has volumes", () => {
  const bare = handMade(1, [0, 1], [], [["end", [1]]]);
  const cloud = { ...bare, volumes: Float64Array.of(1, 2) };
  expect(pointsFromMesh(cloud)).toEqual(cloud);
  expect(() => pointsFromMesh(bare)).toThrow(/neither cells nor point volumes/);
});
