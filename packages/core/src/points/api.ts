import type { Box, Dimension, Mesh, Point } from "../mesh/index.js";
import type { Communicator } from "../ranks/communicator.js";

/** Equal box-shaped cells, numbered with x fastest. */
export interface Grid {
  readonly dimension: Dimension;
  /** The lowest corner. */
  readonly origin: Point;
  /** Cell width along each axis. */
  readonly spacing: readonly number[];
  /** Cell count along each axis. */
  readonly cells: readonly number[];
}

/** Points that each stand for a piece of a body. */
export interface PointSet extends Mesh {
  /** Length in 1D, area in 2D, volume in 3D. */
  readonly volumes: Float64Array;
  /** Present when the points are centres of grid cells: the grid, and each point's cell, rising. */
  readonly lattice?: { readonly grid: Grid; readonly cellOf: Int32Array };
  /** For the groups that are pieces of the surface: the share of it that each of their points bears. */
  readonly surfaces?: ReadonlyMap<string, Float64Array>;
  /** Present when these are only one rank's points of a body. A lattice's grid is still the whole one. */
  readonly part?: {
    readonly communicator: Communicator;
    /** The number of points in the whole body. */
    readonly points: number;
    /** The smallest box that holds them. */
    readonly bounds: Box;
    /** Each point's number in the whole body, or in a lattice its cell; rising. */
    readonly order: Int32Array;
  };
}
