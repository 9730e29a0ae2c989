import { scalarNamed, type Scalar } from "../bytes/scalars.js";
import type { Scanner } from "../bytes/scanner.js";
import { damaged } from "../file-error.js";
import { Draft, unsupportedCell } from "../mesh/draft.js";
import { readFace } from "./read-face.js";

interface Property {
  readonly name: string;
  readonly type: Scalar;
  /** The type of its length, if it is a list. */
  readonly length?: Scalar;
}

interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

const encodings = ["ascii", "binary_little_endian", "binary_big_endian"];

function readHeader(scanner: Scanner): Element[] {
  scanner.expect("ply");
  const elements: Element[] = [];
  let encoding = "";
  const readType = (): Scalar => {
    const word = scanner.word();
    return scalarNamed(word) ?? scanner.unexpected("a type such as float", word);
  };
  for (let word; (word = scanner.keyword()) !== "end_header"; scanner.skipLine()) {
    if (word === "format") {
      encoding = scanner.keyword();
      if (!encodings.includes(encoding)) scanner.unexpected(encodings.join(" or "), encoding);
    } else if (word === "element") {
      const name = scanner.keyword();
      if (name === "tristrips") scanner.fail(unsupportedCell("triangle strip"));
      elements.push({ name, count: scanner.count(`${name} elements`), properties: [] });
    } else if (word === "property" && elements.length) {
      const length = scanner.accept("list") ? readType() : undefined;
      elements[elements.length - 1].properties.push({
        length,
        type: readType(),
        name: scanner.word(),
      });
    } else if (word !== "comment" && word !== "obj_info") {
      scanner.unexpected('"element", "property" or "end_header"', word);
    }
  }
  if (!encoding) scanner.fail('the header has no format; add a line such as "format ascii 1.0"');
  scanner.skipLine();
  scanner.binary = encoding !== "ascii";
  scanner.littleEndian = encoding !== "binary_big_endian";
  return elements;
}

/** Reads a PLY file, text or binary. Further numbers on vertices and faces become fields. */
export function readPly(scanner: Scanner): Draft {
  const elements = readHeader(scanner);
  const draft = new Draft(scanner.binary ? "ply binary" : "ply ascii");
  const [vertex, face] = ["vertex", "face"].map((name) => elements.find((e) => e.name === name));
  const vertices = vertex?.count ?? 0;
  const named = (
    element: Element | undefined,
    pattern: RegExp,
    list: boolean,
  ): Property | undefined =>
    element?.properties.find(({ name, length }) => pattern.test(name) && Boolean(length) === list);
  const axes = [/^x$/i, /^y$/i, /^z$/i].map((axis) => named(vertex, axis, false));
  const corners = named(face, /^vertex_ind(ex|ices)$/i, true);
  if (!axes[0] || !axes[1]) scanner.fail(`the header gives vertices no x and y; ${damaged}`);
  if (face?.count && !corners) scanner.fail(`the header gives faces no vertex_indices; ${damaged}`);

  const coordinates = (draft.coordinates = new Float64Array(3 * vertices));
  for (const element of elements) {
    const { count, properties } = element;
    scanner.checkCount(count, `${element.name} elements`, properties.length);
    const columns = properties.map(({ length }) => new Float64Array(length ? 0 : count));
    for (let row = 0; row < count && properties.length; row++) {
      properties.forEach((property, k) => {
        const { type, length } = property;
        if (!length) columns[k][row] = scanner.value(type, "a number");
        else if (property === corners) draft.addPolygon(readFace(scanner, length, type, vertices));
        else scanner.values(type, scanner.value(length, "a count"), "list entries");
      });
    }
    properties.forEach((property, k) => {
      const [axis, values] = [axes.indexOf(property), columns[k]];
      if (axis >= 0) values.forEach((value, row) => (coordinates[3 * row + axis] = value));
      else if (values.length && (element === vertex || element === face)) {
        const location = element === vertex ? "point" : "cell";
        draft.fields.push([property.name, { location, components: 1, values }]);
      }
    });
  }
  if (!scanner.atEnd()) {
    scanner.fail(`there is more than the header declares; ${damaged}`, scanner.position);
  }
  return draft;
}
