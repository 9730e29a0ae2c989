import type { Observer, Runnable } from "./api.js";

/** Diagnostics against time: a column per name, `time` or `iteration` first. A row that lacks a name has NaN. */
export type History = Record<string, number[]>;

/** Options of {@link recordHistory}. */
export interface HistoryOptions {
  /** About this many rows at most, besides one at every frame. @defaultValue 1000 */
  rows?: number;
  /** For a resumed run: the share of it that the history covers already. */
  after?: number;
  /** Further columns. */
  extra?(simulation: Runnable): Record<string, number>;
}

/** Adds a row to a history. */
export function appendRow(history: History, values: Readonly<Record<string, number>>): void {
  const length = Object.values(history)[0]?.length ?? 0;
  for (const name of Object.keys(values)) history[name] ??= new Array<number>(length).fill(NaN);
  for (const [name, column] of Object.entries(history)) column.push(values[name] ?? NaN);
}

/** An observer that appends the diagnostics to `history`. */
export function recordHistory(
  history: History,
  { rows = 1000, extra, after }: HistoryOptions = {},
): Observer {
  let lastRow = after === undefined ? -1 : Math.floor(after * rows);
  return ({ simulation, time, progress, frame }) => {
    const row = Math.floor(progress * rows);
    if (!frame && row === lastRow) return;
    lastRow = row;
    const append = (): void =>
      appendRow(history, { time, ...simulation.diagnostics(), ...extra?.(simulation) });
    return simulation.fetch ? simulation.fetch().then(append) : append();
  };
}
