import { InputError, type Snapshot } from "@np/core";
import { cellShapes, pointCount, type CellBlock, type Field, type Mesh } from "@np/core/mesh";
import { joinBytes } from "../bytes/join.js";
import { groupPrefix } from "./data.js";
import { deflateBlocks, type Deflate } from "./deflate-blocks.js";
import { emptyTag, openTag, xmlDeclaration, type Attributes } from "./xml-tag.js";

/** Options of {@link writeVtu}. */
export interface VtuOptions {
  /** Also writes each group as arrays of 0 and 1 named `group:NAME`. @defaultValue false */
  readonly groups?: boolean;
}

/** Options of {@link vtuSeries}. */
export interface VtuSeriesOptions {
  /** Makes a zlib stream of field values at a level, for a quicker zlib than the portable one. */
  readonly deflate?: (bytes: Uint8Array, level: 0 | 1) => Uint8Array;
}

interface PackedArray {
  readonly attributes: Attributes;
  readonly chunks: readonly Uint8Array[];
}

function packIntegers(name: string, values: Int32Array | Uint8Array): PackedArray {
  return {
    attributes: { type: values instanceof Int32Array ? "Int32" : "UInt8", Name: name },
    chunks: deflateBlocks(values.length, (start, end) => values.subarray(start, end)),
  };
}

/** How an array of doubles is declared, with `width` numbers in each entry. */
export function doublesAttributes(
  name: string,
  { components, componentNames = [] }: Omit<Field, "location">,
  width: number,
): Attributes {
  const labels = componentNames.map((label, k) => [`ComponentName${k}`, label]);
  return {
    type: "Float64",
    Name: name,
    NumberOfComponents: width > 1 ? width : undefined,
    ...(width === components && Object.fromEntries(labels)),
  };
}

/** Packs entries of `components` numbers, padded with zeros to `width`. */
function packDoubles(
  name: string,
  field: Omit<Field, "location">,
  width: number,
  deflate?: Deflate,
): PackedArray {
  const { values, components } = field;
  return {
    attributes: doublesAttributes(name, field, width),
    chunks: deflateBlocks(
      values.length / components,
      (start, end) => {
        if (width === components) return values.subarray(start * width, end * width);
        const padded = new Float64Array((end - start) * width);
        for (let entry = start, k = start * components; entry < end; entry++) {
          for (let c = 0; c < components; c++) padded[(entry - start) * width + c] = values[k++];
        }
        return padded;
      },
      deflate,
    ),
  };
}

function isVector(name: string, { components, componentNames }: Field, mesh: Mesh): boolean {
  if (components !== mesh.dimension) return false;
  if (componentNames) return componentNames.every((label, axis) => label === "xyz"[axis]);
  // On a line a vector has one component, as a scalar has, so only its name tells.
  return components > 1 || name === "displacement" || name === "velocity";
}

/** The numbers in each entry of a field as it is written: a vector has three. */
export function storedWidth(name: string, field: Field, mesh: Mesh): number {
  return isVector(name, field, mesh) ? 3 : field.components;
}

function packCells(blocks: readonly CellBlock[], cells: number): PackedArray[] {
  const connectivity = new Int32Array(blocks.reduce((sum, { nodes }) => sum + nodes.length, 0));
  const offsets = new Int32Array(cells);
  const types = new Uint8Array(cells);
  let [cell, end] = [0, 0];
  for (const { type, nodes } of blocks) {
    const shape = cellShapes[type];
    connectivity.set(nodes, end);
    for (let k = 0; k < nodes.length; k += shape.nodes) {
      offsets[cell] = end += shape.nodes;
      types[cell++] = shape.vtk;
    }
  }
  return Object.entries({ connectivity, offsets, types }).map((array) => packIntegers(...array));
}

function packData(
  mesh: Mesh,
  fields: Readonly<Record<string, Field>>,
  location: Field["location"],
  entries: number,
  { groups, deflate }: VtuOptions & VtuSeriesOptions,
): PackedArray[] {
  const arrays: PackedArray[] = [];
  for (const [name, field] of Object.entries(fields)) {
    if (field.location !== location) continue;
    if (field.values.length !== entries * field.components) {
      throw new InputError(
        `has ${field.values.length} values; give ${field.components} for each of the ` +
          `${entries} ${location}s`,
        ["fields", name],
      );
    }
    arrays.push(packDoubles(name, field, storedWidth(name, field, mesh), deflate));
  }
  for (const group of groups ? mesh.groups : []) {
    const members = location === "point" ? group.points : group.cells;
    if (location === "cell" && !members.length) continue;
    const marks = new Uint8Array(entries);
    for (const member of members) marks[member] = 1;
    arrays.push(packIntegers(groupPrefix + group.name, marks));
  }
  return arrays;
}

interface Geometry {
  readonly mesh: Mesh;
  readonly points: number;
  readonly cells: number;
  readonly sections: Readonly<Record<string, PackedArray[]>>;
}

function packGeometry(mesh: Mesh): Geometry {
  const points = pointCount(mesh);
  const blocks: readonly CellBlock[] = mesh.cells.length
    ? mesh.cells
    : [{ type: "vertex", nodes: new Int32Array(points).map((_, point) => point) }];
  const cells = blocks.reduce(
    (sum, { type, nodes }) => sum + nodes.length / cellShapes[type].nodes,
    0,
  );
  const sections = {
    Points: [packDoubles("Points", { values: mesh.coordinates, components: mesh.dimension }, 3)],
    Cells: packCells(blocks, cells),
  };
  return { mesh, points, cells, sections };
}

function assemble(
  geometry: Geometry,
  fields: Readonly<Record<string, Field>>,
  time: number | undefined,
  options: VtuOptions & VtuSeriesOptions,
): Uint8Array {
  const { mesh, points, cells } = geometry;
  const sections = {
    PointData: packData(mesh, fields, "point", points, options),
    CellData: packData(mesh, fields, "cell", cells, options),
    ...geometry.sections,
  };

  // The data go in the reverse order of their tags. In forward order meshio, which renumbers the
  // offsets one by one, takes the wrong array whenever a new offset equals an old one.
  const arrays = Object.values(sections).flat().reverse();
  const offsets = new Map<PackedArray, number>();
  let size = 0;
  for (const array of arrays) {
    offsets.set(array, size);
    for (const chunk of array.chunks) size += chunk.length;
  }
  const tag = (array: PackedArray): string =>
    emptyTag("DataArray", { ...array.attributes, format: "appended", offset: offsets.get(array) });
  const timeTag = '<DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">';
  const head = [
    xmlDeclaration,
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" ' +
      'header_type="UInt64" compressor="vtkZLibDataCompressor">',
    "<UnstructuredGrid>",
    ...(time === undefined ? [] : [`<FieldData>${timeTag}${time}</DataArray></FieldData>`]),
    openTag("Piece", { NumberOfPoints: points, NumberOfCells: cells }),
    ...Object.entries(sections).flatMap(([name, own]) => [
      `<${name}>`,
      ...own.map(tag),
      `</${name}>`,
    ]),
    "</Piece>",
    "</UnstructuredGrid>",
    '<AppendedData encoding="raw">',
    "_",
  ];
  const data = arrays.flatMap((array) => array.chunks);
  return joinBytes([head.join("\n"), ...data, "\n</AppendedData>\n</VTKFile>\n"]);
}

/**
 * A mesh and its fields as a compressed VTU file in double precision. The points of a cloud become
 * vertex cells. Coordinates and vectors get three components, so that ParaView can warp by them.
 */
export function writeVtu(
  mesh: Mesh,
  fields: Readonly<Record<string, Field>> = {},
  time?: number,
  { groups }: VtuOptions = {},
): Uint8Array {
  return assemble(packGeometry(mesh), fields, time, { groups });
}

/** Returns a {@link writeVtu} for the frames of a run, which compresses a mesh that they share only once. */
export function vtuSeries({ deflate }: VtuSeriesOptions = {}): (snapshot: Snapshot) => Uint8Array {
  let geometry: Geometry | undefined;
  return ({ mesh, fields, time }) => {
    if (geometry?.mesh !== mesh) geometry = packGeometry(mesh);
    return assemble(geometry, fields, time, { deflate });
  };
}
