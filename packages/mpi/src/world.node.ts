import type { Communicator } from "@np/core/ranks";
import process from "node:process";
import { Collectives } from "./collectives.node.js";
import { packError, unpackError } from "./error-copy.js";
import { loadLibrary, requireLaunchedSize } from "./library.node.js";

/** What a rank answers to the roll call. */
const [WORKING, FAILING, LEAVING] = [0, 1, 2];

/**
 * Every call begins with a roll call. A rank that has failed, or is ending, answers that and nothing
 * else, so no rank is ever left waiting for one that will not come.
 */
class World implements Communicator {
  readonly rank: number;
  readonly size: number;
  /** The first error, until every rank has reported it. */
  private failure?: Error;

  constructor(private readonly mpi: Collectives) {
    [this.rank, this.size] = [mpi.rank, mpi.size];
    process.once("exit", () => {
      while (this.rollCall(LEAVING).states.some((state) => state !== LEAVING));
      mpi.finalize();
    });
  }

  allGather(values: Float64Array): Float64Array {
    this.requireAllWorking();
    return this.mpi.allGather(values);
  }

  exchange(outgoing: ReadonlyMap<number, Float64Array>): ReadonlyMap<number, Float64Array> {
    for (const rank of outgoing.keys()) {
      if (!(Number.isInteger(rank) && rank >= 0 && rank < this.size))
        throw new RangeError(`there is no rank ${rank}; they run from 0 to ${this.size - 1}`);
    }
    this.requireAllWorking();
    return this.mpi.exchange(outgoing);
  }

  fail(error: unknown): unknown {
    for (;;) {
      const { states, failure } = this.rollCall(FAILING, error);
      if (!states.includes(WORKING)) return failure;
    }
  }

  private requireAllWorking(): void {
    const { states, failure } = this.rollCall(WORKING);
    const gone = states.indexOf(LEAVING);
    if (failure) throw failure;
    if (gone >= 0) throw new Error(`rank ${gone} has ended before the others`);
  }

  private rollCall(state: number, error?: unknown): { states: Float64Array; failure?: Error } {
    const states = this.mpi.allGather(Float64Array.of(state));
    const first = states.indexOf(FAILING);
    if (first < 0) return { states };
    let { failure } = this;
    if (!failure) {
      const copies = first === this.rank ? Array.from(states, () => packError(error)) : [];
      const [packed] = this.mpi.exchange(new Map(copies.entries())).values();
      failure = unpackError(packed);
    }
    this.failure = states.includes(WORKING) ? failure : undefined;
    return { states, failure };
  }
}

let world: World | undefined;

/**
 * The communicator of all the processes that `mpiexec` or `srun` started; without a launcher, of this
 * one alone. The first call starts MPI, and the end of the process ends it.
 *
 * It takes the library of the launcher's kind, or the one that `NPDE_MPI_LIBRARY` names.
 * @throws `InputError` if there is no MPI library, or if it does not go with the launcher.
 */
export function mpiWorld(): Communicator {
  if (world) return world;
  const library = loadLibrary();
  const joined = new World(new Collectives(library));
  requireLaunchedSize(library, joined.size);
  return (world = joined);
}
