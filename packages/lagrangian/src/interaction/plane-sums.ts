import type { Box } from "@np/core/mesh";
import type { SmoothFunction } from "../energy/api.js";
import { DirectSums } from "./direct.js";
import { GridSums, type Masses } from "./grid-sums.js";
import { isResolved, splitTerm } from "./smoothing.js";
import type { PairFunction } from "./table.js";

/** Up to this many points, all pairs are summed directly. */
const FEW = 800;
/** Of one term, for a smooth kernel and for the far part of a singular one. */
const [SMOOTH, SPLIT] = [1e-6, 1e-4];
/** Grid spacings in the core of a singular kernel, and bins of the near sum in it. */
const [CORE, BINS] = [9, 2];

/** The value and the slope of a kernel. */
type Terms = readonly [PairFunction, PairFunction];

/** What is summed on a grid, and what directly within `reach`. */
interface Plan {
  readonly far?: { readonly terms: Terms; readonly spacing: number };
  readonly near?: { readonly terms: Terms; readonly reach: number };
}

/** The cheapest way that a test of the kernel shows to be accurate. */
function planFor(terms: Terms, [min, max]: Box, count: number): Plan {
  const direct = { near: { terms, reach: Infinity } };
  if (count <= FEW) return direct;
  const [width, height] = max.map((high, axis) => high - min[axis]);
  const diagonal = Math.hypot(width, height);
  const gap = Math.sqrt((width * height) / count);
  for (let spacing = 8 * gap; spacing >= gap / 2; spacing /= Math.SQRT2) {
    if (terms.every((term) => isResolved(term, spacing, diagonal, SMOOTH)))
      return { far: { terms, spacing } };
  }
  // With a power of two for its square, the core ends where two pieces of a table meet.
  const reach = Math.sqrt(2 ** Math.round(2 * Math.log2(0.7 * CORE * gap)));
  const spacing = reach / CORE;
  const [value, slope] = terms.map((term) => splitTerm(term, reach));
  if (![value, slope].every(({ far }) => isResolved(far, spacing, diagonal, SPLIT))) return direct;
  return {
    far: { terms: [value.far, slope.far], spacing },
    near: { terms: [value.near, slope.near], reach },
  };
}

/**
 * The sums of a kernel W and of its gradient over the pairs of some points in a box. A smooth
 * kernel is summed on a grid. One that is singular at 0 is too, but for its core, which is summed
 * directly. A kernel with a kink or a jump further out costs O(n²).
 */
export class PlaneSums {
  /** Σₖ wₖ W(|xᵢ − xₖ|), then its slopes along x and y. A singular self term is left out. */
  readonly sums: readonly Float64Array[];
  private readonly grid?: GridSums;
  private readonly near?: Plan["near"] & { readonly direct: DirectSums };
  /** The points by bins, row after row: those of bin b are `order[start[b]]` up to `start[b + 1]`. */
  private readonly bins: number[];
  private readonly start: Int32Array;
  private readonly order: Int32Array;
  private readonly binOf: Int32Array;

  constructor(
    kernel: SmoothFunction,
    private readonly box: Box,
    count: number,
    threads?: number,
  ) {
    const terms: Terms = [
      { of: kernel.value, directed: false },
      { of: kernel.slope, directed: true },
    ];
    const { far, near } = planFor(terms, box, count);
    const sides = box[1].map((high, axis) => high - box[0][axis]);
    this.sums = [0, 1, 2].map(() => new Float64Array(count));
    this.grid = far && new GridSums(...far.terms, box, far.spacing, count);
    this.near = near && { ...near, direct: new DirectSums(2, count, Math.max(...sides), threads) };
    this.bins = sides.map((side) =>
      Math.max(1, Math.floor((BINS * side) / (near?.reach ?? Infinity))),
    );
    this.start = new Int32Array(this.bins[0] * this.bins[1] + 2);
    this.order = new Int32Array(count);
    this.binOf = new Int32Array(count);
  }

  /** Brings {@link sums} up to date. */
  update(masses: Masses): void {
    const { sums, near, order } = this;
    if (this.grid) this.grid.sum(sums, masses);
    else for (const sum of sums) sum.fill(0);
    if (!near) return;
    const { direct, terms } = near;
    this.sortIntoBins(masses);
    for (let k = 0; k < order.length; k++) {
      direct.targets[0][k] = direct.sources[0][k] = masses.x[order[k]];
      direct.targets[1][k] = direct.sources[1][k] = masses.y[order[k]];
      direct.weights[k] = masses.weights[order[k]];
    }
    for (const term of terms) {
      if (this.grid) this.sumNeighbours(direct, term);
      else direct.sumAll(term, order.length, order.length);
      (term.directed ? sums.slice(1) : [sums[0]]).forEach((sum, axis) => {
        for (let k = 0; k < order.length; k++) sum[order[k]] += direct.sums[axis][k];
      });
    }
  }

  private sortIntoBins({ x, y }: Masses): void {
    const { bins, start, order, binOf } = this;
    const [min, max] = this.box;
    const along = (value: number, axis: number): number => {
      const bin = Math.floor((bins[axis] * (value - min[axis])) / (max[axis] - min[axis]));
      return Math.max(0, Math.min(bins[axis] - 1, bin));
    };
    start.fill(0);
    for (let p = 0; p < order.length; p++)
      start[(binOf[p] = along(y[p], 1) * bins[0] + along(x[p], 0)) + 2]++;
    for (let bin = 2; bin < start.length; bin++) start[bin] += start[bin - 1];
    for (let p = 0; p < order.length; p++) order[start[binOf[p] + 1]++] = p;
  }

  private sumNeighbours(direct: DirectSums, term: PairFunction): void {
    const { start } = this;
    const [columns, rows] = this.bins;
    const ranges: number[] = [];
    for (let j = 0, bin = 0; j < rows; j++) {
      for (let i = 0; i < columns; i++, bin++) {
        if (start[bin] === start[bin + 1]) continue;
        const [left, right] = [Math.max(0, i - BINS), Math.min(columns, i + BINS + 1)];
        ranges.length = 0;
        for (let row = Math.max(0, j - BINS); row < Math.min(rows, j + BINS + 1); row++)
          ranges.push(start[row * columns + left], start[row * columns + right]);
        direct.plan(start[bin], start[bin + 1], ranges);
      }
    }
    direct.sum(term);
  }
}
