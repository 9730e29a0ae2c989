// Substitution with L. `allRows` lists the pivots that the rows of each panel stand for; those that only
// fill up a strip point to a spare entry of x.
import { doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { add, lane, mul, splat, sub } from "@np/build/kernels/lanes";
import { COLUMN, TILE } from "../dense/tile";
import {
  FIRST_PIVOT,
  FIRST_ROW,
  PANEL,
  PIVOTS,
  record,
  ROWS,
  strip,
  strips,
  tiles,
} from "./layout";

/** The entry of x for row i of a front. */
// @inline
function unknownOf(i: i32, width: i32, own: usize, x: usize, rows: usize): usize {
  const below = i - 4 * width;
  return below < 0 ? doubleAddress(own, i) : doubleAddress(x, integerAt(rows, below));
}

// @inline
function subtractFrom(target: usize, amount: f64): void {
  store<f64>(target, load<f64>(target) - amount);
}

/** Solves L y = x in place. */
export function forward(count: i32, records: usize, lower: usize, allRows: usize, x: usize): void {
  for (let supernode = 0; supernode < count; supernode++) {
    const node = record(records, supernode);
    const width = strips(node, PIVOTS);
    const own = doubleAddress(x, integerAt(node, FIRST_PIVOT));
    const rows = allRows + 4 * <usize>integerAt(node, FIRST_ROW);
    let l = tiles(lower, node, PANEL);
    for (let i = 0, height = width + strips(node, ROWS); i < height; i++) {
      let top = splat(0);
      let bottom = top;
      const end = doubleAddress(own, 4 * min(i, width));
      for (let known = own; known < end; known += 16, l += 2 * COLUMN) {
        const first = v128.load64_splat(known);
        const second = v128.load64_splat(known, 8);
        top = add(top, add(mul(first, v128.load(l)), mul(second, v128.load(l, 32))));
        bottom = add(bottom, add(mul(first, v128.load(l, 16)), mul(second, v128.load(l, 48))));
      }
      subtractFrom(unknownOf(4 * i, width, own, x, rows), lane(top, 0));
      subtractFrom(unknownOf(4 * i + 1, width, own, x, rows), lane(top, 1));
      subtractFrom(unknownOf(4 * i + 2, width, own, x, rows), lane(bottom, 0));
      subtractFrom(unknownOf(4 * i + 3, width, own, x, rows), lane(bottom, 1));
      if (i >= width) continue;
      for (let j = 0; j < 4; j++, l += COLUMN) {
        const known = load<f64>(doubleAddress(end, j)) * load<f64>(doubleAddress(l, j));
        store<f64>(doubleAddress(end, j), known);
        for (let k = j + 1; k < 4; k++) {
          subtractFrom(doubleAddress(end, k), known * load<f64>(doubleAddress(l, k)));
        }
      }
    }
  }
}

/** Solves Lᵀ y = x in place. */
export function backward(count: i32, records: usize, lower: usize, allRows: usize, x: usize): void {
  for (let supernode = count - 1; supernode >= 0; supernode--) {
    const node = record(records, supernode);
    const width = strips(node, PIVOTS);
    const own = doubleAddress(x, integerAt(node, FIRST_PIVOT));
    const rows = allRows + 4 * <usize>integerAt(node, FIRST_ROW);
    for (let i = width + strips(node, ROWS) - 1; i >= 0; i--) {
      const start = strip(tiles(lower, node, PANEL), i, width);
      let unknown = doubleAddress(own, 4 * min(i, width));
      let l = start + TILE * <usize>min(i, width);
      for (let j = 3; i < width && j >= 0; j--) {
        let sum = load<f64>(doubleAddress(unknown, j));
        for (let k = j + 1; k < 4; k++) {
          sum -= load<f64>(doubleAddress(l, 4 * j + k)) * load<f64>(doubleAddress(unknown, k));
        }
        store<f64>(doubleAddress(unknown, j), sum * load<f64>(doubleAddress(l, 5 * j)));
      }
      const top = f64x2(
        load<f64>(unknownOf(4 * i, width, own, x, rows)),
        load<f64>(unknownOf(4 * i + 1, width, own, x, rows)),
      );
      const bottom = f64x2(
        load<f64>(unknownOf(4 * i + 2, width, own, x, rows)),
        load<f64>(unknownOf(4 * i + 3, width, own, x, rows)),
      );
      // Downwards through memory, like the strips, so that the processor can fetch ahead.
      while (l > start) {
        l -= 2 * COLUMN;
        unknown -= 16;
        const first = add(mul(top, v128.load(l)), mul(bottom, v128.load(l, 16)));
        const second = add(mul(top, v128.load(l, 32)), mul(bottom, v128.load(l, 48)));
        const sums = add(
          v128.shuffle<f64>(first, second, 0, 2),
          v128.shuffle<f64>(first, second, 1, 3),
        );
        v128.store(unknown, sub(v128.load(unknown), sums));
      }
    }
  }
}

/** Solves one of several systems in place. `systems` has the address of each one's L and x. */
export function solveSystem(
  task: i32,
  systems: usize,
  count: i32,
  records: usize,
  allRows: usize,
): void {
  const lower = <usize>integerAt(systems, 2 * task);
  const x = <usize>integerAt(systems, 2 * task + 1);
  forward(count, records, lower, allRows, x);
  backward(count, records, lower, allRows, x);
}
