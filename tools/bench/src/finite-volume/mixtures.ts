// The problems of the benchmarks for mixtures, on the square from -1 to 1.
import type { Simulation } from "@np/core";
import type { Box, Point } from "@np/core/mesh";
import { maxwellStefan, reactionDiffusion } from "@np/finite-volume";
import type { ReactionDiffusionOptions } from "@np/finite-volume";

const box: Box = [
  [-1, -1],
  [1, 1],
];
const edge = ([x, y]: Point): number => 0.5 * Math.tanh((Math.hypot(x, y) - 0.4) / 0.1);

/** U + 2V ⇌ 3V spreading from a disc. */
export function autocatalysis(
  cells: number,
  changes: Partial<ReactionDiffusionOptions> = {},
): Simulation {
  return reactionDiffusion({
    species: ["U", "V"],
    reactions: [{ equation: "U + 2 V <=> 3 V", forward: 1, backward: 0.1 }],
    diffusivities: { U: 0.2, V: 0.1 },
    domain: { box, cells: [cells, cells], periodic: true },
    initial: { U: (x) => 1.5 - edge(x), V: (x) => 1.5 + edge(x) },
    threads: 1,
    ...changes,
  });
}

/** A disc of carbon dioxide in hydrogen, both diluted with nitrogen. */
export function threeGases(cells: number): Simulation {
  return maxwellStefan({
    species: ["H2", "N2", "CO2"],
    diffusivities: [
      ["H2", "N2", 0.833],
      ["H2", "CO2", 0.68],
      ["N2", "CO2", 0.168],
    ],
    domain: { box, cells: [cells, cells], periodic: true },
    initial: { H2: (x) => 0.4 + 0.6 * edge(x), N2: 0.2, CO2: (x) => 0.4 - 0.6 * edge(x) },
    threads: 1,
  });
}
