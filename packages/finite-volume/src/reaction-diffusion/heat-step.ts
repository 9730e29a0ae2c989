import { extremes, LaplacianSpectrum, type TensorGrid } from "../grid/index.js";
import { taskCount, type MixtureWorkspace } from "../mixture/workspace.js";

/** Up to this many neighbours on each side, summing them is faster than a transform. */
const QUICK_REACH = 40;
/** It is worth summing this many to keep the rounding of a transform out of empty regions. */
const LONGEST_REACH = 256;
/** Values below this share of the largest would be lost in the rounding of a transform. */
const NEARLY_EMPTY = 1e-10;
/** Lines that the kernel takes side by side. */
const LINES = 8;

/**
 * Writes e⁻ᶻIₖ(z) for k ≥ 0, the lattice's heat kernel at z = 2DΔt/h², by the backward recurrence of
 * the Bessel functions' ratios. Returns the last k that counts, or Infinity if they do not fit.
 */
function heatKernel(weights: Float64Array, z: number): number {
  const last = Math.ceil(10 * Math.sqrt(z)) + 20;
  if (last >= weights.length) return Infinity;
  for (let k = last, ratio = 0; k > 0; k--) weights[k] = ratio = 1 / ((2 * k) / z + ratio);
  weights[0] = 1;
  let total = 1;
  for (let k = 1; k <= last; k++) total += 2 * (weights[k] *= weights[k - 1]);
  let reach = 1;
  for (let k = 0; k <= last; k++) if ((weights[k] /= total) > 1e-17) reach = Math.max(1, k);
  return reach;
}

/**
 * The exact exponential of the 3, 5 or 7-point Laplacian. It is a product of one convolution per
 * axis, with positive weights. Narrow ones are summed directly, and wide ones go through a transform.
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

  /** values ← exp(spread Δ) values, where `spread` is D Δt. They must lie in the workspace. */
  advance(values: Float64Array, spread: number): void {
    const reaches = this.grid.spacing.map((h, axis) =>
      heatKernel(this.weights[axis], (2 * spread) / h ** 2),
    );
    const widest = Math.max(...reaches);
    if (widest > QUICK_REACH) {
      const { min, max } = extremes(values);
      if (widest > LONGEST_REACH || min > NEARLY_EMPTY * max)
        return this.transform(values, spread, min, max);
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

  private transform(values: Float64Array, spread: number, min: number, max: number): void {
    const { shape } = this.grid;
    const spectrum = (this.spectrum ??= new LaplacianSpectrum(this.grid, {
      threads: this.workspace.threads,
    }));
    const factors = (this.factors ??= new Float64Array(values.length));
    // The factor of a mode is a product over the axes, which saves an exponential for each.
    factors[0] = 1;
    for (let axis = 0, filled = 1; axis < shape.length; filled *= shape[axis++]) {
      for (let k = 1; k < shape[axis]; k++) {
        const decay = spread * spectrum.eigenvalues[k * filled];
        const own = decay > 100 ? 0 : Math.exp(-decay);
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
