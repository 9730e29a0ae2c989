import { joinParts } from "../grid/tasks.js";
import type { Equilibrium } from "./equilibrium.js";
import type { DriftProblem } from "./problem.js";

/** What one pass over a density gives. */
export interface Totals {
  /** Σ w (D ρ (ln ρ − 1) + Vρ − χcρ/2), with no entropy where ρ ≤ 0. */
  energy: number;
  /** The size of the energy's terms, against which its rounding is judged. */
  terms: number;
  mass: number;
  min: number;
  max: number;
}

/** Makes the function that sums up a density, in the kernels' memory, with its attractant. */
export function totalsOf(
  { grid, diffusivity, chemotaxis }: DriftProblem,
  equilibrium: Equilibrium,
  density: Float64Array,
): (time: number) => Totals {
  const { workspace, schedule } = equilibrium.kernels;
  const volumes = equilibrium.kernels.copy(grid.volumes);
  const parts = workspace.float64(5 * schedule.tasks);
  const share = (chemotaxis?.sensitivity ?? 0) / 2;
  return (time) => {
    // prettier-ignore
    workspace.parallel(
      "measure", schedule, schedule.tasks, grid.size, density.byteOffset, volumes.byteOffset, diffusivity,
      equilibrium.potentialAt(time).byteOffset, share, equilibrium.attractant.byteOffset, parts.byteOffset,
    );
    const [energy, terms, mass, min, max] = joinParts(parts);
    return { energy, terms, mass, min, max };
  };
}
