import { formatNumber } from "@np/core/options";
import type { Summary } from "../run.js";

/** One line on how a run ended. */
export function headline(summary: Summary): string {
  const { model, method, backend, ranks, status, reason, points, steps, time, seconds } = summary;
  const ending = reason ? `${status}, as ${reason}` : status;
  const plural = steps === 1 ? "" : "s";
  const work = time ? `step${plural} to t = ${formatNumber(time)}` : `iteration${plural}`;
  const reach = steps ? `, ${steps} ${work}` : "";
  const taken = formatNumber(seconds.setup + seconds.solve, 2);
  const split = ranks ? ` on ${ranks} rank${ranks === 1 ? "" : "s"}` : "";
  const place = backend === "cpu" ? split : ` on ${backend}`;
  return `${model} (${method}${place}) ${ending}: ${points} points${reach}, ${taken} s`;
}

/** The summary's numbers, by heading. */
export function tables(summary: Summary): Record<string, Record<string, number>> {
  const { probes, errors, misfits = {}, diagnostics } = summary;
  const norms = Object.entries(errors).flatMap(([name, { l2, max }]) => [
    [`${name} L2 error`, l2],
    [`${name} max error`, max],
  ]);
  const gaps = Object.entries(misfits).map(([name, { rms }]) => [`${name} misfit (rms)`, rms]);
  return {
    Probes: probes,
    Errors: Object.fromEntries([...norms, ...gaps]),
    Diagnostics: diagnostics,
  };
}
