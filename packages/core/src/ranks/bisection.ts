import type { Positions } from "../mesh/index.js";
import type { Communicator } from "./communicator.js";

/** The places from `low` up to, but without, `high`. */
export interface Block {
  readonly low: readonly number[];
  readonly high: readonly number[];
}

/** The value at which sorted values are cut, so that about `share` of them lie below it. */
function cutAt(sorted: Float64Array, share: number): number {
  const wanted = share * sorted.length;
  const value = sorted[Math.floor(wanted)];
  // Equal values stay together, on the side that comes closer without leaving the other empty.
  const [first, end] = [sorted.indexOf(value), sorted.lastIndexOf(value) + 1];
  const after = end < sorted.length && (first === 0 || end - wanted < wanted - first);
  return after ? sorted[end] : value;
}

/**
 * This rank's block, by recursive coordinate bisection: the ranks are halved again and again, and
 * their block is cut in proportion across its longest side. Ranks in the same half find the same cut,
 * so nothing is sent. Checkpoints hold a rank's points by position, so the cuts must never change.
 * @param sample Gives the points in a block, or an even sample of them.
 */
export function blockOfRank(
  { rank, size }: Communicator,
  whole: Block,
  sample: (block: Block) => Positions,
): Block {
  let block = whole;
  for (let [first, count] = [0, size]; count > 1;) {
    const { dimension, coordinates } = sample(block);
    if (!coordinates.length) break;
    const along = block.low.map((_, axis) =>
      coordinates.filter((_, k) => k % dimension === axis).sort(),
    );
    const sides = along.map((values) => values[values.length - 1] - values[0]);
    // Of equal sides the last, across which memory is contiguous.
    const axis = sides.lastIndexOf(Math.max(...sides));
    const below = count >> 1;
    const cut = cutAt(along[axis], below / count);
    if (rank < first + below)
      [block, count] = [{ ...block, high: block.high.with(axis, cut) }, below];
    else {
      block = { ...block, low: block.low.with(axis, cut) };
      [first, count] = [first + below, count - below];
    }
  }
  return block;
}
