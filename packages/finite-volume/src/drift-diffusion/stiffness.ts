import type { DensityKernels } from "../grid/density-kernels.js";
import { faceWeights, gridFaces, type Faces } from "../grid/faces.js";
import { indexAlong, type TensorGrid } from "../grid/grid.js";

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
  /** At order 4, for each axis, the lower, middle and upper node of each element. */
  readonly elements: readonly Int32Array[];
  private readonly conductances: Float64Array;
  private readonly ratio: Float64Array;

  constructor(
    private readonly kernels: DensityKernels,
    private readonly order: 2 | 4,
  ) {
    const { grid } = kernels;
    this.links = order === 2 ? gridFaces(grid) : withElements(grid, gridFaces(grid));
    this.weights = kernels.array(this.links.upper.length / grid.size);
    this.diagonal = kernels.array();
    this.ratio = kernels.array();
    this.conductances =
      order === 2 ? this.links.conductances : kernels.copy(this.links.conductances);
    this.elements = order === 2 ? [] : grid.shape.map((_, axis) => this.listElements(axis));
  }

  /** Builds S for the values of M at the nodes. */
  assemble(mobility: Float64Array): void {
    const { links, weights, conductances, kernels } = this;
    if (this.order === 2) faceWeights(weights, links, mobility);
    this.elements.forEach((list, axis) => {
      const first = 8 * axis * links.size;
      const near = weights.byteOffset + first;
      // prettier-ignore
      kernels.workspace.kernels.weighElements(
        list.length / 3, list.byteOffset, mobility.byteOffset, conductances.byteOffset + first,
        near, near + conductances.byteLength,
      );
    });
    kernels.sumWeights(this.diagonal, weights);
  }

  /** out = keep ρ + scale W⁻¹ S (ρ/M), all in the kernels' memory. */
  multiply(
    out: Float64Array,
    density: Float64Array,
    mobility: Float64Array,
    keep: number,
    scale: number,
  ): void {
    const { kernels, weights, ratio } = this;
    kernels.divide(ratio, density, mobility);
    kernels.outflow(out, weights, ratio, {
      scale,
      factors: kernels.inverseVolumes,
      keep,
      base: density,
    });
  }

  private listElements(axis: number): Int32Array {
    const { size, upper, conductances } = this.links;
    const { shape, cells } = this.kernels.grid;
    const list = this.kernels.workspace.int32((3 * (size / shape[axis]) * cells[axis]) / 2);
    for (let i = 0, face = axis * size, at = 0; i < size; i++, face++) {
      const end = upper[conductances.length + face];
      if (end === i) continue;
      list[at++] = i;
      list[at++] = upper[face];
      list[at++] = end;
    }
    return list;
  }
}
