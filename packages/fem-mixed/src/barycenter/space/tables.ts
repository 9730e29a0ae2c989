// Small lists and matrices, for setting up.
import { dense, type Dense } from "@np/core/dense";

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function matrixOf(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => number,
): Dense {
  const matrix = dense(rows, columns);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) matrix.value[i * columns + j] = entry(i, j);
  return matrix;
}

export const entryOf = ({ value, columns }: Dense, i: number, j: number): number =>
  value[i * columns + j];
