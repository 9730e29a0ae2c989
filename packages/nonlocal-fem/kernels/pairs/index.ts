// The entry points. Records come as addresses, and lists of records as lists of addresses.
import { doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { addTranspose, commitTile, listEntries, markEntries } from "./matrix";
import { rowProduct, scatterBlocks } from "./matrix";
import { mollifiedTile } from "./mollified";
import { optimizedTile } from "./optimized";
import { Desk, Matrix, Plan, Tile } from "./records";

/** Works out one tile on a desk, by method 0 (mollified) or 1 (optimized). */
export function workTile(method: i32, plan: usize, tile: usize, desk: usize): void {
  const shared = changetype<Plan>(plan);
  if (method) optimizedTile(shared, changetype<Tile>(tile), changetype<Desk>(desk));
  else mollifiedTile(shared, changetype<Tile>(tile), changetype<Desk>(desk));
}

/** A step is a tile, a desk, and whether to commit the tile from there instead of working it out. */
export function assemblyStep(
  task: i32,
  method: i32,
  plan: usize,
  steps: usize,
  matrix: usize,
): void {
  const tile = <usize>integerAt(steps, 3 * task);
  const desk = <usize>integerAt(steps, 3 * task + 1);
  if (integerAt(steps, 3 * task + 2)) {
    const into = changetype<Matrix>(matrix);
    commitTile(changetype<Plan>(plan), changetype<Tile>(tile), changetype<Desk>(desk), into);
  } else workTile(method, plan, tile, desk);
}

/** Finds and counts the entries of one tile of rows. In `tiles`, each is followed by its bits. */
export function markStep(
  task: i32,
  plan: usize,
  tiles: usize,
  rowStart: usize,
  boxes: usize,
  wanted: usize,
): void {
  const tile = changetype<Tile>(<usize>integerAt(tiles, 2 * task));
  const bits = <usize>integerAt(tiles, 2 * task + 1);
  markEntries(changetype<Plan>(plan), tile, bits, rowStart, boxes, wanted);
}

/** Lists the entries that {@link markStep} found. */
export function listStep(task: i32, tiles: usize, matrix: usize): void {
  const tile = changetype<Tile>(<usize>integerAt(tiles, 2 * task));
  listEntries(tile, <usize>integerAt(tiles, 2 * task + 1), changetype<Matrix>(matrix));
}

/** For a symmetric form, once every tile is committed. `next` is a copy of the row starts. */
export function mirrorMatrix(matrix: usize, next: usize): void {
  addTranspose(changetype<Matrix>(matrix), next);
}

/** Completes `share` of the rows with the cells' own blocks. */
export function finishRows(task: i32, plan: usize, matrix: usize, cells: i32, share: i32): void {
  const into = changetype<Matrix>(matrix);
  scatterBlocks(changetype<Plan>(plan), into, cells, task * share, (task + 1) * share);
}

/** Multiplies by `share` of the listed rows. */
export function multiplyRows(
  task: i32,
  matrix: usize,
  rows: usize,
  count: i32,
  share: i32,
  x: usize,
  out: usize,
): void {
  for (let k = task * share; k < min(count, (task + 1) * share); k++) {
    store<f64>(
      doubleAddress(out, k),
      rowProduct(changetype<Matrix>(matrix), integerAt(rows, k), x),
    );
  }
}
