import { multiply, type Csr } from "@np/core/sparse";
import type { Assembled } from "../assembly/assemble.js";
import type { NonlocalOperator } from "./api.js";

/** Entries in one task of a product: about a tenth of a millisecond. */
const TASK_ENTRIES = 100_000;

/** The product with a matrix in a workspace, on all threads. */
export function sparseOperator(
  { matrix, workspace, address }: Assembled,
  free: Int32Array,
): NonlocalOperator {
  const rows = workspace.int32(free).byteOffset;
  const [x, y] = [workspace.float64(matrix.columns), workspace.float64(free.length)];
  const share = Math.ceil((TASK_ENTRIES * free.length) / matrix.value.length);
  const schedule = { tasks: Math.ceil(free.length / share) };
  return (out, u) => {
    x.set(u);
    workspace.parallel(
      "multiplyRows",
      schedule,
      address,
      rows,
      free.length,
      share,
      x.byteOffset,
      y.byteOffset,
    );
    out.set(y);
  };
}

/** The product with the rows `free` of any matrix. It reads only as much of u as it has columns. */
export function rowsOperator(matrix: Csr, free: Int32Array): NonlocalOperator {
  const all = new Float64Array(matrix.rows);
  return (out, u) => {
    multiply(all, matrix, u.subarray(0, matrix.columns));
    for (let k = 0; k < free.length; k++) out[k] = all[free[k]];
  };
}

/** The entries that join two free points, without those that are zero if `sparing`. */
export function freeBlock(
  matrix: Csr,
  free: Int32Array,
  unknownOf: Int32Array,
  sparing = false,
): Csr {
  const rowStart = new Int32Array(free.length + 1);
  const walk = (column?: Int32Array, value?: Float64Array): void => {
    for (let row = 0, filled = 0; row < free.length; rowStart[++row] = filled) {
      for (let k = matrix.rowStart[free[row]]; k < matrix.rowStart[free[row] + 1]; k++) {
        if (unknownOf[matrix.column[k]] < 0 || (sparing && matrix.value[k] === 0)) continue;
        if (column && value) {
          column[filled] = unknownOf[matrix.column[k]];
          value[filled] = matrix.value[k];
        }
        filled++;
      }
    }
  };
  walk();
  const [column, value] = [
    new Int32Array(rowStart[free.length]),
    new Float64Array(rowStart[free.length]),
  ];
  walk(column, value);
  return { rows: free.length, columns: free.length, rowStart, column, value };
}
