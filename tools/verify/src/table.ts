import { formatNumber } from "@np/core/options";
import { meets, type Acceptance, type Outcome } from "./experiments.js";

const DIGITS = 6;
const WIDTHS = [36, 24, 13, 13, 26];

function line(cells: string[]): string {
  return `  ${cells.map((cell, k) => cell.padEnd(WIDTHS[k] ?? 0)).join(" ")}`.trimEnd();
}

function show(value: number | undefined): string {
  return value === undefined ? "" : formatNumber(value, DIGITS);
}

/** A rule in a few characters. */
export function describe({ target, rtol = 0, atol = 0, min, max }: Acceptance): string {
  if (target !== undefined) {
    return `${show(target)} ± ${formatNumber(atol + rtol * Math.abs(target), 2)}`;
  }
  if (min !== undefined && max !== undefined) return `${show(min)} to ${show(max)}`;
  return min === undefined ? `≤ ${show(max)}` : `≥ ${show(min)}`;
}

/** Whether a row failed, or has a rule that its value breaks. */
export function missed({ row, value, failure }: Outcome): boolean {
  return failure !== undefined || (row.accept !== undefined && !meets(value, row.accept));
}

/** The titles of the columns. */
export const HEADING = line(["row", "quantity", "computed", "published", "accepted"]);

/** One row of the table. */
export function formatOutcome(outcome: Outcome): string {
  const { id, quantity, published, accept } = outcome.row;
  const verdict = missed(outcome) ? "MISS" : accept ? "ok" : "";
  const rule = accept ? describe(accept) : "";
  return line([id, quantity, show(outcome.value), show(published), rule, verdict]);
}
