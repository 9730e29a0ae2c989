import { NONE } from "./buckets.js";
import { inverse, type Graph } from "./graph.js";

/** The elimination tree of an ordering, renumbered so that each subtree is a run ending in its root. */
export interface EliminationTree {
  /** The vertex that each column stands for. */
  readonly order: Int32Array;
  /** The first row below the diagonal in each column of L, or NONE. */
  readonly parent: Int32Array;
  /** Entries below the diagonal in each column of L. */
  readonly below: Int32Array;
  /** Operations of a Cholesky factorisation. */
  readonly work: number;
}

function parents({ size, start, neighbour }: Graph, order: Int32Array): Int32Array {
  const position = inverse(order);
  const parent = new Int32Array(size).fill(NONE);
  const shortcut = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    shortcut[i] = i;
    for (let k = start[order[i]], end = start[order[i] + 1]; k < end; k++) {
      for (let j = position[neighbour[k]]; j < i;) {
        const next = shortcut[j];
        shortcut[j] = i;
        if (next === j) parent[j] = i;
        j = next === j ? i : next;
      }
    }
  }
  return parent;
}

/** A new number for each node such that every subtree is a run that ends in its root. */
function postorder(parent: Int32Array): Int32Array {
  const size = parent.length;
  const span = new Int32Array(size).fill(1);
  for (let j = 0; j < size; j++) if (parent[j] !== NONE) span[parent[j]] += span[j];
  const number = new Int32Array(size);
  const free = new Int32Array(size);
  for (let j = size - 1, freeForRoots = size - 1; j >= 0; j--) {
    if (parent[j] === NONE) {
      number[j] = freeForRoots;
      freeForRoots -= span[j];
    } else {
      number[j] = free[parent[j]];
      free[parent[j]] -= span[j];
    }
    free[j] = number[j] - 1;
  }
  return number;
}

/**
 * Row i of L is the union of the paths from its entries in A up to i. Put +1 on each entry, −1 where
 * its path meets that of the entry before, and −1 on i: the sum over a subtree then counts the rows
 * that pass through its root.
 */
function countBelow(graph: Graph, order: Int32Array, parent: Int32Array): Int32Array {
  const { size, start, neighbour } = graph;
  const position = inverse(order);
  const below = new Int32Array(size);
  const previous = new Int32Array(size).fill(NONE);
  const ancestor = new Int32Array(size);
  for (let j = 0; j < size; j++) ancestor[j] = j;
  for (let j = 0; j < size; j++) {
    for (let k = start[order[j]], end = start[order[j] + 1]; k < end; k++) {
      const i = position[neighbour[k]];
      if (i < j) continue;
      let meeting = previous[i] === NONE ? i : previous[i];
      for (; ancestor[meeting] !== meeting; meeting = ancestor[meeting]) {
        ancestor[meeting] = ancestor[ancestor[meeting]];
      }
      below[j]++;
      below[meeting]--;
      previous[i] = j;
    }
    if (parent[j] === NONE) continue;
    ancestor[j] = parent[j];
    below[parent[j]] += below[j];
  }
  return below;
}

/** Finds the shape of L for an ordering, in time nearly proportional to the size of the graph. */
export function eliminationTree(graph: Graph, ordering: Int32Array): EliminationTree {
  const firstParent = parents(graph, ordering);
  const number = postorder(firstParent);
  const order = new Int32Array(graph.size);
  const parent = new Int32Array(graph.size);
  for (let j = 0; j < graph.size; j++) {
    order[number[j]] = ordering[j];
    parent[number[j]] = firstParent[j] === NONE ? NONE : number[firstParent[j]];
  }
  const below = countBelow(graph, order, parent);
  let work = 0;
  for (let j = 0; j < graph.size; j++) work += (below[j] + 1) * (below[j] + 1);
  return { order, parent, below, work };
}
