// Ranks find their neighbours without any of them seeing the whole body, and however its pieces have
// scattered. Space is divided into cells, each with a rank as its meeting place. A rank posts a box
// round its points in a cell to all the cells in reach, and hears of the boxes that came near its own.
import type { Communicator } from "./communicator.js";

/**
 * A cell's width in reaches: few boxes to post, and none that spans much empty space. It shapes the
 * halos, by which checkpoints are laid out, so it must never change.
 */
const CELL = 12;
/** Cells this far apart share a key, which only makes their boxes larger. */
const KEYS = 2 ** 17;
/** A posting is a cell's key, a tag, and the box's two corners. */
const POSTING = 8;
/** The tag of a box in its own cell. Towards a meeting place others have 0, and back from it a rank. */
const AT_HOME = 1;

const keyOf = (x: number, y: number, z: number): number =>
  (x & (KEYS - 1)) + KEYS * ((y & (KEYS - 1)) + KEYS * (z & (KEYS - 1)));

function append<Value>(lists: Map<number, Value[]>, key: number, ...values: Value[]): void {
  if (!lists.get(key)?.push(...values)) lists.set(key, values);
}

/** Sends postings, and returns those that came, by their cell. */
function post(
  communicator: Communicator,
  outgoing: Map<number, number[]>,
): Map<number, { from: number; tag: number; box: Float64Array }[]> {
  const arrays = new Map([...outgoing].map(([rank, values]) => [rank, Float64Array.from(values)]));
  const cells: ReturnType<typeof post> = new Map();
  for (const [from, values] of communicator.exchange(arrays)) {
    for (let at = 0; at < values.length; at += POSTING)
      append(cells, values[at], { from, tag: values[at + 1], box: values.slice(at + 2, at + 8) });
  }
  return cells;
}

/**
 * For each other rank, this rank's points that may be within `reach` of one of its points, rising.
 * @param along A point's coordinate along an axis; 0 beyond the dimension.
 * @internal
 */
export function pointsNearOthers(
  communicator: Communicator,
  points: number,
  along: (point: number, axis: number) => number,
  reach: number,
): Map<number, Int32Array> {
  if (communicator.size === 1) return new Map();
  // The offset keeps a flat body out of the cells beside it.
  const cell = (x: number): number => Math.floor(x / (CELL * reach) + 0.5);
  const homeOf = (point: number): number =>
    keyOf(cell(along(point, 0)), cell(along(point, 1)), cell(along(point, 2)));
  const boxes = new Map<number, number[]>();
  for (let point = 0, key = NaN, box: number[] = []; point < points; point++) {
    if (key !== (key = homeOf(point))) {
      box = boxes.get(key) ?? [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
      boxes.set(key, box);
    }
    for (let axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(box[axis], along(point, axis));
      box[3 + axis] = Math.max(box[3 + axis], along(point, axis));
    }
  }

  const postings = new Map<number, number[]>();
  for (const [home, box] of boxes) {
    const [xs, ys, zs] = [0, 1, 2].map((axis) => {
      const [first, last] = [cell(box[axis] - reach), cell(box[3 + axis] + reach)];
      return [first, first + 1, first + 2].filter((index) => index <= last);
    });
    for (const key of xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => keyOf(x, y, z))))) {
      const place = (Math.imul(key % 2147483647, 0x9e3779b1) >>> 8) % communicator.size;
      append(postings, place, key, key === home ? AT_HOME : 0, ...box);
    }
  }
  const inReach = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
    [0, 1, 2].every((axis) => a[axis] - reach <= b[3 + axis] && b[axis] - reach <= a[3 + axis]);
  const replies = new Map<number, number[]>();
  for (const [key, met] of post(communicator, postings)) {
    for (const host of met.filter(({ tag }) => tag === AT_HOME)) {
      for (const { from, box } of met)
        if (from !== host.from && inReach(host.box, box))
          append(replies, host.from, key, from, ...box);
    }
  }

  const guests = post(communicator, replies);
  const near = new Map<number, number[]>();
  for (let point = 0, key = NaN, here = guests.get(key); guests.size && point < points; point++) {
    if (key !== (key = homeOf(point))) here = guests.get(key);
    if (!here) continue;
    for (const { tag: rank, box } of here) {
      let square = 0;
      for (let axis = 0; axis < 3; axis++) {
        const x = along(point, axis);
        square += Math.max(0, box[axis] - x, x - box[3 + axis]) ** 2;
      }
      if (square <= reach * reach && near.get(rank)?.at(-1) !== point) append(near, rank, point);
    }
  }
  return new Map([...near].map(([rank, list]) => [rank, Int32Array.from(list)]));
}
