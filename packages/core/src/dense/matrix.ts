import { requireCount } from "../errors/checks.js";
import { InputError } from "../errors/errors.js";
import { requireMirrored } from "./factor.js";
import { requireLength } from "./vectors.js";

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
