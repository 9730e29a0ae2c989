import type { Csr } from "@np/core/sparse";
import { joinBytes } from "../bytes/join.js";

/** Lines that are encoded at once. A large matrix would not fit in one string. */
const BATCH = 50_000;

/**
 * A sparse matrix as a Matrix Market file in coordinate form, or a vector as one in array form.
 * Values have the fewest digits that read back exactly.
 */
export function writeMatrixMarket(matrix: Csr | Float64Array): Uint8Array {
  const encoder = new TextEncoder();
  const parts: Uint8Array[] = [];
  const lines: string[] = [];
  const flush = (): number => parts.push(encoder.encode(lines.splice(0).join("")));
  const write = (line: string): void => {
    if (lines.push(`${line}\n`) === BATCH) flush();
  };
  if ("rowStart" in matrix) {
    const { rows, columns, rowStart, column, value } = matrix;
    write("%%MatrixMarket matrix coordinate real general");
    write(`${rows} ${columns} ${rowStart[rows]}`);
    for (let i = 0; i < rows; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        write(`${i + 1} ${column[k] + 1} ${value[k]}`);
    }
  } else {
    write("%%MatrixMarket matrix array real general");
    write(`${matrix.length} 1`);
    for (const value of matrix) write(String(value));
  }
  flush();
  return joinBytes(parts);
}
