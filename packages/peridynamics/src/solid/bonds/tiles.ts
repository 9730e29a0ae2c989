// A bond adds to both of its ends, so two threads must not work near each other. Items are grouped into
// tiles so wide that only adjacent ones write to the same points, and a tile waits for the adjacent
// ones that come before it. The order is fixed, so sums have the same bits on any number of threads.

/** Bonds that make a task worth handing to another thread. */
const TASK_BONDS = 25_000;

/** Items in the order of their tiles. */
export interface Tiling {
  readonly order: Int32Array;
  /** Where each tile starts in `order`; one more entry ends the last. */
  readonly start: number[];
  readonly waitsFor: number[][];
}

/** What is to be tiled. */
export interface TileInput {
  readonly items: number;
  /** An item's place along an axis, from 0 to that axis's `extent`. */
  place(item: number, axis: number): number;
  readonly extent: readonly number[];
  /** How far an item writes along each axis: both ways, but only forwards along the last. */
  readonly reach: readonly number[];
  /** Bonds in a unit of volume, measured like the places. */
  readonly bondDensity: number;
}

/** Tiles per axis: thin along the last, and as long in x, where memory is contiguous, as a task allows. */
function tileCounts({ extent, reach, bondDensity }: TileInput): number[] {
  const last = extent.length - 1;
  const widths = reach.map((far, axis) => (axis === last ? far : 2 * far));
  for (let axis = 0; axis <= last; axis++) {
    const bonds = widths.reduce((product, w, a) => product * Math.min(w, extent[a]), bondDensity);
    if (widths[axis] < extent[axis]) widths[axis] *= Math.max(1, TASK_BONDS / bonds);
  }
  return widths.map((width, axis) => Math.max(1, Math.floor(extent[axis] / width)));
}

/** Groups items into tiles, coloured like a chessboard so that waits are rare. */
export function tile(input: TileInput): Tiling {
  const { items, extent, place } = input;
  const counts = tileCounts(input);
  const cell = counts.map(() => 0);
  // Keys leave a gap on either side, so that a neighbour's key is never that of a far tile.
  const key = (indices: readonly number[]): number =>
    indices.reduceRight((sum, index, axis) => sum * (counts[axis] + 2) + index + 1, 0);
  const tiles = new Map<number, { cell: number[]; colour: number; size: number; task: number }>();
  const keys = new Float64Array(items);
  for (let item = 0; item < items; item++) {
    for (let axis = 0; axis < counts.length; axis++) {
      const index = Math.floor((place(item, axis) * counts[axis]) / extent[axis]);
      cell[axis] = Math.min(counts[axis] - 1, index);
    }
    const found = tiles.get((keys[item] = key(cell)));
    if (found) found.size++;
    else {
      const colour = cell.reduceRight((bits, index) => 2 * bits + (index % 2), 0);
      tiles.set(keys[item], { cell: [...cell], colour, size: 1, task: 0 });
    }
  }

  const sorted = [...tiles.values()].sort(
    (a, b) => a.colour - b.colour || key(a.cell) - key(b.cell),
  );
  const start = [0];
  sorted.forEach((entry, task) => {
    entry.task = task;
    start.push(start[task] + entry.size);
  });
  const next = [...start];
  const order = new Int32Array(items);
  keys.forEach((tileKey, item) => (order[next[tiles.get(tileKey)?.task ?? 0]++] = item));

  const waitsFor = sorted.map(({ cell, task }) =>
    Array.from({ length: 3 ** cell.length }, (_, code) => {
      const adjacent = cell.map((index, axis) => index + (Math.floor(code / 3 ** axis) % 3) - 1);
      return tiles.get(key(adjacent))?.task ?? task;
    }).filter((other) => other < task),
  );
  return { order, start, waitsFor };
}
