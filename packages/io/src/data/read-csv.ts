import { fileError, quote } from "../file-error.js";
import { decodeText } from "../text/decode.js";
import type { DataArray } from "./api.js";
import { numberIn, Rows, type Row } from "./csv-rows.js";

/** A table, with the line of the file that each row came from. */
export interface Table extends DataArray {
  readonly lines: readonly number[];
  /** Names of the columns of text, which are left out. */
  readonly labels: readonly string[];
}

/** Reads as one thousand and more if the comma groups digits, and as less if it is a decimal mark. */
const maybeGrouped = /^[+-]?[1-9]\d{0,2},\d{3}$/;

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

/** Whether a row is data. One with a flaw counts too, so that it does not pass for a title. */
function startsData({ cells, comment }: Row, isLabel: readonly boolean[]): boolean {
  const wanted = cells.filter((_, column) => !isLabel[column]);
  const numbers = wanted.filter((cell) => numberIn(cell) !== undefined).length;
  if (comment || !numbers) return false;
  return numbers === wanted.length || cells.length === isLabel.length;
}

/** Reads a table of numbers with any usual separator, under an optional header. */
export function readCsv(file: string, bytes: Uint8Array): Table {
  const text = decodeText(bytes);
  if (text.includes("\0")) throw fileError(file, undefined, "is not text; save the table as CSV");
  const rows = new Rows(text);
  const { separator, last } = rows;
  const isLabel = (last?.cells ?? []).map(
    (cell) => /^\p{L}/u.test(cell) && numberIn(cell) === undefined,
  );
  const above: Row[] = [];
  const [values, lines]: number[][] = [[], []];
  const marks = new DecimalMarks();
  let width = 0;

  function refuseCell({ cells, line }: Row, column: number): never {
    const found = cells[column] ? `holds ${quote(cells[column])}` : "is empty";
    throw fileError(file, `line ${line}`, `column ${column + 1} ${found}; give a plain number`);
  }

  function isLabelsOnly(from: number): boolean {
    return from >= width || (isLabel[from] && isLabelsOnly(from + 1));
  }

  function addRow(row: Row): void {
    const { cells, line } = row;
    width ||= cells.length;
    for (let column = 0; column < cells.length; column++) {
      const value = numberIn(cells[column]);
      if (!isLabel[column]) {
        values.push(value ?? refuseCell(row, column));
        marks.note(cells[column], line, separator);
      } else if (value !== undefined) refuseCell(last ?? row, column);
    }
    // A row may end early where only labels are missing.
    if (cells.length > width || !isLabelsOnly(cells.length)) {
      const reason = `the row has ${cells.length} values, but line ${lines[0]} has ${width}`;
      throw fileError(file, `line ${line}`, `${reason}; give every row the same columns`);
    }
    lines.push(line);
  }

  for (const row of rows) {
    if (lines.length ? !row.comment : startsData(row, isLabel)) addRow(row);
    else if (!lines.length) above.push(row);
  }
  if (!values.length)
    throw fileError(file, undefined, "has no row of numbers; give a table of numbers");
  marks.check(file);

  const names = headerIn(above, width);
  const title = above.findLast((row) => !row.comment);
  if (!names && last && isLabel.includes(true)) refuseCell(last, isLabel.indexOf(true));
  if (!names && title && (title.cells.length > 1 || !title.cells[0].includes(" "))) {
    throw fileError(
      file,
      `line ${title.line}`,
      `the header names ${title.cells.length} columns, but line ${lines[0]} has ${width}; name ` +
        "every column, start a title with #, and use semicolons with decimal commas",
    );
  }
  return {
    shape: [lines.length, values.length / lines.length],
    values: new Float64Array(values),
    ...(names && { columns: names.filter((_, column) => !isLabel[column]) }),
    lines,
    labels: names?.filter((_, column) => isLabel[column]) ?? [],
  };
}
