import type { Field } from "@np/core/mesh";
import type { XmlElement } from "@rgrove/parse-xml";
import { Inflater, type InflateOptions } from "../bytes/inflate.js";
import { damaged, quote } from "../file-error.js";
import { Draft } from "../mesh/draft.js";
import { addVtkCells } from "./cells.js";
import { addVtkData, isTimeArray } from "./data.js";
import { XmlArrays } from "./xml-arrays.js";
import { childrenNamed, VtkDocument } from "./xml-document.js";

function arraysIn(parent: XmlElement, section: string): XmlElement[] {
  return childrenNamed(childrenNamed(parent, section)[0], "DataArray");
}

function concatenate(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const joined = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((offset, part) => (joined.set(part, offset), offset + part.length), 0);
  return joined;
}

interface Piece {
  readonly coordinates: Float64Array;
  readonly fields: [string, Field][];
}

/** Adds a piece's cells to the draft, and returns its points and data. */
function readPiece(
  document: VtkDocument,
  arrays: XmlArrays,
  piece: XmlElement,
  draft: Draft,
  first: number,
): Piece {
  const fail = document.failAt(piece);
  const counts = {
    point: document.whole(piece, "NumberOfPoints"),
    cell: document.whole(piece, "NumberOfCells", 0),
  };
  if (!counts.point && !counts.cell) return { coordinates: new Float64Array(), fields: [] };
  const points = arraysIn(piece, "Points")[0] ?? fail(`the piece has no Points; ${damaged}`);
  const axes = document.whole(points, "NumberOfComponents", 3);
  if (axes < 1 || axes > 3) fail(`points have ${axes} coordinates; give three`);
  const stored = arrays.read(points, axes * counts.point);
  const coordinates =
    axes === 3
      ? stored
      : new Float64Array(3 * counts.point).map((_, k) =>
          k % 3 < axes ? stored[axes * Math.floor(k / 3) + (k % 3)] : 0,
        );

  if (counts.cell) {
    const [connectivity, ends, types] = ["connectivity", "offsets", "types"].map((name, k) => {
      const array = arraysIn(piece, "Cells").find(({ attributes }) => attributes.Name === name);
      return arrays.read(
        array ?? fail(`the cells have no ${name}; ${damaged}`),
        k ? counts.cell : undefined,
      );
    });
    addVtkCells(
      draft,
      { connectivity, ends },
      (cell) => types[cell],
      { first, count: counts.point },
      fail,
    );
  }

  const fields: Piece["fields"] = [];
  for (const location of ["point", "cell"] as const) {
    for (const array of arraysIn(piece, location === "point" ? "PointData" : "CellData")) {
      const { Name = `array_${fields.length + 1}`, type } = array.attributes;
      if (!counts[location]) continue;
      if (type === "String" || type === "Bit") {
        draft.warnings.push(`${document.file}: array ${quote(Name)} of type ${type} is left out`);
        continue;
      }
      const components = document.whole(array, "NumberOfComponents", 1) || 1;
      const values = arrays.read(array, components * counts[location]);
      const componentNames =
        "ComponentName0" in array.attributes &&
        Array.from(
          { length: components },
          (_, k) => array.attributes[`ComponentName${k}`] ?? `${k}`,
        );
      fields.push([
        Name,
        { location, components, values, ...(componentNames && { componentNames }) },
      ]);
    }
  }
  return { coordinates, fields };
}

/** Reads a VTU file. Its pieces are laid side by side. */
export function readVtu(file: string, bytes: Uint8Array, options: InflateOptions): Draft {
  const document = new VtkDocument(file, bytes);
  const { root } = document;
  const grid =
    childrenNamed(root, "UnstructuredGrid")[0] ??
    document.failAt(root)(
      root.attributes.type === "Collection"
        ? "this is a list of files; give one of the .vtu files that it names"
        : `${quote(root.attributes.type ?? root.name)} is not an UnstructuredGrid; save it as one ` +
            ".vtu file (in ParaView, after the filter Append Datasets) or as legacy .vtk",
    );
  const arrays = new XmlArrays(document, new Inflater(options));
  const draft = new Draft("vtu");
  const pieces: Piece[] = [];
  let first = 0;
  for (const element of childrenNamed(grid, "Piece")) {
    const piece = readPiece(document, arrays, element, draft, first);
    first += piece.coordinates.length / 3;
    if (piece.coordinates.length) pieces.push(piece);
  }
  draft.format = `vtu ${[...arrays.forms].join(", ")}`;
  draft.coordinates = concatenate(pieces.map((piece) => piece.coordinates));
  const clock = arraysIn(grid, "FieldData").find(({ attributes }) => isTimeArray(attributes.Name));
  draft.time = clock && arrays.read(clock)[0];

  const fields = (pieces[0]?.fields ?? []).map(([name, field], k): [string, Field] => {
    const parts = pieces.map(({ fields: own }) => {
      const [ownName, { location, components, values }] = own[k] ?? [undefined, field];
      if (ownName === name && location === field.location && components === field.components)
        return values;
      return document.failAt(grid)(`the pieces differ in array ${quote(name)}; ${damaged}`);
    });
    return [name, { ...field, values: concatenate(parts) }];
  });
  addVtkData(draft, fields);
  return draft;
}
