import type { Varying } from "@np/core";
import type { Box, Dimension, Mesh, Point } from "@np/core/mesh";
import type { GridOptions } from "@np/core/points";
import type { Warnings } from "@np/core/stepping";
import type { Energy } from "../energy/api.js";

/** Where errors of the starting density point. */
export const INITIAL_DENSITY = ["initial", "density"] as const;

/** A checked box of equal cells. */
export interface Grid {
  box: Box;
  /** Cells along each axis. */
  cells: readonly number[];
}

/** Typical sizes of a problem, in the user's units. */
export interface Scales {
  /** The longest side of the box around the starting support. */
  readonly length: number;
  /** The largest starting density. */
  readonly density: number;
  /** The time in which the strongest force carries matter over `length`. */
  readonly time: number;
}

/** What every flow is given, whatever its energy and method. */
export interface FlowOptions {
  /** Where to look for the starting density, and how finely to mesh it. */
  domain: GridOptions | Mesh;
  /**
   * In 1D, x may be the distance from an axis or from a centre. That takes the method `variational`.
   * @defaultValue "plane"
   */
  geometry?: "plane" | "axisymmetric" | "spherical";
  /** The starting density: never negative, and exactly 0 outside its support. */
  initial: { density: Varying };
  /**
   * With `walls`, nothing passes the edge of the domain; with `free`, space goes on beyond it.
   * Either way, an edge of the support inside the domain is a front that moves.
   * @defaultValue "walls"
   */
  boundary?: "walls" | "free";
  /** Threads for direct pair sums. @defaultValue all cores */
  threads?: number;
}

/**
 * A checked problem, which is all that a method is built from. It is in the user's units: a method
 * makes each of its own constants and tolerances dimensionless with `scales`.
 */
export interface Flow {
  /** The front door, for defaults and for advice on what else to try. */
  readonly model: "porous-medium" | "gradient-flow";
  readonly dimension: Dimension;
  /** In 1D, the power of the radius in the volume element. */
  readonly radial: number;
  /** The box around the domain. */
  readonly box: Box;
  /** Set if the domain was given as a box with cells. */
  readonly grid?: Grid;
  /** The domain as given, or the grid as simplices, made on first use. */
  readonly mesh: Mesh;
  /** The starting density. Throws `InputError` where it is negative or not finite. */
  initial(x: Point): number;
  readonly boundary: "walls" | "free";
  readonly energy: Energy;
  readonly scales: Scales;
  readonly threads?: number;
  /** To be handed to the `Stepper`. */
  readonly warnings: Warnings;
}
