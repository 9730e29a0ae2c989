import type { Point } from "../mesh/api.js";
import { bounds } from "../mesh/coordinates.js";

/** Far finer than any feature that can be meshed, and far coarser than the rounding of a change of units. */
const GRAIN = 2 ** -36;

/** A number near 1 without its last bits, so that what is equal but for rounding compares as equal. */
export function settled(value: number): number {
  return Math.round(value / GRAIN) * GRAIN;
}

/**
 * Coordinates in which some points of the plane span a unit square. A symmetric outline leaves many
 * choices to rounding, and in these coordinates they fall the same way in every system of units.
 */
export class UnitFrame {
  private readonly origin: Point;
  private readonly size: number;

  constructor(points: readonly Point[]) {
    const [min, max] = bounds({ dimension: 2, coordinates: Float64Array.from(points.flat()) });
    this.origin = min;
    this.size = Math.max(max[0] - min[0], max[1] - min[1]);
  }

  enter(x: Point): Point {
    return x.map((v, axis) => settled((v - this.origin[axis]) / this.size));
  }

  enterLength(length: number): number {
    return Math.fround(length / this.size);
  }

  leave(x: Point): Point {
    return [this.origin[0] + this.size * x[0], this.origin[1] + this.size * x[1]];
  }
}
