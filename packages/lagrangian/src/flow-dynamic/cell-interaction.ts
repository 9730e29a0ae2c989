import type { SmoothFunction } from "../energy/api.js";
import type { KernelSums } from "../interaction/line-sums.js";
import type { Pairs } from "../interaction/prefix.js";
import type { Line } from "../line/line.js";
import type { EnergySum } from "../line/terms.js";
import type { FlowDynamicMethod } from "./api.js";

/** What the interaction takes at the new time. */
export type Timing = NonNullable<FlowDynamicMethod["timing"]>;

/** ln r has its mean over the pairs within a cell at this share of the cell's width. */
const MEAN_DISTANCE = Math.exp(-1.5);

/** Where the cells are, and by how much the density jumps at each node. */
type Layout = Record<"nodes" | "centres" | "jumps", Float64Array>;

/**
 * The slope of W∗ρ at the cell centres of a line. The density is constant in each cell, so the
 * integral is exactly Σ (jump of ρ at a node) W(centre − node), even for a singular kernel.
 */
export class CellInteraction {
  /** At the old time. */
  readonly lagged: Float64Array;
  /** At the present positions, and its derivative by the cell's own centre. */
  readonly slope: Float64Array;
  readonly curvature: Float64Array;
  private readonly before: Layout;
  private readonly after: Layout;
  /** Each of the three from the time that the timing names. */
  private readonly used: Layout;
  private readonly work: Float64Array;
  private readonly moved: Float64Array;

  constructor(
    private readonly line: Line,
    private readonly kernel: SmoothFunction,
    private readonly sums: KernelSums,
    readonly timing: Timing,
  ) {
    const zeros = (): Float64Array => new Float64Array(line.count);
    const layout = (nodes: Float64Array): Layout => ({
      nodes,
      centres: zeros().subarray(1),
      jumps: zeros(),
    });
    const [before, after] = ([this.before, this.after] = [layout(line.old), layout(line.x)]);
    this.used = {
      centres: (timing === "source" ? before : after).centres,
      nodes: (timing === "target" ? before : after).nodes,
      jumps: (timing === "implicit" ? after : before).jumps,
    };
    [this.lagged, this.curvature, this.work, this.moved] = [zeros(), zeros(), zeros(), zeros()];
    this.slope = timing === "explicit" ? this.lagged : zeros();
  }

  /** @param needsLagged Whether anything but the timing asks for `lagged`. */
  prepare(needsLagged: boolean): void {
    this.locate(this.before);
    if (needsLagged || this.timing === "explicit") this.sums.value(this.lagged, pairs(this.before));
  }

  /** Works out `slope` and `curvature`. */
  update(): void {
    if (this.timing === "explicit") return;
    this.locate(this.after);
    this.sums.value(this.slope, pairs(this.used));
    if (this.timing !== "source") this.sums.slope(this.curvature, pairs(this.used));
  }

  /** Whether the slope depends on the new positions of other cells. */
  get couples(): boolean {
    return this.timing !== "explicit" && this.timing !== "target";
  }

  /** How much each cell's slope falls when the sources move by `change`, in a reused array. */
  fall(change: Float64Array): Float64Array {
    const { work, moved, used, line } = this;
    const { x, cellMass, count } = line;
    for (let i = 0; i < count; i++) moved[i] = used.jumps[i] * change[i];
    this.sums.slope(work, pairs(used, moved));
    if (this.timing !== "implicit") return work;
    for (let j = 0, left = 0; j < count; j++) {
      const thinning =
        cellMass[j] && (cellMass[j] * (change[j + 1] - change[j])) / (x[j + 1] - x[j]) ** 2;
      moved[j] = thinning - left;
      left = thinning;
    }
    // The slope has been added to the residual by now, and is worked out afresh for the next.
    this.sums.value(this.slope, pairs(used, moved));
    for (let j = 0; j < count - 1; j++) work[j] += this.slope[j];
    return work;
  }

  /** Adds ½∫∫ρρW: between centres, and within a cell at a mean distance. */
  addEnergy(sum: EnergySum): void {
    const { x, cellMass, count } = this.line;
    const { kernel, work } = this;
    const { centres } = this.locate(this.after);
    this.sums.value(work, { targets: centres, sources: centres, weights: cellMass });
    const singular = !Number.isFinite(kernel.value(0));
    for (let j = 0; j < count - 1; j++) {
      const own = singular ? cellMass[j] * kernel.value(MEAN_DISTANCE * (x[j + 1] - x[j])) : 0;
      sum.add((cellMass[j] * (work[j] + own)) / 2);
    }
  }

  private locate(layout: Layout): Layout {
    const { nodes, centres, jumps } = layout;
    const { cellMass, count } = this.line;
    let left = 0;
    for (let j = 0; j < count - 1; j++) {
      const density = cellMass[j] && cellMass[j] / (nodes[j + 1] - nodes[j]);
      centres[j] = (nodes[j] + nodes[j + 1]) / 2;
      jumps[j] = density - left;
      left = density;
    }
    jumps[count - 1] = -left;
    return layout;
  }
}

function pairs({ centres, nodes, jumps }: Layout, weights = jumps): Pairs {
  return { targets: centres, sources: nodes, weights };
}
