import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Measure, Question } from "./index.js";

/** Either within `atol + rtol · |target|` of a target, or between bounds. */
export interface Acceptance {
  readonly target?: number;
  readonly rtol?: number;
  readonly atol?: number;
  readonly min?: number;
  readonly max?: number;
}

/** One line of an experiment's `.jsonl` file. */
export interface Row extends Question<unknown> {
  readonly published?: number;
  /** Left out where the row is for information. */
  readonly accept?: Acceptance;
  readonly size: "quick" | "full";
}

/** A row with what was computed for it. */
export interface Outcome {
  readonly row: Row;
  /** NaN if the computation failed. */
  readonly value: number;
  readonly failure?: string;
}

/** Whether a value is finite and acceptable. */
export function meets(value: number, accept: Acceptance): boolean {
  const { target, rtol = 0, atol = 0, min = -Infinity, max = Infinity } = accept;
  if (!Number.isFinite(value)) return false;
  if (target === undefined) return value >= min && value <= max;
  return Math.abs(value - target) <= atol + rtol * Math.abs(target);
}

function entries(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

/** Method name → its experiments' paths without an extension, from NAME/verification/METHOD/. */
export function findMethods(packages: string): Map<string, string[]> {
  const methods = new Map<string, string[]>();
  for (const name of entries(packages)) {
    const folder = join(packages, name, "verification");
    for (const method of entries(folder).filter((entry) => !entry.includes("."))) {
      const files = entries(join(folder, method)).filter((file) => file.endsWith(".jsonl"));
      const paths = files.map((file) => join(folder, method, basename(file, ".jsonl")));
      if (paths.length) methods.set(method, paths);
    }
  }
  return methods;
}

/** The rows of the experiment at a path. */
export function rowsOf(path: string): Row[] {
  const lines = readFileSync(`${path}.jsonl`, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line) as Row);
}

/** Computes an experiment's quick rows, or all. A row that fails does not stop the others. */
export async function* runExperiment(path: string, full: boolean): AsyncGenerator<Outcome> {
  for (const row of rowsOf(path).filter(({ size }) => full || size === "quick")) {
    try {
      const { href } = pathToFileURL(`${path}.ts`);
      const { measure } = (await import(href)) as { measure: Measure<unknown> };
      // An experiment never sees the values that it is held against.
      const value = await measure({ id: row.id, params: row.params, quantity: row.quantity });
      if (value !== undefined) yield { row, value };
      else if (row.accept) yield { row, value: NaN, failure: "the experiment gave no value" };
    } catch (error) {
      yield { row, value: NaN, failure: error instanceof Error ? error.message : String(error) };
    }
  }
}
