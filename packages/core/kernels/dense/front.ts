// Partial LU factorisation of one front of a sparse matrix. A front is square and stored by columns.
import { doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { mul, splat, sub } from "@np/build/kernels/lanes";
import { pack, subtractProduct } from "./product";

/** A pivot must be this share of the largest entry in its column, which bounds the multipliers. */
const THRESHOLD: f64 = 0.1;

// The front in hand.
let front: usize = 0;
let step: usize = 0;
let size: i32 = 0;
let rowNames: usize = 0;
let columnNames: usize = 0;

// @inline
function entry(i: i32, j: i32): usize {
  return doubleAddress(front + <usize>j * step, i);
}

// @inline
function exchange<T>(first: usize, second: usize): void {
  const held = load<T>(first);
  store<T>(first, load<T>(second));
  store<T>(second, held);
}

function swapRows(i: i32, other: i32): void {
  if (i == other) return;
  exchange<i32>(rowNames + 4 * <usize>i, rowNames + 4 * <usize>other);
  for (let j = 0; j < size; j++) exchange<f64>(entry(i, j), entry(other, j));
}

function swapColumns(j: i32, other: i32): void {
  if (j == other) return;
  exchange<i32>(columnNames + 4 * <usize>j, columnNames + 4 * <usize>other);
  for (let i = 0; i < size; i++) exchange<f64>(entry(i, j), entry(i, other));
}

/** Takes the multiple of pivot column k out of column j, in the rows after k and before `end`. */
// @inline
function eliminate(k: i32, j: i32, end: i32): void {
  const multiple = load<f64>(entry(k, j));
  const both = splat(multiple);
  const last = entry(end - 1, j);
  let from = entry(k + 1, k);
  let to = entry(k + 1, j);
  for (; to < last; to += 16, from += 16) {
    v128.store(to, sub(v128.load(to), mul(both, v128.load(from))));
  }
  if (to == last) store<f64>(to, load<f64>(to) - multiple * load<f64>(from));
}

/** The row that gives column k a safe pivot, or -1. Only the first `complete` rows may. */
function choosePivot(k: i32, complete: i32, floor: f64): i32 {
  let best = k;
  let pivot: f64 = 0;
  for (let i = k; i < complete; i++) {
    const magnitude = abs(load<f64>(entry(i, k)));
    if (magnitude > pivot) {
      pivot = magnitude;
      best = i;
    }
  }
  if (pivot <= floor) return -1;
  const limit = pivot / THRESHOLD;
  for (let i = complete; i < size; i++) if (abs(load<f64>(entry(i, k))) > limit) return -1;
  return best;
}

/** Eliminates what it can of the columns `first` to `end`, and moves the others behind those. */
function factorPanel(first: i32, end: i32, complete: i32, floors: usize): i32 {
  let k = first;
  for (let untried = end; k < untried;) {
    const floor = load<f64>(doubleAddress(floors, integerAt(columnNames, k)));
    const row = choosePivot(k, complete, floor);
    if (row < 0) {
      swapColumns(k, --untried);
      continue;
    }
    swapRows(k, row);
    const inverse = 1 / load<f64>(entry(k, k));
    for (let i = k + 1; i < size; i++) store<f64>(entry(i, k), inverse * load<f64>(entry(i, k)));
    for (let j = k + 1; j < end; j++) eliminate(k, j, size);
    k++;
  }
  return k;
}

/** Applies the pivots `first` to `done` to the columns from `end` on. */
function updateRest(first: i32, done: i32, end: i32, scratch: usize): void {
  const depth = done - first;
  for (let j = end; j < size; j++) for (let k = first; k < done - 1; k++) eliminate(k, j, done);
  const right = doubleAddress(scratch, (size + 4) * depth);
  pack(scratch, entry(done, first), size - done, depth, 8, step);
  pack(right, entry(first, end), size - end, depth, step, 8);
  subtractProduct(entry(done, end), step, scratch, right, size - done, size - end, depth);
}

/**
 * Eliminates as many as is safe of the first `complete` rows and columns, and returns how many. They
 * come first afterwards, and the two lists of names are permuted to match. `floors` holds, by column
 * name, the pivot that counts as zero. Columns are `order + 3` doubles apart, and there is room for as
 * many of them; `scratch` holds `2 (order + 4) panel` doubles.
 */
export function factorFront(
  values: usize,
  order: i32,
  complete: i32,
  rows: usize,
  columns: usize,
  floors: usize,
  scratch: usize,
  panel: i32,
): i32 {
  front = values;
  size = order;
  step = 8 * <usize>(order + 3);
  rowNames = rows;
  columnNames = columns;
  let done = 0;
  for (let untried = complete; done < untried;) {
    const first = done;
    const end = min(untried, first + panel);
    done = factorPanel(first, end, complete, floors);
    if (done > first && end < size) updateRest(first, done, end, scratch);
    for (let j = end - 1; j >= done; j--) swapColumns(j, --untried);
  }
  return done;
}
