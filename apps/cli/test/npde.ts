import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const bin = fileURLToPath(new URL("../bin/npde.js", import.meta.url));

/** The built command, in a folder that lasts as long as the test file. */
export function sandbox() {
  const folder = mkdtempSync(join(tmpdir(), "npde-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    npde: (...args) =>
      spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: "utf8" }),
    start: (...args) => spawn(process.execPath, [bin, ...args], { cwd: folder }),
    save: (name, text) => writeFileSync(join(folder, name), text),
    read: (name) => readFileSync(join(folder, name), "utf8"),
  };
}

/** A bar of ten points that drifts at speed 2. */
export const bar = `model: peridynamics
domain: { box: [[0], [1]], cells: [10] }
horizon: 0.15
material: { youngsModulus: 1, density: 1 }
initial: { velocity: 2 }
time: { end: 0.35, step: 0.04 }
probes:
  bonds: { field: displacement, mean: all }
output: { every: 0.1 }
`;

/** A plate of 3200 points that tears, with a checkpoint every 20 of its 4000 steps. */
export const plate = `model: peridynamics
domain: { box: [[0, 0], [2, 1]], spacing: 0.025 }
horizon: 0.076
material: { youngsModulus: 1, density: 1, criticalStretch: 0.01 }
initial: { velocity: [0.02*sign(x - 1), 0.01*x*y] }
time: { end: 20, step: 0.005 }
probes: { corner: { field: displacement.y, at: [2, 1] } }
output: { checkpointEvery: 0.1 }
`;
