import type { Point } from "@np/core/mesh";
import { reactionDiffusion } from "@np/finite-volume";
import { memo, pick, type Measure } from "@np/verify";
import { march } from "./disc.js";

const [forward, backward] = [
  [1, 0.084, 0.024],
  [1e-6, 1e-6, 1e-2],
];

function seed([x, y]: Point): number {
  const inside = Math.min(x, y) >= 1 && Math.max(x, y) <= 1.5;
  return 0.1 + (inside ? (Math.sin(4 * Math.PI * x) * Math.sin(4 * Math.PI * y)) ** 2 / 4 : 0);
}

const start = memo(() => {
  const u = Math.log(forward[2]);
  const v = u + Math.log(backward[0] / forward[0]);
  const equations = ["u + 2 v <=> 3 v", "v <=> p", "u <=> q"];
  return reactionDiffusion({
    species: ["u", "v", "p", "q"],
    reactions: equations.map((equation, l) => ({
      equation,
      forward: forward[l],
      backward: backward[l],
    })),
    diffusivities: { u: 8e-4, v: 4e-4, p: 10, q: 10 },
    // prettier-ignore
    domain: { box: [[0, 0], [2.5, 2.5]], cells: [125, 125] },
    initial: { u: (x) => 1 - 2 * seed(x), v: seed, p: 1, q: 2.4 },
    internalEnergies: { u, v, p: v + Math.log(backward[1] / forward[1]), q: Math.log(backward[2]) },
    method: { timeScale: 1 },
    threads: 1,
  });
});

/** The results at a whole time. Each continues the run from the time before. */
const results = memo((t: number): Record<string, number> => {
  const earlier = t > 0 ? results(t - 1).maxEnergyChange : -Infinity;
  const simulation = start();
  const maxEnergyChange = Math.max(earlier, march(simulation, t > 0 ? 1 : 0, 0.1));
  const { energy, mass } = simulation.diagnostics();
  const { values } = simulation.snapshot(["v"]).fields.v;
  return {
    energy,
    totalMass: mass,
    maxEnergyChange,
    vMax: Math.max(...values),
    vMin: Math.min(...values),
  };
});

export const measure: Measure<{ t: number }> = ({ params, quantity }) =>
  pick(results(params.t), quantity);
