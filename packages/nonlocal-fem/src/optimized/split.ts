// On a grid of boxes, the basis is a product of 1D hats. For each offset z the outer integral is
// then a Kronecker product of 1D matrices, and those are integrated exactly.
import type { Csr } from "@np/core/sparse";
import { halfLengths, nodeTable, type Grid } from "../domain/grid.js";
import type { Ball } from "./ball-rule.js";

/** For each grid line i, pairs of a line j and an entry. */
type Rows = Map<number, number>[];

const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

/** ∫ ψᵢ(x) ψⱼ(x) dx and ∫ ψᵢ(x) ψⱼ(x + z) dx, over the x for which x + z is in the mesh too. */
function shiftedMasses(lines: readonly number[], z: number): [same: Rows, shifted: Rows] {
  const [same, shifted] = [0, 1].map((): Rows => lines.map(() => new Map()));
  const add = (rows: Rows, i: number, s: number, j: number, t: number, weight: number): void => {
    for (let k = 0; k < 4; k++) {
      const [row, column] = [rows[i + (k & 1)], j + (k >> 1)];
      row.set(column, (row.get(column) ?? 0) + weight * (k & 1 ? s : 1 - s) * (k >> 1 ? t : 1 - t));
    }
  };
  for (let i = 0, j = 0; i + 1 < lines.length && j + 1 < lines.length;) {
    const from = Math.max(lines[i], lines[j] - z);
    const to = Math.min(lines[i + 1], lines[j + 1] - z);
    for (const point of to > from ? GAUSS : []) {
      const x = from + point * (to - from);
      const s = (x - lines[i]) / (lines[i + 1] - lines[i]);
      const t = (x + z - lines[j]) / (lines[j + 1] - lines[j]);
      add(same, i, s, i, s, (to - from) / 2);
      add(shifted, i, s, j, t, (to - from) / 2);
    }
    if (lines[i + 1] < lines[j + 1] - z) i++;
    else j++;
  }
  return [same, shifted];
}

/** The whole matrix on a grid. The ball is symmetric, so the terms of y are those of x over again. */
export function splitMatrix(grid: Grid, ball: Ball, weights: Float64Array): Csr {
  const { axes, steps } = grid;
  const dimension = axes.length;
  const masses = axes.map((lines) =>
    Array.from({ length: ball.side }, (_, k) =>
      shiftedMasses(lines, (k + (1 - ball.side) / 2) * ball.step),
    ),
  );
  const [lengths, table] = [halfLengths(grid), nodeTable(grid)];
  const rows = steps.length / dimension;
  const rowStart = new Int32Array(rows + 1);
  const [sums, isSet] = [new Float64Array(rows), new Uint8Array(rows)];
  const found: { columns: Int32Array; values: Float64Array }[] = [];
  for (let row = 0; row < rows; row++) {
    const touched: number[] = [];
    const spread = (
      term: number,
      point: number,
      axis: number,
      place: number,
      value: number,
    ): void => {
      if (axis < 0) {
        if (!isSet[table[place]]) isSet[touched[touched.push(table[place]) - 1]] = 1;
        sums[table[place]] += value;
        return;
      }
      const shift = Math.floor(point / ball.side ** axis) % ball.side;
      masses[axis][shift][term][steps[row * dimension + axis] / 2].forEach((entry, line) =>
        spread(term, point, axis - 1, place * lengths[axis] + 2 * line, value * entry),
      );
    };
    for (const point of ball.places) {
      spread(0, point, dimension - 1, 0, 2 * weights[point]);
      spread(1, point, dimension - 1, 0, -2 * weights[point]);
    }
    const columns = Int32Array.from(touched).sort();
    found.push({ columns, values: Float64Array.from(columns, (column) => sums[column]) });
    for (const column of columns) sums[column] = isSet[column] = 0;
    rowStart[row + 1] = rowStart[row] + columns.length;
  }
  const [column, value] = [new Int32Array(rowStart[rows]), new Float64Array(rowStart[rows])];
  found.forEach(({ columns, values }, row) => {
    column.set(columns, rowStart[row]);
    value.set(values, rowStart[row]);
  });
  return { rows, columns: rows, rowStart, column, value };
}
