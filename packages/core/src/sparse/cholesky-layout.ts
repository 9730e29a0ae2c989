// Lays out the supernodes for kernels/cholesky, whose layout.ts explains the fields of a record.
import type { Kernels } from "../generated/cholesky.js";
import { requireMemory, type Workspace } from "../wasm/index.js";
import type { Pattern } from "./csr.js";
import { NONE } from "./ordering/buckets.js";
import { childLists, type Supernodes } from "./supernodes.js";

const Field = {
  firstPivot: 0,
  pivots: 1,
  firstRow: 2,
  rows: 3,
  panel: 4,
  update: 5,
  entryEnd: 6,
  lastChild: 7,
  sibling: 8,
  parentPivots: 9,
} as const;
const RECORD = 10;
const TILE = 16;

/** Where everything stands in the kernels' memory. */
export interface CholeskyLayout {
  readonly records: Int32Array;
  /** The number of each unknown among the pivots, which are padded to whole strips. */
  readonly slot: Int32Array;
  /** The length of a vector in that numbering, with one spare entry. */
  readonly slots: number;
  /** For each row of each front: its slot, and its place in the parent's front. */
  readonly rowSlots: Int32Array;
  readonly places: Int32Array;
  /** For each entry in the lower triangle: where it is in the matrix, and in its panel. */
  readonly sources: Int32Array;
  readonly offsets: Int32Array;
  readonly lower: Float64Array;
  readonly updates: Float64Array;
}

const strips = (rows: number): number => (rows + 3) >> 2;

/** Tiles in the first `height` strips of a lower trapezium that is `width` tiles wide. */
function tilesIn(height: number, width: number): number {
  const slanted = Math.min(height, width);
  return (slanted * (slanted + 1)) / 2 + (height - slanted) * width;
}

/** Where entry (i, j) stands in a panel that is `width` tiles wide. */
function offsetIn(width: number, i: number, j: number): number {
  return TILE * tilesIn(i >> 2, width) + 4 * j + (i & 3);
}

/** Where the diagonal entry of a slot stands in `lower`. */
export function diagonalOffset(
  { records }: CholeskyLayout,
  supernode: number,
  slot: number,
): number {
  const at = RECORD * supernode;
  const j = slot - records[at + Field.firstPivot];
  return TILE * records[at + Field.panel] + offsetIn(strips(records[at + Field.pivots]), j, j);
}

/**
 * Gives each update a place, and returns the tiles that all need. Odd and even depths of the tree
 * have a stack each, growing from opposite ends, so a parent's update is written where it stays.
 */
function stackUpdates(records: Int32Array, { count, parent }: Supernodes): number {
  const stackOf = new Uint8Array(count);
  for (let s = count - 1; s >= 0; s--) stackOf[s] = parent[s] === NONE ? 0 : 1 - stackOf[parent[s]];
  const childTiles = new Float64Array(count);
  const used = [0, 0];
  let peak = 0;
  for (let s = 0; s < count; s++) {
    const height = strips(records[RECORD * s + Field.rows]);
    const tiles = tilesIn(height, height);
    const stack = stackOf[s];
    records[RECORD * s + Field.update] = stack ? -used[1] - tiles : used[0];
    used[stack] += tiles;
    peak = Math.max(peak, used[0] + used[1]);
    used[1 - stack] -= childTiles[s];
    if (parent[s] !== NONE) childTiles[parent[s]] += tiles;
  }
  for (let s = 0; s < count; s++) if (stackOf[s]) records[RECORD * s + Field.update] += peak;
  return peak;
}

/** Fills in the lists that say where rows and entries go. */
function mapFronts(layout: CholeskyLayout, supernodes: Supernodes, matrix: Pattern): void {
  const { count, order, position, pivotStart, rowStart, row } = supernodes;
  const { records, slot, rowSlots, places, sources, offsets } = layout;
  const slotAt = new Int32Array(order.length);
  for (let s = 0; s < count; s++) {
    const shift = records[RECORD * s + Field.firstPivot] - pivotStart[s];
    for (let p = pivotStart[s]; p < pivotStart[s + 1]; p++) slot[order[p]] = slotAt[p] = p + shift;
  }
  rowSlots.fill(layout.slots - 1);
  const placeOf = new Int32Array(order.length);
  for (let s = 0, entry = 0; s < count; s++) {
    const at = RECORD * s;
    const first = pivotStart[s];
    const end = pivotStart[s + 1];
    const width = strips(end - first);
    for (let p = first; p < end; p++) placeOf[p] = p - first;
    for (let k = rowStart[s], i = 0; k < rowStart[s + 1]; k++, i++) {
      placeOf[row[k]] = 4 * width + i;
      rowSlots[records[at + Field.firstRow] + i] = slotAt[row[k]];
    }
    for (let child = records[at + Field.lastChild]; child !== NONE;) {
      const own = RECORD * child;
      let to = records[own + Field.firstRow];
      for (let k = rowStart[child]; k < rowStart[child + 1]; k++) {
        places[to++] = placeOf[row[k]];
        if (row[k] < end) records[own + Field.parentPivots]++;
      }
      child = records[own + Field.sibling];
    }
    for (let p = first; p < end; p++) {
      for (let k = matrix.rowStart[order[p]], last = matrix.rowStart[order[p] + 1]; k < last; k++) {
        const other = position[matrix.column[k]];
        if (other < p) continue;
        sources[entry] = k;
        offsets[entry++] = offsetIn(width, placeOf[other], p - first);
      }
    }
    records[at + Field.entryEnd] = entry;
  }
}

function countLowerEntries({ rows, rowStart, column }: Pattern, position: Int32Array): number {
  let entries = 0;
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (position[column[k]] >= position[i]) entries++;
    }
  }
  return entries;
}

/** Allocates and fills in a layout. Refuses a factor that would not fit in memory. */
export function layOut(
  workspace: Workspace<Kernels>,
  supernodes: Supernodes,
  matrix: Pattern,
): CholeskyLayout {
  const { count, pivotStart, rowStart } = supernodes;
  const { lastChild, sibling } = childLists(supernodes);
  const records = workspace.int32(RECORD * count);
  let slots = 0;
  let rows = 0;
  let tiles = 0;
  for (let s = 0, at = 0; s < count; s++, at += RECORD) {
    const width = strips((records[at + Field.pivots] = pivotStart[s + 1] - pivotStart[s]));
    const height = strips((records[at + Field.rows] = rowStart[s + 1] - rowStart[s]));
    records[at + Field.firstPivot] = slots;
    records[at + Field.firstRow] = rows;
    records[at + Field.panel] = tiles;
    records[at + Field.lastChild] = lastChild[s];
    records[at + Field.sibling] = sibling[s];
    slots += 4 * width;
    rows += 4 * height;
    tiles += tilesIn(width + height, width);
  }
  const updateTiles = stackUpdates(records, supernodes);
  const entries = countLowerEntries(matrix, supernodes.position);
  const bytes = 8 * TILE * (tiles + updateTiles) + 8 * rows + 12 * entries + 16 * slots;
  requireMemory(bytes, "the Cholesky factor", "use CG with multigrid, or fewer unknowns");
  const layout = {
    records,
    slot: new Int32Array(matrix.rows),
    slots: slots + 1,
    rowSlots: workspace.int32(rows),
    places: workspace.int32(rows),
    sources: new Int32Array(entries),
    offsets: workspace.int32(entries),
    lower: workspace.float64(TILE * tiles),
    updates: workspace.float64(TILE * updateTiles),
  };
  mapFronts(layout, supernodes, matrix);
  return layout;
}
