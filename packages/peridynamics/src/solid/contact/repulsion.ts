import type { PointSet } from "@np/core/points";
import type { BondStore } from "../bonds/bond-store.js";
import { allocateRecord, ITEM_WORDS } from "../bonds/sweep-plan.js";
import type { SolidWorkspace } from "../vectors.js";

// The fields of Contact in kernels/solid/contact.ts, in order.
// prettier-ignore
const WORDS = [
  "rest", "current", "listed", "compliance", "slotOf", "itemOf", "stencil", "buckets", "sorted", "lists",
  "results", "displacement", "out", "pointBytes", "axisBytes", "dimension", "points", "capacity",
  "bucketMask", "taskPoints",
] as const;
const Double = { skin: 10, cellWidth: 11 } as const;

/** As a share of the contact distance: just short of a lattice's diagonal neighbours. */
const SKIN = 0.38;
const TASK_POINTS = 1024;

/** Springs between points that come closer than their contact distance. */
export class Repulsion {
  private readonly record: ReturnType<typeof allocateRecord>;
  private readonly current: Float64Array;
  private readonly listed: Float64Array;
  private readonly buckets: Int32Array;
  private readonly results: Float64Array;
  private readonly skin: number;
  private capacity = 0;

  /** Per point: its contact distance, and the spring between two points like it. */
  constructor(
    { dimension, coordinates }: PointSet,
    distances: Float64Array,
    springs: Float64Array,
    { layout, items, lanes, stencil }: BondStore,
    private readonly workspace: SolidWorkspace,
  ) {
    const points = distances.length;
    const rest = workspace.float64(4 * points);
    const compliance = workspace.float64(points);
    const slotOf = workspace.int32(points);
    const itemOf = workspace.int32(layout.slots);
    for (let point = 0; point < points; point++) {
      rest.set(coordinates.subarray(point * dimension, (point + 1) * dimension), 4 * point);
      rest[4 * point + 3] = distances[point] / 2;
      compliance[point] = 0.5 / springs[point];
    }
    slotOf.set(layout.slotOf);
    for (let k = 0; k < items.length; k += ITEM_WORDS)
      itemOf.fill(items.byteOffset + 4 * k, items[k], items[k] + lanes);
    this.current = workspace.float64(4 * points);
    this.current.set(rest);
    this.listed = workspace.float64(4 * points).fill(Infinity);
    const bucketMask = 2 ** Math.ceil(Math.log2(2 * points + 16)) - 1;
    this.buckets = workspace.int32(bucketMask + 2);
    this.results = workspace.float64(Math.ceil(points / TASK_POINTS));
    this.skin = (SKIN * distances.reduce((sum, distance) => sum + distance)) / points;

    this.record = allocateRecord(workspace);
    this.record.doubles[Double.skin] = this.skin;
    this.record.doubles[Double.cellWidth] = distances.reduce((a, b) => Math.max(a, b)) + this.skin;
    const { current, listed, buckets, results } = this;
    const sorted = workspace.float64(5 * points);
    this.set({
      rest,
      current,
      listed,
      compliance,
      slotOf,
      itemOf,
      stencil: stencil ?? 0,
      buckets,
      sorted,
      results,
    });
    this.set({
      pointBytes: 8 * layout.pointStride,
      axisBytes: 8 * layout.axisStride,
      dimension,
      points,
      bucketMask,
      taskPoints: TASK_POINTS,
    });
    this.reserve(8 * dimension);
  }

  /** Adds the forces at a displacement to `out`, and returns their energy. */
  addForces(out: Float64Array, displacement: Float64Array): number {
    this.set({ out, displacement });
    // Two points that each moved half the skin may have met unlisted.
    if (this.largest("movePoints") > (this.skin / 2) ** 2) {
      this.buckets.fill(0);
      this.workspace.kernels.binPoints(this.record.words.byteOffset);
      for (let longest; (longest = this.largest("listPoints")) > this.capacity;)
        this.reserve(2 * longest);
      this.listed.set(this.current);
    }
    return this.run("repel").reduce((sum, energy) => sum + energy);
  }

  private run(kernel: "movePoints" | "listPoints" | "repel"): Float64Array {
    this.workspace.parallel(kernel, { tasks: this.results.length }, this.record.words.byteOffset);
    return this.results;
  }

  private largest(kernel: "movePoints" | "listPoints"): number {
    return this.run(kernel).reduce((a, b) => Math.max(a, b));
  }

  private reserve(capacity: number): void {
    this.capacity = capacity;
    this.set({
      capacity,
      lists: this.workspace.int32((2 * (capacity + 1) * this.current.length) / 4),
    });
  }

  private set(fields: Partial<Record<(typeof WORDS)[number], number | ArrayBufferView>>): void {
    WORDS.forEach((name, k) => {
      const value = fields[name];
      if (value !== undefined)
        this.record.words[k] = typeof value === "number" ? value : value.byteOffset;
    });
  }
}
