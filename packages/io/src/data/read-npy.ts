import { scalarNamed, scalars } from "../bytes/scalars.js";
import { Scanner } from "../bytes/scanner.js";
import { damaged, quote } from "../file-error.js";
import { decodeText } from "../text/decode.js";
import type { DataArray } from "./api.js";

const kinds: Readonly<Record<string, string>> = { f: "float", i: "int", u: "uint", b: "uint" };

/** Reorders values whose first index runs fastest so that the last one does. */
function fromFortranOrder(values: Float64Array, shape: readonly number[]): Float64Array {
  return values.map((_, index) => {
    let [rest, source] = [index, 0];
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      source = source * shape[axis] + (rest % shape[axis]);
      rest = Math.floor(rest / shape[axis]);
    }
    return values[source];
  });
}

/** Reads a NumPy array of real numbers, integers or booleans. */
export function readNpy(file: string, bytes: Uint8Array): DataArray {
  const scanner: Scanner = new Scanner(file, bytes);
  scanner.binary = true;
  scanner.position = 6;
  const [major] = scanner.values(scalars.uint8, 2, "bytes of the version");
  const length = scanner.value(major > 1 ? scalars.uint32 : scalars.uint16, "the header's length");
  scanner.checkCount(length, "bytes of header");
  const header = decodeText(bytes.subarray(scanner.position, (scanner.position += length)));
  const entry = (key: string, value: string): string =>
    new RegExp(`['"]${key}['"]\\s*:\\s*${value}`).exec(header)?.[1] ??
    scanner.fail(`the header has no valid ${key}; ${damaged}`);

  const descr = entry("descr", `(\\[|['"][^'"]*['"])`).replace(/['"]/g, "");
  const [, order, kind, size] = /^([<>|=]?)([fiub])(\d)$/.exec(descr) ?? [];
  const type =
    scalarNamed(`${kinds[kind]}${8 * Number(size)}`) ??
    scanner.fail(
      `${descr === "[" ? "a record array" : `type ${quote(descr)}`} is not supported; ` +
        "save plain real numbers, as from array.astype(float)",
    );
  const shape = (entry("shape", "\\(([\\d\\s,L]*)\\)").match(/\d+/g) ?? []).map(Number);
  scanner.littleEndian = order !== ">";
  const values = scanner.values(
    type,
    shape.reduce((count, n) => count * n, 1),
    "values",
  );
  if (scanner.position < bytes.length) {
    scanner.fail(
      "there is more than the header declares; save one array per file",
      scanner.position,
    );
  }
  const fortran = entry("fortran_order", "(True|False)") === "True";
  return { shape, values: fortran ? fromFortranOrder(values, shape) : values };
}
