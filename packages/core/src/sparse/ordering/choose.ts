import { nestedDissection } from "./dissection.js";
import type { Graph } from "./graph.js";
import { minimumDegree } from "./minimum-degree.js";
import { levelsFrom } from "./separator.js";
import { eliminationTree, type EliminationTree } from "./tree.js";

// All three are operations of the factorisation per entry of the matrix.
/** Above this, the cube of a graph's width marks it as a solid, which dissection usually wins. */
const SOLID = 1000;
/** Above these, the other ordering is cheap enough beside the factorisation to be tried as well. */
const TRY_DISSECTION = 4000;
const TRY_MINIMUM_DEGREE = 30_000;

/** The most vertices at one distance from the first: roughly the largest separator. */
function width(graph: Graph): number {
  const { level, last } = levelsFrom(graph, 0);
  const counts = new Int32Array(level[last] + 1);
  for (let v = 0; v < graph.size; v++) counts[level[v]]++;
  return counts.reduce((most, count) => Math.max(most, count));
}

/** Orders a graph by minimum degree or by nested dissection, whichever leaves less work. */
export function chooseOrdering(graph: Graph): EliminationTree {
  const entries = graph.neighbour.length + graph.size;
  const solid = graph.size > 0 && width(graph) ** 3 > SOLID * entries;
  const first = eliminationTree(graph, solid ? nestedDissection(graph) : minimumDegree(graph));
  if (first.work <= (solid ? TRY_MINIMUM_DEGREE : TRY_DISSECTION) * entries) return first;
  const second = eliminationTree(graph, solid ? minimumDegree(graph) : nestedDissection(graph));
  return second.work < first.work ? second : first;
}
