import { csrFromTriplets } from "../../src/sparse/index.js";
import { random } from "../dense/systems.js";

/**
 * Two-point diffusion on a box of nodes, held at zero beyond it unless `floating`. `wind` adds
 * upwind transport along the first axis.
 */
export function diffusion(sides, options = {}) {
  const { scale = 1, wind = 0, floating = false, conductance = () => 1 } = options;
  const rows = sides.reduce((product, side) => product * side);
  const [row, column, value] = [[], [], []];
  const add = (i, j, entry) => [row.push(i), column.push(j), value.push(scale * entry)];
  for (let i = 0; i < rows; i++) {
    let stride = 1;
    sides.forEach((side, axis) => {
      const at = Math.floor(i / stride) % side;
      for (const way of [-1, 1]) {
        const inside = at + way >= 0 && at + way < side;
        const j = inside ? i + way * stride : i;
        const inflow = axis === 0 && way < 0 ? wind : 0;
        const weight = conductance(Math.min(i, j), Math.max(i, j), axis) + inflow;
        if (inside || !floating) add(i, i, weight);
        if (inside) add(i, j, -weight);
      }
      stride *= side;
    });
  }
  return csrFromTriplets({ rows, row, column, value });
}

export function toRows(a) {
  return Array.from({ length: a.rows }, (_, i) => {
    const row = new Array(a.columns).fill(0);
    for (let k = a.rowStart[i]; k < a.rowStart[i + 1]; k++) row[a.column[k]] = a.value[k];
    return row;
  });
}

export function fromEntries(rows, entries) {
  const [row, column, value] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
  return csrFromTriplets({ rows, row, column, value });
}

/** The identity plus springs between random pairs. */
export function randomGraph(size, springs, seed) {
  const next = random(seed);
  const entries = Array.from({ length: size }, (_, i) => [i, i, 1]);
  for (let k = 0; k < springs; k++) {
    const [i, j] = [next(), next()].map((pick) => Math.floor(size * Math.abs(pick)));
    const stiffness = 1.5 + next();
    entries.push([i, i, stiffness], [j, j, stiffness], [i, j, -stiffness], [j, i, -stiffness]);
  }
  return fromEntries(size, entries);
}
