import { suggest } from "@np/core/options";
import { chart, type Series } from "@np/plot";
import type { Choice } from "./grid.js";
import type { Row } from "./task.js";

/** A case of a sweep, and what became of it. */
export interface Entry {
  readonly choice: Choice;
  /** From the sweep's folder. */
  readonly folder: string;
  readonly row: Row;
}

/** Columns of numbers or text. A case that lacks a value has an empty text. */
export type Table = Record<string, (number | string)[]>;

/** A varied value: a number if it is one, and else as it was typed. */
export const asNumber = (text: string): number | string =>
  Number.isFinite(Number(text)) ? Number(text) : text;

function results({ probes = {}, errors = {}, diagnostics = {} }: Row): [string, number][] {
  const under = (prefix: string, values: object): [string, number][] =>
    Object.entries(values).map(([name, value]) => [`${prefix}.${name}`, value]);
  const norms = Object.entries(errors).flatMap(([name, error]) => under(`errors.${name}`, error));
  return [...under("probes", probes), ...norms, ...under("diagnostics", diagnostics)];
}

/** The varied values, the status with its cause, and every number of the results. */
export function tableOf(entries: readonly Entry[]): Table {
  const rows = entries.map(({ choice, folder, row }) => {
    const { status, error, reason, warnings, time, steps, points, seconds } = row;
    return new Map<string, number | string | undefined>([
      ...choice.map(([key, value]) => [key, asNumber(value)] as const),
      ...Object.entries({ status, cause: error ?? reason, folder, time, steps, points }),
      ["seconds", seconds && seconds.setup + seconds.solve],
      ["warnings", warnings?.join(" | ")],
      ...results(row),
    ]);
  });
  const names = new Set(rows.flatMap((row) => [...row.keys()]));
  return Object.fromEntries(
    [...names].map((name) => [name, rows.map((row) => row.get(name) ?? "")]),
  );
}

/** The column to show: the one asked for, or else the first result that differs between cases. */
export function shownColumn(table: Table, wanted?: string): string | undefined {
  const names = Object.keys(table).filter((name) => /^(probes|errors|diagnostics)\./.test(name));
  if (wanted !== undefined && Object.hasOwn(table, wanted)) return wanted;
  if (wanted !== undefined && names.length)
    console.error(`warning: --plot: there is no column "${wanted}"; ${suggest(wanted, names)}`);
  return (
    names.find((name) => new Set(table[name].filter((value) => value !== "")).size > 1) ?? names[0]
  );
}

/** A column against the first varied key that is a number, with a curve for each choice of the others. */
export function plotOf(table: Table, keys: readonly string[], column: string): Uint8Array {
  const across = keys.find((key) => table[key].every((value) => typeof value === "number"));
  const curves = new Map<string, [x: number, y: number][]>();
  table[column].forEach((value, row) => {
    const name = keys
      .flatMap((key) => (key === across ? [] : `${key.split(".").at(-1)} ${table[key][row]}`))
      .join(", ");
    const point: [number, number] = [
      across ? Number(table[across][row]) : row + 1,
      value === "" ? NaN : Number(value),
    ];
    curves.set(name, [...(curves.get(name) ?? []), point]);
  });
  const series = [...curves].map(([name, points]): Series => {
    points.sort(([a], [b]) => a - b);
    return {
      name: name.slice(0, 40) || undefined,
      x: points.map(([x]) => x),
      y: points.map(([, y]) => y),
      style: "both",
    };
  });
  return chart({ title: column, axis: across ?? "row", series, size: 640 });
}
