/** Number of coordinates of a point. */
export type Dimension = 1 | 2 | 3;

/** A position, one coordinate per axis. Callbacks get a reused array: copy it to keep it. */
export type Point = readonly number[];

/** The lowest and the highest corner of a box. */
export type Box = readonly [min: Point, max: Point];

/** Shape and node count of a cell. Nodes are in VTK's order. */
export type CellType =
  | "vertex"
  | "line2"
  | "line3"
  | "tri3"
  | "tri6"
  | "quad4"
  | "quad8"
  | "quad9"
  | "tet4"
  | "tet10"
  | "hex8"
  | "hex20"
  | "hex27";

/** Cells of one type. */
export interface CellBlock {
  readonly type: CellType;
  /** Point indices, cell after cell. */
  readonly nodes: Int32Array;
}

/** A named part of a mesh. */
export interface Group {
  readonly name: string;
  /** Its distinct points, in rising order. */
  readonly points: Int32Array;
  /** Its cells, numbered through the blocks in order; empty for a set of points. */
  readonly cells: Int32Array;
  /** Its faces in 3D, edges in 2D or end points in 1D, where those are not cells of the mesh. */
  readonly facets?: readonly CellBlock[];
}

/** Points in space, with the cells that join them. A point cloud has no cells. */
export interface Mesh {
  /** Coordinates per point; a surface in space has 3. */
  readonly dimension: Dimension;
  /** Coordinates, point after point. */
  readonly coordinates: Float64Array;
  readonly cells: readonly CellBlock[];
  readonly groups: readonly Group[];
  /** Length, area or volume that each point stands for, where that is known. */
  readonly volumes?: Float64Array;
}

/** Values on the points or the cells of a mesh. */
export interface Field {
  readonly location: "point" | "cell";
  /** 1 for a scalar, the dimension for a vector. */
  readonly components: number;
  /** Names of the components, where they are not the axes. */
  readonly componentNames?: readonly string[];
  /** Components, entry after entry. */
  readonly values: Float64Array;
}
