import { formatNumber } from "@np/core/options";
import { findMethods, meets, rowsOf } from "@np/verify/experiments";
import { RECORD_ROUNDING, recorded } from "@np/verify/record";
import { describe } from "@np/verify/table";
import { basename, join } from "node:path";
import { plain, table } from "./markdown.js";
import { ROOT } from "./paths.js";

/** Each verified method, with the paths of its experiments. */
export const methods = findMethods(join(ROOT, "packages"));

function experiment(path: string): { text: string; judged: number; missed: number } {
  const values = recorded(path);
  const rows = rowsOf(path).filter(({ id }) => Object.hasOwn(values, id));
  const judged = rows.filter(({ accept }) => accept);
  const missed = judged.filter(
    ({ id, accept = {} }) =>
      !meets(values[id] ?? NaN, { ...accept, rtol: (accept.rtol ?? 0) + RECORD_ROUNDING }),
  );
  const show = (value?: number | null): string =>
    typeof value === "number" ? formatNumber(value, 5) : "";
  const lines = rows.map((row) => [
    plain(row.id),
    show(values[row.id]) + (missed.includes(row) ? " **missed**" : ""),
    show(row.published),
    row.accept ? describe(row.accept) : "",
  ]);
  const title = `${basename(path)}: ${judged.length - missed.length} of ${judged.length} within their bounds`;
  const text = `::: details ${title}\n${table([["Row", "npde", "Paper", "Accepted"], ...lines])}\n:::`;
  return { text: rows.length ? text : "", judged: judged.length, missed: missed.length };
}

/** A method's recorded results beside the paper's, an experiment to a fold. */
export function resultsOf(method: string): string {
  const experiments = methods.get(method)?.map(experiment) ?? [];
  const total = (key: "judged" | "missed"): number =>
    experiments.reduce((sum, counts) => sum + counts[key], 0);
  if (!total("judged"))
    throw new Error(`${method} has no results; run pnpm verify --record ${method}`);
  const summary = `Of ${total("judged")} values that \`pnpm verify\` recorded, ${total("judged") - total("missed")} are within their bounds. A bound that is not about the paper's value comes from an exact solution or an independent computation.`;
  return [summary, ...experiments.map(({ text }) => text)].join("\n\n");
}
