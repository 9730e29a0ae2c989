import { wrapColumn, type Banded } from "./matrix.js";

/**
 * A numbering in which a matrix is a plain band. A cyclic one is taken from both ends in turn
 * (0, n − 1, 1, n − 2, …), which doubles its width. Unlike a low-rank correction, this is stable
 * whenever the whole matrix is regular.
 */
export interface Unrolled {
  readonly lower: number;
  readonly upper: number;
  /** The new number of each unknown. */
  readonly place: Int32Array;
  /** The unknown at each place. */
  readonly unknown: Int32Array;
}

/** Finds the plain band of a matrix. */
export function unroll({ size, lower, upper, cyclic }: Banded): Unrolled {
  const place = new Int32Array(size).map((_, i) =>
    cyclic ? Math.min(2 * i, 2 * (size - i) - 1) : i,
  );
  const unknown = new Int32Array(size);
  place.forEach((at, i) => (unknown[at] = i));
  const width = (plain: number): number =>
    Math.min(size - 1, cyclic ? 2 * Math.max(lower, upper) : plain);
  return { lower: width(lower), upper: width(upper), place, unknown };
}

/** Writes the renumbered matrix over `out`: entry (i, j) at `i * stride + lower + j - i`. */
export function loadUnrolled(out: Float64Array, stride: number, a: Banded, plain: Unrolled): void {
  const { size, lower, upper, value } = a;
  const { place } = plain;
  out.fill(0);
  for (let i = 0, k = 0; i < size; i++) {
    const row = place[i] * (stride - 1) + plain.lower;
    for (let j = i - lower; j <= i + upper; j++, k++) {
      const column = wrapColumn(a, j);
      if (column >= 0) out[row + place[column]] += value[k];
    }
  }
}
