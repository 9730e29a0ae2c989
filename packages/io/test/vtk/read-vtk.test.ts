import { measure } from "@np/core/mesh";
import { expect, test } from "vitest";
import { join, legacyVtk, pack, plain, read, tetrahedron, vtu } from "../files.js";

const cube = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => [k & 1, (k >> 1) & 1, k >> 2]);
const head = "# vtk DataFile Version 3.0\n\nASCII\nDATASET";

test("pixels and voxels become quadrilaterals and hexahedra, and are counted as stored", () => {
  const cells = [
    { type: 8, nodes: [0, 1, 2, 3] },
    { type: 11, nodes: [0, 1, 2, 3, 4, 5, 6, 7] },
  ];
  const mesh = read("a.vtu", vtu({ points: cube, cells }, "raw"));
  expect(mesh.stored.cells).toEqual({ pixel: 1, voxel: 1 });
  expect(plain(mesh).cells).toEqual([
    { type: "quad4", nodes: [0, 1, 3, 2] },
    { type: "hex8", nodes: [0, 1, 3, 2, 4, 5, 7, 6] },
  ]);
});

test("cell data follow their cells when these are sorted and split", () => {
  const cells = [
    { type: "tri3", nodes: [0, 1, 2] },
    { type: "line2", nodes: [0, 1] },
    { type: 6, nodes: [4, 5, 6, 7] },
    { type: 69, nodes: [1, 2, 3] },
  ];
  const mesh = read("a.vtk", legacyVtk({ points: cube, cells }, "5.1", "big"));
  expect([...mesh.cells[0].nodes]).toEqual([0, 1, 2, 4, 5, 6, 6, 5, 7, 1, 2, 3]);
  expect([...mesh.fields.order.values]).toEqual([0, 2, 2, 3, 1]);
});

test("a legacy file's attributes, names and time are read", () => {
  const mesh = read(
    "a.vtk",
    `${head} POLYDATA\nFIELD FieldData 1\nTIME 1 1 double\n2.5\nPOINTS 3 float\n0 0 0 1 0 0 0 1 0
METADATA\nINFORMATION 1\nNAME L2_NORM_RANGE LOCATION vtkDataArray\nDATA 2 0 1\n\nPOLYGONS 1 4\n3 0 1 2
POINT_DATA 3\nVECTORS my%20%CF%83 double\n1 2 0 3 4 0 5 6 0\nSCALARS t int\n1 2 3\nLOOKUP_TABLE own 1\n0 0 0 1
CELL_DATA 1\nFIELD f 2\nnote 1 1 string\nhello\nt 2 1 float\nnan 8\nMETADATA\nCOMPONENT_NAMES\na\nb\n\n`,
  );
  expect(mesh.time).toBe(2.5);
  expect(mesh.fields).toEqual({
    "my σ": { location: "point", components: 2, values: Float64Array.of(1, 2, 3, 4, 5, 6) },
    t: { location: "point", components: 1, values: Float64Array.of(1, 2, 3) },
    t_cell: {
      location: "cell",
      components: 2,
      componentNames: ["a", "b"],
      values: Float64Array.of(NaN, 8),
    },
  });
});

test.each([
  ["STRUCTURED_POINTS\nDIMENSIONS 3 2 4\nORIGIN 1 1 1\nSPACING 0.5 2 1", 6],
  [
    "RECTILINEAR_GRID\nDIMENSIONS 3 2 1\nX_COORDINATES 3 float\n0 1 3\nY_COORDINATES 2 float\n0 2\nZ_COORDINATES 1 float\n0",
    6,
  ],
  [`STRUCTURED_GRID\nDIMENSIONS 2 2 2\nPOINTS 8 int\n${cube.flat().join(" ")}`, 1],
])("a structured grid becomes cells (%#)", (text, expected) => {
  expect(measure(read("a.vtk", `${head} ${text}`))).toBeCloseTo(expected, 13);
});

test("the pieces of a VTU are laid side by side", () => {
  const twice = vtu(tetrahedron, "inline")
    .toString()
    .replace(/<Piece[^]*<\/Piece>/, "$&$&");
  const { points, cells } = plain(read("a.vtu", twice));
  expect([points.length, cells.length, cells[4].nodes]).toEqual([8, 8, [4, 6, 5]]);
});

const packed = vtu(tetrahedron, "raw", { zlib: true });
const dataStart = packed.indexOf("\n_") + 2;
const patched = (at, bytes) =>
  join(packed.subarray(0, at), bytes, packed.subarray(at + bytes.length));
const ascii = vtu(tetrahedron, "ascii").toString();

test("decompression stops at the limit", () => {
  expect(() => read("a.vtu", packed, { inflateLimit: 100 })).toThrow(
    /beyond the limit.*inflateLimit/,
  );
});

test.each([
  [
    patched(dataStart + 4, pack("Uint32", [4e9])),
    /line 4: array "Points": \d+ compressed bytes cannot hold/,
  ],
  [patched(dataStart + 4, pack("Uint32", [56])), /compressed data are damaged/],
  [patched(dataStart, pack("Uint32", [4e9])), /data end before their declared size/],
  [
    vtu(tetrahedron, "inline", { zlib: true }).toString().replace("ZLib", "LZ4"),
    /LZ4.*save the file with zlib/,
  ],
  [ascii.replace('Points="4"', 'Points="4000000000"'), /12 numbers where 12000000000 are needed/],
  [ascii.replace("1.5", "one"), /a\.vtu, line 5: found "one"/],
  [ascii.replace("5 5 5 5", "5 13 5 5"), /cell 1: wedge.*tetrahedra or hexahedra/],
  [ascii.replace("5 5 5 5", "5 5 10 5"), /cell 2: a tet4 has 3 nodes/],
  [ascii.replace("0 2 1 0", "0 2 4 0"), /cell 0: it uses point 4/],
  [ascii.replaceAll("UnstructuredGrid", "ImageData"), /"ImageData" is not an UnstructuredGrid/],
])("a fault is named with its place (%#)", (content, message) => {
  expect(() => read("a.vtu", content)).toThrow(message);
});
