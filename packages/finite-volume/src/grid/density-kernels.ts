import { Workspace, type Schedule } from "@np/core/wasm";
import { binary, type Kernels } from "../generated/density.js";
import type { TensorGrid } from "./grid.js";
import { taskCount } from "./tasks.js";

/** Nodes that are worth a thread's while. */
const TASK_NODES = 16_384;

/** What {@link DensityKernels.outflow} makes of each node's sum. */
export interface OutflowTerms {
  readonly scale: number;
  readonly factors: Float64Array;
  readonly keep: number;
  readonly base: Float64Array;
}

/**
 * SIMD loops over the nodes of a grid, on the pool. Every array that they are given must come from
 * {@link array}. Weights are laid out like faces: a set for each axis, and then again for each further reach.
 */
export class DensityKernels {
  readonly workspace: Workspace<Kernels>;
  readonly schedule: Schedule;
  readonly inverseVolumes: Float64Array;
  private readonly stencil: readonly [
    nx: number,
    ny: number,
    nz: number,
    axes: number,
    reach: number,
  ];

  /** @param reach How many nodes along an axis the longest link spans. */
  constructor(
    readonly grid: TensorGrid,
    reach: number,
    threads?: number,
  ) {
    const { dimension, shape, size, volumes } = grid;
    this.workspace = new Workspace(binary, threads);
    this.schedule = { tasks: taskCount(size, TASK_NODES) };
    this.inverseVolumes = this.copy(volumes.map((volume) => 1 / volume));
    this.stencil = [shape[0], shape[1] ?? 1, shape[2] ?? 1, dimension, reach];
  }

  /** Zeros, `count` for each node. */
  array(count: number = 1): Float64Array {
    return this.workspace.float64(count * this.grid.size);
  }

  /** A copy that the kernels can reach. */
  copy(values: Float64Array): Float64Array {
    return this.workspace.float64(values);
  }

  /** out = x/y. */
  divide(out: Float64Array, x: Float64Array, y: Float64Array): void {
    const { workspace, schedule, grid } = this;
    // prettier-ignore
    workspace.parallel("divide", schedule, schedule.tasks, grid.size, out.byteOffset, x.byteOffset, y.byteOffset);
  }

  /** outᵢ = keep · baseᵢ + scale · factorsᵢ · Σⱼ wᵢⱼ (xᵢ − xⱼ). `out` is none of the others. */
  outflow(out: Float64Array, weights: Float64Array, x: Float64Array, terms: OutflowTerms): void {
    const { workspace, schedule, stencil } = this;
    // prettier-ignore
    workspace.parallel(
      "outflow", schedule, schedule.tasks, ...stencil, out.byteOffset,
      weights.byteOffset, x.byteOffset, terms.scale, terms.factors.byteOffset, terms.keep, terms.base.byteOffset,
    );
  }

  /** outᵢ = Σⱼ wᵢⱼ. */
  sumWeights(out: Float64Array, weights: Float64Array): void {
    const { workspace, schedule, stencil } = this;
    // prettier-ignore
    workspace.parallel(
      "sumWeights", schedule, schedule.tasks, ...stencil,
      out.byteOffset, weights.byteOffset,
    );
  }
}
