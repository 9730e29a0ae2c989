import type { Schedule, Workspace } from "@np/core/wasm";
import type { Kernels } from "../generated/solid.js";

export type SolidWorkspace = Workspace<Kernels>;

/** A factor and the vector that it multiplies. */
export type Term = readonly [number, Float64Array];

/** Entries per task: enough to outweigh handing it to another thread. */
const TASK_ENTRIES = 8192;

/** Parallel arithmetic on a set of the entries of vectors in a workspace. */
export class Entries {
  schedule: Schedule = { tasks: 0 };
  /** One double per task, for kernels that return a sum. */
  readonly sums: Float64Array;
  /** The table of spans that the kernels read. */
  readonly spans: Int32Array;

  /** Starts as all `size` entries. Only a `selectable` set has room for {@link select}. */
  constructor(
    private readonly workspace: SolidWorkspace,
    private readonly size: number,
    selectable: boolean = false,
  ) {
    const tasks = Math.ceil(size / TASK_ENTRIES);
    this.sums = workspace.float64(tasks);
    this.spans = workspace.int32(3 * (tasks + 1) + (selectable ? size : 0));
    this.select();
  }

  /** Narrows the set to the entries at which `chosen` is not zero. */
  select(chosen?: Uint8Array): void {
    const { spans, size } = this;
    const address = (index: number): number => spans.byteOffset + 4 * index;
    let next = this.sums.length + 1;
    let tasks = 0;
    let room = 0;
    for (let start = 0; start < size;) {
      if (chosen && !chosen[start]) {
        start++;
        continue;
      }
      if (room === 0) [spans[tasks++], room] = [address(next), TASK_ENTRIES];
      let end = start;
      for (; room > 0 && end < size && (!chosen || chosen[end]); room--) end++;
      spans[next++] = 8 * start;
      spans[next++] = 8 * end;
      start = end;
    }
    spans[tasks] = address(next);
    this.schedule = { tasks };
  }

  /** out = x + a y + scale ∘ Σ b f, with up to four terms b f. What is left out counts as zero. */
  combine(
    out: Float64Array,
    x: Float64Array | null,
    ay: Term | null,
    scale?: Float64Array,
    terms: readonly Term[] = [],
  ): void {
    const at = (vector?: Float64Array | null): number => vector?.byteOffset ?? 0;
    const [p, q, r, s] = terms as (Term | undefined)[];
    // prettier-ignore
    this.workspace.parallel(
      "combine", this.schedule, this.spans.byteOffset, at(out), at(x), ay?.[0] ?? 0, at(ay?.[1]), at(scale),
      p?.[0] ?? 0, at(p?.[1]), q?.[0] ?? 0, at(q?.[1]), r?.[0] ?? 0, at(r?.[1]), s?.[0] ?? 0, at(s?.[1]),
    );
  }

  copy(out: Float64Array, x: Float64Array): void {
    this.combine(out, x, null);
  }

  clear(out: Float64Array): void {
    this.workspace.parallel("clear", this.schedule, this.spans.byteOffset, out.byteOffset);
  }

  /** Σ weight x y, in an order that does not depend on the thread count. */
  inner(x: Float64Array, y: Float64Array, weight?: Float64Array): number {
    const { spans, sums } = this;
    const vectors = [weight?.byteOffset ?? 0, x.byteOffset, y.byteOffset] as const;
    this.workspace.parallel("inner", this.schedule, spans.byteOffset, sums.byteOffset, ...vectors);
    return this.total();
  }

  /** Adds up what the tasks of the last kernel left in {@link sums}. */
  total(): number {
    let total = 0;
    for (let task = 0; task < this.schedule.tasks; task++) total += this.sums[task];
    return total;
  }
}
