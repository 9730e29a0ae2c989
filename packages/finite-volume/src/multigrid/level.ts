import { taskCount } from "../grid/tasks.js";
import { BLOCK, type MixtureWorkspace } from "../mixture/workspace.js";

/** Jacobi's damping, applied to the faces alone so that a short time step is solved at once. */
const DAMPING = 0.8;
/** An axis waits to be coarsened while its cells are this much wider than the narrowest. */
const WIDEST = 1.5;
/** Faces below this share of the diagonal are left to the smoother. */
const WEAK = 0.25;

type Counts = readonly [x: number, y: number, z: number];

/** Where entry (i, j) of a symmetric block stands in its lower triangle. */
export function packed(i: number, j: number): number {
  return i > j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i;
}

/**
 * One grid of a multigrid cycle, with all coarser ones below it. A coarse node merges two fine ones
 * along each axis and sums their diagonals. Its faces sum the fine ones that they cover, halved for
 * the doubled distance.
 */
export class Level {
  /** d, one unknown after another. */
  readonly diagonal: Float64Array;
  /** W: axis by axis, and in each the lower triangle row by row, as one array of faces per entry. */
  readonly weights: Float64Array;
  private readonly counts: Counts;
  private readonly size: number;
  /** Entries in the triangle of a block. */
  private readonly entries: number;
  private readonly tasks: number;
  private readonly inverse: Float64Array;
  private readonly defect: Float64Array;
  private readonly scratch: Float64Array;
  private readonly below?: { level: Level; x: Float64Array; b: Float64Array; rest: Float64Array };
  /** Whether the diagonal dominates, so that coarser grids would add nothing. */
  private last = false;

  constructor(
    private readonly workspace: MixtureWorkspace,
    private readonly shape: readonly number[],
    spacing: readonly number[],
    private readonly components: number,
  ) {
    this.counts = [shape[0], shape[1] ?? 1, shape[2] ?? 1];
    const size = (this.size = shape.reduce((a, b) => a * b));
    this.entries = (components * (components + 1)) / 2;
    this.tasks = Math.min(size / shape[0], taskCount(size * components ** 2, 32_768));
    this.diagonal = workspace.float64(components * size);
    this.weights = workspace.float64(shape.length * this.entries * size);
    this.inverse = workspace.float64(this.entries * size);
    this.defect = workspace.float64(components * size);
    this.scratch = workspace.float64(this.tasks * components ** 2 * BLOCK);
    if (size === 1) return;
    const narrowest = Math.min(...spacing.filter((_, axis) => shape[axis] > 1));
    const coarse = shape.map((n, a) => (n > 1 && spacing[a] <= WIDEST * narrowest ? n >> 1 : n));
    const widths = spacing.map((h, axis) => (h * shape[axis]) / coarse[axis]);
    const level = new Level(workspace, coarse, widths, components);
    const [x, b, rest] = [0, 1, 2].map(() => workspace.float64(level.diagonal.length));
    this.below = { level, x, b, rest };
  }

  /** out = (diag(d) + outflow) x − b, on addresses. A `diagonal` or `b` of 0 stands for zeros. */
  product(out: number, x: number, b: number, diagonal: number = this.diagonal.byteOffset): void {
    const { tasks, counts, shape, components, weights } = this;
    // prettier-ignore
    this.workspace.parallel("product", { tasks }, tasks, ...counts, shape.length, components, diagonal, weights.byteOffset, out, x, b);
  }

  /** Takes in the present diagonal and weights. */
  factor(): void {
    const { workspace, tasks, counts, shape, size, components, entries, below } = this;
    const [diagonal, weights] = [this.diagonal.byteOffset, this.weights.byteOffset];
    const [inverse, scratch] = [this.inverse.byteOffset, this.scratch.byteOffset];
    // prettier-ignore
    workspace.parallel("blockDiagonal", { tasks }, tasks, ...counts, shape.length, components, diagonal, weights, inverse, 1 / DAMPING);
    workspace.parallel("invertBlocks", { tasks }, tasks, size, components, inverse, scratch);
    if (!below || this.last) return;
    const { level } = below;
    this.coarsen(level, components, level.diagonal.byteOffset, diagonal, -1, 1);
    level.shape.forEach((nodes, axis) => {
      // A lone node along an axis faces only itself.
      const factor = nodes === 1 ? 0 : nodes < shape[axis] ? 0.5 : 1;
      const to = level.weights.byteOffset + 8 * axis * entries * level.size;
      this.coarsen(level, entries, to, weights + 8 * axis * entries * size, axis, factor);
    });
    level.last = level.isDominant();
    level.factor();
  }

  /** x ≈ A⁻¹ b by one W-cycle, on addresses. It is a symmetric positive definite map. */
  cycle(x: number, b: number): void {
    const { workspace, tasks, counts, size, components, below } = this;
    const [inverse, defect] = [this.inverse.byteOffset, this.defect.byteOffset];
    workspace.parallel("smooth", { tasks }, tasks, size, components, inverse, x, b, 1);
    if (!below || this.last) return;
    const { level } = below;
    this.product(defect, x, b);
    this.coarsen(level, components, below.b.byteOffset, defect, -1, -1);
    level.cycle(below.x.byteOffset, below.b.byteOffset);
    if (!level.last) level.refine(below.x, below.b, below.rest);
    // prettier-ignore
    workspace.parallel("prolong", { tasks }, tasks, ...counts, ...level.counts, components, x, below.x.byteOffset);
    this.product(defect, x, b);
    workspace.parallel("smooth", { tasks }, tasks, size, components, inverse, x, defect, 0);
  }

  /** A second cycle on what the first has left. It spoils `b`. */
  private refine(x: Float64Array, b: Float64Array, rest: Float64Array): void {
    this.product(rest.byteOffset, x.byteOffset, b.byteOffset);
    this.cycle(b.byteOffset, rest.byteOffset);
    for (let i = 0; i < x.length; i++) x[i] -= b[i];
  }

  private isDominant(): boolean {
    const { diagonal, weights, size, components, entries } = this;
    for (let i = 0; i < components; i++) {
      for (let node = 0; node < size; node++) {
        let coupling = 0;
        for (let at = packed(i, i) * size + node; at < weights.length; at += entries * size)
          coupling += weights[at];
        if (coupling > WEAK * diagonal[i * size + node]) return false;
      }
    }
    return true;
  }

  private coarsen(
    onto: Level,
    planes: number,
    out: number,
    values: number,
    axis: number,
    factor: number,
  ): void {
    const { tasks, counts } = this;
    // prettier-ignore
    this.workspace.parallel("coarsen", { tasks }, tasks, ...counts, ...onto.counts, planes, out, values, axis, factor);
  }
}
