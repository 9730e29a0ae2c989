import type { Csr, Pattern } from "../sparse/csr.js";

/** A square matrix as L + D + U. Apart, each triangle streams through the cache without gaps. */
export interface Triangles {
  readonly lower: Csr;
  readonly upper: Csr;
  readonly inverseDiagonal: Float64Array;
}

/** The pattern below the diagonal if `side` is -1, or above it if 1. */
function triangle({ rows, rowStart, column }: Pattern, side: number): Csr {
  const ownStart = new Int32Array(rows + 1);
  const kept = new Int32Array(column.length);
  let end = 0;
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (side * (column[k] - i) > 0) kept[end++] = column[k];
    }
    ownStart[i + 1] = end;
  }
  return {
    rows,
    columns: rows,
    rowStart: ownStart,
    column: kept.slice(0, end),
    value: new Float64Array(end),
  };
}

/** Room for the triangles of a pattern. */
export function trianglesOf(a: Pattern): Triangles {
  return {
    lower: triangle(a, -1),
    upper: triangle(a, 1),
    inverseDiagonal: new Float64Array(a.rows),
  };
}

/** Copies the values off the diagonal. */
export function loadTriangles(
  { lower, upper }: Triangles,
  { rows, rowStart, column, value }: Csr,
): void {
  for (let i = 0, below = 0, above = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (column[k] < i) lower.value[below++] = value[k];
      else if (column[k] > i) upper.value[above++] = value[k];
    }
  }
}

/** Solves (D + L) x = b. The two vectors may be the same array. */
export function sweepDown(
  x: Float64Array,
  { lower, inverseDiagonal }: Triangles,
  b: Float64Array,
): void {
  const { rows, rowStart, column, value } = lower;
  for (let i = 0, k = 0; i < rows; i++) {
    let sum = b[i];
    for (const end = rowStart[i + 1]; k < end; k++) sum -= value[k] * x[column[k]];
    x[i] = sum * inverseDiagonal[i];
  }
}

/** Solves (D + U) x = b. The two vectors may be the same array. */
export function sweepUp(
  x: Float64Array,
  { upper, inverseDiagonal }: Triangles,
  b: Float64Array,
): void {
  const { rows, rowStart, column, value } = upper;
  for (let i = rows - 1, k = rowStart[rows] - 1; i >= 0; i--) {
    let sum = b[i];
    for (const first = rowStart[i]; k >= first; k--) sum -= value[k] * x[column[k]];
    x[i] = sum * inverseDiagonal[i];
  }
}

/** out = b − A x. `out` and `b` may be the same array. */
export function subtractImage(out: Float64Array, b: Float64Array, a: Csr, x: Float64Array): void {
  const { rows, rowStart, column, value } = a;
  for (let i = 0, k = 0; i < rows; i++) {
    let sum = b[i];
    for (const end = rowStart[i + 1]; k < end; k++) sum -= value[k] * x[column[k]];
    out[i] = sum;
  }
}
