import { cellCount, type Mesh } from "@np/core/mesh";

/** The measure of the unit sphere in the space that a radial line stands for, by the power of r. */
export const SPHERES = [1, 2 * Math.PI, 4 * Math.PI];

/** The mean of rᵏ between two radii, for k up to 2. */
export function meanPower(a: number, b: number, k: number): number {
  return k === 0 ? 1 : k === 1 ? (a + b) / 2 : (a * a + a * b + b * b) / 3;
}

/**
 * Writes the gradient of a simplex's volume with respect to its corners at `slopes[at]` onwards,
 * corner after corner, and returns the volume. The corners are `nodes[first]` onwards.
 */
export type CellKernel = (
  slopes: Float64Array,
  at: number,
  x: Float64Array,
  nodes: Int32Array,
  first: number,
) => number;

/** An interval, a ring or a shell, as `radial` is 0, 1 or 2. */
function interval(radial: number): CellKernel {
  const sphere = SPHERES[radial];
  return (slopes, at, x, nodes, first) => {
    const a = x[nodes[first]];
    const b = x[nodes[first + 1]];
    slopes[at] = -sphere * meanPower(a, a, radial);
    slopes[at + 1] = sphere * meanPower(b, b, radial);
    return sphere * meanPower(a, b, radial) * (b - a);
  };
}

const triangle: CellKernel = (slopes, at, x, nodes, first) => {
  const a = 2 * nodes[first];
  const b = 2 * nodes[first + 1];
  const c = 2 * nodes[first + 2];
  const ux = (x[b] - x[a]) / 2;
  const uy = (x[b + 1] - x[a + 1]) / 2;
  const vx = (x[c] - x[a]) / 2;
  const vy = (x[c + 1] - x[a + 1]) / 2;
  slopes[at] = uy - vy;
  slopes[at + 1] = vx - ux;
  slopes[at + 2] = vy;
  slopes[at + 3] = -vx;
  slopes[at + 4] = -uy;
  slopes[at + 5] = ux;
  return 2 * (ux * vy - uy * vx);
};

const tetrahedron: CellKernel = (slopes, at, x, nodes, first) => {
  const a = 3 * nodes[first];
  const b = 3 * nodes[first + 1];
  const c = 3 * nodes[first + 2];
  const e = 3 * nodes[first + 3];
  let volume = 0;
  for (let i = 0, j = 1, k = 2; i < 3; k = i, i++, j = (j + 1) % 3) {
    const uj = x[b + j] - x[a + j];
    const uk = x[b + k] - x[a + k];
    const vj = x[c + j] - x[a + j];
    const vk = x[c + k] - x[a + k];
    const wj = x[e + j] - x[a + j];
    const wk = x[e + k] - x[a + k];
    const ofB = (slopes[at + 3 + i] = (vj * wk - vk * wj) / 6);
    const ofC = (slopes[at + 6 + i] = (wj * uk - wk * uj) / 6);
    const ofE = (slopes[at + 9 + i] = (uj * vk - uk * vj) / 6);
    slopes[at + i] = -(ofB + ofC + ofE);
    volume += ofB * (x[b + i] - x[a + i]);
  }
  return volume;
};

/** The volumes of a mesh's simplices at some positions of the nodes, and their gradients. */
export class Geometry {
  readonly dimension: number;
  /** Corners per cell. */
  readonly size: number;
  readonly nodes: Int32Array;
  readonly kernel: CellKernel;
  readonly volumes: Float64Array;
  /** ∂V/∂x by cell, corner and axis: the volume times the gradient of the corner's hat function. */
  readonly slopes: Float64Array;
  /** The positions that were measured last. */
  x: Float64Array;

  /** @param radial In 1D, the power of r in the volume element. */
  constructor(
    mesh: Mesh,
    readonly radial = 0,
  ) {
    this.dimension = mesh.dimension;
    this.size = mesh.dimension + 1;
    this.nodes = mesh.cells[0].nodes;
    this.kernel = [interval(radial), triangle, tetrahedron][mesh.dimension - 1];
    this.volumes = new Float64Array(cellCount(mesh));
    this.slopes = new Float64Array(this.nodes.length * mesh.dimension);
    this.measure((this.x = mesh.coordinates));
  }

  /** Measures the cells at `x`. Returns one that is inside out, or −1. */
  measure(x: Float64Array): number {
    const { dimension, size, nodes, kernel, volumes, slopes } = this;
    this.x = x;
    let inverted = -1;
    for (let cell = 0, first = 0; cell < volumes.length; cell++, first += size) {
      volumes[cell] = kernel(slopes, first * dimension, x, nodes, first);
      if (!(volumes[cell] > 0)) inverted = cell;
    }
    return inverted;
  }

  /** Adds `factor` Σ pₑ ∂Vₑ/∂x to `out`: the force of the cells' pressures on the nodes. */
  addForces(out: Float64Array, pressures: Float64Array, factor: number): void {
    const { dimension, size, nodes, slopes } = this;
    for (let cell = 0, k = 0, at = 0; cell < pressures.length; cell++) {
      const pressure = factor * pressures[cell];
      for (const end = k + size; k < end; k++) {
        const first = nodes[k] * dimension;
        for (let i = 0; i < dimension; i++) out[first + i] += pressure * slopes[at++];
      }
    }
  }

  /** The rate at which a cell's volume grows while the nodes have these velocities. */
  growth(cell: number, velocity: Float64Array): number {
    const { dimension, size, nodes, slopes } = this;
    let sum = 0;
    for (let k = cell * size; k < (cell + 1) * size; k++)
      for (let i = 0; i < dimension; i++)
        sum += slopes[k * dimension + i] * velocity[nodes[k] * dimension + i];
    return sum;
  }

  /** 2/Σ|∇φ|²: the square of an interval's length, and about that of a simplex's least height. */
  squaredWidth(cell: number): number {
    const { dimension, size, slopes, volumes } = this;
    let sum = 0;
    for (let at = cell * size * dimension; at < (cell + 1) * size * dimension; at++)
      sum += slopes[at] * slopes[at];
    return (2 * volumes[cell] * volumes[cell]) / sum;
  }

  /** Writes the mean of a cell's corners over `out`, and returns that. */
  centre(out: number[], cell: number): number[] {
    const { dimension, size, nodes, x } = this;
    for (let i = 0; i < dimension; i++) {
      let sum = 0;
      for (let k = cell * size; k < (cell + 1) * size; k++) sum += x[nodes[k] * dimension + i];
      out[i] = sum / size;
    }
    return out;
  }
}
