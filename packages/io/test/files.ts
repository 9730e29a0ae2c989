// Small files of every format, written here from the formats' descriptions.
import { cellShapes, pointCount } from "@np/core/mesh";
import { deflateSync } from "node:zlib";
import { readMesh } from "../src/index.js";

export const seeded = { seed: 20240611 };

export const read = (name, content, options?) => readMesh(name, Buffer.from(content), options);

/** A folder of text files. */
export const folderOf = (files) => ({
  list: () => Object.keys(files),
  read: (path) => (path in files ? Buffer.from(files[path]) : undefined),
});

/** Points and cells as plain lists, to compare or to write. */
export function plain(mesh) {
  const { dimension, coordinates } = mesh;
  const points = Array.from({ length: pointCount(mesh) }, (_, point) =>
    [0, 1, 2].map((axis) => (axis < dimension ? coordinates[point * dimension + axis] : 0)),
  );
  const cells = mesh.cells.flatMap(({ type, nodes }) => {
    const size = cellShapes[type].nodes;
    return Array.from({ length: nodes.length / size }, (_, k) => ({
      type,
      nodes: [...nodes.subarray(k * size, (k + 1) * size)],
    }));
  });
  return { points, cells };
}

/** Group name → its points and cells. */
export const groupsOf = (mesh) =>
  Object.fromEntries(
    mesh.groups.map(({ name, points, cells }) => [
      name,
      { points: [...points], cells: [...cells] },
    ]),
  );

/** Numbers in binary. `type` is as in DataView's setters. */
export function pack(type, values, little = true) {
  const size = Number(/\d+/.exec(type)![0]) / 8;
  const view = new DataView(new ArrayBuffer(size * values.length));
  values.forEach((v, k) => view[`set${type}`](k * size, /Big/.test(type) ? BigInt(v) : v, little));
  return Buffer.from(view.buffer);
}

export const join = (...parts) => Buffer.concat(parts.flat(4).map((part) => Buffer.from(part)));

/** Writes numbers as "text", or in binary with the "little" or the "big" end first. */
const numbers = (form) => (type, values) =>
  form === "text" ? `${values.join(" ")}\n` : pack(type, values, form === "little");

const gmshCodes = { vertex: 15, line2: 1, tri3: 2, quad4: 3, tet4: 4, hex8: 5 };

/** Node tags have gaps. */
const tag = (point) => 3 * point + 2;

function gmshHead(version, form) {
  const mark = form === "text" ? "" : join(numbers(form)("Int32", [1]), "\n");
  return [`$MeshFormat\n${version} ${form === "text" ? 0 : 1} 8\n`, mark, "$EndMeshFormat\n"];
}

export function gmsh2({ points, cells }, form) {
  const put = numbers(form);
  return join(
    gmshHead("2.2", form),
    `$Nodes\n${points.length}\n`,
    points.map((point, k) => [put("Int32", [tag(k)]), put("Float64", point)]),
    `\n$EndNodes\n$Elements\n${cells.length}\n`,
    cells.map(({ type, nodes }, k) => {
      const start = form === "text" ? [k + 1, gmshCodes[type], 2] : [gmshCodes[type], 1, 2, k + 1];
      return put("Int32", [...start, 5, 1, ...nodes.map(tag)]);
    }),
    "\n$EndElements\n",
  );
}

export function gmsh4({ points, cells }, form) {
  const put = numbers(form);
  const sizes = (...values) => put("BigUint64", values);
  return join(
    gmshHead("4.1", form),
    ["$Entities\n", sizes(0, 0, 1, 0), put("Int32", [1]), put("Float64", [0, 0, 0, 1, 1, 1])],
    [sizes(1), put("Int32", [5]), sizes(0), "\n$EndEntities\n$Nodes\n"],
    [sizes(1, points.length, 2, tag(points.length - 1)), put("Int32", [3, 1, 0])],
    sizes(points.length, ...points.map((_, k) => tag(k))),
    [put("Float64", points.flat()), "\n$EndNodes\n$Elements\n"],
    sizes(cells.length, cells.length, 1, cells.length),
    cells.map(({ type, nodes }, k) => [
      put("Int32", [cellShapes[type].dimension, 1, gmshCodes[type]]),
      sizes(1, k + 1, ...nodes.map(tag)),
    ]),
    "\n$EndElements\n",
  );
}

export function abaqus({ points, cells }) {
  const names = {
    vertex: "MASS",
    line2: "T3D2",
    tri3: "S3",
    quad4: "S4R",
    tet4: "C3D4",
    hex8: "C3D8R",
  };
  return join(
    "*Part, name=A\n*Node\n",
    points.map((point, k) => `${tag(k)}, ${point.join(", ")}\n`),
    cells.map(
      ({ type, nodes }, k) => `*Element, type=${names[type]}\n${k + 1}, ${nodes.map(tag)}\n`,
    ),
    "*Elset, elset=First, generate\n1, 1, 1\n*End Part\n",
  );
}

const codeOf = ({ type }) => (typeof type === "number" ? type : cellShapes[type].vtk);

function endsOf(cells) {
  let end = 0;
  return cells.map(({ nodes }) => (end += nodes.length));
}

export function legacyVtk({ points, cells }, version, form) {
  const put = numbers(form);
  const all = cells.flatMap(({ nodes }) => nodes);
  const list =
    version === "4.2"
      ? [
          `CELLS ${cells.length} ${cells.length + all.length}\n`,
          put(
            "Int32",
            cells.flatMap(({ nodes }) => [nodes.length, ...nodes]),
          ),
        ]
      : [
          `CELLS ${cells.length + 1} ${all.length}\nOFFSETS vtktypeint64\n`,
          put("BigInt64", [0, ...endsOf(cells)]),
          "\nCONNECTIVITY vtktypeint64\n",
          put("BigInt64", all),
        ];
  return join(
    `# vtk DataFile Version ${version}\ntitle\n${form === "text" ? "ASCII" : "BINARY"}\n`,
    [`DATASET UNSTRUCTURED_GRID\nPOINTS ${points.length} double\n`, put("Float64", points.flat())],
    ["\n", list, `\nCELL_TYPES ${cells.length}\n`, put("Int32", cells.map(codeOf))],
    `\nCELL_DATA ${cells.length}\nSCALARS order float\nLOOKUP_TABLE default\n`,
    [
      put(
        "Float32",
        cells.map((_, k) => k),
      ),
      "\n",
    ],
  );
}

/** `form` is "ascii", "inline", "raw" or "base64". */
export function vtu({ points, cells }, form, { zlib = false, wide = false, little = true } = {}) {
  const sizes = (values) => pack(wide ? "BigUint64" : "Uint32", values, little);
  const appended: Buffer[] = [];
  function array(name, type, values, components = 1) {
    const start = `<DataArray type="${type}" Name="${name}" NumberOfComponents="${components}"`;
    if (form === "ascii") return `${start} format="ascii">\n${values.join(" ")}\n</DataArray>\n`;
    const data = pack(type, values, little);
    const blocks = Array.from({ length: Math.ceil(data.length / 64) }, (_, k) =>
      deflateSync(data.subarray(64 * k, 64 * k + 64)),
    );
    const parts = zlib
      ? [sizes([blocks.length, 64, data.length % 64, ...blocks.map((b) => b.length)]), join(blocks)]
      : [join(sizes([data.length]), data)];
    const encoded = join(form === "raw" ? parts : parts.map((part) => part.toString("base64")));
    if (form === "inline") return `${start} format="binary">\n${encoded}\n</DataArray>\n`;
    const offset = join(appended).length;
    appended.push(encoded);
    return `${start} format="appended" offset="${offset}"/>\n`;
  }
  return join(
    `<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" header_type="UInt${wide ? 64 : 32}" `,
    `byte_order="${little ? "Little" : "Big"}Endian"${zlib ? ' compressor="vtkZLibDataCompressor"' : ""}>\n`,
    `<UnstructuredGrid><Piece NumberOfPoints="${points.length}" NumberOfCells="${cells.length}">\n`,
    `<Points>${array("Points", "Float64", points.flat(), 3)}</Points><Cells>\n`,
    array(
      "connectivity",
      "Int32",
      cells.flatMap(({ nodes }) => nodes),
    ),
    array("offsets", "Int32", endsOf(cells)),
    array("types", "Int8", cells.map(codeOf)),
    "</Cells></Piece></UnstructuredGrid>\n",
    appended.length
      ? [`<AppendedData encoding="${form}">\n_`, appended, "\n</AppendedData>\n"]
      : "",
    "</VTKFile>\n",
  );
}

export function stl({ points, cells }, form) {
  const corners = cells.map(({ nodes }) => nodes.map((node) => points[node]));
  if (form !== "text") {
    const facets = corners.map((own) => [pack("Float32", [0, 0, 0, ...own.flat()]), "\0\0"]);
    return join("solid in binary".padEnd(80), pack("Uint32", [cells.length]), facets);
  }
  const facets = corners.map((own) => [
    "facet normal 0 0 0\nouter loop\n",
    own.map((point) => `vertex ${point.join(" ")}\n`),
    "endloop\nendfacet\n",
  ]);
  return join("solid my part\n", facets, "endsolid my part\n");
}

export function obj({ points, cells }) {
  const faces = cells.map(({ nodes }) => `f ${nodes.map((node) => `${node + 1}//1`).join(" ")}\n`);
  return join(
    points.map((point) => `v ${point.join(" ")}\n`),
    "vn 0 0 1\n",
    faces,
  );
}

export function off({ points, cells }, form) {
  const put = numbers(form);
  return join(
    [form === "text" ? "OFF\n" : "OFF BINARY\n", put("Int32", [points.length, cells.length, 0])],
    points.map((point) => put("Float32", point)),
    cells.map(({ nodes }) =>
      put("Int32", [nodes.length, ...nodes, ...(form === "text" ? [] : [0])]),
    ),
  );
}

export function ply({ points, cells }, form) {
  const put = numbers(form);
  return join(
    `ply\nformat ${form === "text" ? "ascii" : `binary_${form}_endian`} 1.0\n`,
    `element vertex ${points.length}\nproperty double x\nproperty double y\nproperty double z\n`,
    `element face ${cells.length}\nproperty list uchar int vertex_indices\nend_header\n`,
    put("Float64", points.flat()),
    cells.map(({ nodes }) => [put("Uint8", [nodes.length]), put("Int32", nodes)]),
  );
}

/** File name → writer, for the formats that hold any cells. */
export const volumeWriters = Object.fromEntries([
  ...["text", "little", "big"].flatMap((form) => [
    [`2.2-${form}.msh`, (mesh) => gmsh2(mesh, form)],
    [`4.1-${form}.msh`, (mesh) => gmsh4(mesh, form)],
  ]),
  ["text.inp", abaqus],
  ...["4.2", "5.1"].flatMap((version) =>
    ["text", "big"].map((form) => [
      `${version}-${form}.vtk`,
      (mesh) => legacyVtk(mesh, version, form),
    ]),
  ),
  ["text.vtu", (mesh) => vtu(mesh, "ascii")],
  ...["inline", "raw", "base64"].flatMap((form) => [
    [`${form}.vtu`, (mesh) => vtu(mesh, form)],
    [`${form}-zlib.vtu`, (mesh) => vtu(mesh, form, { zlib: true })],
    [`${form}-zlib-64.vtu`, (mesh) => vtu(mesh, form, { zlib: true, wide: true, little: false })],
  ]),
]);

/** File name → writer, for the formats that hold faces. */
export const surfaceWriters = Object.fromEntries([
  ["text.obj", obj],
  ...["text", "little"].map((form) => [`${form}.stl`, (mesh) => stl(mesh, form)]),
  ...["text", "big"].map((form) => [`${form}.off`, (mesh) => off(mesh, form)]),
  ...["text", "little", "big"].map((form) => [`${form}.ply`, (mesh) => ply(mesh, form)]),
]);

/** The surface of a tetrahedron of volume 1.5, facing out. */
export const tetrahedron = {
  points: [
    [0, 0, 0],
    [1.5, 0, 0],
    [0, 2, 0],
    [0, 0, 3],
  ],
  cells: [
    [0, 2, 1],
    [0, 1, 3],
    [1, 2, 3],
    [2, 0, 3],
  ].map((nodes) => ({ type: "tri3", nodes })),
};
