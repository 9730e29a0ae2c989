import type { CellType } from "./api.js";
import type { BasisSample } from "./basis.js";
import { cellShapes } from "./cell-types.js";
import type { Positions } from "./coordinates.js";

/** Writes the cross product of two rows of `m` into a row of `out`; rows are named by their start. */
function cross(out: Float64Array, row: number, m: Float64Array, a: number, b: number): void {
  out[row] = m[a + 1] * m[b + 2] - m[a + 2] * m[b + 1];
  out[row + 1] = m[a + 2] * m[b] - m[a] * m[b + 2];
  out[row + 2] = m[a] * m[b + 1] - m[a + 1] * m[b];
}

/**
 * The map from the reference cell onto one cell at a time. Vectors have three entries whatever the
 * dimension, so that solids, plane cells, surfaces and curves share the code.
 */
export class CellMap {
  /** Position of the cell's first node. Working from there keeps the digits of a far-off mesh. */
  readonly origin: Float64Array = new Float64Array(3);
  /** Position of the sampled point, less the origin. */
  readonly offset: Float64Array = new Float64Array(3);
  /** Row r is ∂x/∂ξᵣ. For a cell of two dimensions the last row is its unit normal. */
  readonly tangents: Float64Array = new Float64Array(9);
  /** Row r is ∇ξᵣ, which lies in the cell. */
  readonly duals: Float64Array = new Float64Array(9);
  private readonly local: Float64Array;
  private readonly count: number;
  private readonly dimension: number;

  constructor(
    private readonly mesh: Positions,
    type: CellType,
  ) {
    this.count = cellShapes[type].nodes;
    this.dimension = cellShapes[type].dimension;
    this.local = new Float64Array(3 * this.count);
  }

  /** Turns to the cell whose nodes begin at `nodes[first]`. */
  load(nodes: Int32Array, first: number): void {
    const { dimension, coordinates } = this.mesh;
    for (let axis = 0; axis < dimension; axis++) {
      const origin = (this.origin[axis] = coordinates[nodes[first] * dimension + axis]);
      for (let n = 1; n < this.count; n++) {
        this.local[3 * n + axis] = coordinates[nodes[first + n] * dimension + axis] - origin;
      }
    }
  }

  /** Sets `offset` to the sum of the nodes under these weights. */
  place(values: Float64Array): void {
    this.combine(this.offset, 0, values, 0, 1);
  }

  /**
   * Sets `tangents` and `duals` at a point and returns the ratio of measures there, which is
   * negative where a cell of the mesh's own dimension is inside out.
   */
  differentiate({ gradients }: BasisSample): number {
    const { dimension, tangents: t, duals } = this;
    if (dimension === 0) return 1;
    for (let r = 0; r < dimension; r++) this.combine(t, 3 * r, gradients, r, dimension);
    if (dimension === 1) {
      const squared = t[0] * t[0] + t[1] * t[1] + t[2] * t[2];
      for (let axis = 0; axis < 3; axis++) duals[axis] = t[axis] / squared;
      return this.mesh.dimension === 1 ? t[0] : Math.sqrt(squared);
    }
    cross(duals, 6, t, 0, 3);
    if (dimension === 2) {
      const area = Math.sqrt(duals[6] * duals[6] + duals[7] * duals[7] + duals[8] * duals[8]);
      if (this.mesh.dimension === 2) t[8] = 1;
      else for (let k = 6; k < 9; k++) t[k] = duals[k] / (area || 1);
    }
    cross(duals, 0, t, 3, 6);
    cross(duals, 3, t, 6, 0);
    const determinant = t[6] * duals[6] + t[7] * duals[7] + t[8] * duals[8];
    const inverse = 1 / determinant;
    for (let k = 0; k < 9; k++) duals[k] *= inverse;
    return determinant;
  }

  private combine(out: Float64Array, at: number, by: Float64Array, k: number, step: number): void {
    const { local, count } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let n = 1; n < count; n++) {
      const weight = by[k + n * step];
      x += weight * local[3 * n];
      y += weight * local[3 * n + 1];
      z += weight * local[3 * n + 2];
    }
    out[at] = x;
    out[at + 1] = y;
    out[at + 2] = z;
  }
}
