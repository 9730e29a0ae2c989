import { SolveError } from "@np/core";
import type { SmoothField } from "../energy/api.js";
import type { Geometry } from "./geometry.js";

/** A potential taken explicitly, as the velocity −∇V of each node. */
export class Drift {
  private readonly point: number[];

  constructor(
    private readonly potential: SmoothField,
    /** The nodes are where it measured last. */
    private readonly geometry: Geometry,
  ) {
    this.point = new Array<number>(geometry.dimension).fill(0);
  }

  /** Adds the way that the nodes drift in `time` to `out`. */
  add(out: Float64Array, time: number): Float64Array {
    this.each((at, axis) => (out[at] -= time * this.potential.slope(this.point, axis)));
    return out;
  }

  /** Refuses a step in which nodes would overshoot the bottom of a well. */
  check(dt: number): void {
    this.each((_, axis) => {
      if (!(dt * this.potential.curvature(this.point, axis, axis) > 0.5)) return;
      throw new SolveError("the step is too long for the potential", { retryable: true });
    });
  }

  private each(visit: (at: number, axis: number) => void): void {
    const { point } = this;
    const { x, dimension } = this.geometry;
    for (let first = 0; first < x.length; first += dimension) {
      for (let axis = 0; axis < dimension; axis++) point[axis] = x[first + axis];
      for (let axis = 0; axis < dimension; axis++) visit(first + axis, axis);
    }
  }
}
