import type { PointSet } from "@np/core/points";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runPeer } from "../measure.js";
import { GLASS, HORIZON, pull, SPACING, SPEED, STEP } from "./block.js";

/** What LAMMPS reports of a run: its own time for the stepping loop, and the last thermo line. */
export interface LammpsRun {
  readonly secondsPerStep: number;
  readonly thermo: number[];
}

/** Runs an input script on one core, or on several ranks. */
export function runLammps(script: string, ranks?: number): LammpsRun {
  const log = runPeer("lmp", ["-log", "none", "-nocite"], "lammps lammps-examples", script, ranks);
  const [, last, time, steps] =
    /([^\n]*)\nLoop time of (\S+) on \d+ procs for (\d+) steps/.exec(log) ?? [];
  if (!time) throw new Error(`LAMMPS printed no loop time:\n${log.slice(-500)}`);
  return {
    secondsPerStep: Number(time) / Number(steps),
    thermo: last.trim().split(/\s+/).map(Number),
  };
}

/** The pair styles for the glass. Their last number, 0, keeps the critical stretch constant. */
export const PAIRS = {
  bondBased: `pair_style peri/pmb
    pair_coeff * * ${(12 * GLASS.youngsModulus) / (Math.PI * HORIZON ** 4)} ${HORIZON} ${GLASS.criticalStretch} 0`,
  stateBased: (poissonRatio: number): string => `pair_style peri/lps
    pair_coeff * * ${GLASS.youngsModulus / (3 - 6 * poissonRatio)} ${GLASS.youngsModulus / (2 + 2 * poissonRatio)} ${HORIZON} ${GLASS.criticalStretch} 0`,
};

/** The pulled block in LAMMPS. Its thermo line holds the kinetic energy. */
export function pulledInLammps(
  { coordinates, volumes }: PointSet,
  pair: string,
  steps: number,
  speed: number = SPEED.tearing,
  ranks?: number,
): LammpsRun {
  const points = Array.from(volumes, (_, k) => coordinates.subarray(3 * k, 3 * k + 3));
  const folder = mkdtempSync(join(tmpdir(), "npde-bench-"));
  const data = join(folder, "block.data");
  try {
    writeFileSync(
      data,
      [
        `block\n\n${points.length} atoms\n1 atom types\n`,
        ...["x", "y", "z"].map(
          (axis, a) =>
            `${-SPACING} ${points.reduce((most, x) => Math.max(most, x[a]), 0) + SPACING} ${axis}lo ${axis}hi`,
        ),
        "\nAtoms\n",
        ...points.map((x, k) => `${k + 1} 1 ${volumes[k]} ${GLASS.density} ${x.join(" ")}`),
        "\nVelocities\n",
        ...points.map((x, k) => `${k + 1} ${pull(x[0], speed)} 0 0`),
      ].join("\n") + "\n",
    );
    // The skin is a fifth of a spacing: the points barely move, and a short list is the fastest.
    const run = runLammps(
      `units si
      boundary s s s
      atom_style peri
      atom_modify map array
      neighbor ${0.2 * SPACING} bin
      lattice sc ${SPACING}
      read_data ${data}
      ${pair}
      fix 1 all nve
      timestep ${STEP}
      thermo_style custom ke
      thermo_modify format float %.15g
      run ${steps}\n`,
      ranks,
    );
    // LAMMPS's mass is the density, so its energy is per volume.
    return { ...run, thermo: [run.thermo[0] * volumes[0]] };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
