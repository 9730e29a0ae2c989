// The linear step: changes of basis along the axes of a box and along the lanes, all in place.
import { doubleAt } from "@np/build/kernels/arrays";
import { add, addProduct, laneSum, splat, sub } from "@np/build/kernels/lanes";
import { combineRows, mapLanes } from "./rows";
import { borrowScratch, returnScratch } from "./scratch";

/** Bytes of each row that are transformed together. */
const PANEL: usize = 256;
/** Rows whose lanes are mapped together. */
const BATCH = 8;

// @inline
function copy(out: usize, from: usize, length: usize): void {
  for (let at: usize = 0; at < length; at += 16) v128.store(out + at, v128.load(from + at));
}

// @inline
function butterfly(
  sum: usize,
  difference: usize,
  first: usize,
  second: usize,
  length: usize,
): void {
  for (let at: usize = 0; at < length; at += 16) {
    const a = v128.load(first + at);
    const b = v128.load(second + at);
    v128.store(sum + at, add(a, b));
    v128.store(difference + at, sub(a, b));
  }
}

/**
 * Changes between nodes and modes along an axis of `size` nodes that are `stride` bytes apart. Modes are
 * even or odd about the middle, which halves the work. Nodes `skip` + j and `size` − 1 − j mirror each
 * other, and the others themselves. The even modes come first, in the data and in `matrices`.
 */
export function transformAxis(
  task: i32,
  tasks: i32,
  data: usize,
  lines: i32,
  size: i32,
  stride: usize,
  skip: i32,
  matrices: usize,
  toModes: bool,
  area: usize,
): void {
  const scratch = borrowScratch(area);
  const odd = (size - skip) >> 1;
  const even = size - odd;
  const oddMatrix = matrices + 8 * <usize>(even * even);
  const oddRows = scratch + PANEL * <usize>even;
  const perLine = <i64>((stride + PANEL - 1) / PANEL);
  const panels = perLine * lines;
  for (let panel = (panels * task) / tasks; panel < (panels * (task + 1)) / tasks; panel++) {
    const offset = PANEL * <usize>(panel % perLine);
    const length = min(PANEL, stride - offset);
    const first = data + stride * <usize>size * <usize>(panel / perLine) + offset;
    const oddModes = first + stride * <usize>even;
    if (!toModes) {
      // The rows are far apart and would evict each other, so the product reads a copy.
      const packed = scratch + PANEL * <usize>size;
      for (let j: usize = 0; j < <usize>size; j++)
        copy(packed + PANEL * j, first + stride * j, length);
      combineRows(scratch, PANEL, packed, PANEL, matrices, even, even, length, false);
      combineRows(
        oddRows,
        PANEL,
        packed + PANEL * <usize>even,
        PANEL,
        oddMatrix,
        odd,
        odd,
        length,
        false,
      );
    }
    for (let j = 0; j < even; j++) {
      const node = first + stride * <usize>j;
      const sum = scratch + PANEL * <usize>j;
      const mirror = first + stride * <usize>(size - 1 + skip - j);
      const difference = oddRows + PANEL * <usize>(j - skip);
      if (j < skip || j >= skip + odd) copy(toModes ? sum : node, toModes ? node : sum, length);
      else if (toModes) butterfly(sum, difference, node, mirror, length);
      else butterfly(node, mirror, sum, difference, length);
    }
    if (toModes) {
      combineRows(first, stride, scratch, PANEL, matrices, even, even, length, false);
      combineRows(oddModes, stride, oddRows, PANEL, oddMatrix, odd, odd, length, false);
    }
  }
  returnScratch(scratch);
}

// @inline
function cut(rows: i32, task: i32, tasks: i32): i32 {
  return <i32>((<i64>rows * task) / tasks);
}

/**
 * Applies two lane maps in turn to every row of `data`, and leaves in `products` that of the old rows with
 * `target`. With `update`, `factor` times the result is added to `target` instead, and `data` is cleared.
 */
export function transformLanes(
  task: i32,
  tasks: i32,
  data: usize,
  rows: i32,
  row: usize,
  firstMap: usize,
  secondMap: usize,
  target: usize,
  update: bool,
  factor: f64,
  products: usize,
  area: usize,
): void {
  const scratch = borrowScratch(area);
  const result = scratch + row * BATCH;
  let product = splat(0);
  for (let n = cut(rows, task, tasks), end = cut(rows, task + 1, tasks); n < end; n += BATCH) {
    const count = min(BATCH, end - n);
    const own = data + row * <usize>n;
    const out = target + row * <usize>n;
    const length = row * <usize>count;
    for (let at: usize = 0; !update && at < length; at += 16)
      product = addProduct(product, v128.load(own + at), v128.load(out + at));
    mapLanes(scratch, row, own, row, firstMap, count);
    mapLanes(update ? result : own, row, scratch, row, secondMap, count);
    for (let at: usize = 0; update && at < length; at += 16) {
      v128.store(out + at, addProduct(v128.load(out + at), splat(factor), v128.load(result + at)));
      v128.store(own + at, splat(0));
    }
  }
  store<f64>(products + 8 * <usize>task, laneSum(product));
  returnScratch(scratch);
}

/**
 * Divides the lanes from `first` up to `end` by the row's eigenvalue plus the lane's shift, and leaves in
 * `energies` the sum of each entry times its quotient.
 */
export function divideModes(
  task: i32,
  tasks: i32,
  data: usize,
  rows: i32,
  row: usize,
  first: i32,
  end: i32,
  eigenvalues: usize,
  shifts: usize,
  energies: usize,
): void {
  let energy = splat(0);
  let rest: f64 = 0;
  for (let n = cut(rows, task, tasks), last = cut(rows, task + 1, tasks); n < last; n++) {
    const eigenvalue = doubleAt(eigenvalues, n);
    let at = data + row * <usize>n + 8 * <usize>first;
    let lane = first;
    for (; lane + 1 < end; lane += 2, at += 16) {
      const entry = v128.load(at);
      const quotient = f64x2.div(
        entry,
        add(splat(eigenvalue), v128.load(shifts + 8 * <usize>lane)),
      );
      energy = addProduct(energy, entry, quotient);
      v128.store(at, quotient);
    }
    if (lane == end) continue;
    const quotient = load<f64>(at) / (eigenvalue + doubleAt(shifts, lane));
    rest += load<f64>(at) * quotient;
    store<f64>(at, quotient);
  }
  store<f64>(energies + 8 * <usize>task, laneSum(energy) + rest);
}
