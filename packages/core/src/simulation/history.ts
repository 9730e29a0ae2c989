import type { Observer, Runnable } from "./api.js";

/** Diagnostics against time: a column per name, `time` first. A row that lacks a name has NaN. */
export type History = Record<string, number[]>;

/** Options of {@link recordHistory}. */
export interface HistoryOptions {
  /** About this many rows at most, besides one at every frame. @defaultValue 1000 */
  rows?: number;
  /** Further columns. */
  extra?(simulation: Runnable): Record<string, number>;
}

/** An observer that appends the diagnostics to `history`. */
export function recordHistory(
  history: History,
  { rows = 1000, extra }: HistoryOptions = {},
): Observer {
  let lastRow = -1;
  return ({ simulation, time, progress, frame }) => {
    const row = Math.floor(progress * rows);
    if (!frame && row === lastRow) return;
    lastRow = row;
    const values: Record<string, number> = {
      time,
      ...simulation.diagnostics(),
      ...extra?.(simulation),
    };
    const length = history.time?.length ?? 0;
    for (const name of Object.keys(values)) history[name] ??= new Array<number>(length).fill(NaN);
    for (const [name, column] of Object.entries(history)) column.push(values[name] ?? NaN);
  };
}
