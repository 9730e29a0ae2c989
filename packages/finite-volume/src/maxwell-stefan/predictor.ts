import { extremes } from "../grid/index.js";
import type { MixtureWorkspace } from "../mixture/workspace.js";
import { backwardEuler } from "../multigrid/backward-euler.js";
import { DiffusionSystem } from "../multigrid/system.js";
import type { Problem } from "./problem.js";

/** Fills the regions that a species is about to enter, by a heat step with the largest diffusivity. */
export class Predictor {
  private readonly system: DiffusionSystem;
  private readonly fractions: Float64Array;
  private readonly spread: Float64Array;

  constructor(
    workspace: MixtureWorkspace,
    private readonly problem: Problem,
    pinned: readonly number[],
  ) {
    const { grid, ties } = problem;
    this.system = new DiffusionSystem(workspace, grid, 1, { pinned, ties });
    this.fractions = workspace.float64(grid.size);
    this.spread = workspace.float64(grid.size);
  }

  /**
   * Raises each density to its heat step less itself, where that is more. The rest is left as it is,
   * so a steady state between held ends does not depend on the step.
   */
  fill(densities: readonly Float64Array[], dt: number): void {
    const { system, fractions, spread } = this;
    const { total } = this.problem;
    let factored = false;
    for (const values of densities) {
      for (let i = 0; i < values.length; i++) fractions[i] = values[i] / total[i];
      const { min, max } = extremes(fractions);
      if (max <= 2 * min) continue;
      if (!factored) this.factor(dt);
      factored = true;
      backwardEuler(spread, system, fractions, 1e-3);
      for (let i = 0; i < values.length; i++)
        values[i] = Math.max(values[i], spread[i] * total[i] - values[i]);
    }
  }

  private factor(dt: number): void {
    const { diagonal, weights } = this.system;
    const { faces, volumes, total, largestDiffusivity } = this.problem;
    for (let i = 0; i < diagonal.length; i++) diagonal[i] = volumes[i] * total[i];
    for (let f = 0; f < weights.length; f++)
      weights[f] = dt * largestDiffusivity * faces.conductances[f];
    this.system.factor();
  }
}
