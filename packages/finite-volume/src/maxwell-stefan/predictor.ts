import { SolveError } from "@np/core";
import { extremes } from "@np/core/dense";
import type { MixtureWorkspace } from "../mixture/workspace.js";
import { backwardEuler } from "../multigrid/backward-euler.js";
import { DiffusionSystem } from "../multigrid/system.js";
import { TRACE } from "./composition.js";
import type { Problem } from "./problem.js";

/** The settling ends when its update is this share of the first, or mere rounding. */
const [SETTLED, ROUNDING] = [1e-4, 1e-13];
const MAX_SWEEPS = 2000;

/** Guesses the densities after a step, for its mobility, by heat steps with the largest diffusivity. */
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
   * Fills the regions that a species is about to enter: raises each density to its heat step less
   * itself, where that is more. Elsewhere the old value is the better guess for a slow species.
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

  /**
   * Iterates towards the step whose mobility is implicit too, with `residual` as its equations. A
   * steady flow out of a region where a species is nearly absent needs that: with any cruder guess
   * it oscillates once the step exceeds h²/D.
   */
  settle(
    densities: readonly Float64Array[],
    dt: number,
    residual: () => readonly Float64Array[],
  ): void {
    const { system, spread: update, fractions: sums } = this;
    const { total } = this.problem;
    this.factor(dt);
    for (let sweep = 0, first = 0; sweep < MAX_SWEEPS; sweep++) {
      let size = 0;
      sums.fill(0);
      residual().forEach((misses, species) => {
        const values = densities[species];
        system.solve(update, misses, (scale) => 0.01 * scale);
        for (let i = 0; i < values.length; i++) {
          const next = Math.max(
            values[i] - update[i] * total[i],
            0.1 * values[i],
            TRACE * total[i],
          );
          size = Math.max(size, Math.abs(next - values[i]) / total[i]);
          sums[i] += values[i] = next;
        }
      });
      for (const values of densities)
        for (let i = 0; i < values.length; i++) values[i] *= total[i] / sums[i];
      first ||= size;
      if (size <= Math.max(SETTLED * first, ROUNDING)) return;
    }
    throw new SolveError("the predicted mobility did not settle", { retryable: true });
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
