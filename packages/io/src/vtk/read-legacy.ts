import type { Field } from "@np/core/mesh";
import { scalars } from "../bytes/scalars.js";
import type { Scanner } from "../bytes/scanner.js";
import { cutShort, damaged, quote } from "../file-error.js";
import { Draft } from "../mesh/draft.js";
import { addGridCells, addVtkCells, vtkCodes, type VtkCells } from "./cells.js";
import { addVtkData, isTimeArray } from "./data.js";
import { readAttribute, readFieldArrays, readTypedNumbers } from "./legacy-arrays.js";

const datasets = [
  "unstructured_grid",
  "polydata",
  "structured_grid",
  "rectilinear_grid",
  "structured_points",
];

/** The cell lists of POLYDATA, in the order in which its cell data run. */
const polydataCodes = new Map([
  ["vertices", vtkCodes.polyvertex],
  ["lines", vtkCodes.polyline],
  ["polygons", vtkCodes.polygon],
  ["triangle_strips", vtkCodes.strip],
]);

/** A grid without data takes no room in its file, so its size needs a limit of its own. */
const mostImplicitPoints = 2 ** 22;

function readCellList(scanner: Scanner): VtkCells {
  const [count, size] = [scanner.count("cells"), scanner.count("cell nodes")];
  if (scanner.accept("offsets")) {
    const offsets = readTypedNumbers(scanner, count, "offsets");
    scanner.expect("connectivity");
    return {
      ends: offsets.subarray(1),
      connectivity: readTypedNumbers(scanner, size, "cell nodes"),
    };
  }
  // Before version 5, each cell is its number of nodes followed by them.
  const header = scanner.start;
  scanner.skipLine();
  const list = scanner.values(scalars.int32, size, "numbers of the cell list");
  const ends = new Float64Array(count);
  let [cell, from, to] = [0, 0, 0];
  for (; cell < count && list[from] >= 0 && from + list[from] < size; cell++) {
    for (let left = list[from++]; left > 0; left--) list[to++] = list[from++];
    ends[cell] = to;
  }
  if (cell < count || from < size) {
    scanner.fail(`${count} cells do not make up the ${size} numbers declared; ${damaged}`, header);
  }
  return { connectivity: list.subarray(0, to), ends };
}

/** Reads a grid's size and, unless it lists its points, the positions along its axes. */
class GridAxes {
  sizes?: number[];
  origin = [0, 0, 0];
  spacing = [1, 1, 1];
  readonly ticks: (Float64Array | undefined)[] = [];

  /** Reads what follows `keyword`. False if that is not about a grid. */
  read(scanner: Scanner, keyword: string): boolean {
    const triple = (): number[] => [0, 1, 2].map(() => scanner.number(`the ${keyword}`));
    if (keyword === "origin") this.origin = triple();
    else if (keyword === "spacing" || keyword === "aspect_ratio") this.spacing = triple();
    else if (/^[xyz]_coordinates$/.test(keyword)) {
      const ticks = readTypedNumbers(scanner, scanner.count("coordinates"), "coordinates");
      this.ticks["xyz".indexOf(keyword[0])] = ticks;
    } else if (keyword === "dimensions") {
      const sizes = (this.sizes = triple());
      const most = Math.max(mostImplicitPoints, scanner.bytes.length);
      if (
        !sizes.every((n) => Number.isInteger(n) && n > 0) ||
        sizes[0] * sizes[1] * sizes[2] > most
      ) {
        scanner.fail(`a grid of ${sizes.join(" × ")} points does not fit this file; ${damaged}`);
      }
    } else return false;
    return true;
  }

  /** Adds the grid's cells to the draft, and its points if the file lists none. */
  addTo(draft: Draft, dataset: string, scanner: Scanner): void {
    const sizes = this.sizes ?? scanner.fail(`the grid has no DIMENSIONS; ${damaged}`);
    const strides = [1, sizes[0], sizes[0] * sizes[1]];
    const length = 3 * strides[2] * sizes[2];
    const agree =
      dataset === "structured_grid"
        ? draft.coordinates.length === length
        : dataset === "structured_points" ||
          sizes.every((n, axis) => this.ticks[axis]?.length === n);
    if (!agree) scanner.fail(`the coordinates do not match the DIMENSIONS; ${damaged}`);
    if (dataset !== "structured_grid") {
      draft.coordinates = new Float64Array(length).map((_, k) => {
        const axis = k % 3;
        const tick = Math.floor(k / 3 / strides[axis]) % sizes[axis];
        return this.ticks[axis]?.[tick] ?? this.origin[axis] + tick * this.spacing[axis];
      });
    }
    addGridCells(draft, sizes);
  }
}

/** Reads points and cells into the draft, and returns the keyword that follows them. */
function readGeometry(scanner: Scanner, draft: Draft, dataset: string): string {
  const grid = new GridAxes();
  const lists = new Map<string, VtkCells & { at: number }>();
  let types: Float64Array | undefined;
  let keyword: string;
  while (!["", "point_data", "cell_data"].includes((keyword = scanner.keyword()))) {
    if (keyword === "points") {
      draft.coordinates = readTypedNumbers(scanner, 3 * scanner.count("points"), "coordinates");
    } else if (keyword === "cells" || polydataCodes.has(keyword)) {
      lists.set(keyword, { at: scanner.start, ...readCellList(scanner) });
    } else if (keyword === "cell_types") {
      const count = scanner.count("cell types");
      if (scanner.binary) scanner.skipLine();
      types = scanner.values(scalars.int32, count, "cell types");
    } else if (keyword === "field") {
      draft.time = readFieldArrays(scanner).find(({ name }) => isTimeArray(name))?.values?.[0];
    } else if (!grid.read(scanner, keyword)) scanner.unexpected("a keyword such as CELLS", keyword);
  }

  if (dataset !== "unstructured_grid" && dataset !== "polydata")
    grid.addTo(draft, dataset, scanner);
  const [cells, typed] = [lists.get("cells")?.ends.length ?? 0, types?.length ?? 0];
  if (cells !== typed) {
    scanner.fail(`there are ${cells} CELLS but ${typed} CELL_TYPES; ${types ? damaged : cutShort}`);
  }
  if (dataset === "unstructured_grid" && !cells) {
    draft.warnings.push(`${scanner.file}: has no CELLS and is read as a point cloud; ${cutShort}`);
  }
  const points = { first: 0, count: draft.coordinates.length / 3 };
  for (const name of ["cells", ...polydataCodes.keys()]) {
    const [list, code] = [lists.get(name), polydataCodes.get(name)];
    const codeOf = (cell: number): number => code ?? types?.[cell] ?? 0;
    if (list) addVtkCells(draft, list, codeOf, points, (reason) => scanner.fail(reason, list.at));
  }
  return keyword;
}

/** Reads a legacy VTK file of any version up to 5.1, text or binary. */
export function readLegacyVtk(scanner: Scanner): Draft {
  scanner.atEnd();
  const first = scanner.line();
  const [, version] =
    /^#\s*vtk\s+datafile\s+version\s+([\d.]+)/i.exec(first) ??
    scanner.unexpected('"# vtk DataFile Version"', first);
  // The title may be empty, or stand after blank lines.
  scanner.skipLine();
  const readEncoding = (): string | undefined =>
    ["ascii", "binary"].find((word) => scanner.accept(word));
  let encoding = readEncoding();
  if (!encoding) {
    scanner.atEnd();
    const title = scanner.line();
    encoding = readEncoding() ?? scanner.unexpected("ASCII or BINARY", title);
  }
  scanner.expect("DATASET");
  const dataset = scanner.keyword();
  if (!datasets.includes(dataset))
    scanner.unexpected("a data set such as UNSTRUCTURED_GRID", dataset);
  scanner.binary = encoding === "binary";
  scanner.littleEndian = false;

  const draft = new Draft(`vtk legacy ${version} ${encoding}`);
  const arrays: [string, Field][] = [];
  let location: Field["location"] = "point";
  let keyword = readGeometry(scanner, draft, dataset);
  const counts = { point: draft.coordinates.length / 3, cell: draft.cellCount };
  const check = (what: string, found: number): void => {
    if (found === counts[location]) return;
    scanner.fail(`${what} has ${found} entries for ${counts[location]} ${location}s; ${damaged}`);
  };
  for (; keyword; keyword = scanner.keyword()) {
    if (keyword === "point_data" || keyword === "cell_data") {
      location = keyword === "point_data" ? "point" : "cell";
      check(keyword.toUpperCase(), scanner.integer("a count"));
      continue;
    }
    for (const { name, values, ...shape } of readAttribute(scanner, keyword, counts[location])) {
      if (!values) continue;
      check(`array ${quote(name)}`, values.length / shape.components);
      arrays.push([name, { location, values, ...shape }]);
    }
  }
  addVtkData(draft, arrays);
  return draft;
}
