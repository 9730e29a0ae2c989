// The autocatalytic reaction that spreads from a disc, in Section 4.2 of the paper.
import type { Simulation } from "@np/core";
import type { Point } from "@np/core/mesh";
import { reactionDiffusion } from "@np/finite-volume";

/** The problem with U diffusing as 0.2 Δuᵅ, on a spacing of 1/`inverseH`. */
export function disc(alpha: number, inverseH: number): Simulation {
  const edge = ([x, y]: Point): number => 0.5 * Math.tanh((Math.hypot(x, y) - 0.4) / 0.1);
  return reactionDiffusion({
    species: ["u", "v"],
    reactions: [{ equation: "u + 2 v <=> 3 v", forward: 1, backward: 0.1 }],
    diffusivities: { u: alpha === 1 ? 0.2 : (u) => 0.2 * alpha * u ** (alpha - 1), v: 0.1 },
    // prettier-ignore
    domain: { box: [[-1, -1], [1, 1]], spacing: 1 / inverseH, periodic: true },
    initial: { u: (x) => 1.5 - edge(x), v: (x) => 1.5 + edge(x) },
    internalEnergies: { u: 0, v: Math.log(0.1) },
    method: { timeScale: 1 },
    threads: 1,
  });
}

/** Steps to the time `end`, and returns the largest change of the energy in one step. */
export function march(simulation: Simulation, end: number, dt: number): number {
  let largest = -Infinity;
  for (let k = Math.round(end / dt); k > 0; k--) {
    const before = simulation.diagnostics().energy;
    simulation.step(dt);
    largest = Math.max(largest, simulation.diagnostics().energy - before);
  }
  return largest;
}
