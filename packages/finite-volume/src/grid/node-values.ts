import type { OptionPath, Varying } from "@np/core";
import { isSteady } from "@np/core/options";
import type { TensorGrid } from "./grid.js";
import { sample } from "./sample.js";

/** An option at the nodes of a grid, sampled again whenever the time has moved on. */
export class NodeValues {
  readonly steady: boolean;
  private readonly values: Float64Array;
  private time = 0;

  constructor(
    private readonly grid: TensorGrid,
    private readonly option: Varying,
    private readonly path: OptionPath,
  ) {
    this.steady = isSteady(option);
    this.values = sample(new Float64Array(grid.size), grid, option, path);
  }

  /** The values at a time, valid until the next call. */
  at(time: number): Float64Array {
    if (this.steady || time === this.time) return this.values;
    // Should the sampling fail half-way, no time matches what it leaves.
    this.time = NaN;
    sample(this.values, this.grid, this.option, this.path, time);
    this.time = time;
    return this.values;
  }
}
