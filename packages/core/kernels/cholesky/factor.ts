// Multifrontal Cholesky factorisation. The diagonal of L is stored as its inverse.
import { doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";
import { COLUMN, subtractTile, TILE, ZEROS } from "../dense/tile";
import {
  ENTRY_END,
  FIRST_PIVOT,
  FIRST_ROW,
  LAST_CHILD,
  PANEL,
  PARENT_PIVOTS,
  PIVOTS,
  record,
  ROWS,
  SIBLING,
  strip,
  strips,
  tiles,
  UPDATE,
} from "./layout";

/** Strips that stay in the second-level cache while all the others stream past them. */
const CACHED_STRIPS = 8;

// @inline
function inTile(tile: usize, i: i32, j: i32): usize {
  return doubleAddress(tile, 4 * j + i);
}

/** Factors a diagonal tile. Returns the first column whose pivot is not above its floor, or -1. */
function factorTile(tile: usize, floors: usize): i32 {
  for (let j = 0; j < 4; j++) {
    const pivot = load<f64>(inTile(tile, j, j));
    if (!(pivot > load<f64>(doubleAddress(floors, j)))) return j;
    const inverse = 1 / sqrt(pivot);
    store<f64>(inTile(tile, j, j), inverse);
    for (let i = j + 1; i < 4; i++) {
      const entry = inverse * load<f64>(inTile(tile, i, j));
      store<f64>(inTile(tile, i, j), entry);
      for (let k = j + 1; k <= i; k++) {
        const at = inTile(tile, i, k);
        store<f64>(at, load<f64>(at) - entry * load<f64>(inTile(tile, k, j)));
      }
    }
  }
  return -1;
}

// @inline
function times(x: v128, diagonal: usize, i: i32, j: i32): v128 {
  return mul(x, v128.load64_splat(inTile(diagonal, i, j)));
}

/** Multiplies two rows of a tile by L⁻ᵀ from the right, where L is a factored diagonal tile. */
// @inline
function divideRows(rows: usize, l: usize): void {
  const x0 = times(v128.load(rows), l, 0, 0);
  const x1 = times(sub(v128.load(rows, 32), times(x0, l, 1, 0)), l, 1, 1);
  const known2 = add(times(x0, l, 2, 0), times(x1, l, 2, 1));
  const x2 = times(sub(v128.load(rows, 64), known2), l, 2, 2);
  const known3 = add(add(times(x0, l, 3, 0), times(x1, l, 3, 1)), times(x2, l, 3, 2));
  v128.store(rows, x0);
  v128.store(rows, x1, 32);
  v128.store(rows, x2, 64);
  v128.store(rows, times(sub(v128.load(rows, 96), known3), l, 3, 3), 96);
}

/** Factors a supernode's columns. Returns the first with a bad pivot, or -1. */
function factorPanel(panel: usize, width: i32, height: i32, floors: usize): i32 {
  for (let first = 0; first < width; first += CACHED_STRIPS) {
    const end = min(width, first + CACHED_STRIPS);
    for (let i = first; i < height; i++) {
      const rows = strip(panel, i, width);
      for (let j = first; j < min(end, i + 1); j++) {
        const pivots = strip(panel, j, width);
        const tile = rows + TILE * <usize>j;
        if (j > 0) subtractTile(tile, tile, COLUMN, rows, pivots, 4 * j);
        if (j < i) {
          divideRows(tile, pivots + TILE * <usize>j);
          divideRows(tile + 16, pivots + TILE * <usize>j);
        } else {
          const bad = factorTile(tile, doubleAddress(floors, 4 * j));
          if (bad >= 0) return 4 * j + bad;
        }
      }
    }
  }
  return -1;
}

/** update = −B Bᵀ, where B is the part of a panel below its pivots. */
function formUpdate(update: usize, below: usize, height: i32, width: i32, pivots: i32): void {
  const step = TILE * <usize>width;
  for (let first = 0; first < height; first += CACHED_STRIPS) {
    for (let i = first; i < height; i++) {
      const rows = below + step * <usize>i;
      const out = strip(update, i, height);
      for (let j = first; j < min(first + CACHED_STRIPS, i + 1); j++) {
        subtractTile(out + TILE * <usize>j, ZEROS, COLUMN, rows, below + step * <usize>j, pivots);
      }
    }
  }
}

// @inline
function rowOf(block: usize, i: i32, width: i32): usize {
  return doubleAddress(strip(block, i >> 2, width), i & 3);
}

// @inline
function addTo(target: usize, source: usize): void {
  store<f64>(target, load<f64>(target) + load<f64>(source));
}

/**
 * Adds the columns `first` to `end` of a child's update, of `rows` rows, to a block of its parent.
 * `places` gives each row's number in the parent's front, where the block starts at `origin`.
 */
function extendAdd(
  block: usize,
  width: i32,
  origin: i32,
  update: usize,
  places: usize,
  rows: i32,
  first: i32,
  end: i32,
): void {
  const shift = COLUMN * <usize>origin;
  for (let top = first & ~3; top < rows; top += 4) {
    const source = strip(update, top >> 2, rows);
    let from = first;
    // Whole strips left of the diagonal share each look-up among four rows.
    if (top > first && top + 4 <= rows) {
      const row0 = rowOf(block, integerAt(places, top) - origin, width) - shift;
      const row1 = rowOf(block, integerAt(places, top + 1) - origin, width) - shift;
      const row2 = rowOf(block, integerAt(places, top + 2) - origin, width) - shift;
      const row3 = rowOf(block, integerAt(places, top + 3) - origin, width) - shift;
      for (const stop = min(end, top); from < stop; from++) {
        const column = COLUMN * <usize>integerAt(places, from);
        const entries = source + COLUMN * <usize>from;
        addTo(row0 + column, entries);
        addTo(row1 + column, entries + 8);
        addTo(row2 + column, entries + 16);
        addTo(row3 + column, entries + 24);
      }
    }
    if (from == end) continue;
    for (let i = max(top, first); i < min(top + 4, rows); i++) {
      const row = rowOf(block, integerAt(places, i) - origin, width) - shift;
      for (let j = from; j < min(end, i + 1); j++) {
        addTo(row + COLUMN * <usize>integerAt(places, j), inTile(source, i - top, j));
      }
    }
  }
}

/**
 * Computes the columns of L for one supernode, whose children are done. Entry k of A has the value
 * `entries[k]` and the offset `offsets[k]` in its panel. Returns the first pivot that is not above
 * its entry in `floors`, or -1.
 */
export function factorSupernode(
  supernode: i32,
  records: usize,
  lower: usize,
  updates: usize,
  places: usize,
  entries: usize,
  offsets: usize,
  floors: usize,
): i32 {
  const node = record(records, supernode);
  const pivots = integerAt(node, PIVOTS);
  const width = strips(node, PIVOTS);
  const height = strips(node, ROWS);
  const panel = tiles(lower, node, PANEL);
  const update = tiles(updates, node, UPDATE);

  const zero = splat(0);
  for (let at = panel, end = strip(panel, width + height, width); at < end; at += COLUMN) {
    v128.store(at, zero);
    v128.store(at, zero, 16);
  }
  for (let j = pivots; j < 4 * width; j++)
    store<f64>(rowOf(panel, j, width) + COLUMN * <usize>j, 1);
  const firstEntry = supernode > 0 ? integerAt(record(records, supernode - 1), ENTRY_END) : 0;
  for (let k = firstEntry, end = integerAt(node, ENTRY_END); k < end; k++) {
    store<f64>(doubleAddress(panel, integerAt(offsets, k)), load<f64>(doubleAddress(entries, k)));
  }
  addChildren(panel, width, 0, node, records, updates, places);

  const firstPivot = integerAt(node, FIRST_PIVOT);
  const bad = factorPanel(panel, width, width + height, doubleAddress(floors, firstPivot));
  if (bad >= 0) return firstPivot + bad;
  formUpdate(update, strip(panel, width, width), height, width, pivots);
  addChildren(update, height, 4 * width, node, records, updates, places);
  return -1;
}

/** Adds the children's share of the panel, if `origin` is 0, or else of the update. */
function addChildren(
  block: usize,
  width: i32,
  origin: i32,
  node: usize,
  records: usize,
  updates: usize,
  places: usize,
): void {
  for (let next = integerAt(node, LAST_CHILD); next >= 0;) {
    const child = record(records, next);
    const rows = integerAt(child, ROWS);
    const split = integerAt(child, PARENT_PIVOTS);
    const update = tiles(updates, child, UPDATE);
    const own = places + 4 * <usize>integerAt(child, FIRST_ROW);
    extendAdd(block, width, origin, update, own, rows, origin ? split : 0, origin ? rows : split);
    next = integerAt(child, SIBLING);
  }
}
