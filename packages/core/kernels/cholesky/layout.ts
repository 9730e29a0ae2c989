// A supernode's columns of L, and the update that it hands to its parent, are both stored in strips
// of four rows that stop at the diagonal tile, so the tile product runs on them without packing.
// src/sparse/cholesky-layout.ts writes the records that are read here.
import { integerAt } from "@np/build/kernels/arrays";
import { TILE } from "../dense/tile";

/** The record of one supernode. Offsets count elements of their arrays. */
// @inline
export function record(records: usize, supernode: i32): usize {
  return records + 40 * <usize>supernode;
}

/** Its first pivot, in a numbering where each supernode starts at a multiple of four. */
export const FIRST_PIVOT = 0;
export const PIVOTS = 1;
/** Where its rows below the pivots are listed, and how many they are. */
export const FIRST_ROW = 2;
export const ROWS = 3;
/** Offsets of its columns of L and of its update, in tiles. */
export const PANEL = 4;
export const UPDATE = 5;
/** The end of its entries of A, which start where those of the supernode before end. */
export const ENTRY_END = 6;
/** Its children, as a list that ends with -1. */
export const LAST_CHILD = 7;
export const SIBLING = 8;
/** How many of its rows are pivots of its parent. */
export const PARENT_PIVOTS = 9;

/** Strips that hold the rows that a field counts. */
// @inline
export function strips(node: usize, field: i32): i32 {
  return (integerAt(node, field) + 3) >> 2;
}

// @inline
export function tiles(array: usize, node: usize, field: i32): usize {
  return array + TILE * <usize>integerAt(node, field);
}

/** Strip i of a lower trapezium that is `width` tiles wide. */
// @inline
export function strip(block: usize, i: i32, width: i32): usize {
  const slanted = min(i, width);
  return block + TILE * <usize>(((slanted * (slanted + 1)) >> 1) + (i - slanted) * width);
}
