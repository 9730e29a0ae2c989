import type { Field } from "@np/core/mesh";
import { scalarNamed, scalars } from "../bytes/scalars.js";
import type { Scanner } from "../bytes/scanner.js";
import { decodeText } from "../text/decode.js";

/** A named array of a legacy file. Text has no values. */
export interface LegacyArray extends Omit<Field, "location" | "values"> {
  readonly name: string;
  readonly values?: Float64Array;
}

/** Components of the attributes whose line is `KEYWORD name type`. */
const fixedComponents = new Map([
  ["vectors", 3],
  ["normals", 3],
  ["tensors", 9],
  ["tensors6", 6],
  ["global_ids", 1],
  ["pedigree_ids", 1],
  ["edge_flags", 1],
]);

/** VTK writes a space or a byte beyond ASCII in a name as %XX. */
function unescapeName(name: string): string {
  return name.replace(/(%[\da-f]{2})+/gi, (run) =>
    decodeText(Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16))),
  );
}

function skipStrings(scanner: Scanner, count: number): void {
  for (let k = scanner.checkCount(count, "strings"); k > 0; k--) {
    if (!scanner.binary) {
      scanner.skipLine();
      continue;
    }
    // The two highest bits tell whether the length takes 8, 4, 2 or 1 bytes.
    const first = scanner.value(scalars.uint8, "a string");
    const rest = scanner.values(scalars.uint8, (8 >> (first >> 6)) - 1, "bytes");
    scanner.values(
      scalars.uint8,
      rest.reduce((sum, byte) => 256 * sum + byte, first & 63),
      "letters",
    );
  }
}

/** Reads `count` numbers of the type that VTK calls `typeName`. */
function readNumbers(
  scanner: Scanner,
  typeName: string,
  count: number,
  what: string,
): Float64Array {
  if (typeName === "bit" && scanner.binary) {
    const packed = scanner.values(scalars.uint8, Math.ceil(count / 8), what);
    return new Float64Array(count).map((_, k) => (packed[k >> 3] >> (7 - (k & 7))) & 1);
  }
  const type = typeName === "bit" ? scalars.uint8 : scalarNamed(typeName);
  return scanner.values(type ?? scanner.unexpected("a type such as double", typeName), count, what);
}

/** Reads the notes that may follow an array, and returns the names of its components. */
function readMetadata(scanner: Scanner, components: number): string[] | undefined {
  if (!scanner.accept("metadata")) return undefined;
  scanner.skipLine();
  let names: string[] | undefined;
  if (scanner.accept("component_names")) {
    scanner.skipLine();
    const length = scanner.checkCount(components, "component names");
    names = Array.from({ length }, (_, k) => unescapeName(scanner.line()) || String(k));
  }
  while (scanner.line());
  return names;
}

/** Reads the type that ends a line, then the numbers below it. */
export function readTypedNumbers(scanner: Scanner, count: number, what: string): Float64Array {
  const type = scanner.keyword();
  if (scanner.binary) scanner.skipLine();
  const values = readNumbers(scanner, type, count, what);
  readMetadata(scanner, 0);
  return values;
}

function readArray(
  scanner: Scanner,
  written: string,
  type: string,
  components: number,
  tuples: number,
): LegacyArray {
  const name = unescapeName(written);
  if (components < 1) scanner.unexpected("a number of components", String(components));
  let values: Float64Array | undefined;
  if (type.endsWith("string")) skipStrings(scanner, components * tuples);
  else values = readNumbers(scanner, type, components * tuples, `values of ${name}`);
  const componentNames = readMetadata(scanner, components);
  return { name, components, values, ...(componentNames && { componentNames }) };
}

/** Reads the arrays of a FIELD. */
export function readFieldArrays(scanner: Scanner): LegacyArray[] {
  scanner.word();
  const arrays: LegacyArray[] = [];
  for (let k = scanner.count("arrays"); k > 0; k--) {
    const name = scanner.word();
    if (name === "NULL_ARRAY") continue;
    const components = scanner.integer("a number of components");
    const tuples = scanner.integer("a number of tuples");
    const type = scanner.keyword();
    scanner.skipLine();
    arrays.push(readArray(scanner, name, type, components, tuples));
  }
  return arrays;
}

/** Reads what follows `keyword` in POINT_DATA or CELL_DATA, which has `tuples` entries. */
export function readAttribute(scanner: Scanner, keyword: string, tuples: number): LegacyArray[] {
  if (keyword === "field") return readFieldArrays(scanner);
  const colourType = scanner.binary ? "unsigned_char" : "float";
  const at = scanner.start;
  const name = scanner.word();
  let type: string;
  let components = fixedComponents.get(keyword) ?? 0;
  if (components) type = scanner.keyword();
  else if (keyword === "scalars") {
    type = scanner.keyword();
    components = scanner.atLineEnd() ? 1 : scanner.integer("a number of components");
    if (scanner.accept("lookup_table")) scanner.word();
  } else if (keyword === "texture_coordinates") {
    [components, type] = [scanner.integer("a number of components"), scanner.keyword()];
  } else if (keyword === "color_scalars") {
    [components, type] = [scanner.integer("a number of components"), colourType];
  } else if (keyword === "lookup_table") {
    const colours = scanner.count("colours");
    scanner.skipLine();
    readNumbers(scanner, colourType, 4 * colours, "colour values");
    return [];
  } else {
    scanner.start = at;
    scanner.unexpected("a keyword such as SCALARS", keyword);
  }
  scanner.skipLine();
  const array = readArray(scanner, name, type, components, tuples);
  // Colours run to 1 as text and to 255 in binary.
  if (keyword !== "color_scalars" || !scanner.binary) return [array];
  return [{ ...array, values: array.values?.map((value) => value / 255) }];
}
