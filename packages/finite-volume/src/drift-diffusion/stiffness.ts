import { addOutflow, faceWeights, gridFaces, indexAlong } from "../grid/index.js";
import type { Faces, TensorGrid } from "../grid/index.js";

/** The grid with Simpson's weights (h/3)(1, 4, 2, …, 4, 1) along each axis. Cell counts are even. */
export function simpsonGrid(grid: TensorGrid): TensorGrid {
  const share = (k: number): number => (k % 2 ? 4 / 3 : 2 / 3);
  const widths = grid.widths.map((along) => along.map((width, k) => width * share(k)));
  const volumes = grid.volumes.slice();
  for (let axis = 0; axis < grid.dimension; axis++)
    for (let i = 0; i < grid.size; i++) volumes[i] *= share(indexAlong(grid, axis, i));
  return { ...grid, widths, volumes };
}

/** Adds a second set of faces, which join the two ends of each quadratic element. */
function withElements(grid: TensorGrid, faces: Faces): Faces {
  const { size, upper: near } = faces;
  const upper = new Int32Array(2 * near.length);
  upper.set(near);
  for (let axis = 0, face = 0; axis < grid.dimension; axis++) {
    for (let i = 0; i < size; i++, face++) {
      const starts = indexAlong(grid, axis, i) % 2 === 0;
      upper[near.length + face] = starts ? near[axis * size + near[face]] : i;
    }
  }
  return { ...faces, upper };
}

/**
 * The matrix S of −∇·(M∇g) for elements with Gauss–Lobatto quadrature, as weights between pairs of
 * nodes: (S g)ᵢ = Σⱼ wᵢⱼ (gᵢ − gⱼ). At order 4 the weight between an element's ends is mostly negative.
 */
export class Stiffness {
  /** The grid's faces, followed at order 4 by those across elements. Unused ones loop back. */
  readonly links: Faces;
  readonly weights: Float64Array;
  /** Sᵢᵢ. */
  readonly diagonal: Float64Array;
  private readonly ratio: Float64Array;

  constructor(
    grid: TensorGrid,
    private readonly order: 2 | 4,
  ) {
    this.links = order === 2 ? gridFaces(grid) : withElements(grid, gridFaces(grid));
    this.weights = new Float64Array(this.links.upper.length);
    this.diagonal = new Float64Array(grid.size);
    this.ratio = new Float64Array(grid.size);
  }

  /** Builds S for the values of M at the nodes. */
  assemble(mobility: Float64Array): void {
    const { links, weights, diagonal } = this;
    if (this.order === 2) faceWeights(weights, links, mobility);
    else this.weighElements(mobility);
    const { size, upper } = links;
    diagonal.fill(0);
    for (let link = 0; link < upper.length;) {
      for (let i = 0; i < size; i++, link++) {
        diagonal[i] += weights[link];
        diagonal[upper[link]] += weights[link];
      }
    }
  }

  /** out = S (ρ/M). */
  multiply(out: Float64Array, density: Float64Array, mobility: Float64Array): void {
    const { ratio } = this;
    for (let i = 0; i < ratio.length; i++) ratio[i] = density[i] / mobility[i];
    addOutflow(out.fill(0), this.links, this.weights, ratio);
  }

  /** The off-diagonal entries of Dᵀ diag(q M) D, with Simpson's weights q and the derivatives D. */
  private weighElements(mobility: Float64Array): void {
    const { weights } = this;
    const { size, upper, conductances } = this.links;
    const across = conductances.length;
    for (let first = 0; first < across; first += size) {
      for (let i = 0, face = first; i < size; i++, face++) {
        const end = upper[across + face];
        if (end === i) continue;
        const middle = upper[face];
        const low = mobility[i];
        const high = mobility[end];
        const third = conductances[face] / 3;
        weights[face] = third * (3 * low + high);
        weights[first + middle] = third * (low + 3 * high);
        weights[across + face] = third * (mobility[middle] - 0.75 * (low + high));
      }
    }
  }
}
