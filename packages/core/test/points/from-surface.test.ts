import { expect, test } from "vitest";
import { meshSphere } from "../../src/generators/index.js";
import { boundaryGroup } from "../../src/mesh/index.js";
import * as p from "../../src/points/index.js";
import { bentBox, handMade, moved, position, random, scrambled, sum } from "../mesh/samples.js";
import { unitBox, untidy } from "../mesh/samples.js";

const skin = (mesh) => ({ ...mesh, cells: boundaryGroup(mesh).facets, groups: [] });

/** Triangles that share no points, as an STL file lists them. */
function soup(...meshes) {
  const corners = meshes.flatMap((mesh) =>
    Array.from(mesh.cells[0].nodes, (n) => position(mesh, n)),
  );
  return handMade(3, corners, [["tri3", [...corners.keys()]]]);
}

test.each(["tet4", "hex8", "tet10"])("rays through edges and corners of a %s cube", (type) => {
  const cube = skin(unitBox(type, 4));
  const box = [-1 / 16 - 1 / 4, 1 + 3 / 16].map((v) => [v, v, v]);
  for (const surface of [cube, scrambled(cube)]) {
    const voxels = p.voxelise(p.shapeFromSurface(surface), p.grid({ box, spacing: 1 / 8 }));
    expect(sum(voxels)).toBe(8 ** 3);
  }
});

test("rays through the edges and corners of an octahedron", () => {
  const corners = [4, 0, 0, -4, 0, 0, 0, 4, 0, 0, -4, 0, 0, 0, 4, 0, 0, -4];
  const faces = [0, 1].flatMap((x) => [2, 3].flatMap((y) => [4, 5].flatMap((z) => [x, y, z])));
  const shape = p.shapeFromSurface(handMade(3, corners, [["tri3", faces]]));
  for (let k = 0; k < 9 ** 3; k++) {
    const x = [k % 9, Math.floor(k / 9) % 9, Math.floor(k / 81)].map((v) => v - 4);
    const reach = sum(x.map(Math.abs));
    if (reach !== 4) expect(shape.contains(x)).toBe(reach < 4);
  }
});

test.each([1e-9, 1, 1e9])("a sphere of radius %d holds what is nearer its centre", (radius) => {
  const centre = [5 * radius, 0, -radius];
  const shape = p.shapeFromSurface(meshSphere({ centre, radius, spacing: radius / 12 }));
  const next = random();
  for (let k = 0; k < 4000; k++) {
    const offset = centre.map(() => 2.2 * next() - 1.1);
    const r = Math.hypot(...offset);
    const x = offset.map((v, a) => centre[a] + radius * v);
    if (Math.abs(r - 1) > 0.005) expect(shape.contains(x)).toBe(r < 1);
  }
});

test("cavities are empty and overlapping bodies unite", () => {
  const cube = skin(unitBox("tet4", 1));
  const volume = (other) =>
    sum(p.lattice({ shape: p.shapeFromSurface(soup(cube, other)), spacing: 1 / 8 }).volumes);
  expect(volume(moved(cube, (x) => x.map((v) => 0.75 - v / 2)))).toBe(7 / 8);
  expect(volume(moved(cube, (x) => x.map((v) => v + 0.5)))).toBe(15 / 8);
  expect(volume(moved(cube, ([x, y, z]) => [x + 1, y, z]))).toBe(2);
});

test("an open surface is refused with the place of the hole", () => {
  const cube = unitBox("hex8", 1);
  const cells = cube.groups.slice(0, 5).flatMap((face) => face.facets);
  expect(() => p.shapeFromSurface({ ...cube, cells })).toThrow(
    /not closed: 4 edges.*from \(., ., 1\) to \(., ., 1\)/,
  );
  expect(() => p.shapeFromSurface(cube)).toThrow(/3D cells in 3D/);
});

test("a mesh of cells is filled through point location", () => {
  const volume = (mesh) => sum(p.lattice({ shape: p.shapeFromMesh(mesh), spacing: 1 / 8 }).volumes);
  expect(volume(scrambled(bentBox("tet4", 3)))).toBe(1);
  expect(volume(skin(bentBox("hex8", 3)))).toBe(1);
  expect(volume(untidy)).toBe(2);
  expect(p.shapeFromMesh(untidy).box[1]).toEqual([2, 1]);
});
