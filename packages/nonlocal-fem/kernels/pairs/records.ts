// The records that src/assembly writes, field for field in this order. A `usize` is an address.

/** A box is its lowest x and y, its highest x and y, then the same of z with an empty lane. */
export const BOX_BYTES: usize = 64;
export const CELL_BYTES: usize = 96;
/** Two quadrature points: x, y, z and the weight, each for both. */
export const COUPLE_BYTES: usize = 64;

/**
 * A cell type, tabulated on its tree of sub-cells. The root is 0, and the b children of k start at
 * bk + 1. Points come in couples, one per lane; an odd one out is repeated without weight.
 */
@unmanaged
export class Shape {
  nodes!: i32;
  /** `nodes`, rounded up to a multiple of four. */
  stride!: i32;
  points!: i32;
  couples!: i32;
  simplex!: i32;
  /** Per sub-cell and couple: the reference weights. */
  weights!: usize;
  /** Per sub-cell and couple: `stride` basis functions. */
  values!: usize;
  /** Per sub-cell, couple and node: three derivatives. Left out if every cell is affine. */
  slopes!: usize;
}

/** It starts with its box. */
@unmanaged
export class Cell {
  lowXy!: v128;
  highXy!: v128;
  lowZ!: v128;
  highZ!: v128;
  /** Of an affine cell; 0 for any other. */
  jacobian!: f64;
  shape!: usize;
  nodes!: usize;
  /** Whether it has a node whose row is wanted. */
  wanted!: i32;
  /** Mollified: the depth of its tree. */
  levels!: i32;
}

/** What all tiles share. */
@unmanaged
export class Plan {
  /** Boxes this far apart do not interact. */
  reach!: f64;
  /** A factor of every entry. */
  scale!: f64;
  dimension!: i32;
  maxNorm!: i32;
  symmetric!: i32;
  /** The largest stride of a shape, and the row length of every cell's own matrix. */
  stride!: i32;
  /** The most couples of a shape. */
  couples!: i32;
  /** Three per node. */
  coordinates!: usize;
  cells!: usize;
}

/** Cells that own some rows, with the cells within their reach. */
@unmanaged
export class Tile {
  ownerCount!: i32;
  otherCount!: i32;
  rowCount!: i32;
  columnCount!: i32;
  owners!: usize;
  others!: usize;
  /** The nodes of the owners and of the others. Columns rise only in a tile of the pattern. */
  rows!: usize;
  columns!: usize;
  /** For each cell, `plan.stride` places: where its nodes stand in those two lists. */
  ownerRows!: usize;
  otherColumns!: usize;
}

/** Where one tile is worked on. Below, y is a point of an owner and x a point of another cell. */
@unmanaged
export class Desk {
  /** Rows by columns: Σ γ w_y w_x φᵢ(y) φⱼ(x). */
  cross!: usize;
  /** Per owner: Σ γ w_y w_x φᵢ(y) φⱼ(y). */
  ownerBlocks!: usize;
  /** Per other cell, in a symmetric form: Σ γ w_y w_x φᵢ(x) φⱼ(x). */
  otherBlocks!: usize;
  /** Per owner: its couples of points. */
  points!: usize;
  /** Per owner and point: Σ γ w_x. */
  totals!: usize;
  /** For the pair at hand, per point y: Σ γ w_x φⱼ(x), in rows of `plan.stride`. */
  sums!: usize;
  /** The method's own record. */
  scratch!: usize;
}

/** A sparse matrix as it is put together. */
@unmanaged
export class Matrix {
  rows!: i32;
  rowStart!: usize;
  column!: usize;
  value!: usize;
  /** Per cell: the sum of its blocks from all tiles. */
  blocks!: usize;
  /** Per node: its place, from 1, among the columns of the tile that is being committed, or 0. */
  places!: usize;
}

// @inline
export function cellAt(plan: Plan, index: i32): Cell {
  return changetype<Cell>(plan.cells + <usize>index * CELL_BYTES);
}

// @inline
export function shapeOf(cell: Cell): Shape {
  return changetype<Shape>(cell.shape);
}
