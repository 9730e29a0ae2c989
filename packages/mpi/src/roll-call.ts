import type { Communicator } from "@np/core/ranks";
import { packError, unpackError } from "./error-copy.js";

/** What a rank answers to the roll call. One that gathers answers with its number of values. */
const [EXCHANGING, FAILING, LEAVING] = [-1, -2, -3];
/** So many values travel with the answer, which saves most gatherings a second call. */
const RIDERS = 7;

const isWorking = (state: number): boolean => state >= EXCHANGING;

/**
 * A communicator whose every call begins with a roll call. A rank that has failed, or is ending, answers
 * that and nothing else, so no rank is ever left waiting for one that will not come.
 */
export class RollCall implements Communicator {
  readonly rank: number;
  readonly size: number;
  /** The first error, until every rank has reported it. */
  private failure?: Error;

  constructor(private readonly plain: Omit<Communicator, "fail">) {
    [this.rank, this.size] = [plain.rank, plain.size];
  }

  allGather(values: Float64Array): Float64Array {
    const { length } = values;
    const answers = this.requireAll(length, values.subarray(0, RIDERS));
    if (length > RIDERS) return this.plain.allGather(values);
    return new Float64Array(this.size * length).map(
      (_, k) => answers[Math.floor(k / length) * (1 + RIDERS) + 1 + (k % length)],
    );
  }

  exchange(outgoing: ReadonlyMap<number, Float64Array>): ReadonlyMap<number, Float64Array> {
    for (const rank of outgoing.keys()) {
      if (!(Number.isInteger(rank) && rank >= 0 && rank < this.size))
        throw new RangeError(`there is no rank ${rank}; they run from 0 to ${this.size - 1}`);
    }
    this.requireAll(EXCHANGING);
    return this.plain.exchange(outgoing);
  }

  fail(error: unknown): unknown {
    for (;;) {
      const { states, failure } = this.answer(FAILING, [], error);
      if (states.some(isWorking)) continue;
      // A rank that met the same error keeps its own, which has more than a copy.
      return error instanceof Error && error.message === failure?.message ? error : failure;
    }
  }

  /** Waits until all ranks are ending. */
  leave(): void {
    while (this.answer(LEAVING).states.some((state) => state !== LEAVING));
  }

  /** Throws unless all ranks are at the same call. Returns their answers. */
  private requireAll(state: number, riders?: Float64Array): Float64Array {
    const { answers, states, failure } = this.answer(state, riders);
    if (failure) throw failure;
    const [gone, astray] = [states.indexOf(LEAVING), states.findIndex((s) => s !== states[0])];
    if (gone >= 0) throw new Error(`rank ${gone} has ended before the others`);
    if (astray >= 0)
      throw new Error(
        `ranks 0 and ${astray} are at different calls; all must make the same ones, in the same order`,
      );
    return answers;
  }

  private answer(
    state: number,
    riders: ArrayLike<number> = [],
    error?: unknown,
  ): { answers: Float64Array; states: Float64Array; failure?: Error } {
    const own = new Float64Array(1 + RIDERS);
    own[0] = state;
    own.set(riders, 1);
    const answers = this.plain.allGather(own);
    const states = new Float64Array(this.size).map((_, rank) => answers[rank * own.length]);
    const first = states.indexOf(FAILING);
    if (first < 0) return { answers, states };
    let { failure } = this;
    if (!failure) {
      const copies =
        first === this.rank ? new Array<Float64Array>(this.size).fill(packError(error)) : [];
      const [packed] = this.plain.exchange(new Map(copies.entries())).values();
      failure = unpackError(packed);
    }
    this.failure = states.some(isWorking) ? failure : undefined;
    return { answers, states, failure };
  }
}
