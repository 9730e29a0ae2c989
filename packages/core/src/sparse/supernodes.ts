import { accumulate } from "./csr.js";
import { NONE } from "./ordering/buckets.js";
import { inverse, type Graph } from "./ordering/graph.js";
import type { EliminationTree } from "./ordering/tree.js";

/** Runs of columns that are eliminated together as one dense front. Children precede their parent. */
export interface Supernodes {
  readonly count: number;
  /** The unknown at each position of the elimination, and the inverse of that. */
  readonly order: Int32Array;
  readonly position: Int32Array;
  /** Supernode s has the positions from `pivotStart[s]` to `pivotStart[s + 1]` as its pivots. */
  readonly pivotStart: Int32Array;
  /** The rest of its front is listed in `row`, as rising positions, from `rowStart[s]` on. */
  readonly rowStart: Int32Array;
  readonly row: Int32Array;
  /** NONE for a root. */
  readonly parent: Int32Array;
}

/** Rough processor cycles for a front: products of 4 × 4 tiles, storage, its update and overhead. */
function frontCost(pivots: number, rows: number): number {
  const width = (pivots + 3) >> 2;
  const height = (rows + 3) >> 2;
  const products = width * ((width * width) / 6 + (height * (width + height)) / 2);
  const stored = width * ((width + 1) / 2 + height);
  return 20 * products + 120 * stored + 1.5 * rows * rows + 400;
}

/** For each column, the last column of its supernode. A child joins its parent where that pays. */
function amalgamate({ parent, below }: EliminationTree): Int32Array {
  const size = parent.length;
  const top = new Int32Array(size);
  const pivots = new Int32Array(size).fill(1);
  // First the chains of columns with one pattern, which join without storing any zeros.
  for (let j = 0; j < size; j++) {
    const up = parent[j];
    const joins = up !== NONE && pivots[up] === 1 && below[j] === below[up] + 1;
    top[j] = joins ? up : j;
    if (joins) pivots[up] += pivots[j];
  }
  for (let j = size - 1; j >= 0; j--) top[j] = top[top[j]];
  for (let j = 0; j < size; j++) {
    if (top[j] !== j || parent[j] === NONE) continue;
    const up = top[parent[j]];
    const apart = frontCost(pivots[j], below[j]) + frontCost(pivots[up], below[up]);
    if (frontCost(pivots[j] + pivots[up], below[up]) > apart) continue;
    top[j] = up;
    pivots[up] += pivots[j];
  }
  for (let j = size - 1; j >= 0; j--) top[j] = top[top[j]];
  return top;
}

/** Groups the columns of L into supernodes, and lists the rows of each. */
export function findSupernodes(graph: Graph, tree: EliminationTree): Supernodes {
  const { size } = graph;
  const top = amalgamate(tree);
  const numberOf = new Int32Array(size);
  let count = 0;
  for (let j = 0; j < size; j++) if (top[j] === j) numberOf[j] = count++;

  const pivotStart = new Int32Array(count + 1);
  const rowStart = new Int32Array(count + 1);
  const parent = new Int32Array(count);
  for (let j = 0; j < size; j++) {
    const s = numberOf[top[j]];
    pivotStart[s + 1]++;
    if (top[j] !== j) continue;
    rowStart[s + 1] = tree.below[j];
    parent[s] = tree.parent[j] === NONE ? NONE : numberOf[top[tree.parent[j]]];
  }
  accumulate(pivotStart);
  const row = new Int32Array(accumulate(rowStart));
  const order = new Int32Array(size);
  const owner = new Int32Array(size);
  const next = pivotStart.slice();
  for (let j = 0; j < size; j++) {
    const s = (owner[tree.order[j]] = numberOf[top[j]]);
    order[next[s]++] = tree.order[j];
  }
  const supernodes = { count, order, position: inverse(order), pivotStart, rowStart, row, parent };
  listRows(supernodes, graph, owner);
  return supernodes;
}

/** Row i belongs to each front on the way from one of its entries up to its own supernode. */
function listRows(supernodes: Supernodes, graph: Graph, owner: Int32Array): void {
  const { order, row, parent } = supernodes;
  const { size, start, neighbour } = graph;
  const next = supernodes.rowStart.slice();
  const latest = new Int32Array(supernodes.count).fill(NONE);
  for (let i = 0; i < size; i++) {
    const v = order[i];
    const own = owner[v];
    for (let k = start[v], end = start[v + 1]; k < end; k++) {
      for (let s = owner[neighbour[k]]; s < own && latest[s] !== i; s = parent[s]) {
        row[next[s]++] = latest[s] = i;
      }
    }
  }
}

/** The children of each supernode, as lists from `lastChild` through `sibling` to NONE. */
export function childLists({ count, parent }: Supernodes): {
  lastChild: Int32Array;
  sibling: Int32Array;
} {
  const lastChild = new Int32Array(count).fill(NONE);
  const sibling = new Int32Array(count).fill(NONE);
  for (let s = 0; s < count; s++) {
    if (parent[s] === NONE) continue;
    sibling[s] = lastChild[parent[s]];
    lastChild[parent[s]] = s;
  }
  return { lastChild, sibling };
}
