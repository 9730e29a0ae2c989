import { accumulate, type Pattern } from "../csr.js";

/** An undirected graph without loops. Vertex v has the neighbours from `start[v]` to `start[v + 1]`. */
export interface Graph {
  readonly size: number;
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
}

/** The graph of A + Aᵀ. */
export function graphOf({ rows: size, rowStart, column }: Pattern): Graph {
  // Rows are sorted, so a symmetric pattern meets the mirror of each entry in turn.
  const cursor = rowStart.slice();
  const unmirrored = new Uint8Array(column.length);
  const start = new Int32Array(size + 1);
  for (let i = 0; i < size; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = column[k];
      if (j === i) continue;
      start[i + 1]++;
      while (cursor[j] < rowStart[j + 1] && column[cursor[j]] < i) cursor[j]++;
      if (cursor[j] < rowStart[j + 1] && column[cursor[j]] === i) continue;
      unmirrored[k] = 1;
      start[j + 1]++;
    }
  }
  const neighbour = new Int32Array(accumulate(start));
  cursor.set(start);
  for (let i = 0; i < size; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (column[k] !== i) neighbour[cursor[i]++] = column[k];
      if (unmirrored[k]) neighbour[cursor[column[k]]++] = i;
    }
  }
  return { size, start, neighbour };
}

/** The inverse of a permutation. */
export function inverse(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}
