import Papa from "papaparse";
import { parseNumber } from "../text/parse-number.js";

/** A line of a table, split into trimmed cells without the empty ones at its end. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** Whether the line starts with `#` or `%`, which is not part of the cells. */
  readonly comment: boolean;
}

/** A spreadsheet's error, such as #DIV/0! or #N/A, is a bad value and no comment. */
const commentMark = /^\s*(?!#(?:N\/A|NV|[A-Z/0]+[!?])(?:[\s,;|]|$))[#%]+/;

/** A number with a decimal point or a decimal comma. */
export function numberIn(cell: string): number | undefined {
  return parseNumber(cell) ?? parseNumber(cell.replace(",", "."));
}

/** The separator in a line of data. A space stands for any run of blanks. */
function separatorOf(line: string): string {
  const sample = line
    .replace(/\s#.*/, "")
    .replace(/"[^"]*"/g, "0")
    .trim();
  const marked = [";", "|"].find((mark) => sample.includes(mark));
  if (marked) return marked;
  const words = sample.split(/\s+/);
  const numeric = (word: string): boolean => !word.endsWith(",") && numberIn(word) !== undefined;
  if (sample.includes("\t") && !/^[^\t]*\d +[-+.\d]|,\t|\t\t| \t|\t /.test(sample)) return "\t";
  return words.length === 1 || (sample.includes(",") && !words.every(numeric)) ? "," : " ";
}

/** The lines of a table. Its last line of data, being clear of titles and headers, tells the form. */
export class Rows {
  readonly separator: string;
  /** The last row that has a number and is no comment. */
  readonly last?: Row;
  private readonly lines: string[];

  constructor(text: string) {
    const lines = (this.lines = text.split(/\r\n?|\n/));
    const declared = /^sep=(.)\s*$/i.exec(lines[0])?.[1];
    if (declared) lines[0] = "";
    const last = lines.findLastIndex(
      (line) => /\d|\b(nan|inf|infinity)\b/i.test(line) && !commentMark.test(line),
    );
    this.separator = declared ?? separatorOf(lines[last] ?? "");
    if (last >= 0) this.last = this.split(lines[last], last + 1);
  }

  /** The rows that are not empty. */
  *[Symbol.iterator](): Generator<Row> {
    const { lines } = this;
    const unclosed = (text = ""): boolean => text.includes('"') && text.split('"').length % 2 === 0;
    for (let k = 0; k < lines.length; k++) {
      const line = k + 1;
      // A quoted cell, such as a name above its unit, may run over a line end.
      const wraps = unclosed(lines[k]) && unclosed(lines[k + 1]) && !commentMark.test(lines[k]);
      const row = this.split(wraps ? `${lines[k]} ${lines[++k]}` : lines[k], line);
      if (row.cells.length) yield row;
    }
  }

  private split(text: string, line: number): Row {
    const { separator } = this;
    const comment = commentMark.test(text);
    let content = text.replace(comment ? commentMark : / #( [^"]*)?$/, "");
    if (separator === " " || comment) content = content.trim();
    // Names may be set apart by blanks where the numbers below them have tabs.
    const byBlanks = separator === " " || (separator === "\t" && !content.includes("\t"));
    let cells: string[];
    if (content.includes('"')) {
      // The parser takes a quote for an ordinary character unless it follows the separator directly.
      const blanks = byBlanks ? /("[^"]*")|\s+/g : /("[^"]*")| +(?=")/g;
      const tight = content.replace(
        blanks,
        (_, quoted?: string) => quoted ?? (byBlanks ? " " : ""),
      );
      const delimiter = byBlanks ? " " : separator;
      cells = Papa.parse<string[]>(tight, { delimiter, newline: "\n" }).data[0] ?? [];
    } else cells = byBlanks ? content.trim().split(/\s+/) : content.split(separator);
    cells = cells.map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    return { cells, line, comment };
  }
}
