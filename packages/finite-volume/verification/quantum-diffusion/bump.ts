// The data of section 6 on the periodic unit interval or square.
import type { Simulation } from "@np/core";
import { quantumDiffusion, type QuantumEnergy } from "@np/finite-volume";
import { memo, pick, type Measure } from "@np/verify";

/** The step of the profiles, which the paper leaves open. */
export const STEP = 4e-7;

/** (√0.001 + ((1 + Π cos 2πx)/2)^m)², with so many cells along each axis. */
export function bump(cells: number[], m: number, energy: QuantumEnergy): Simulation {
  const wave = (x: readonly number[]): number =>
    x.reduce((product, along) => product * Math.cos(2 * Math.PI * along), 1);
  return quantumDiffusion({
    domain: { box: [cells.map(() => 0), cells.map(() => 1)], cells, periodic: true },
    initial: { density: (x) => (Math.sqrt(0.001) + ((1 + wave(x)) / 2) ** m) ** 2 },
    method: { energy },
  });
}

/** The density after some steps. Each axis ends with its first node again. */
export function densityAfter(simulation: Simulation, steps: number, dt: number): ArrayLike<number> {
  for (let k = 0; k < steps; k++) simulation.step(dt);
  return simulation.snapshot().fields.density.values;
}

/** The root mean square of so many values. */
export function rms(count: number, value: (k: number) => number): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += value(k) ** 2;
  return Math.sqrt(sum / count);
}

/** The quantities of a profile, from one run that goes as far as the rows ask. */
export function profiles(cells: number[]): Measure<{ m: number; t: number }> {
  const start = memo((m: number) => {
    const simulation = bump(cells, m, "forward");
    return { simulation, history: [simulation.diagnostics()] };
  });
  return ({ params: { m, t }, quantity }) => {
    const { simulation, history } = start(m);
    const steps = Math.round(t / STEP);
    while (history.length <= steps) {
      simulation.step(STEP);
      history.push(simulation.diagnostics());
    }
    const { mass, energy, min, max, minLowest, massDrift } = history[steps];
    const changes = history.slice(1, steps + 1).map((now, k) => now.energy - history[k].energy);
    const overRun = {
      minOverRun: minLowest,
      maxEnergyChange: Math.max(...changes),
      relativeMassDrift: massDrift,
    };
    return pick({ mass, energy, uMin: min, uMax: max, ...overRun }, quantity);
  };
}
