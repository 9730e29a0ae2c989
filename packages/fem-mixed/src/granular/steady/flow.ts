import type { GaussPoints } from "./gauss-points.js";

/** An iterate of the steady solver. The next one depends on this and on its `Pace` alone. */
export interface Flow {
  /** At each point; an angular velocity around an axis. */
  readonly speed: Float64Array;
  readonly fluidity: Float64Array;
  /** At each Gauss point the two components of m, the shear stress over the pressure. */
  readonly ratio: Float64Array;
}

/** Writes a nodal function at each Gauss point as three numbers: its value, and r times its gradient. */
export function sample(out: Float64Array, points: GaussPoints, nodal: Float64Array): Float64Array {
  const { cells, start, node, shape, arm } = points;
  for (let cell = 0, at = 0; cell < cells; cell++) {
    const first = start[cell];
    const end = start[cell + 1];
    // Differences keep the gradient of a part that moves as one exactly zero.
    const base = nodal[node[first]];
    for (let q = first; q < end; q++) {
      let value = 0;
      let x = 0;
      let y = 0;
      for (let n = first; n < end; n++, at += 3) {
        value += shape[at] * nodal[node[n]];
        x += shape[at + 1] * (nodal[node[n]] - base);
        y += shape[at + 2] * (nodal[node[n]] - base);
      }
      out[3 * q] = value;
      out[3 * q + 1] = arm[q] * x;
      out[3 * q + 2] = arm[q] * y;
    }
  }
  return out;
}

/** Writes μ = |m| at each Gauss point, or its mean over the cell. */
export function stressRatios(
  out: Float64Array,
  points: GaussPoints,
  ratio: Float64Array,
  mean: boolean,
): void {
  for (let q = 0; q < out.length; q++)
    out[q] = Math.sqrt(ratio[2 * q] ** 2 + ratio[2 * q + 1] ** 2);
  for (let cell = 0; mean && cell < points.cells; cell++)
    out.fill(cellMean(points, cell, out), points.start[cell], points.start[cell + 1]);
}

/** The mean of a cell's values at its Gauss points. */
export function cellMean({ start }: GaussPoints, cell: number, values: Float64Array): number {
  let sum = 0;
  for (let q = start[cell]; q < start[cell + 1]; q++) sum += values[q];
  return sum / (start[cell + 1] - start[cell]);
}
