// Counting through lists, and through arrays of several axes.

/** The numbers from 0 up to `count` for which a test holds. */
export function indicesWhere(count: number, holds: (index: number) => unknown): Int32Array {
  const found = new Int32Array(count);
  let filled = 0;
  for (let index = 0; index < count; index++) if (holds(index)) found[filled++] = index;
  return found.slice(0, filled);
}

/** Visits every index from `from` up to `to` on each axis, the first fastest, in a reused array. */
export function forEachIndex(
  from: readonly number[],
  to: readonly number[],
  visit: (index: readonly number[]) => void,
): void {
  if (from.some((low, a) => low >= to[a])) return;
  const index = [...from];
  for (let axis = 0; axis < index.length;) {
    visit(index);
    for (axis = 0; axis < index.length && ++index[axis] === to[axis]; axis++)
      index[axis] = from[axis];
  }
}

/** The place of an index in an array of the given lengths, the first axis fastest. */
export function flatIndex(index: ArrayLike<number>, lengths: readonly number[]): number {
  let place = 0;
  for (let a = lengths.length - 1; a >= 0; a--) place = place * lengths[a] + index[a];
  return place;
}

/** The product of some numbers. */
export function product(factors: readonly number[]): number {
  return factors.reduce((a, b) => a * b, 1);
}
