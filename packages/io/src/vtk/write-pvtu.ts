import type { Snapshot } from "@np/core";
import { doublesAttributes, storedWidth } from "./write-vtu.js";
import { emptyTag, xmlDeclaration } from "./xml-tag.js";

/**
 * A parallel VTU file (`.pvtu`), which ParaView opens as one body made of several VTU files.
 * @param piece What one of them holds. All have the same fields.
 * @param files Their paths relative to this file, with forward slashes.
 */
export function writePvtu({ mesh, fields }: Snapshot, files: readonly string[]): string {
  const arrays = (location: string): string[] =>
    Object.entries(fields)
      .filter(([, field]) => field.location === location)
      .map(([name, field]) => doublesAttributes(name, field, storedWidth(name, field, mesh)))
      .map((attributes) => emptyTag("PDataArray", attributes));
  const sections = {
    PPointData: arrays("point"),
    PCellData: arrays("cell"),
    PPoints: [emptyTag("PDataArray", { type: "Float64", Name: "Points", NumberOfComponents: 3 })],
  };
  return [
    xmlDeclaration,
    '<VTKFile type="PUnstructuredGrid" version="1.0" byte_order="LittleEndian">',
    '<PUnstructuredGrid GhostLevel="0">',
    ...Object.entries(sections).flatMap(([name, tags]) => [`<${name}>`, ...tags, `</${name}>`]),
    ...files.map((Source) => emptyTag("Piece", { Source })),
    "</PUnstructuredGrid>",
    "</VTKFile>\n",
  ].join("\n");
}
