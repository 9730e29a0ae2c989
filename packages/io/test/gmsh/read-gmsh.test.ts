import { measure, referenceCells } from "@np/core/mesh";
import { expect, test } from "vitest";
import { gmsh2, gmsh4, groupsOf, plain, read, tetrahedron } from "../files.js";

const names = '$PhysicalNames\n2\n1 1 "lower edge"\n2 1 "plate"\n$EndPhysicalNames';

const square2 = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${names}
$Nodes\n4\n1 0 0 0\n2 1 0 0\n7 1 1 0\n9 0 1 0\n$EndNodes
$Elements\n4\n1 1 2 1 1 1 2\n2 2 2 1 1 1 2 7\n3 2 2 1 2 1 7 9\n4 2 2 8 2 1 7 9\n$EndElements
$NodeData\n1\n"skipped"\n$EndNodeData\n`;

const square4 = `$MeshFormat\n4.1 0 8\n$EndMeshFormat\n${names}
$Entities\n0 1 2 0\n1 0 0 0 1 0 0 1 -1 0\n1 0 0 0 1 1 0 1 1 0\n2 0 0 0 1 1 0 2 1 8 0\n$EndEntities
$Nodes\n2 4 1 9\n1 1 1 2\n1\n2\n0 0 0 0\n1 0 0 1\n2 2 0 2\n7\n9\n1 1 0\n0 1 0\n$EndNodes
$Elements\n3 3 1 3\n1 1 1 1\n1 1 2\n2 1 2 1\n2 1 2 7\n2 2 2 1\n3 1 7 9\n$EndElements\n`;

test.each([square2, square4])("groups may overlap, lack a name and share a tag (%#)", (text) => {
  const mesh = read("a.msh", text);
  expect(measure(mesh)).toBeCloseTo(1, 14);
  expect(groupsOf(mesh)).toEqual({
    "lower edge": { points: [0, 1], cells: [0] },
    plate: { points: [0, 1, 2, 3], cells: [1, 2] },
    surface_8: { points: [0, 2, 3], cells: [2] },
  });
  expect(mesh.stored.groups[2]).toMatchObject({ name: null, dim: 2, tag: 8, cells: 1, points: 3 });
});

// Gmsh's nodes, each as the corners that it lies between.
const hexEdges = "0 1 2 3 4 5 6 7 01 03 04 12 15 23 26 37 45 47 56 67";
test.each([
  ["line3", 8, "0 1 01"],
  ["tri6", 9, "0 1 2 01 12 20"],
  ["quad8", 16, "0 1 2 3 01 12 23 30"],
  ["quad9", 10, "0 1 2 3 01 12 23 30 0123"],
  ["tet10", 11, "0 1 2 3 01 12 20 30 32 31"],
  ["hex20", 17, hexEdges],
  ["hex27", 12, `${hexEdges} 0123 0145 0347 1256 2367 4567 01234567`],
])("%s comes in VTK's order", (type, code, layout) => {
  const expected = referenceCells[type].positions.map((x) => [0, 1, 2].map((axis) => x[axis] ?? 0));
  const nodes = layout.split(" ").map((corners, k) => {
    const mean = (axis) =>
      [...corners].reduce((sum, c) => sum + expected[c][axis], 0) / corners.length;
    return `${k + 1} ${[0, 1, 2].map(mean).join(" ")}`;
  });
  const text = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes.length}\n${nodes.join("\n")}
$EndNodes\n$Elements\n1\n1 ${code} 0 ${nodes.map((_, k) => k + 1).join(" ")}\n$EndElements`;
  const { points, cells } = plain(read("a.msh", text));
  expect(cells[0].type).toBe(type);
  expect(cells[0].nodes.map((node) => points[node])).toEqual(expected);
});

test.each([
  [
    square2.replace("2 2 2 1 1 1 2 7", "2 6 2 1 1 1 2 7"),
    /line 19: wedge.*tetrahedra or hexahedra/,
  ],
  [square4.replace("2 1 2 1\n", "2 1 7 1\n"), /pyramid cells are not supported/],
  [square2.replace("1 2 7", "1 2 8"), /a\.msh, line 19: an element uses node 8/],
  [square2.replace("7 1 1 0", "2 1 1 0"), /line 13: node 2 is defined twice/],
  [square2.replace("7 1 1 0", "7 1 nan 0"), /line 13: found "NaN" where a coordinate/],
  [square2.replace("$Nodes\n4", "$Nodes\n4000000000"), /4000000000 nodes are declared, but only/],
  [square2.replace("$Elements\n4", "$Elements\n3"), /line 21: found "4" where "\$EndElements"/],
  [square4.replace("2 4 1 9", "2 5 1 9"), /5 nodes are declared, but the blocks hold 4/],
  [square4.replace("4.1", "4"), /format 4 is not supported; save it again/],
  [gmsh2(tetrahedron, "little").subarray(0, 100), /byte \d+: the data end where/],
  [gmsh4(tetrahedron, "big").subarray(0, 300), /byte \d+: .*cut short/],
])("a fault is named with its place (%#)", (content, message) => {
  expect(() => read("a.msh", content)).toThrow(message);
});
