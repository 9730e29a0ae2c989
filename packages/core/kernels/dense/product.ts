import { COLUMN, subtractTile } from "./tile";

/**
 * C −= A Bᵀ for packed A and B. C is stored by columns `step` bytes apart, and has room for whole
 * tiles beyond its last row and column.
 */
export function subtractProduct(
  c: usize,
  step: usize,
  a: usize,
  b: usize,
  rows: i32,
  columns: i32,
  depth: i32,
): void {
  const strip = <usize>depth * COLUMN;
  for (let j = 0; j < columns; j += 4, c += 4 * step, b += strip) {
    for (let i = 0, tile = c, left = a; i < rows; i += 4, tile += COLUMN, left += strip) {
      subtractTile(tile, tile, step, left, b, depth);
    }
  }
}

/** Packs a block into strips, filled up with zeros. The steps between its entries are in bytes. */
export function pack(
  out: usize,
  block: usize,
  rows: i32,
  depth: i32,
  rowStep: usize,
  depthStep: usize,
): void {
  for (let i = 0; i < rows; i += 4, block += 4 * rowStep) {
    const left = rows - i;
    for (let p = 0, from = block; p < depth; p++, from += depthStep, out += COLUMN) {
      store<f64>(out, load<f64>(from));
      store<f64>(out, left > 1 ? load<f64>(from + rowStep) : 0, 8);
      store<f64>(out, left > 2 ? load<f64>(from + 2 * rowStep) : 0, 16);
      store<f64>(out, left > 3 ? load<f64>(from + 3 * rowStep) : 0, 24);
    }
  }
}
