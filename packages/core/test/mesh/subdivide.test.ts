import { expect, test } from "vitest";
import { meshBox } from "../../src/generators/index.js";
import * as m from "../../src/mesh/index.js";
import { signedMeasures } from "../../src/mesh/measures.js";
import { handMade, moved, position, scrambled, TYPES, unitBox, untidy } from "./samples.js";

test.each(TYPES)("%s: refinement gives the nodes and groups of the finer box", (type) => {
  const refined = m.refineMesh(m.materialMesh(scrambled(unitBox(type, 2))));
  const finer = unitBox(type, 4);
  expect(m.pointCount(refined)).toBe(m.pointCount(finer));
  const sizes = signedMeasures(refined, refined.cells[0]);
  for (const size of sizes) expect(size * m.cellCount(finer)).toBeCloseTo(1, 12);
  expect(m.boundaryGroup(refined).points.length).toBe(m.boundaryGroup(finer).points.length);
  const face = m.findGroup(refined, "xMax");
  expect(face.points.length).toBe(m.findGroup(finer, "xMax").points.length);
  expect(face.points.every((point) => position(refined, point)[0] === 1)).toBe(true);
});

test("tetrahedra do not flatten under repeated refinement", () => {
  const tet = handMade(3, [0, 0, 0, 1, 0, 0, 0.3, 1, 0, 0.2, 0.4, 1], [["tet4", [0, 1, 2, 3]]]);
  const longest = (times) => {
    const mesh = m.refineMesh(tet, times);
    const { points } = m.meshEdges(mesh);
    let most = 0;
    for (let k = 0; k < points.length; k += 2) {
      const [a, b] = [position(mesh, points[k]), position(mesh, points[k + 1])];
      most = Math.max(most, Math.hypot(...a.map((v, axis) => v - b[axis])));
    }
    return most * 2 ** times;
  };
  expect(longest(4)).toBeCloseTo(longest(2), 12);
});

test("new nodes follow a curved edge", () => {
  const mesh = m.refineMesh(
    moved(unitBox("quad8", 1), ([x, y]) => [x, y + x * x]),
    2,
  );
  for (const point of m.findGroup(mesh, "yMin").points) {
    const [x, y] = position(mesh, point);
    expect(y).toBeCloseTo(x * x, 14);
  }
});

test("groups of cells, facets and nodes are kept on a mixed mesh", () => {
  const mesh = m.materialMesh(m.refineMesh(untidy));
  const sizes = (name) => [
    m.findGroup(mesh, name).points.length,
    m.findGroup(mesh, name).cells.length,
  ];
  expect(["corner", "right", "grip", "lower", "top"].map(sizes)).toEqual([
    [1, 0],
    [3, 0],
    [3, 4],
    [6, 4],
    [5, 0],
  ]);
  expect(m.findGroup(m.refineMesh(mesh), "grip").points.length).toBe(5);
});

test("a node set on the boundary does not grow through a thin part", () => {
  const box = [
    [0, 0],
    [3, 1],
  ];
  const strip = meshBox({ box, cells: [3, 1], element: "tri3" });
  const skin = { ...m.boundaryGroup(strip), facets: undefined };
  expect(m.refineMesh({ ...strip, groups: [skin] }).groups[0].points.length).toBe(16);
});

test("a refinement beyond all memory is refused", () => {
  expect(() => m.refineMesh(unitBox("hex8", 2), 12)).toThrow(/times.*refine less/);
});
