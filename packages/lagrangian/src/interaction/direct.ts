import { Workspace } from "@np/core/wasm";
import { binary, type Kernels } from "../generated/pairs.js";
import { tabulate, type PairFunction } from "./table.js";

/** Targets in a task of a sum over all pairs. */
const BLOCK = 64;
/** Below this many pairs, waking the other threads costs more than they save. */
const PARALLEL_PAIRS = 200_000;

/**
 * Direct sums `sums[i] = Σₖ weights[k] f(|targets[i] − sources[k]|)` in 1D or 2D, on SIMD and the
 * pool. Fill the arrays, then call {@link sumAll}; or {@link plan} which pairs count, and {@link sum}.
 */
export class DirectSums {
  /** Coordinates, one array per axis. */
  readonly targets: readonly Float64Array[];
  readonly sources: readonly Float64Array[];
  readonly weights: Float64Array;
  /** The result: one array per axis for a directed function, else only the first. */
  readonly sums: readonly Float64Array[];
  private readonly workspace: Workspace<Kernels>;
  private readonly tables = new Map<PairFunction, Float64Array>();
  private tasks: Int32Array;
  private ranges: Int32Array;
  private planned = { tasks: 0, ranges: 0, pairs: 0 };

  /**
   * @param capacity The most targets, and the most sources.
   * @param length A typical distance.
   */
  constructor(
    private readonly dimension: 1 | 2,
    private readonly capacity: number,
    private readonly length: number,
    threads?: number,
  ) {
    this.workspace = new Workspace(binary, threads);
    const points = this.workspace.float64((1 + 3 * dimension) * capacity);
    const row = (k: number): Float64Array => points.subarray(k * capacity, (k + 1) * capacity);
    this.weights = row(0);
    [this.targets, this.sources, this.sums] = [1, 2, 3].map((first) =>
      Array.from({ length: dimension }, (_, axis) => row(first + 3 * axis)),
    );
    this.tasks = this.workspace.int32(1024);
    this.ranges = this.workspace.int32(1024);
  }

  /** Sums over all pairs of the first `targets` and the first `sources`. */
  sumAll(term: PairFunction, targets: number, sources: number): void {
    for (let first = 0; first < targets; first += BLOCK)
      this.plan(first, Math.min(first + BLOCK, targets), [0, sources]);
    this.sum(term);
  }

  /** Gives the targets `from` up to `to` their sources, as starts and ends of ranges in turn. */
  plan(from: number, to: number, sources: readonly number[]): void {
    const { planned } = this;
    const end = planned.ranges + sources.length / 2;
    this.tasks = this.withRoom(this.tasks, 4 * planned.tasks + 4);
    this.ranges = this.withRoom(this.ranges, 2 * end);
    this.tasks.set([from, to, planned.ranges, end], 4 * planned.tasks++);
    this.ranges.set(sources, 2 * planned.ranges);
    planned.ranges = end;
    for (let k = 0; k < sources.length; k += 2)
      planned.pairs += (to - from) * (sources[k + 1] - sources[k]);
  }

  /** Sums over the planned pairs, and forgets them. Keep `term`: its table is made once. */
  sum(term: PairFunction): void {
    const { workspace, planned } = this;
    this.planned = { tasks: 0, ranges: 0, pairs: 0 };
    const table =
      this.tables.get(term) ?? tabulate(term, this.length, (size) => workspace.float64(size));
    this.tables.set(term, table);
    const args = [
      this.tasks.byteOffset,
      this.ranges.byteOffset,
      this.weights.byteOffset,
      8 * this.capacity,
      table.byteOffset,
      this.dimension,
      +term.directed,
    ] as const;
    if (planned.pairs >= PARALLEL_PAIRS) workspace.parallel("sumPairs", planned, ...args);
    else for (let task = 0; task < planned.tasks; task++) workspace.kernels.sumPairs(task, ...args);
  }

  private withRoom(list: Int32Array, needed: number): Int32Array {
    if (needed <= list.length) return list;
    const larger = this.workspace.int32(2 * needed);
    larger.set(list);
    return larger;
  }
}
