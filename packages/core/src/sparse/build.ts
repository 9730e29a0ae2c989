import { requireLength } from "../dense/vectors.js";
import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError, type OptionPath } from "../errors/errors.js";
import { accumulate, transpose, type Csr } from "./csr.js";

/** Entries in any order. Those at one position are summed. */
export interface Triplets {
  rows: number;
  /** @defaultValue `rows` */
  columns?: number;
  row: ArrayLike<number>;
  column: ArrayLike<number>;
  /** @defaultValue zeros, for a pattern to assemble into */
  value?: ArrayLike<number>;
}

/** Cells of one kind, or any groups of nodes that are all coupled, such as the ends of edges. */
export interface Couplings {
  readonly nodesPerCell: number;
  /** The nodes of one cell after another. Negative ones are skipped. */
  readonly nodes: ArrayLike<number>;
}

function requireIndices(
  list: ArrayLike<number>,
  least: number,
  count: number,
  path: OptionPath,
): void {
  for (let k = 0; k < list.length; k++) {
    if (Number.isInteger(list[k]) && list[k] >= least && list[k] < count) continue;
    const reason = `is ${list[k]}; give a whole number from 0 to ${count - 1}`;
    throw new InputError(reason, [...path, k]);
  }
}

/** Sums neighbours in a sorted row that share a column. */
function mergeRepeats({ rows, columns, rowStart, column, value }: Csr): Csr {
  let kept = 0;
  for (let i = 0, k = 0; i < rows; i++) {
    for (const first = kept; k < rowStart[i + 1]; k++) {
      if (kept > first && column[kept - 1] === column[k]) value[kept - 1] += value[k];
      else {
        column[kept] = column[k];
        value[kept++] = value[k];
      }
    }
    rowStart[i + 1] = kept;
  }
  return { rows, columns, rowStart, column: column.slice(0, kept), value: value.slice(0, kept) };
}

/** A matrix from a list of its entries. Zeros stay in the pattern. */
export function csrFromTriplets(triplets: Triplets): Csr {
  requireKnownKeys(triplets, ["rows", "columns", "row", "column", "value"]);
  const { row, column, value } = triplets;
  const rows = requireCount(triplets.rows, ["rows"], 0);
  const columns = requireCount(triplets.columns ?? rows, ["columns"], 0);
  requireLength(column, row.length, "column");
  if (value) requireLength(value, row.length, "value");
  requireIndices(row, 0, rows, ["row"]);
  requireIndices(column, 0, columns, ["column"]);

  // Two counting sorts: by column here, and by row in the transposition.
  const byColumn: Csr = {
    rows: columns,
    columns: rows,
    rowStart: new Int32Array(columns + 1),
    column: new Int32Array(row.length),
    value: new Float64Array(row.length),
  };
  for (let k = 0; k < row.length; k++) byColumn.rowStart[column[k] + 1]++;
  accumulate(byColumn.rowStart);
  const next = byColumn.rowStart.slice();
  for (let k = 0; k < row.length; k++) {
    const place = next[column[k]]++;
    byColumn.column[place] = row[k];
    if (value) byColumn.value[place] = value[k];
  }
  return mergeRepeats(transpose(byColumn));
}

/** Returns a function that visits a node and, once each, all that share a cell with it. */
function neighbourhoods(
  nodeCount: number,
  cells: readonly Couplings[],
): (node: number, visit: (node: number, other: number) => void) => void {
  const start = new Int32Array(nodeCount + 1);
  for (const { nodes } of cells) {
    for (let k = 0; k < nodes.length; k++) if (nodes[k] >= 0) start[nodes[k] + 1]++;
  }
  const kindAt = new Int32Array(accumulate(start));
  const firstAt = new Int32Array(kindAt.length);
  const next = start.slice();
  cells.forEach(({ nodes, nodesPerCell }, kind) => {
    for (let k = 0; k < nodes.length; k++) {
      if (nodes[k] < 0) continue;
      kindAt[next[nodes[k]]] = kind;
      firstAt[next[nodes[k]]++] = k - (k % nodesPerCell);
    }
  });
  const seen = new Int32Array(nodeCount);
  let round = 0;
  return (node, visit) => {
    seen[node] = ++round;
    visit(node, node);
    for (let at = start[node]; at < start[node + 1]; at++) {
      const { nodes, nodesPerCell } = cells[kindAt[at]];
      for (let k = firstAt[at]; k < firstAt[at] + nodesPerCell; k++) {
        if (nodes[k] < 0 || seen[nodes[k]] === round) continue;
        seen[nodes[k]] = round;
        visit(node, nodes[k]);
      }
    }
  };
}

/**
 * A matrix of zeros that couples the nodes of each cell, and has its whole diagonal. Component c of
 * a node is the unknown `node * components + c`.
 */
export function csrFromCells(
  nodeCount: number,
  cells: readonly Couplings[],
  components: number = 1,
): Csr {
  const rows = requireCount(nodeCount, ["nodeCount"], 0) * requireCount(components, ["components"]);
  cells.forEach(({ nodes, nodesPerCell }, kind) => {
    const path = ["cells", kind, "nodes"];
    if (nodes.length % requireCount(nodesPerCell, ["cells", kind, "nodesPerCell"])) {
      throw new InputError(`has ${nodes.length} entries; give a multiple of ${nodesPerCell}`, path);
    }
    requireIndices(nodes, -Infinity, nodeCount, path);
  });
  const around = neighbourhoods(nodeCount, cells);
  const rowStart = new Int32Array(rows + 1);
  const count = (_: number, other: number): void => {
    for (let c = 1; c <= components; c++) rowStart[other * components + c] += components;
  };
  for (let node = 0; node < nodeCount; node++) around(node, count);

  // The pattern is symmetric, so writing each node into its neighbours' rows leaves them sorted.
  const column = new Int32Array(accumulate(rowStart));
  const next = rowStart.slice();
  const write = (node: number, other: number): void => {
    for (let row = other * components; row < (other + 1) * components; row++) {
      for (let c = 0; c < components; c++) column[next[row]++] = node * components + c;
    }
  };
  for (let node = 0; node < nodeCount; node++) around(node, write);
  return { rows, columns: rows, rowStart, column, value: new Float64Array(column.length) };
}
