// Blocks are packed in strips of four rows: column after column, four doubles to a column.
import { add, mul, splat, sub } from "@np/build/kernels/lanes";

/** Bytes in one column of a strip. */
export const COLUMN: usize = 32;
/** Bytes in a 4 × 4 tile. */
export const TILE: usize = 128;
/** A tile of zeros. */
export const ZEROS: usize = memory.data(128, 64);

// @inline
function storeDifference(out: usize, from: usize, top: v128, bottom: v128): void {
  v128.store(out, sub(v128.load(from), top));
  v128.store(out, sub(v128.load(from, 16), bottom), 16);
}

/**
 * out = from − A Bᵀ for strips A and B of `depth` columns. The columns of the two
 * tiles are `step` bytes apart. Eight sums stay in registers, which keeps the arithmetic units busy.
 */
// @inline
export function subtractTile(
  out: usize,
  from: usize,
  step: usize,
  a: usize,
  b: usize,
  depth: i32,
): void {
  let top0 = splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let bottom0 = top0;
  let bottom1 = top0;
  let bottom2 = top0;
  let bottom3 = top0;
  for (const end = a + <usize>depth * COLUMN; a < end; a += COLUMN, b += COLUMN) {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = add(top0, mul(top, factor));
    bottom0 = add(bottom0, mul(bottom, factor));
    factor = v128.load64_splat(b, 8);
    top1 = add(top1, mul(top, factor));
    bottom1 = add(bottom1, mul(bottom, factor));
    factor = v128.load64_splat(b, 16);
    top2 = add(top2, mul(top, factor));
    bottom2 = add(bottom2, mul(bottom, factor));
    factor = v128.load64_splat(b, 24);
    top3 = add(top3, mul(top, factor));
    bottom3 = add(bottom3, mul(bottom, factor));
  }
  storeDifference(out, from, top0, bottom0);
  storeDifference(out + step, from + step, top1, bottom1);
  storeDifference(out + 2 * step, from + 2 * step, top2, bottom2);
  storeDifference(out + 3 * step, from + 3 * step, top3, bottom3);
}
