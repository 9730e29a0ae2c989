import { InputError } from "@np/core";
import Papa from "papaparse";

/** A spreadsheet would run text that begins like a formula, so that gets an apostrophe in front. */
const quoted = (text: string): string =>
  text && Papa.unparse([[text]], { escapeFormulae: /^[=+\-@\t\r]/ });

const cell = (value: number | string): number | string =>
  typeof value === "number" ? value : quoted(value);

/** Columns of equal length as CSV under a header. Numbers have the fewest digits that read back exactly. */
export function writeCsv(columns: Readonly<Record<string, ArrayLike<number | string>>>): string {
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
  const lines = [names.map(quoted).join(",")];
  for (let row = 0; row < rows; row++)
    lines.push(values.map((column) => cell(column[row])).join(","));
  return `${lines.join("\n")}\n`;
}
