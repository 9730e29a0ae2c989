// The entry points. Records come as addresses, and lists of records as lists of addresses.
import { addTranspose, commitTile, findEntries, rowProduct, scatterBlocks } from "./matrix";
import { mollifiedTile } from "./mollified";
import { optimizedTile } from "./optimized";
import { at, Desk, intAt, Matrix, Plan, Tile } from "./records";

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
  const tile = <usize>intAt(steps, 3 * task);
  const desk = <usize>intAt(steps, 3 * task + 1);
  if (intAt(steps, 3 * task + 2)) {
    const into = changetype<Matrix>(matrix);
    commitTile(changetype<Plan>(plan), changetype<Tile>(tile), changetype<Desk>(desk), into);
  } else workTile(method, plan, tile, desk);
}

/** Counts or lists the entries of one tile of rows. */
export function patternStep(
  task: i32,
  plan: usize,
  tiles: usize,
  matrix: usize,
  boxes: usize,
  wanted: usize,
): void {
  const tile = changetype<Tile>(<usize>intAt(tiles, task));
  findEntries(changetype<Plan>(plan), tile, changetype<Matrix>(matrix), boxes, wanted);
}

/** Completes a matrix once every tile is committed. `next` is 0 unless the form is symmetric. */
export function finishMatrix(plan: usize, matrix: usize, cells: i32, next: usize): void {
  if (next) addTranspose(changetype<Matrix>(matrix), next);
  scatterBlocks(changetype<Plan>(plan), changetype<Matrix>(matrix), cells);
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
    store<f64>(at(out, k), rowProduct(changetype<Matrix>(matrix), intAt(rows, k), x));
  }
}
