import { InputError, type History } from "@np/core";
import { refuseKeys, requireChoice, withinOption } from "@np/core/options";
import { chosen, columnOf, loadArray } from "../data/data-file.js";
import { lowerBound } from "../data/samples.js";
import type { CaseFiles } from "../model.js";
import type { CommonKeys, MeasuredKeys } from "../schema/common.js";

/** Measurements to hold a probe's history against. */
export interface Measured {
  readonly points: readonly (readonly [time: number, value: number])[];
  /** Whose they are. */
  readonly source?: string;
}

/** How far a probe's history lies from measured points. */
export interface Misfit {
  readonly rms: number;
  readonly max: number;
}

const TIME_HEADER = /^(t|time)\s*([[(/].*)?$/i;

function pointsOf(keys: MeasuredKeys, files: CaseFiles): Measured["points"] {
  const { points, file, field } = keys;
  if (file === undefined) {
    refuseKeys(keys, ["field"], "names a column of a file; give the file, or leave it out");
    if (points?.length) return points;
    throw new InputError("give [time, value] pairs, or a file of them", ["points"]);
  }
  refuseKeys(keys, ["points"], "the file has the points; leave one of the two out");
  const table = loadArray({ file }, files);
  if (table.shape.length !== 2 || (!table.columns && table.shape[1] !== 2))
    throw new InputError("give two columns, of times and values, or name the columns", ["file"]);
  const { columns = ["time", "value"] } = table;
  const named = columns.findIndex((name) => TIME_HEADER.test(name));
  const times = Math.max(0, named);
  const others = columns.filter((_, column) => column !== times);
  const values = columnOf(table, columns.indexOf(chosen(field, others)));
  return Array.from(columnOf(table, times), (time, row) => [time, values[row]]);
}

/** The measurements of a case, by probe. Those that belong to none are refused. */
export function loadMeasured(
  { measured = {}, probes = {}, time }: CommonKeys,
  files: CaseFiles,
): Record<string, Measured> {
  const entries = Object.entries(measured).map(([name, keys]) => {
    if (!time) throw new InputError("a steady problem has no history; leave it out", ["measured"]);
    if (!Object.keys(probes).length)
      throw new InputError("is compared with the probe of its name; add one", ["measured", name]);
    requireChoice(name, Object.keys(probes), ["measured", name]);
    const points = withinOption(["measured", name], () => pointsOf(keys, files));
    return [name, { points, source: keys.source }] as const;
  });
  return Object.fromEntries(entries);
}

/** The misfit of each probe at the measured times that the run reached. */
export function misfits(
  history: History,
  { measured }: { measured: Readonly<Record<string, Measured>> },
): Record<string, Misfit> {
  const { time } = history;
  const entries = Object.entries(measured).flatMap(([name, { points }]) => {
    const values = history[`probes.${name}`];
    const gaps = points.flatMap(([t, value]) => {
      const row = Math.max(1, lowerBound(time, t));
      const share = (t - time[row - 1]) / (time[row] - time[row - 1]);
      const computed = (1 - share) * values[row - 1] + share * values[row];
      return share >= 0 && share <= 1 ? [Math.abs(computed - value)] : [];
    });
    const rms = Math.sqrt(gaps.reduce((sum, gap) => sum + gap ** 2, 0) / gaps.length);
    return gaps.length
      ? [[name, { rms, max: gaps.reduce((a, b) => Math.max(a, b)) }] as const]
      : [];
  });
  return Object.fromEntries(entries);
}
