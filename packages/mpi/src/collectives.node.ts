import type { Library } from "./library.node.js";

const THREAD_FUNNELED = 1;

/** Counts of doubles for each rank, and where they start in a buffer. */
class Parcels {
  readonly counts: Int32Array;
  readonly starts: Int32Array;
  /** It only grows, so that a step allocates nothing. */
  buffer = new Float64Array(1);

  constructor(size: number) {
    [this.counts, this.starts] = [new Int32Array(size), new Int32Array(size)];
  }

  arrange(counts: Float64Array): void {
    let total = 0;
    counts.forEach((count, rank) => {
      [this.counts[rank], this.starts[rank]] = [count, total];
      total += count;
    });
    if (total > this.buffer.length) this.buffer = new Float64Array(total);
  }
}

/** Starts MPI, and makes its collective calls on all ranks. An error within MPI aborts them all. */
export class Collectives {
  readonly rank: number;
  readonly size: number;
  private readonly calls: Record<
    "Allgather" | "Alltoall" | "Alltoallv" | "Finalize",
    (...values: unknown[]) => number
  >;
  private readonly sent: Parcels;
  private readonly received: Parcels;

  constructor(private readonly library: Library) {
    const { symbols, handle, world } = library;
    const bind = (name: string, ...types: string[]): ((...values: unknown[]) => number) =>
      symbols.func(`MPI_${name}`, "int", types);
    const answer = new Int32Array(1);
    // The threads of the pool never call MPI.
    bind("Init_thread", "void *", "void *", "int", "int *")(null, null, THREAD_FUNNELED, answer);
    [this.rank, this.size] = ["Comm_rank", "Comm_size"].map((name) => {
      bind(name, handle, "int *")(world, answer);
      return answer[0];
    });
    const even = ["void *", "int", handle];
    const uneven = ["void *", "int *", "int *", handle];
    this.calls = {
      Allgather: bind("Allgather", ...even, ...even, handle),
      Alltoall: bind("Alltoall", ...even, ...even, handle),
      Alltoallv: bind("Alltoallv", ...uneven, ...uneven, handle),
      Finalize: bind("Finalize"),
    };
    [this.sent, this.received] = [new Parcels(this.size), new Parcels(this.size)];
  }

  allGather(values: Float64Array): Float64Array {
    const { world, double } = this.library;
    const { length } = values;
    const all = new Float64Array(this.size * length);
    if (length) this.calls.Allgather(values, length, double, all, length, double, world);
    return all;
  }

  exchange(outgoing: ReadonlyMap<number, Float64Array>): Map<number, Float64Array> {
    const { sent, received, calls, size } = this;
    const { world, double } = this.library;
    const [going, coming] = [new Float64Array(size), new Float64Array(size)];
    for (const [rank, values] of outgoing) going[rank] = values.length;
    calls.Alltoall(going, 1, double, coming, 1, double, world);
    sent.arrange(going);
    received.arrange(coming);
    for (const [rank, values] of outgoing) sent.buffer.set(values, sent.starts[rank]);
    const { buffer, counts, starts } = received;
    // prettier-ignore
    calls.Alltoallv(sent.buffer, sent.counts, sent.starts, double, buffer, counts, starts, double, world);
    const incoming = new Map<number, Float64Array>();
    counts.forEach((count, rank) => {
      if (count) incoming.set(rank, buffer.subarray(starts[rank], starts[rank] + count));
    });
    return incoming;
  }

  finalize(): void {
    this.calls.Finalize();
  }
}
