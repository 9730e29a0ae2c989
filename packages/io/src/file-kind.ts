import { hasText } from "./bytes/search.js";
import { fileError } from "./file-error.js";

/** The last part of a path, without its extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "");
}

/** The extension in lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^.\\/]*)$/.exec(path)?.[1].toLowerCase() ?? "";
}

/** Starts of files that people bring in place of a mesh or data, with the mend. */
const containers: readonly [start: string, reason: string][] = [
  ["\x1f\x8b", "is compressed with gzip; unpack it first"],
  ["pk\x03\x04", "is a zip archive or a workbook; unpack it, or save the sheet as CSV"],
  ["\x89hdf", "is an HDF5 file (Exodus, MED or XDMF); convert it to .vtu, for example with meshio"],
  ["cdf\x01", "is an Exodus file; convert it to .vtu, for example with meshio"],
  ["cdf\x02", "is an Exodus file; convert it to .vtu, for example with meshio"],
  ["iso-10303", "is a STEP geometry, not a mesh; mesh it with Gmsh, or export it as STL"],
  ["version https://git-lfs", "is only a Git LFS pointer; fetch the file with git lfs pull"],
];

/** Refuses an empty file, and those of well-known kinds that must be unpacked or converted. */
export function refuseContainer(name: string, bytes: Uint8Array): void {
  if (!bytes.length) throw fileError(name, undefined, "is empty; copy or export it again");
  const [, reason] = containers.find(([start]) => hasText(bytes, start)) ?? [];
  if (reason) throw fileError(name, undefined, reason);
}
