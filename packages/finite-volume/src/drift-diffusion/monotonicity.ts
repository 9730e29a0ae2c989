// Sufficient conditions for the matrix of order 4 to have a non-negative inverse: Hu and Zhang's
// (35) to (39), for cells of any aspect. Each bounds 1/(D dt) from above.
import { indexAlong, type TensorGrid } from "../grid/grid.js";
import type { Equilibrium } from "./equilibrium.js";

/** The outcome of the sharp test. */
export interface SharpTest {
  /** The largest 1/(D dt) that passes at every midpoint; not positive if none does. */
  readonly rate: number;
  /** The share of the midpoints that pass at the rate that was asked about. */
  readonly share: number;
}

/** The sharp test on the equilibrium as it was last built. */
export function sharpTest(equilibrium: Equilibrium, asked: number): SharpTest {
  const { kernels, stiffness, values, results } = equilibrium;
  let [tested, failed] = [0, 0];
  results[0] = Infinity;
  stiffness.elements.forEach((list, axis) => {
    tested += list.length / 3;
    // prettier-ignore
    failed += kernels.workspace.kernels.sharpTest(
      list.length / 3, list.byteOffset, values.byteOffset, stiffness.diagonal.byteOffset,
      kernels.inverseVolumes.byteOffset, kernels.grid.spacing[axis], asked, results.byteOffset,
    );
  });
  return { rate: results[0], share: 1 - failed / tested };
}

/** The places up to `reach` either side of place k on an axis. */
function around(grid: TensorGrid, axis: number, k: number, reach: number): number[] {
  const count = grid.shape[axis];
  const places = Array.from({ length: 2 * reach + 1 }, (_, step) => k - reach + step);
  return grid.periodic[axis]
    ? places.map((place) => (place + count) % count)
    : places.filter((place) => place >= 0 && place < count);
}

/** The largest rate that passes the test on the extremes of M over the elements at each edge. */
export function simpleTest(grid: TensorGrid, mobility: Float64Array): number {
  const { dimension, size, spacing, strides } = grid;
  let rate = Infinity;
  for (let axis = 0; axis < dimension; axis++) {
    const other = 1 - axis;
    const sideways = dimension === 1 ? 0 : 3.5 / spacing[other] ** 2;
    for (let i = 0; i < size; i++) {
      const k = indexAlong(grid, axis, i);
      const row = dimension === 1 ? 0 : indexAlong(grid, other, i);
      if (k % 2 === 0 || row % 2 === 1) continue;
      const rows =
        dimension === 1 ? [0] : around(grid, other, row, 2).map((j) => j * strides[other]);
      const near = around(grid, axis, k, 1).flatMap((j) =>
        rows.map((offset) => mobility[offset + j * strides[axis]]),
      );
      const ratio = Math.max(...near) / Math.min(...near);
      rate = Math.min(rate, (7 / (ratio * (3 * ratio - 2)) - 2) / spacing[axis] ** 2 - sideways);
    }
  }
  return rate;
}

/** The largest rate that passes where M is constant: 5/h² in 1D, and 3/(2h²) on square cells. */
export function uniformRate(spacing: readonly number[]): number {
  const all = spacing.reduce((sum, h) => sum + 3.5 / h ** 2, 0);
  return 8.5 / Math.max(...spacing) ** 2 - all;
}
