/**
 * The processes, or ranks, that share one body. All of them call the same methods in the same order,
 * and a call returns once the others have made it.
 */
export interface Communicator {
  /** This process, counted from 0. */
  readonly rank: number;
  /** The number of processes. */
  readonly size: number;
  /** The values of all ranks in a row, in the order of the ranks. Each gives equally many. */
  allGather(values: Float64Array): Float64Array;
  /**
   * Sends an array to each of some ranks, and returns what was sent to this one, by rising sender.
   * Empty arrays are not delivered. The result may be overwritten by the next exchange.
   */
  exchange(outgoing: ReadonlyMap<number, Float64Array>): ReadonlyMap<number, Float64Array>;
  /**
   * Reports an error, in place of whatever call was due. On the other ranks that call throws a copy,
   * which they report in turn. Returns the first error, the same on all ranks, which are then in step.
   */
  fail(error: unknown): unknown;
}
