import { InputError } from "@np/core";
import Papa from "papaparse";

/** Columns of equal length as CSV under a header, in the fewest digits that read back exactly. */
export function writeCsv(columns: Readonly<Record<string, ArrayLike<number>>>): string {
  const names = Object.keys(columns);
  const values = Object.values(columns);
  const rows = values[0]?.length ?? 0;
  const uneven = values.findIndex((column) => column.length !== rows);
  if (uneven >= 0) {
    throw new InputError(
      `has ${values[uneven].length} values, but "${names[0]}" has ${rows}; give columns of one length`,
      ["columns", names[uneven]],
    );
  }
  const lines = [Papa.unparse([names])];
  for (let row = 0; row < rows; row++) lines.push(values.map((column) => column[row]).join(","));
  return `${lines.join("\n")}\n`;
}
