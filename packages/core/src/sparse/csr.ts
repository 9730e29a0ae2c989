import type { Operator } from "../dense/factor.js";
import { requireLength } from "../dense/vectors.js";
import { InputError } from "../errors/errors.js";

/** Where a sparse matrix has entries. Row i owns the places `rowStart[i]` to `rowStart[i + 1]`. */
export interface Pattern {
  readonly rows: number;
  readonly columns: number;
  readonly rowStart: Int32Array;
  /** The column at each place, rising within a row. */
  readonly column: Int32Array;
}

/** A matrix in compressed sparse rows. A symmetric one stores both triangles. */
export interface Csr extends Pattern {
  readonly value: Float64Array;
}

/** out = A x. */
export function multiply(out: Float64Array, a: Csr, x: Float64Array): void {
  const { rows, rowStart, column, value } = a;
  requireLength(out, rows, "out");
  requireLength(x, a.columns, "x");
  for (let i = 0, k = 0; i < rows; i++) {
    let sum = 0;
    for (const end = rowStart[i + 1]; k < end; k++) sum += value[k] * x[column[k]];
    out[i] = sum;
  }
}

/** The product with a matrix, which follows later changes to its values. */
export function csrOperator(a: Csr): Operator {
  return (out, x) => multiply(out, a, x);
}

/** Where entry (i, j) stands in `value`, or -1 if the pattern lacks it. */
export function findEntry({ rowStart, column }: Pattern, i: number, j: number): number {
  let low = rowStart[i];
  let high = rowStart[i + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (column[middle] === j) return middle;
    if (column[middle] < j) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** Where entry (i, j) stands in `value`. Keep the result to assemble again without a search. */
export function entryIndex(pattern: Pattern, i: number, j: number): number {
  const index = findEntry(pattern, i, j);
  if (index >= 0) return index;
  throw new InputError(`the pattern has no entry (${i}, ${j}); list it when the matrix is built`);
}

/**
 * Adds a square block, given row after row, at the rows and columns `unknowns`. Negative unknowns
 * are skipped, so fixed values need no special case.
 */
export function addBlock(a: Csr, unknowns: ArrayLike<number>, block: ArrayLike<number>): void {
  const size = unknowns.length;
  if (block.length < size * size) requireLength(block, size * size, "block");
  for (let i = 0; i < size; i++) {
    if (unknowns[i] < 0) continue;
    for (let j = 0; j < size; j++) {
      if (unknowns[j] >= 0) a.value[entryIndex(a, unknowns[i], unknowns[j])] += block[i * size + j];
    }
  }
}

/** Writes the diagonal of a square matrix over `out`, and returns `out`. */
export function diagonalOf(out: Float64Array, a: Csr): Float64Array {
  requireLength(out, a.rows, "out");
  for (let i = 0; i < a.rows; i++) {
    const index = findEntry(a, i, i);
    out[i] = index < 0 ? 0 : a.value[index];
  }
  return out;
}

/** Turns the counts at `start[1]`, `start[2]`, … into the starts of rows, and returns the total. */
export function accumulate(start: Int32Array): number {
  for (let i = 1; i < start.length; i++) start[i] += start[i - 1];
  return start[start.length - 1];
}

/** A new matrix Aᵀ. Its rows are sorted even if those of A are not. */
export function transpose(a: Csr): Csr {
  const rowStart = new Int32Array(a.columns + 1);
  for (let k = 0; k < a.rowStart[a.rows]; k++) rowStart[a.column[k] + 1]++;
  const column = new Int32Array(accumulate(rowStart));
  const value = new Float64Array(column.length);
  const next = rowStart.slice();
  for (let i = 0; i < a.rows; i++) {
    for (let k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) {
      const place = next[a.column[k]]++;
      column[place] = i;
      value[place] = a.value[k];
    }
  }
  return { rows: a.columns, columns: a.rows, rowStart, column, value };
}
