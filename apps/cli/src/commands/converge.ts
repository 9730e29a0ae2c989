import { CaseError, convergeCase, type Convergence, type Level, type Refinement } from "@np/cases";
import { InputError } from "@np/core";
import { formatNumber } from "@np/core/options";
import { writeCsv } from "@np/io";
import { chart } from "@np/plot";
import { join, parse, resolve } from "node:path";
import { exitStatus } from "../exit.js";
import { filesBeside, readInput } from "../files.js";
import { stopOnSignals } from "../interrupt.js";
import { requireAlone } from "../mpi.js";
import type { CaseFlags } from "../open-case.js";
import { ResultFolder } from "../output/folder.js";
import { printJson, printTable, warningPrinter } from "../print.js";
import { showProgress } from "../progress.js";

interface ConvergeFlags extends CaseFlags {
  readonly out?: string;
  readonly levels?: number;
  readonly refine?: Refinement;
  readonly stepRatio?: number;
}

const NORMS = ["l2", "max"] as const;

/** Every number of a study, a row for each level. */
function columnsOf(levels: readonly Level[]): Record<string, number[]> {
  const column = (value: (level: Level) => number | undefined): number[] =>
    levels.map((level) => value(level) ?? NaN);
  const { errors = {}, probes = {} } = levels.at(-1) ?? {};
  return Object.fromEntries([
    ...(["points", "steps", "seconds"] as const).map((key) => [key, column((level) => level[key])]),
    ...Object.keys(errors).flatMap((name) =>
      NORMS.flatMap((norm) => [
        [`${name}.${norm}`, column((level) => level.errors[name]?.[norm])],
        [`${name}.${norm}.order`, column((level) => level.orders[name]?.[norm])],
      ]),
    ),
    ...Object.keys(probes).map((name) => [`probes.${name}`, column((level) => level.probes[name])]),
  ]);
}

function print({ model, method, against, levels }: Convergence): void {
  console.log(`${model} (${method})`);
  const probes = Object.keys(levels[0].probes);
  printTable([
    ["level", "points", "steps", "seconds", ...probes, "set"],
    ...levels.map((level, k) => [
      ...[k + 1, level.points, level.steps].map(String),
      formatNumber(level.seconds, 2),
      ...probes.map((name) => formatNumber(level.probes[name], 8)),
      level.set.join(" "),
    ]),
  ]);
  for (const name of Object.keys(levels[levels.length - 1].errors)) {
    console.log(
      `${name}, against ${against === "exact" ? "the exact field" : "the level before"}:`,
    );
    const rows = levels.flatMap(({ errors, orders }, k) => {
      const cells = (norm: (typeof NORMS)[number]): string[] => [
        errors[name][norm].toExponential(3),
        Number.isFinite(orders[name]?.[norm]) ? orders[name][norm].toFixed(2) : "",
      ];
      return name in errors ? [[String(k + 1), ...NORMS.flatMap(cells)]] : [];
    });
    printTable([["level", "L2 error", "order", "max error", "order"], ...rows]);
  }
}

/** The L2 errors on logarithmic axes, each named with its last order. */
function plot({ against, levels }: Convergence): Uint8Array {
  const { errors, orders } = levels[levels.length - 1];
  const series = Object.keys(errors).map((name) => ({
    name: Number.isFinite(orders[name]?.l2) ? `${name}, order ${orders[name].l2.toFixed(2)}` : name,
    x: levels.map((_, k) => 2 ** k),
    y: levels.map((level) => level.errors[name]?.l2 ?? NaN),
    style: "both" as const,
  }));
  const title = against === "exact" ? "L2 error" : "L2 difference from the level before";
  return chart({ title, axis: "times finer than the case", series, logarithmic: true, size: 640 });
}

/** A mistake that is not the case's own lies in an option, which here is a flag. */
function nameFlag(error: unknown): never {
  if (!(error instanceof InputError) || error instanceof CaseError || !error.path.length)
    throw error;
  const flag = String(error.path[0]).replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  throw new InputError(`--${flag}: ${error.reason}`);
}

/** `npde converge`. A study that ends early keeps its finished levels. */
export async function converge(path: string, flags: ConvergeFlags): Promise<void> {
  requireAlone("converge");
  const { out = join("results", `${parse(path).name}-convergence`), json, ...options } = flags;
  const printWarnings = warningPrinter();
  const progress = showProgress();
  const study = await convergeCase(readInput(path), {
    ...options,
    name: path,
    files: filesBeside(path),
    onProgress: progress.show,
    signal: stopOnSignals(),
    onLevel: ({ warnings }) => printWarnings(warnings),
  })
    .catch(nameFlag)
    .finally(progress.stop);

  if (study.error) console.error(`error: ${study.error}`);
  process.exitCode = exitStatus(study.status);
  if (json) printJson(study);
  if (!study.levels.length) return;
  if (!json) print(study);
  const folder = new ResultFolder(out, { frames: false });
  folder.write("convergence.csv", writeCsv(columnsOf(study.levels)));
  folder.write("convergence.png", plot(study));
  if (!json) console.log(`Plot: ${resolve(folder.path, "convergence.png")}`);
}
