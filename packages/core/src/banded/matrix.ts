import { requireLength } from "../dense/vectors.js";
import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";

/**
 * A square matrix with entries near its diagonal only. Entry (i, i + d), for d from `-lower` to
 * `upper`, is `value[i * (lower + upper + 1) + lower + d]`. Columns beyond either end wrap round if
 * the matrix is cyclic, and are ignored if not.
 */
export interface Banded {
  readonly size: number;
  readonly lower: number;
  readonly upper: number;
  readonly cyclic: boolean;
  readonly value: Float64Array;
}

/** The shape of a band. */
export interface BandedOptions {
  /** Number of unknowns. */
  size: number;
  /** Diagonals below the main one. */
  lower: number;
  /** Diagonals above the main one. @defaultValue `lower` */
  upper?: number;
  /** The last unknown neighbours the first, as on a periodic grid. @defaultValue false */
  cyclic?: boolean;
}

/** A banded matrix of zeros. */
export function banded(options: BandedOptions): Banded {
  requireKnownKeys(options, ["size", "lower", "upper", "cyclic"]);
  const size = requireCount(options.size, ["size"]);
  const lower = requireCount(options.lower, ["lower"], 0);
  const upper = requireCount(options.upper ?? lower, ["upper"], 0);
  const value = new Float64Array(size * (lower + upper + 1));
  return { size, lower, upper, cyclic: options.cyclic ?? false, value };
}

/** The shape of a block tridiagonal matrix. */
export interface BlockTridiagonalOptions {
  /** Number of block rows, such as cells. */
  blocks: number;
  /** Unknowns in each: unknown k of block i has the number `i * blockSize + k`. */
  blockSize: number;
  /** The last block neighbours the first. @defaultValue false */
  cyclic?: boolean;
}

/** A band of zeros that is just wide enough to couple each block with its two neighbours. */
export function blockTridiagonal(options: BlockTridiagonalOptions): Banded {
  requireKnownKeys(options, ["blocks", "blockSize", "cyclic"]);
  const blockSize = requireCount(options.blockSize, ["blockSize"]);
  const size = requireCount(options.blocks, ["blocks"]) * blockSize;
  return banded({ size, lower: 2 * blockSize - 1, cyclic: options.cyclic });
}

/** Where entry (i, j) stands in `value`. In a cyclic matrix j may be wrapped round or not. */
export function bandedIndex(a: Banded, i: number, j: number): number {
  const { size, lower, upper, cyclic } = a;
  let offset = j - i;
  if (cyclic && offset > upper) offset -= size;
  else if (cyclic && offset < -lower) offset += size;
  const inside = i >= 0 && i < size && (cyclic || (j >= 0 && j < size));
  if (inside && offset >= -lower && offset <= upper) {
    return i * (lower + upper + 1) + lower + offset;
  }
  throw new InputError(
    `entry (${i}, ${j}) lies outside the matrix of ${size} rows with ${lower} diagonals below ` +
      `and ${upper} above; widen the band, or make it cyclic`,
  );
}

/** The column that j stands for, or -1 if it is beyond the ends of a plain band. */
export function wrapColumn({ size, cyclic }: Banded, j: number): number {
  if (j >= 0 && j < size) return j;
  return cyclic ? ((j % size) + size) % size : -1;
}

/** out = A x. */
export function bandedMultiply(out: Float64Array, a: Banded, x: Float64Array): void {
  const { size, lower, upper, value } = a;
  requireLength(out, size, "out");
  requireLength(x, size, "x");
  for (let i = 0, k = 0; i < size; i++) {
    let sum = 0;
    for (let j = i - lower; j <= i + upper; j++, k++) {
      const column = wrapColumn(a, j);
      if (column >= 0) sum += value[k] * x[column];
    }
    out[i] = sum;
  }
}
