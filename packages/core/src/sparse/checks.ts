import { requireMirrored } from "../dense/factor.js";
import { requireLength } from "../dense/vectors.js";
import { InputError } from "../errors/errors.js";
import { findEntry, type Csr } from "./csr.js";

/** Refuses arrays that do not form a matrix with sorted rows. */
export function requireCsr({ rows, columns, rowStart, column, value }: Csr): void {
  requireLength(rowStart, rows + 1, "rowStart");
  requireLength(column, rowStart[rows], "column");
  requireLength(value, column.length, "value");
  for (let i = 0; i < rows; i++) {
    let sound = rowStart[i] <= rowStart[i + 1] && rowStart[0] === 0;
    for (let k = rowStart[i], before = -1; sound && k < rowStart[i + 1]; before = column[k++]) {
      sound = column[k] > before && column[k] < columns;
    }
    if (sound) continue;
    const reason = `the columns of row ${i} must rise from 0 to at most ${columns - 1}`;
    throw new InputError(`${reason}; csrFromTriplets sorts entries and sums repeats`, ["matrix"]);
  }
}

/** Refuses a square matrix that is not symmetric. `diagonal` holds its diagonal. */
export function requireSymmetricCsr(a: Csr, diagonal: Float64Array): void {
  const { rows, rowStart, column, value } = a;
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = column[k];
      if (j === i) continue;
      const place = findEntry(a, j, i);
      const mirror = place < 0 ? 0 : value[place];
      if (mirror !== value[k]) requireMirrored(i, j, value[k], mirror, diagonal[i] * diagonal[j]);
    }
  }
}
