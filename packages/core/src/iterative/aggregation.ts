// Smoothed aggregation: how one level of algebraic multigrid finds the next.
import type { Csr } from "../sparse/csr.js";
import { unsortedProduct } from "../sparse/product.js";

const NONE = -1;
/**
 * A coupling is strong if it is this share of the strongest in its row. The corner couplings of
 * stretched bilinear elements reach 0.35 at a free edge, and must count as weak.
 */
const STRONG = 0.45;
/** A node whose couplings sum to less than this share of its diagonal is left to the smoother. */
const DOMINATED = 0.2;
/** The step of the Jacobi pass over the prolongation, relative to a bound on the spectrum. */
const DAMPING = 1.5;

/** A matrix with one entry for each pair of nodes: the trace of their block. */
function traces(a: Csr, components: number): Csr {
  const nodes = a.rows / components;
  const rowStart = new Int32Array(nodes + 1);
  const column = new Int32Array(a.column.length);
  const value = new Float64Array(column.length);
  const placeOf = new Int32Array(nodes).fill(NONE);
  for (let i = 0, end = 0; i < a.rows; i++) {
    const node = Math.floor(i / components);
    for (let k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) {
      if ((a.column[k] - i) % components !== 0) continue;
      const other = Math.floor(a.column[k] / components);
      if (placeOf[other] < rowStart[node]) column[(placeOf[other] = end++)] = other;
      value[placeOf[other]] += a.value[k];
    }
    rowStart[node + 1] = end;
  }
  return { rows: nodes, columns: nodes, rowStart, column, value };
}

/** For each node, the others that it is strongly coupled to, and how strongly. */
function strongCouplings({ rows, rowStart, column, value }: Csr): Csr {
  const diagonal = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) if (column[k] === i) diagonal[i] = value[k];
  }
  const strong = {
    rows,
    columns: rows,
    rowStart: new Int32Array(rows + 1),
    column: new Int32Array(rowStart[rows]),
    value: new Float64Array(rowStart[rows]),
  };
  const unit = diagonal.map((entry) => (entry > 0 ? 1 / Math.sqrt(entry) : 0));
  for (let i = 0, end = 0; i < rows; i++) {
    let strongest = 0;
    let sum = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (value[k] >= 0 || column[k] === i) continue;
      strongest = Math.max(strongest, -value[k] * unit[column[k]]);
      sum -= value[k];
    }
    if (diagonal[i] > 0 && sum > DOMINATED * diagonal[i]) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        if (!(-value[k] * unit[column[k]] > STRONG * strongest)) continue;
        strong.column[end] = column[k];
        strong.value[end++] = -value[k];
      }
    }
    strong.rowStart[i + 1] = end;
  }
  return strong;
}

/** Groups nodes with their strong neighbours. Those without any stay in no group. */
function aggregate({ rows, rowStart, column, value }: Csr): {
  groupOf: Int32Array;
  groups: number;
} {
  const core = new Int32Array(rows).fill(NONE);
  let groups = 0;
  for (let i = 0; i < rows; i++) {
    let free = core[i] === NONE && rowStart[i] < rowStart[i + 1];
    for (let k = rowStart[i]; free && k < rowStart[i + 1]; k++) free = core[column[k]] === NONE;
    if (!free) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) core[column[k]] = groups;
    core[i] = groups++;
  }
  const groupOf = core.slice();
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i], strongest = 0; core[i] === NONE && k < rowStart[i + 1]; k++) {
      if (core[column[k]] === NONE || value[k] <= strongest) continue;
      strongest = value[k];
      groupOf[i] = core[column[k]];
    }
  }
  return { groupOf, groups };
}

/**
 * One damped Jacobi pass, as a matrix. Weak couplings are moved to the diagonal, which keeps
 * constants as they are and the coarse matrices sparse.
 */
function jacobiPass(a: Csr, strong: Csr, components: number): Csr {
  const rowStart = new Int32Array(a.rows + 1);
  const column = new Int32Array(components * strong.rowStart[strong.rows] + a.rows);
  const value = new Float64Array(column.length);
  const strongFor = new Int32Array(a.rows).fill(NONE);
  for (let i = 0, end = 0; i < a.rows; i++) {
    const node = Math.floor(i / components);
    const component = i - node * components;
    for (let k = strong.rowStart[node]; k < strong.rowStart[node + 1]; k++) {
      strongFor[strong.column[k] * components + component] = i;
    }
    const own = end++;
    let lumped = 0;
    let bound = 0;
    for (let k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) {
      const j = a.column[k];
      if (strongFor[j] === i) {
        column[end] = j;
        bound += Math.abs((value[end++] = a.value[k]));
      } else if (components === 1 || (j - i) % components === 0) lumped += a.value[k];
    }
    const step = bound > 0 ? DAMPING / (bound + Math.abs(lumped)) : 0;
    for (let k = own + 1; k < end; k++) value[k] *= -step;
    column[own] = i;
    value[own] = 1 - step * lumped;
    rowStart[i + 1] = end;
  }
  return { rows: a.rows, columns: a.rows, rowStart, column, value };
}

/** The map from a coarser level to that of A, with unsorted rows. It may have no columns. */
export function prolongation(a: Csr, components: number): Csr {
  const strong = strongCouplings(components === 1 ? a : traces(a, components));
  const { groupOf, groups } = aggregate(strong);
  const rowStart = new Int32Array(a.rows + 1);
  const column = new Int32Array(a.rows);
  for (let i = 0, end = 0; i < a.rows; i++) {
    const group = groupOf[Math.floor(i / components)];
    if (group !== NONE) column[end++] = group * components + (i % components);
    rowStart[i + 1] = end;
  }
  const value = new Float64Array(a.rows).fill(1);
  const constants = { rows: a.rows, columns: groups * components, rowStart, column, value };
  return unsortedProduct(jacobiPass(a, strong, components), constants);
}
