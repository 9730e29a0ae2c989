// The sparse matrix: its pattern, the tiles' shares of it, and its product with a vector.
import { addToDouble, doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { add, addProduct, laneSum, splat } from "@np/build/kernels/lanes";
import { withinReach } from "./boxes";
import { BOX_BYTES, cellAt, Desk, Matrix, Plan } from "./records";
import { shapeOf, Tile } from "./records";
import { blockAt } from "./tile";

/**
 * Finds the entries of a tile's rows among its columns: the nodes whose cells come within reach.
 * Each row gets a bit per column, in whole words, and leaves its count at the start of the next.
 */
export function markEntries(
  plan: Plan,
  tile: Tile,
  bits: usize,
  rowStart: usize,
  boxes: usize,
  wanted: usize,
): void {
  const columns = tile.columns;
  for (let r = 0; r < tile.rowCount; r++) {
    const row = integerAt(tile.rows, r);
    const box = boxes + <usize>row * BOX_BYTES;
    const isWanted = load<u8>(wanted + <usize>row);
    let count = 0;
    for (let first = 0; first < tile.columnCount; first += 32, bits += 4) {
      let word = 0;
      for (let c = min(first + 32, tile.columnCount) - 1; c >= first; c--) {
        const column = <usize>integerAt(columns, c);
        word <<= 1;
        if (!isWanted && !load<u8>(wanted + column)) continue;
        word |= <i32>withinReach(plan, box, boxes + column * BOX_BYTES);
      }
      store<i32>(bits, word);
      count += popcnt(word);
    }
    store<i32>(rowStart + <usize>(4 * row), count, 4);
  }
}

/** Lists the columns that {@link markEntries} found. */
export function listEntries(tile: Tile, bits: usize, matrix: Matrix): void {
  const columns = tile.columns;
  for (let r = 0; r < tile.rowCount; r++) {
    const row = integerAt(tile.rows, r);
    const start = integerAt(matrix.rowStart, row);
    let out = matrix.column + 4 * <usize>start;
    for (let first = 0; first < tile.columnCount; first += 32, bits += 4) {
      for (let word = load<i32>(bits); word; word &= word - 1, out += 4) {
        store<i32>(out, integerAt(columns, first + ctz(word)));
      }
    }
    // The values are zero already. But a fresh page that is read before it is written faults twice,
    // and would do so in the commits, which only one thread can work on at a time.
    memory.fill(
      doubleAddress(matrix.value, start),
      0,
      doubleAddress(0, integerAt(matrix.rowStart, row + 1) - start),
    );
  }
}

function addBlocks(plan: Plan, matrix: Matrix, cells: usize, count: i32, blocks: usize): void {
  for (let k = 0; k < count; k++) {
    const from = blockAt(plan, blocks, k);
    const to = blockAt(plan, matrix.blocks, integerAt(cells, k));
    for (let n = 0; n < plan.stride * plan.stride; n += 2) {
      v128.store(
        doubleAddress(to, n),
        add(v128.load(doubleAddress(to, n)), v128.load(doubleAddress(from, n))),
      );
    }
  }
}

/** Moves what is on a desk into the matrix. */
export function commitTile(plan: Plan, tile: Tile, desk: Desk, matrix: Matrix): void {
  const column = matrix.column;
  const value = matrix.value;
  const places = matrix.places;
  for (let c = 0; c < tile.columnCount; c++) {
    store<i32>(places + 4 * <usize>integerAt(tile.columns, c), c + 1);
  }
  for (let r = 0; r < tile.rowCount; r++) {
    const row = integerAt(tile.rows, r);
    const cross = doubleAddress(desk.cross, r * tile.columnCount);
    for (
      let k = integerAt(matrix.rowStart, row), end = integerAt(matrix.rowStart, row + 1);
      k < end;
      k++
    ) {
      const place = integerAt(places, integerAt(column, k));
      if (place) addToDouble(doubleAddress(value, k), -load<f64>(doubleAddress(cross, place - 1)));
    }
  }
  for (let c = 0; c < tile.columnCount; c++) {
    store<i32>(places + 4 * <usize>integerAt(tile.columns, c), 0);
  }
  addBlocks(plan, matrix, tile.owners, tile.ownerCount, desk.ownerBlocks);
  if (plan.symmetric) addBlocks(plan, matrix, tile.others, tile.otherCount, desk.otherBlocks);
}

/** Adds its transpose to a matrix of symmetric pattern. `next` is a copy of the row starts. */
export function addTranspose(matrix: Matrix, next: usize): void {
  for (let row = 0; row < matrix.rows; row++) {
    for (let k = integerAt(next, row); k < integerAt(matrix.rowStart, row + 1); k++) {
      const column = integerAt(matrix.column, k);
      const mirror = integerAt(next, column);
      const sum =
        load<f64>(doubleAddress(matrix.value, k)) + load<f64>(doubleAddress(matrix.value, mirror));
      store<f64>(doubleAddress(matrix.value, k), sum);
      store<f64>(doubleAddress(matrix.value, mirror), sum);
      store<i32>(next + <usize>(4 * column), mirror + 1);
    }
  }
}

/** Adds each cell's block to those of its entries that the matrix has, in rows `from` up to `to`. */
export function scatterBlocks(plan: Plan, matrix: Matrix, cells: i32, from: i32, to: i32): void {
  for (let index = 0; index < cells; index++) {
    const cell = cellAt(plan, index);
    const nodes = cell.wanted ? shapeOf(cell).nodes : 0;
    const block = blockAt(plan, matrix.blocks, index);
    for (let i = 0; i < nodes; i++) {
      const row = integerAt(cell.nodes, i);
      if (row < from || row >= to) continue;
      const end = integerAt(matrix.rowStart, row + 1);
      for (let j = 0; j < nodes; j++) {
        const column = integerAt(cell.nodes, j);
        let low = integerAt(matrix.rowStart, row);
        for (let high = end; low < high;) {
          const middle = (low + high) >> 1;
          if (integerAt(matrix.column, middle) < column) low = middle + 1;
          else high = middle;
        }
        if (low == end || integerAt(matrix.column, low) != column) continue;
        addToDouble(
          doubleAddress(matrix.value, low),
          load<f64>(doubleAddress(block, i * plan.stride + j)),
        );
      }
    }
  }
}

/** One row of the matrix times a vector. */
// @inline
export function rowProduct(matrix: Matrix, row: i32, x: usize): f64 {
  const column = matrix.column;
  const value = matrix.value;
  const end = integerAt(matrix.rowStart, row + 1);
  let k = integerAt(matrix.rowStart, row);
  let first = splat(0);
  let second = first;
  for (; k + 4 <= end; k += 4) {
    const a = v128.load64_zero(doubleAddress(x, integerAt(column, k)));
    const b = v128.load64_zero(doubleAddress(x, integerAt(column, k + 2)));
    const ab = v128.load64_lane(doubleAddress(x, integerAt(column, k + 1)), a, 1);
    const cd = v128.load64_lane(doubleAddress(x, integerAt(column, k + 3)), b, 1);
    first = addProduct(first, v128.load(doubleAddress(value, k)), ab);
    second = addProduct(second, v128.load(doubleAddress(value, k), 16), cd);
  }
  let sum = laneSum(add(first, second));
  for (; k < end; k++)
    sum += load<f64>(doubleAddress(value, k)) * load<f64>(doubleAddress(x, integerAt(column, k)));
  return sum;
}
