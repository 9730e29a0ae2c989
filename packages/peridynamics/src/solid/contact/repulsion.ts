import { pointsNearOthers, sendRows, type Halo, type Ranks } from "@np/core/ranks";
import type { BondStore } from "../bonds/bond-store.js";
import { allocateRecord, ITEM_WORDS } from "../bonds/sweep-plan.js";
import type { SolidWorkspace } from "../vectors.js";

// The fields of Contact in kernels/solid/contact.ts, in order.
// prettier-ignore
const WORDS = [
  "rest", "current", "listed", "compliance", "slotOf", "order", "itemOf", "stencil", "buckets", "sorted",
  "lists", "results", "displacement", "out", "pointBytes", "axisBytes", "dimension", "points", "visitors",
  "capacity", "bucketMask", "taskPoints",
] as const;
const Double = { skin: 11, cellWidth: 12 } as const;

/** As a share of the contact distance: just short of a lattice's diagonal neighbours. */
const SKIN = 0.38;
const TASK_POINTS = 1024;
/** A visitor is introduced by the four numbers of `rest`, its compliance and its order. */
const INTRODUCTION = 6;

/** What the kernels have for each point, and after those for each visitor. */
interface Table {
  readonly rest: Float64Array;
  readonly current: Float64Array;
  readonly compliance: Float64Array;
  readonly slotOf: Int32Array;
  readonly order: Int32Array;
}

/**
 * Springs between points that come closer than their contact distance. On a rank, the visitors are
 * found anew with the lists, so pieces meet wherever they started.
 */
export class Repulsion {
  private readonly record: ReturnType<typeof allocateRecord>;
  private readonly ranks: Ranks;
  private readonly points: number;
  private readonly listed: Float64Array;
  private readonly buckets: Int32Array;
  private readonly results: Float64Array;
  /** The slots of the ghosts that are bonded to this rank's points, by their order. */
  private readonly bonded = new Map<number, number>();
  private table: Table;
  /** By rank, the points that visit it. */
  private visiting = new Map<number, Int32Array>();
  private capacity = 0;

  /** Per point: its contact distance, and the spring between two points like it. */
  constructor(
    { held, own: points, ranks }: Halo,
    distances: Float64Array,
    springs: Float64Array,
    { layout, ghostSlots, items, lanes, stencil }: BondStore,
    private readonly workspace: SolidWorkspace,
  ) {
    const { dimension, coordinates, part } = held;
    [this.ranks, this.points] = [ranks, points];
    this.record = allocateRecord(workspace);
    const { rest, current, compliance, slotOf, order } = (this.table = this.allocate(
      held.volumes.length,
    ));
    for (let point = 0; point < points; point++) {
      rest.set(coordinates.subarray(point * dimension, (point + 1) * dimension), 4 * point);
      rest[4 * point + 3] = distances[point] / 2;
      compliance[point] = 0.5 / springs[point];
    }
    current.set(rest);
    slotOf.set(layout.slotOf);
    order.set(part?.order ?? []);
    ghostSlots.forEach((slot, ghost) => slot < 0 || this.bonded.set(order[points + ghost], slot));
    const itemOf = workspace.int32(layout.slots);
    for (let k = 0; k < items.length; k += ITEM_WORDS)
      itemOf.fill(items.byteOffset + 4 * k, items[k], items[k] + lanes);
    const listed = (this.listed = workspace.float64(4 * points).fill(Infinity));
    const bucketMask = 2 ** Math.ceil(Math.log2(2 * points + 16)) - 1;
    const buckets = (this.buckets = workspace.int32(bucketMask + 2));
    const results = (this.results = workspace.float64(Math.ceil(points / TASK_POINTS)));

    const { doubles } = this.record;
    doubles[Double.skin] = (SKIN * ranks.exactSum(distances)) / ranks.points;
    doubles[Double.cellWidth] =
      ranks.max(distances.reduce((a, b) => Math.max(a, b))) + doubles[Double.skin];
    this.set({ listed, itemOf, stencil: stencil ?? 0, buckets, results });
    this.set({ pointBytes: 8 * layout.pointStride, axisBytes: 8 * layout.axisStride });
    this.set({ dimension, points, bucketMask, taskPoints: TASK_POINTS });
    this.reserve(8 * dimension);
  }

  /** Adds the forces at a displacement to `out`, and returns their energy. */
  addForces(out: Float64Array, displacement: Float64Array): number {
    const { ranks, record, points } = this;
    this.set({ out, displacement });
    // Two points that each moved half the skin may have met unlisted.
    const stale = ranks.max(this.largest("movePoints")) > (record.doubles[Double.skin] / 2) ** 2;
    if (stale) this.findVisitors();
    const { current } = this.table;
    if (ranks.communicator.size > 1) {
      const place = (point: number, k: number): number => current[4 * point + k];
      current.set(sendRows(ranks.communicator, this.visiting, 4, place), 4 * points);
    }
    if (stale) {
      this.buckets.fill(0);
      this.workspace.kernels.binPoints(record.words.byteOffset);
      for (let longest; (longest = this.largest("listPoints")) > this.capacity;)
        this.reserve(2 * longest);
      this.listed.set(current.subarray(0, 4 * points));
    }
    return this.run("repel").reduce((sum, energy) => sum + energy);
  }

  private findVisitors(): void {
    const { points, table: old } = this;
    const { communicator } = this.ranks;
    const along = (point: number, axis: number): number => old.current[4 * point + axis];
    const reach = 1.001 * this.record.doubles[Double.cellWidth];
    this.visiting = pointsNearOthers(communicator, points, along, reach);
    const rows = sendRows(communicator, this.visiting, INTRODUCTION, (point, k) =>
      k < 4 ? old.rest[4 * point + k] : k === 4 ? old.compliance[point] : old.order[point],
    );
    const visitors = rows.length / INTRODUCTION;
    if (points + visitors > old.order.length) {
      // A workspace takes nothing back, so room is added rarely.
      this.table = this.allocate(points + 4 * visitors + (points >> 3));
      for (const name of Object.keys(old) as (keyof Table)[]) this.table[name].set(old[name]);
    }
    const { rest, compliance, slotOf, order } = this.table;
    for (let at = 0, point = points; at < rows.length; at += INTRODUCTION, point++) {
      rest.set(rows.subarray(at, at + 4), 4 * point);
      compliance[point] = rows[at + 4];
      order[point] = rows[at + 5];
      slotOf[point] = this.bonded.get(order[point]) ?? -1;
    }
    this.set({ visitors });
  }

  private allocate(rows: number): Table {
    const { workspace } = this;
    const table = {
      rest: workspace.float64(4 * rows),
      current: workspace.float64(4 * rows),
      compliance: workspace.float64(rows),
      slotOf: workspace.int32(rows),
      order: workspace.int32(rows),
    };
    this.set({ ...table, sorted: workspace.float64(5 * rows) });
    return table;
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
    this.set({ capacity, lists: this.workspace.int32(2 * (capacity + 1) * this.points) });
  }

  private set(fields: Partial<Record<(typeof WORDS)[number], number | ArrayBufferView>>): void {
    WORDS.forEach((name, k) => {
      const value = fields[name];
      if (value !== undefined)
        this.record.words[k] = typeof value === "number" ? value : value.byteOffset;
    });
  }
}
