import { requireSquare } from "../dense/matrix.js";
import { requireCsr } from "./checks.js";
import type { Csr } from "./csr.js";
import { chooseOrdering } from "./ordering/choose.js";
import { graphOf } from "./ordering/graph.js";
import { findSupernodes, type Supernodes } from "./supernodes.js";

/** With a copy of the pattern, since its owner may fill the same arrays with another. */
interface Analysis {
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly supernodes: Supernodes;
}

const analyses = new WeakMap<Int32Array, Analysis>();

function same(first: Int32Array, second: Int32Array): boolean {
  return first.length === second.length && first.every((entry, k) => entry === second[k]);
}

/**
 * Orders the unknowns to keep the factors sparse, and plans the fronts. Matrices that share their
 * pattern's arrays share the result.
 */
export function analyse(matrix: Csr): Supernodes {
  requireCsr(matrix);
  requireSquare(matrix);
  const { rowStart, column } = matrix;
  const known = analyses.get(column);
  if (known && same(known.rowStart, rowStart) && same(known.column, column))
    return known.supernodes;

  const graph = graphOf(matrix);
  const supernodes = findSupernodes(graph, chooseOrdering(graph));
  analyses.set(column, { rowStart: rowStart.slice(), column: column.slice(), supernodes });
  return supernodes;
}
