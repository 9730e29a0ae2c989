import { InputError, requireChoice, type History } from "@np/core";
import type { CommonKeys } from "../schema/common.js";

/** How far a probe's history lies from measured points. */
export interface Misfit {
  readonly rms: number;
  readonly max: number;
}

/** Refuses measurements that belong to no probe. */
export function checkMeasured({ measured = {}, probes = {}, time }: CommonKeys): void {
  for (const [name, { points }] of Object.entries(measured)) {
    if (!time) throw new InputError("a steady problem has no history; leave it out", ["measured"]);
    if (!Object.keys(probes).length)
      throw new InputError("is compared with the probe of its name; add one", ["measured", name]);
    requireChoice(name, Object.keys(probes), ["measured", name]);
    if (!points.length)
      throw new InputError("is empty; give [time, value] pairs", ["measured", name, "points"]);
  }
}

/** The misfit of each probe at the measured times that the run reached. */
export function misfits(
  history: History,
  { measured = {} }: Pick<CommonKeys, "measured">,
): Record<string, Misfit> {
  const { time } = history;
  const entries = Object.entries(measured).flatMap(([name, { points }]) => {
    const values = history[`probes.${name}`];
    const gaps = points.flatMap(([t, value]) => {
      const row = Math.max(
        1,
        time.findIndex((reached) => reached >= t),
      );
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
