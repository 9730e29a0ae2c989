import Papa from "papaparse";
import { parseNumber } from "../text/parse-number.js";

/** A line of a table, split into trimmed cells without the empty ones at its end. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** Whether the line starts with `#` or `%`, which is not part of the cells. */
  readonly comment: boolean;
}

const commentMark = /^\s*[#%]+/;

/** The separator of the last line with data, which is clear of titles and headers. " " is any blank. */
function separatorOf(lines: readonly string[]): string {
  const declared = /^sep=(.)\s*$/i.exec(lines[0])?.[1];
  if (declared) return declared;
  const last = lines.findLast((line) => /\d/.test(line) && !commentMark.test(line)) ?? "";
  const sample = last
    .replace(/#.*/, "")
    .replace(/"[^"]*"/g, "0")
    .trim();
  const marked = [";", "|"].find((mark) => sample.includes(mark));
  if (marked) return marked;
  const words = sample.split(/\s+/);
  const numeric = (word: string): boolean =>
    !word.endsWith(",") && parseNumber(word.replace(",", ".")) !== undefined;
  if (words.length === 1 || (sample.includes(",") && !words.every(numeric))) return ",";
  return sample.includes("\t") && !sample.includes(" ") ? "\t" : " ";
}

/** Hands each line that is not empty to `visit`, with the separator found. */
export function forEachRow(text: string, visit: (row: Row, separator: string) => void): void {
  const lines = text.split(/\r\n?|\n/);
  const separator = separatorOf(lines);
  for (let k = /^sep=.\s*$/i.test(lines[0]) ? 1 : 0; k < lines.length; k++) {
    const line = k + 1;
    const comment = commentMark.test(lines[k]);
    let content = lines[k].replace(comment ? commentMark : /\s#[^"]*$/, "");
    if (separator === " " || comment) content = content.trim();
    if (separator === " ") content = content.replace(/\s+/g, " ");
    let cells = content.split(separator);
    if (content.includes('"')) {
      // A quoted cell, such as a name above its unit, may run over a line end.
      const unclosed = (part: string): boolean => part.split('"').length % 2 === 0;
      if (!comment && unclosed(content) && unclosed(lines[k + 1] ?? ""))
        content += ` ${lines[++k]}`;
      const tight = content.replace(/([,;|]) +"/g, '$1"');
      cells = Papa.parse<string[]>(tight, { delimiter: separator, newline: "\n" }).data[0] ?? [];
    }
    cells = cells.map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length) visit({ cells, line, comment }, separator);
  }
}
