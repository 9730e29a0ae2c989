import koffi from "koffi";
import type { Library } from "./library.node.js";

const THREAD_FUNNELED = 1;
/** A wait longer than the first is for a rank that is behind. It then sleeps for a share of its length. */
const [ALERT_MILLISECONDS, NAP_SHARE, LONGEST_NAP] = [0.3, 0.1, 1];

type Call = (...values: unknown[]) => number;

/** Memory outside JavaScript's heap, which MPI may go on using after a call has returned. */
class Native {
  readonly pointer: unknown;
  readonly doubles: Float64Array;
  readonly integers: Int32Array;

  constructor(length: number) {
    this.pointer = koffi.alloc("double", length);
    const buffer = koffi.view(this.pointer, 8 * length);
    [this.doubles, this.integers] = [new Float64Array(buffer), new Int32Array(buffer)];
  }
}

/** One side of a call: its doubles, how many belong to each rank, and where those start. */
class Parcels {
  readonly counts: Native;
  readonly starts: Native;
  values = new Native(1);

  constructor(size: number) {
    [this.counts, this.starts] = [new Native(size), new Native(size)];
  }

  /** Room only grows, so that a step allocates none. */
  reserve(length: number): Float64Array {
    if (length > this.values.doubles.length) {
      koffi.free(this.values.pointer);
      this.values = new Native(length);
    }
    return this.values.doubles.subarray(0, length);
  }

  arrange(counts: Float64Array): Float64Array {
    let total = 0;
    counts.forEach((count, rank) => {
      [this.counts.integers[rank], this.starts.integers[rank]] = [count, total];
      total += count;
    });
    return this.reserve(total);
  }
}

/** Starts MPI, and makes its collective calls on all ranks. An error within MPI aborts them all. */
export class Collectives {
  readonly rank: number;
  readonly size: number;
  private readonly calls: Record<
    "Iallgather" | "Ialltoall" | "Ialltoallv" | "Test" | "Finalize",
    Call
  >;
  private readonly sent: Parcels;
  private readonly received: Parcels;
  /** What the last exchange returned. */
  private delivered = new Float64Array();
  /** Room for an MPI_Request and an MPI_Status of either family. */
  private readonly request = new Native(1);
  private readonly status = new Native(8);
  private readonly done = new Int32Array(1);
  private readonly pillow = new Int32Array(new SharedArrayBuffer(4));

  constructor(private readonly library: Library) {
    const { symbols, handle, world } = library;
    const bind = (name: string, ...types: string[]): Call =>
      symbols.func(`MPI_${name}`, "int", types);
    const answer = new Int32Array(1);
    // The threads of the pool never call MPI.
    bind("Init_thread", "void *", "void *", "int", "int *")(null, null, THREAD_FUNNELED, answer);
    [this.rank, this.size] = ["Comm_rank", "Comm_size"].map((name) => {
      bind(name, handle, "int *")(world, answer);
      return answer[0];
    });
    const even = ["void *", "int", handle];
    const uneven = ["void *", "void *", "void *", handle];
    this.calls = {
      Iallgather: bind("Iallgather", ...even, ...even, handle, "void *"),
      Ialltoall: bind("Ialltoall", ...even, ...even, handle, "void *"),
      Ialltoallv: bind("Ialltoallv", ...uneven, ...uneven, handle, "void *"),
      Test: bind("Test", "void *", "int *", "void *"),
      Finalize: bind("Finalize"),
    };
    [this.sent, this.received] = [new Parcels(this.size), new Parcels(this.size)];
  }

  allGather(values: Float64Array): Float64Array {
    return this.evenly("Iallgather", values, values.length);
  }

  exchange(outgoing: ReadonlyMap<number, Float64Array>): Map<number, Float64Array> {
    const { sent, received } = this;
    const going = new Float64Array(this.size);
    for (const [rank, values] of outgoing) going[rank] = values.length;
    const coming = this.evenly("Ialltoall", going, 1);
    const [from, into] = [sent.arrange(going), received.arrange(coming)];
    for (const [rank, values] of outgoing) from.set(values, sent.starts.integers[rank]);
    this.complete("Ialltoallv", ({ values, counts, starts }) => [
      values.pointer,
      counts.pointer,
      starts.pointer,
    ]);
    // Callers get a copy, since they may keep it after the native memory is freed.
    if (this.delivered.length < into.length) this.delivered = new Float64Array(into.length);
    this.delivered.set(into);
    const incoming = new Map<number, Float64Array>();
    coming.forEach((count, rank) => {
      const start = received.starts.integers[rank];
      if (count) incoming.set(rank, this.delivered.subarray(start, start + count));
    });
    return incoming;
  }

  finalize(): void {
    this.calls.Finalize();
  }

  /** A call in which `count` doubles come from each rank. */
  private evenly(
    name: "Iallgather" | "Ialltoall",
    values: Float64Array,
    count: number,
  ): Float64Array {
    this.sent.reserve(values.length).set(values);
    const all = this.received.reserve(this.size * count);
    this.complete(name, (side) => [side.values.pointer, count]);
    return all.slice();
  }

  /**
   * Makes a call and waits for its end. MPI's own waiting spins, so where ranks outnumber free cores it
   * takes the core from the very rank that is awaited.
   */
  private complete(
    name: "Iallgather" | "Ialltoall" | "Ialltoallv",
    side: (parcels: Parcels) => unknown[],
  ): void {
    const { calls, request, status, done } = this;
    const { double, world } = this.library;
    calls[name](...side(this.sent), double, ...side(this.received), double, world, request.pointer);
    for (const start = performance.now(); ;) {
      calls.Test(request.pointer, done, status.pointer);
      if (done[0]) return;
      const waited = performance.now() - start;
      if (waited > ALERT_MILLISECONDS)
        Atomics.wait(this.pillow, 0, 0, Math.min(NAP_SHARE * waited, LONGEST_NAP));
    }
  }
}
