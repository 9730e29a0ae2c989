import { formatNumber } from "@np/core/options";

/** Takes the progress bar off a terminal's line. */
export const WIPE = "\r\x1b[K";

/** Prints the one value that `--json` promises. */
export function printJson(value: object): void {
  console.log(JSON.stringify(value));
}

/** A count with its noun, as in `1 step` and `2 steps`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Prints names and values in two columns. */
export function printRows(rows: Readonly<Record<string, number | string | undefined>>): void {
  const given = Object.entries(rows).filter(([, value]) => value !== undefined);
  const width = Math.max(...given.map(([name]) => name.length));
  for (const [name, value] of given) {
    const shown =
      typeof value === "number" && !Number.isSafeInteger(value) ? formatNumber(value, 6) : value;
    console.log(`  ${name.padEnd(width)}  ${shown}`);
  }
}

/** Returns a function that prints, on standard error, each warning that it has not printed before. */
export function warningPrinter(): (warnings?: readonly string[]) => void {
  const printed = new Set<string>();
  return (warnings = []) => {
    for (const warning of warnings) {
      if (!printed.has(warning))
        console.error(`${process.stderr.isTTY ? WIPE : ""}warning: ${warning}`);
      printed.add(warning);
    }
  };
}

/** Prints rows of text in aligned columns. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  for (const row of rows)
    console.log(`  ${row.map((cell, k) => cell.padEnd(widths[k])).join("  ")}`.trimEnd());
}
