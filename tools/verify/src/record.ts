import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Outcome } from "./experiments.js";

/** Enough for any comparison with a paper, and few enough that rounding leaves the file alone. */
const DIGITS = 7;
/** The most by which a recorded value differs from the computed one, relatively. */
export const RECORD_ROUNDING = 5 / 10 ** DIGITS;

/** Experiment → row → value; null where the computation failed. */
type Results = Record<string, Record<string, number | null>>;

const fileOf = (path: string): string => join(dirname(path), "results.json");

function resultsBeside(path: string): Results {
  return existsSync(fileOf(path))
    ? (JSON.parse(readFileSync(fileOf(path), "utf8")) as Results)
    : {};
}

/** The recorded value of each row of an experiment. */
export function recorded(path: string): Results[string] {
  return resultsBeside(path)[basename(path)] ?? {};
}

/** Keeps an experiment's values in its method's `results.json`. Rows that were not run stay as they are. */
export function record(path: string, outcomes: readonly Outcome[]): void {
  const values = outcomes.map(({ row, value }) => [row.id, Number(value.toPrecision(DIGITS))]);
  const all = {
    ...resultsBeside(path),
    [basename(path)]: { ...recorded(path), ...Object.fromEntries(values) },
  };
  const sorted = Object.entries(all).sort(([a], [b]) => (a < b ? -1 : 1));
  writeFileSync(fileOf(path), `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
}
