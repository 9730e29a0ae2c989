import type { Summary } from "@np/cases";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GLASS, HORIZON, SPACING, SPEED, STEP } from "../fracture/block.js";
import { runPeer } from "../measure.js";

/** What one `npde run` took. */
export interface CommandRun {
  readonly summary: Summary;
  readonly secondsPerStep: number;
  /** From its start to its end, with set-up and all files. */
  readonly seconds: number;
  /** Peak memory of its largest process. */
  readonly bytes: number;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Runs the pulled block with the command, on one thread of each process. `more` adds keys to the case. */
export function pulledByCommand(
  cells: readonly number[],
  steps: number,
  ranks: number,
  more: object = {},
): CommandRun {
  const folder = mkdtempSync(join(tmpdir(), "npde-bench-"));
  const path = join(folder, "block.json");
  const keys = {
    model: "peridynamics",
    domain: { box: [[0, 0, 0], cells.map((count) => count * SPACING)], cells },
    horizon: HORIZON,
    material: GLASS,
    initial: { velocity: { x: `${SPEED.tearing}*tanh((x - ${20 * SPACING})/${4 * SPACING})` } },
    time: { end: steps * STEP, step: STEP },
    output: { every: steps * STEP, fields: ["displacement", "damage"] },
  };
  try {
    writeFileSync(path, JSON.stringify({ ...keys, ...more }));
    const command = [
      "--import",
      here("report-memory.js"),
      here("../../../../apps/cli/bin/npde.js"),
    ];
    const args = [
      "run",
      path,
      "--json",
      "--threads=1",
      `--out=${folder}/out`,
      ...(ranks > 1 ? ["--mpi"] : []),
    ];
    const start = performance.now();
    const printed = runPeer(
      process.execPath,
      [...command, ...args],
      "openmpi-bin",
      undefined,
      ranks,
    );
    const seconds = (performance.now() - start) / 1000;
    const summary = JSON.parse(/^\{.*/m.exec(printed)?.[0] ?? "") as Summary;
    const peaks = [...printed.matchAll(/^peak (\d+)/gm)].map(([, bytes]) => Number(bytes));
    const secondsPerStep = summary.seconds.solve / summary.steps;
    return { summary, secondsPerStep, seconds, bytes: Math.max(...peaks) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
