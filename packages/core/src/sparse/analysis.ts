import { requireSquare } from "../dense/matrix.js";
import { requireCsr } from "./checks.js";
import type { Csr } from "./csr.js";
import { nestedDissection } from "./ordering/dissection.js";
import { graphOf } from "./ordering/graph.js";
import { minimumDegree } from "./ordering/minimum-degree.js";
import { eliminationTree } from "./ordering/tree.js";
import { findSupernodes, type Supernodes } from "./supernodes.js";

/** Operations per entry of A above which the search for separators is likely to repay its time. */
const DISSECTION_PAYS = 4000;

const analyses = new WeakMap<Int32Array, { rowStart: Int32Array; supernodes: Supernodes }>();

/**
 * Orders the unknowns to keep the factors sparse, and plans the fronts. Matrices that share their
 * `rowStart` and `column` arrays share the result.
 */
export function analyse(matrix: Csr): Supernodes {
  requireCsr(matrix);
  requireSquare(matrix);
  const known = analyses.get(matrix.column);
  if (known?.rowStart === matrix.rowStart) return known.supernodes;

  const graph = graphOf(matrix);
  let tree = eliminationTree(graph, minimumDegree(graph));
  if (tree.work > DISSECTION_PAYS * (graph.neighbour.length + graph.size)) {
    const dissected = eliminationTree(graph, nestedDissection(graph));
    if (dissected.work < tree.work) tree = dissected;
  }
  const supernodes = findSupernodes(graph, tree);
  analyses.set(matrix.column, { rowStart: matrix.rowStart, supernodes });
  return supernodes;
}
