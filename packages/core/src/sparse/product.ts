import { accumulate, type Csr } from "./csr.js";

function countProduct(a: Csr, b: Csr): Int32Array {
  const { rowStart: bStart, column: bColumn } = b;
  const rowStart = new Int32Array(a.rows + 1);
  const latest = new Int32Array(b.columns).fill(-1);
  for (let i = 0, k = 0; i < a.rows; i++) {
    let count = 0;
    for (const last = a.rowStart[i + 1]; k < last; k++) {
      for (let at = bStart[a.column[k]], end = bStart[a.column[k] + 1]; at < end; at++) {
        if (latest[bColumn[at]] !== i) count++;
        latest[bColumn[at]] = i;
      }
    }
    rowStart[i + 1] = count;
  }
  return rowStart;
}

/** A new matrix A B whose rows are not sorted. Transposing it sorts them. */
export function unsortedProduct(a: Csr, b: Csr): Csr {
  const { rowStart: bStart, column: bColumn, value: bValue } = b;
  const rowStart = countProduct(a, b);
  const column = new Int32Array(accumulate(rowStart));
  const value = new Float64Array(column.length);
  const placeOf = new Int32Array(b.columns).fill(-1);
  for (let i = 0, k = 0, next = 0; i < a.rows; i++) {
    const first = next;
    for (const last = a.rowStart[i + 1]; k < last; k++) {
      const factor = a.value[k];
      for (let at = bStart[a.column[k]], end = bStart[a.column[k] + 1]; at < end; at++) {
        const j = bColumn[at];
        if (placeOf[j] < first) column[(placeOf[j] = next++)] = j;
        value[placeOf[j]] += factor * bValue[at];
      }
    }
  }
  return { rows: a.rows, columns: b.columns, rowStart, column, value };
}
