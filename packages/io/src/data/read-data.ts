import { requireKnownKeys } from "@np/core/options";
import { hasText } from "../bytes/search.js";
import { fileError } from "../file-error.js";
import { extensionOf, refuseContainer } from "../file-kind.js";
import type { DataArray, ReadDataOptions } from "./api.js";
import { readCsv } from "./read-csv.js";
import { readNpy } from "./read-npy.js";
import { readPng } from "./read-png.js";

/**
 * Reads a CSV table, a NumPy array, or a PNG picture as a density from 0 (black or transparent) to
 * 1 (white) with its bottom row first. `name` is for messages.
 */
export function readData(
  name: string,
  bytes: Uint8Array,
  options: ReadDataOptions = {},
): DataArray {
  requireKnownKeys(options, ["inflateLimit", "invert"]);
  if (hasText(bytes, "\x93numpy")) return readNpy(name, bytes);
  if (hasText(bytes, "\x89png")) return readPng(name, bytes, options);
  refuseContainer(name, bytes);
  const extension = extensionOf(name).toUpperCase();
  if (extension === "NPY" || extension === "PNG") {
    throw fileError(
      name,
      "byte 0",
      `this is not how a ${extension} file starts; save it as ${extension}`,
    );
  }
  const { shape, values, columns } = readCsv(name, bytes);
  return { shape, values, ...(columns && { columns }) };
}
