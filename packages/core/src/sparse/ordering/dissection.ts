import { NONE } from "./buckets.js";
import type { Graph } from "./graph.js";
import { minimumDegree } from "./minimum-degree.js";
import {
  better,
  levelCut,
  levelsFrom,
  refine,
  SEPARATOR,
  type Cut,
  type WeightedGraph,
} from "./separator.js";

/** Pieces up to this size are left to minimum degree. */
const LEAF_SIZE = 200;
/** Operations per edge that a separator must cost before a better one is sought on coarser graphs. */
const SEARCH_PAYS = 400;
/** Coarsening stops at this size, where several cuts are tried. */
const COARSEST_SIZE = 80;
const TRIALS = 4;

/** Pairs each vertex with the free neighbour that shares its heaviest edge, or with itself. */
function match(
  { size, start, neighbour, weight }: WeightedGraph,
  edgeWeight?: Int32Array,
): Int32Array {
  const mate = new Int32Array(size).fill(NONE);
  for (let v = 0; v < size; v++) {
    if (mate[v] !== NONE) continue;
    let chosen = v;
    for (let k = start[v], heaviest = 0; k < start[v + 1]; k++) {
      const other = neighbour[k];
      if (mate[other] !== NONE) continue;
      const pull = (edgeWeight ? edgeWeight[k] : 1) / weight[other];
      if (pull <= heaviest) continue;
      heaviest = pull;
      chosen = other;
    }
    mate[v] = chosen;
    mate[chosen] = v;
  }
  return mate;
}

/** Contracts pairs of vertices. `coarseOf` says where each one went. */
function coarsen(
  graph: WeightedGraph,
  edgeWeight?: Int32Array,
): { coarse: WeightedGraph; coarseEdgeWeight: Int32Array; coarseOf: Int32Array } {
  const mate = match(graph, edgeWeight);
  const coarseOf = new Int32Array(graph.size);
  let size = 0;
  for (let v = 0; v < graph.size; v++) if (mate[v] >= v) coarseOf[v] = coarseOf[mate[v]] = size++;
  const start = new Int32Array(size + 1);
  const weight = new Int32Array(size);
  const neighbour = new Int32Array(graph.start[graph.size]);
  const coarseEdgeWeight = new Int32Array(neighbour.length);
  const placeOf = new Int32Array(size).fill(NONE);
  for (let v = 0, end = 0; v < graph.size; v++) {
    if (mate[v] < v) continue;
    const own = coarseOf[v];
    for (let member = v; ; member = mate[v]) {
      weight[own] += graph.weight[member];
      for (let k = graph.start[member], last = graph.start[member + 1]; k < last; k++) {
        const other = coarseOf[graph.neighbour[k]];
        if (other === own) continue;
        if (placeOf[other] < start[own]) neighbour[(placeOf[other] = end++)] = other;
        coarseEdgeWeight[placeOf[other]] += edgeWeight ? edgeWeight[k] : 1;
      }
      if (member === mate[v]) break;
    }
    start[own + 1] = end;
  }
  return { coarse: { size, start, neighbour, weight }, coarseEdgeWeight, coarseOf };
}

/** Cuts a coarser graph, and refines that cut on the way back. */
function multilevelCut(graph: WeightedGraph, edgeWeight?: Int32Array): Cut {
  if (graph.size > COARSEST_SIZE) {
    const { coarse, coarseEdgeWeight, coarseOf } = coarsen(graph, edgeWeight);
    if (coarse.size < 0.9 * graph.size) {
      const { side: coarseSide, weights } = multilevelCut(coarse, coarseEdgeWeight);
      const side = new Uint8Array(graph.size);
      for (let v = 0; v < graph.size; v++) side[v] = coarseSide[coarseOf[v]];
      return refine(graph, { side, weights });
    }
  }
  const roots = Array.from({ length: TRIALS }, (_, k) => Math.floor((k * graph.size) / TRIALS));
  return roots.map((root) => levelCut(graph, root)).reduce(better);
}

/** The graph on one side of a cut, and the names of its vertices. */
function piece(graph: Graph, names: Int32Array, cut: Cut, label: number): [Graph, Int32Array] {
  const { side } = cut;
  const size = cut.weights[label];
  const renumbered = new Int32Array(graph.size);
  const ownNames = new Int32Array(size);
  let edges = 0;
  for (let v = 0, count = 0; v < graph.size; v++) {
    if (side[v] !== label) continue;
    ownNames[(renumbered[v] = count++)] = names[v];
    edges += graph.start[v + 1] - graph.start[v];
  }
  const start = new Int32Array(size + 1);
  const neighbour = new Int32Array(edges);
  for (let v = 0, end = 0; v < graph.size; v++) {
    if (side[v] !== label) continue;
    for (let k = graph.start[v], last = graph.start[v + 1]; k < last; k++) {
      const other = graph.neighbour[k];
      if (side[other] === label) neighbour[end++] = renumbered[other];
    }
    start[renumbered[v] + 1] = end;
  }
  return [{ size, start, neighbour }, ownNames];
}

/**
 * An elimination order by nested dissection: separators come after the pieces that they part, and
 * the smallest pieces are ordered by minimum degree.
 */
export function nestedDissection(whole: Graph): Int32Array {
  const weight = new Int32Array(whole.size).fill(1);
  const separators: number[] = [];
  function dissect({ size, start, neighbour }: Graph, names: Int32Array): void {
    if (size <= LEAF_SIZE) return;
    const graph = { size, start, neighbour, weight };
    let cut = levelCut(graph, levelsFrom(graph, 0).last);
    if (cut.weights[SEPARATOR] ** 3 > SEARCH_PAYS * start[size])
      cut = better(cut, multilevelCut(graph));
    if (Math.min(cut.weights[0], cut.weights[1]) < size / 20) return;
    dissect(...piece(graph, names, cut, 0));
    dissect(...piece(graph, names, cut, 1));
    for (let v = 0; v < size; v++) if (cut.side[v] === SEPARATOR) separators.push(names[v]);
  }
  dissect(
    whole,
    weight.map((_, v) => v),
  );
  return minimumDegree(whole, separators);
}
