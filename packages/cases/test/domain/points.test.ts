import { readPoint } from "@np/core/mesh";
import { selectPoints } from "@np/core/points";
import { expect, test } from "vitest";
import { buildPoints } from "../../src/domain/points.js";

const texts = {
  // Two unit squares side by side.
  "parts/plate.inp": `*Node\n1,0,0\n2,1,0\n3,2,0\n4,0,1\n5,1,1\n6,2,1
*Element, type=CPS4\n1,1,2,5,4\n2,2,3,6,5
*Elset, elset=Right\n2\n*Nset, nset=Grip\n1,4\n*Nset, nset=Tip\n6\n`,
  "cube.obj": `v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1
f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n`,
  // A tetrahedron whose face z = 0 is named.
  "tet.msh": `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n2 1 "base"\n$EndPhysicalNames
$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 0 0 1\n$EndNodes
$Elements\n2\n1 2 2 1 1 1 3 2\n2 4 2 0 1 1 2 3 4\n$EndElements\n`,
  "cloud.txt": "0 0 0 1 1\n1 0 0 1 1\n0 1 1 1 2\n",
  "ends.txt": "1 3\n",
};
const files = {
  read: (name) => (name in texts ? new TextEncoder().encode(texts[name]) : undefined),
  list: (folder) =>
    Object.keys(texts)
      .filter((name) => name.startsWith(folder))
      .map((name) => name.slice(folder.length)),
};
const build = (keys) => buildPoints(keys, files).domain;
const total = ({ volumes }) => volumes.reduce((sum, volume) => sum + volume);
const members = (domain, region) => [...selectPoints(domain, region, [])];

test("shapes and holes have their areas", () => {
  const ring = build({
    shape: { type: "disc", radius: 1 },
    holes: [{ type: "disc", radius: 0.5 }],
    spacing: 0.01,
  });
  expect(total(ring)).toBeCloseTo(0.75 * Math.PI, 2);
  expect(
    total(
      build({
        box: [
          [0, 0],
          [2, 1],
        ],
        cells: [4, 2],
        where: ([x]) => x < 0.5,
      }),
    ),
  ).toBe(0.5);
});

test("each cell of a mesh becomes a point, at the given scale", () => {
  const domain = build({ mesh: "parts\\plate.inp", scale: 10 });
  expect(readPoint([], domain, 1)).toEqual([15, 5].map((x) => expect.closeTo(x, 12)));
  expect(total(domain)).toBeCloseTo(200, 10);
  expect([members(domain, "Grip"), members(domain, "Right")]).toEqual([[0], [1]]);
});

test("on a filled mesh, a boundary group is one layer however large the cells are", () => {
  const plate = build({ mesh: "parts/plate.inp", spacing: 0.1 });
  expect(members(plate, "Grip")).toEqual(members(plate, "xMin"));
  expect(members(plate, "Right")).toEqual(members(plate, ([x]) => x > 1));
  expect(members(plate, "Tip")).toEqual([199]);
  const tet = build({ mesh: "tet.msh", spacing: 0.1 });
  expect(members(tet, "base")).toEqual(members(tet, "zMin"));
});

test("a closed surface is filled", () => {
  expect(total(build({ mesh: "cube.obj", scale: 2, spacing: 0.5 }))).toBe(8);
});

test("a cloud keeps its node sets, and its volumes scale", () => {
  const cloud = build({ mesh: "cloud.txt", scale: 2, nodeSets: { ends: "ends.txt" } });
  expect([total(cloud), members(cloud, "ends")]).toEqual([32, [0, 2]]);
});

test.each([
  [{}, /one of box, shape and mesh/],
  [{ mesh: "parts/plat.inp" }, /did you mean "plate.inp"/],
  [{ mesh: "cube.obj" }, /give a spacing/],
  [{ mesh: "cloud.txt", spacing: 1 }, /domain\.spacing: a point cloud/],
  [{ mesh: "parts/plate.inp", holes: [] }, /only a lattice/],
  [{ box: [[0], [1]], spacing: 1, scale: 2 }, /domain\.scale/],
])("%j is refused", (keys, message) => {
  expect(() => build(keys)).toThrow(message);
});
