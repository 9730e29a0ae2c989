import { requireCount } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { requireMirrored } from "./factor.js";
import { allFinite, requireLength } from "./vectors.js";

/** A full matrix, row after row: entry (i, j) is `value[i * columns + j]`. */
export interface Dense {
  readonly rows: number;
  readonly columns: number;
  readonly value: Float64Array;
}

/** A matrix of zeros, or of a copy of `values` given row after row. */
export function dense(rows: number, columns: number, values?: ArrayLike<number>): Dense {
  const length = requireCount(rows, ["rows"], 0) * requireCount(columns, ["columns"], 0);
  if (values) requireLength(values, length, "values");
  return { rows, columns, value: values ? Float64Array.from(values) : new Float64Array(length) };
}

/** out = A x. */
export function denseMultiply(out: Float64Array, a: Dense, x: Float64Array): void {
  const { rows, columns, value } = a;
  requireLength(out, rows, "out");
  requireLength(x, columns, "x");
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += value[i * columns + j] * x[j];
    out[i] = sum;
  }
}

/** A new matrix Aᵀ. */
export function denseTranspose({ rows, columns, value }: Dense): Dense {
  const out = dense(columns, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) out.value[j * rows + i] = value[i * columns + j];
  }
  return out;
}

/** A new identity matrix. */
export function identity(size: number): Dense {
  const out = dense(size, size);
  for (let i = 0; i < size; i++) out.value[i * size + i] = 1;
  return out;
}

/** A view of row i. */
export function rowOf({ columns, value }: Dense, i: number): Float64Array {
  return value.subarray(i * columns, (i + 1) * columns);
}

/** A new matrix of the chosen rows. */
export function pickRows(a: Dense, chosen: readonly number[]): Dense {
  const out = dense(chosen.length, a.columns);
  chosen.forEach((row, i) => out.value.set(rowOf(a, row), i * a.columns));
  return out;
}

/** Replaces rows i and j by c row i − s row j and s row i + c row j. */
export function rotateRows(
  { columns, value }: Dense,
  i: number,
  j: number,
  c: number,
  s: number,
): void {
  for (let p = i * columns, q = j * columns, end = p + columns; p < end; p++, q++) {
    const first = value[p];
    value[p] = c * first - s * value[q];
    value[q] = s * first + c * value[q];
  }
}

/** Refuses a matrix with NaN or an infinite entry. */
export function requireFiniteEntries({ value }: Dense): void {
  if (!allFinite(value)) throw new InputError("has NaN or an infinite entry", ["matrix"]);
}

/** The size of a matrix that must be square. */
export function requireSquare({ rows, columns }: { rows: number; columns: number }): number {
  if (rows === columns) return rows;
  throw new InputError(`is ${rows} by ${columns}; give a square one`, ["matrix"]);
}

/** Refuses a square matrix that is not symmetric. */
export function requireSymmetric({ rows: n, value }: Dense): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const diagonals = value[i * n + i] * value[j * n + j];
      requireMirrored(i, j, value[i * n + j], value[j * n + i], diagonals);
    }
  }
}
