import type { Dimension } from "../mesh/index.js";

/**
 * Volumes joined by conductances, on which −∇·∇u at node i is Σⱼ cᵢⱼ (uᵢ − uⱼ) / Vᵢ with no flux
 * through the boundary.
 */
export interface FluxGraph {
  readonly dimension: Dimension;
  /** Where each node's value is meant to be. */
  readonly coordinates: Float64Array;
  readonly volumes: Float64Array;
  /** The two nodes of each link. */
  readonly links: Int32Array;
  /** For each link, area over distance. */
  readonly conductances: Float64Array;
  /** The node of each point, or of each cell, of the material part of the mesh. */
  readonly nodeOf: Int32Array;
}

/** The sides of all cells, cell after cell in the order of the reference cell's facets. */
export interface CellSides {
  /** Those of cell i are `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
  readonly middles: Float64Array;
  /** Of unit length, out of the cell. */
  readonly normals: Float64Array;
  readonly areas: Float64Array;
  /** How far the cell's node lies behind the side; negative if it lies beyond. */
  readonly depths: Float64Array;
}

/** A graph whose nodes are cells. */
export interface CellGraph extends FluxGraph {
  readonly sides: CellSides;
  /** The two sides that each link crosses, in the order of its nodes. */
  readonly linkSides: Int32Array;
}

/** How the boundary of a graph closes. */
export interface GraphOptions {
  /** The axes (0 is x) along which opposite faces of the bounding box are joined. @defaultValue none */
  periodic?: readonly number[];
}
