import type { Observer } from "./api.js";

/** Diagnostics against time: a column per name, `time` first. */
export type History = Record<string, number[]>;

/**
 * An observer that appends the diagnostics to `history`: at every frame, and between frames often
 * enough for about `rows` rows.
 */
export function recordHistory(history: History, rows: number = 1000): Observer {
  let lastRow = -1;
  return ({ simulation, time, progress, frame }) => {
    const row = Math.floor(progress * rows);
    if (!frame && row === lastRow) return;
    lastRow = row;
    for (const [name, value] of Object.entries({ time, ...simulation.diagnostics() })) {
      (history[name] ??= []).push(value);
    }
  };
}
