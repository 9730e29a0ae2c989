import { fileError, quote } from "../file-error.js";
import { decodeText } from "../text/decode.js";
import { parseNumber } from "../text/parse-number.js";
import type { DataArray } from "./api.js";
import { forEachRow, type Row } from "./csv-rows.js";

/** A table, with the line of the file that each row came from. */
export interface Table extends DataArray {
  readonly lines: readonly number[];
}

/** Reads as one thousand and more if the comma groups digits, and as less if it is a decimal mark. */
const maybeGrouped = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function numberIn(cell: string): number | undefined {
  return parseNumber(cell) ?? parseNumber(cell.replace(",", "."));
}

/** Watches the decimal marks of a file, since a mark that groups thousands would be misread. */
class DecimalMarks {
  private point?: [cell: string, line: number];
  private comma?: [cell: string, line: number];
  private commaIsDecimal = false;

  note(cell: string, line: number, separator: string): void {
    if (cell.includes(",")) {
      this.comma ??= [cell, line];
      this.commaIsDecimal ||= separator === ";" || !maybeGrouped.test(cell);
    } else if (!this.point && cell.includes(".")) this.point = [cell, line];
  }

  check(file: string): void {
    const { point, comma } = this;
    if (!comma || (this.commaIsDecimal && !point)) return;
    const doubt = point
      ? `has a comma, but ${quote(point[0])} on line ${point[1]} has a point`
      : "may have a decimal comma or a separator of thousands";
    const mend = "save the numbers with decimal points and without separators of thousands";
    throw fileError(file, `line ${comma[1]}`, `${quote(comma[0])} ${doubt}; ${mend}`);
  }
}

/** The names of the columns, among the titles, units and comments above the data. */
function headerIn(above: readonly Row[], width: number): readonly string[] | undefined {
  const isUnit = (cell: string): boolean => /^([[(].*[\])]|-|)$/.test(cell);
  const fitting = above
    .map(({ cells, comment }) => {
      // PeriLab starts the header with this word.
      const names = [cells[0].replace(/^header:\s*/i, ""), ...cells.slice(1)];
      return { comment, names: /^header:$/i.test(cells[0]) ? names.slice(1) : names };
    })
    .filter(({ names }) => names.length === width && !names.every(isUnit))
    .filter(({ names }) => names.some((name) => numberIn(name) === undefined));
  return (fitting.findLast(({ comment }) => !comment) ?? fitting.at(-1))?.names;
}

/** Reads a table of numbers with any usual separator, under an optional header. */
export function readCsv(file: string, bytes: Uint8Array): Table {
  const text = decodeText(bytes);
  if (text.includes("\0")) throw fileError(file, undefined, "is not text; save the table as CSV");
  const above: Row[] = [];
  const [values, lines]: number[][] = [[], []];
  const marks = new DecimalMarks();
  let width = 0;

  function addRow({ cells, line }: Row, separator: string): void {
    if (cells.length !== width) {
      const reason = `the row has ${cells.length} values, but line ${lines[0]} has ${width}`;
      throw fileError(file, `line ${line}`, `${reason}; give every row the same columns`);
    }
    cells.forEach((cell, column) => {
      const value = numberIn(cell);
      if (value === undefined) {
        const found = cell ? `holds ${quote(cell)}` : "is empty";
        throw fileError(file, `line ${line}`, `column ${column + 1} ${found}; give a plain number`);
      }
      marks.note(cell, line, separator);
      values.push(value);
    });
    lines.push(line);
  }

  let suspect: Row | undefined;
  forEachRow(text, (row, separator) => {
    if (width) return row.comment ? undefined : addRow(row, separator);
    const numbers = row.cells.filter((cell) => numberIn(cell) !== undefined).length;
    if (row.comment || numbers < row.cells.length) {
      above.push(row);
      if (!row.comment && 2 * numbers >= row.cells.length) suspect ??= row;
      return;
    }
    width = row.cells.length;
    // A first row with a flaw must not pass for a title.
    if (suspect?.cells.length === width) addRow(suspect, separator);
    addRow(row, separator);
  });
  if (!width && suspect) {
    width = suspect.cells.length;
    addRow(suspect, "");
  }
  if (!width)
    throw fileError(file, undefined, "has no row of numbers; give a table of numbers only");
  marks.check(file);

  const columns = headerIn(above, width);
  const last = above.findLast((row) => !row.comment);
  if (!columns && last && (last.cells.length > 1 || !last.cells[0].includes(" "))) {
    throw fileError(
      file,
      `line ${last.line}`,
      `the header names ${last.cells.length} columns, but line ${lines[0]} has ${width}; name ` +
        "every column, start a title with #, and use semicolons with decimal commas",
    );
  }
  return {
    shape: [lines.length, width],
    values: new Float64Array(values),
    lines,
    ...(columns && { columns }),
  };
}
