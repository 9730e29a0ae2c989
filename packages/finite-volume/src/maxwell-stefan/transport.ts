import { taskCount } from "../grid/tasks.js";
import { BLOCK, partsOf, type MixtureWorkspace } from "../mixture/workspace.js";
import { packed } from "../multigrid/level.js";
import { DiffusionSystem } from "../multigrid/system.js";
import type { Problem } from "./problem.js";

/** The flux J = −K ∇w through the faces, for w = ln(ρ/m) and a mobility K that is frozen for a step. */
export class Transport {
  /** Its weights are K times the conductances. */
  readonly system: DiffusionSystem;
  /** w, one species after another. */
  readonly logarithms: Float64Array;
  private readonly tasks: number;
  private readonly total: Float64Array;
  private readonly upper: Int32Array;
  private readonly conductances: Float64Array;
  private readonly friction: Float64Array;
  private readonly scratch: Float64Array;

  constructor(
    private readonly workspace: MixtureWorkspace,
    private readonly problem: Problem,
    pinned: readonly number[],
  ) {
    const { grid, faces, total, diffusivities, ties } = problem;
    const n = diffusivities.length;
    this.system = new DiffusionSystem(workspace, grid, n, { pinned, ties });
    this.logarithms = workspace.float64(n * grid.size);
    this.tasks = taskCount(grid.size, 4096);
    this.total = workspace.float64(total);
    this.upper = workspace.int32(faces.upper);
    this.conductances = workspace.float64(faces.conductances);
    this.friction = workspace.float64(diffusivities.flat().map((d) => 1 / d));
    this.scratch = workspace.float64(this.tasks * BLOCK * (n * n + 2 * n + 4));
  }

  /** Sets K, times `factor`, from the face means of densities that lie in the workspace. */
  freeze(densities: Float64Array, factor: number): void {
    const { tasks, friction, upper, conductances, scratch } = this;
    const { size, dimension } = this.problem.grid;
    const gamma = friction.reduce((a, b) => Math.max(a, b)) || 1;
    partsOf(this.system.weights, dimension).forEach((weights, axis) => {
      // prettier-ignore
      this.workspace.parallel(
        "faceMobilities", { tasks }, tasks, size, densities.length / size, densities.byteOffset,
        upper.byteOffset + 4 * axis * size, conductances.byteOffset + 8 * axis * size,
        friction.byteOffset, gamma, Number(this.problem.predicted), factor, weights.byteOffset,
        scratch.byteOffset,
      );
    });
  }

  /** Sets w from densities that lie in the workspace. */
  takeLogarithms(densities: Float64Array): void {
    const { tasks, total, logarithms } = this;
    for (let at = 0; at < densities.byteLength; at += total.byteLength) {
      // prettier-ignore
      this.workspace.parallel("logarithms", { tasks }, tasks, total.length, logarithms.byteOffset + at, densities.byteOffset + at, total.byteOffset);
    }
  }

  /** The flux of one species per unit area, towards the upper node of each face. K must be unscaled. */
  faceFluxes(i: number): Float64Array {
    const { logarithms: w, upper, conductances } = this;
    const { size, dimension, spacing } = this.problem.grid;
    const fluxes = new Float64Array(upper.length);
    partsOf(this.system.weights, dimension).forEach((weights, axis) => {
      for (let j = 0; j * size < w.length; j++) {
        const entry = size * packed(i, j);
        for (let node = 0, face = axis * size; node < size; node++, face++) {
          if (conductances[face] === 0) continue;
          const slope = (w[j * size + upper[face]] - w[j * size + node]) / spacing[axis];
          fluxes[face] -= (weights[entry + node] / conductances[face]) * slope;
        }
      }
    });
    return fluxes;
  }
}
