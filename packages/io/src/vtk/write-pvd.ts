import { emptyTag, xmlDeclaration } from "./xml-tag.js";

/** One file of a time series. */
export interface Frame {
  readonly time: number;
  /** Path relative to the collection, with forward slashes. */
  readonly file: string;
}

/** A ParaView collection (`.pvd`), which plays its files as a time series. */
export function writePvd(frames: readonly Frame[]): string {
  return [
    xmlDeclaration,
    '<VTKFile type="Collection" version="1.0" byte_order="LittleEndian">',
    "  <Collection>",
    ...frames.map(
      ({ time, file }) => `    ${emptyTag("DataSet", { timestep: time, part: 0, file })}`,
    ),
    "  </Collection>",
    "</VTKFile>\n",
  ].join("\n");
}
