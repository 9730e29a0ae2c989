import { expect, test } from "vitest";
import { lattice, pointCloud, regionNames, selectPoints } from "../../src/points/index.js";

const plate = {
  ...lattice({
    box: [
      [0, 0],
      [3, 0.2],
    ],
    cells: [3, 2],
  }),
  groups: [
    { name: "pins", points: Int32Array.of(4) },
    { name: "pins", points: Int32Array.of(1) },
  ],
};
const select = (mesh, region) => [...selectPoints(mesh, region, ["region"])];

test.each([
  ["all", [0, 1, 2, 3, 4, 5]],
  ["xMin", [0, 3]],
  ["yMax", [3, 4, 5]],
  ["pins", [1, 4]],
  [([x], point) => x > 1 && point < 5, [1, 2, 4]],
])("%s selects %j", (region, points) => {
  expect(select(plate, region)).toEqual(points);
});

test("a face is half a point deep in a cloud, and has no depth among nodes", () => {
  const cloud = pointCloud({ dimension: 2, coordinates: [0, 0, 0.3, 1, 0.7, 2], volumes: 1 });
  expect(select(cloud, "xMin")).toEqual([0, 1]);
  expect(select({ ...cloud, volumes: undefined }, "xMin")).toEqual([0]);
});

test("the names are the groups, then those that every mesh has", () => {
  expect(regionNames(plate)).toEqual(["pins", "all", "xMin", "xMax", "yMin", "yMax"]);
});

test.each([
  ["pin", /no region is called "pin"; did you mean "pins"/],
  ["zMax", /no region is called "zMax"/],
  [undefined, /region: is missing/],
  [() => false, /holds no point; the points lie between \(0.5, 0.05\) and \(2.5, 0.15\)/],
])("%s is refused", (region, message) => {
  expect(() => select(plate, region)).toThrow(message);
});
