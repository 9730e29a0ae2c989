import { extremes } from "@np/core/dense";
import type { TensorGrid } from "../grid/grid.js";
import { LaplacianSpectrum } from "../grid/spectrum.js";
import { taskCount } from "../grid/tasks.js";
import type { MixtureWorkspace } from "../mixture/workspace.js";
import type { HeatKernel, Response } from "./heat-kernels.js";

/** Up to this many neighbours on each side, summing them is faster than a transform. */
const QUICK_REACH = 40;
/** It is worth summing this many to keep the rounding of a transform out of empty regions. */
const LONGEST_REACH = 256;
/** Values below this share of the largest would be lost in the rounding of a transform. */
const NEARLY_EMPTY = 1e-10;
/** Lines that the kernel takes side by side. */
const LINES = 8;

/**
 * Diffusion with a constant D, exact in time: one convolution per axis, with positive weights. Narrow
 * ones are summed directly, and wide ones go through a transform.
 */
export class HeatStep {
  private readonly weights: Float64Array[];
  private readonly places: Int32Array;
  private readonly scratch: Float64Array;
  private readonly tasks: number[];
  private spectrum?: LaplacianSpectrum;
  private factors?: Float64Array;

  constructor(
    private readonly workspace: MixtureWorkspace,
    private readonly grid: TensorGrid,
  ) {
    const { shape, size } = grid;
    const padded = shape.map((nodes) => nodes + 2 * LONGEST_REACH);
    this.weights = shape.map(() => workspace.float64(1.25 * LONGEST_REACH));
    this.places = workspace.int32(Math.max(...padded));
    this.tasks = shape.map((nodes) =>
      Math.min(taskCount(size, 8192), taskCount(size / nodes, 2 * LINES)),
    );
    this.scratch = workspace.float64(
      Math.max(...padded.map((length, axis) => LINES * length * this.tasks[axis])),
    );
  }

  /** Diffuses values that lie in the workspace. `spread` is D Δt. */
  advance(values: Float64Array, spread: number, kernel: HeatKernel): void {
    const variances = this.grid.spacing.map((h) => (2 * spread) / h ** 2);
    const reaches = variances.map((variance, axis) => kernel.weigh(this.weights[axis], variance));
    const widest = Math.max(...reaches);
    if (widest > QUICK_REACH) {
      const { min, max } = extremes(values);
      if (widest > LONGEST_REACH || min > NEARLY_EMPTY * max)
        return this.transform(values, variances.map(kernel.response), min, max);
    }
    reaches.forEach((reach, axis) => this.convolve(values, axis, reach));
  }

  private convolve(values: Float64Array, axis: number, reach: number): void {
    const { places, scratch } = this;
    const { shape, strides, periodic, size } = this.grid;
    const [length, tasks] = [shape[axis], this.tasks[axis]];
    // A wall is a mirror half a cell beyond the last centre.
    const period = periodic[axis] ? length : 2 * length;
    for (let j = 0; j < 2 * reach; j++) {
      const place = j < reach ? j : j + length;
      const k = (((place - reach) % period) + period) % period;
      places[place] = k < length ? k : period - 1 - k;
    }
    // prettier-ignore
    this.workspace.parallel(
      "convolve", { tasks }, tasks, size, values.byteOffset, length, strides[axis],
      this.weights[axis].byteOffset, reach, places.byteOffset, scratch.byteOffset,
      8 * LINES * (length + 2 * reach),
    );
  }

  private transform(values: Float64Array, responses: Response[], min: number, max: number): void {
    const { shape, periodic } = this.grid;
    const spectrum = (this.spectrum ??= new LaplacianSpectrum(this.grid, {
      threads: this.workspace.threads,
    }));
    const factors = (this.factors ??= new Float64Array(values.length));
    // The factor of a mode is a product over the axes.
    factors[0] = 1;
    for (let axis = 0, filled = 1; axis < shape.length; filled *= shape[axis++]) {
      for (let k = 1; k < shape[axis]; k++) {
        const turns = periodic[axis] ? 2 * Math.min(k, shape[axis] - k) : k;
        const own = responses[axis]((Math.PI * turns) / shape[axis]);
        for (let i = 0; i < filled; i++) factors[k * filled + i] = own * factors[i];
      }
    }
    spectrum.apply(values, factors, values);
    // The exact result lies between the extremes, so this only removes rounding.
    const noise = min + 4 * Number.EPSILON * max;
    for (let i = 0; i < values.length; i++) {
      if (values[i] < noise) values[i] = min;
      else if (values[i] > max) values[i] = max;
    }
  }
}
