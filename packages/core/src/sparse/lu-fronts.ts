import { requireMemory } from "../wasm/index.js";

/** A square block stored by columns, with the positions that its rows and columns stand for. */
export interface Front {
  readonly values: Float64Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

/** Columns of a front are this much further apart than they are long: room for whole tiles. */
export const PADDING = 3;

/** Refuses, before it is allocated, storage for more entries of the LU factors than fit. */
export function requireLuMemory(entries: number): void {
  requireMemory(
    8 * entries,
    "the LU factors",
    "use GMRES with a preconditioner, or fewer unknowns",
  );
}

/** Blocks cut from fronts, one after another. The arrays grow only if delayed pivots need it. */
export class BlockStore {
  values: Float64Array;
  /** For each block, its row and column positions in turn. */
  names: Int32Array;
  valueEnd = 0;
  nameEnd = 0;

  constructor(values: number, names: number) {
    this.values = new Float64Array(values);
    this.names = new Int32Array(names);
  }

  /** Appends rows `top` to `bottom` of the columns `left` to `right` of a front of `size` rows. */
  pushValues(
    front: Front,
    size: number,
    top: number,
    bottom: number,
    left: number,
    right: number,
  ): void {
    const needed = this.valueEnd + (bottom - top) * (right - left);
    if (needed > this.values.length) {
      const length = Math.ceil(1.3 * needed);
      requireLuMemory(length);
      const longer = new Float64Array(length);
      longer.set(this.values);
      this.values = longer;
    }
    const { values } = this;
    const source = front.values;
    for (let j = left, to = this.valueEnd; j < right; j++) {
      const column = j * (size + PADDING);
      for (let k = column + top; k < column + bottom; k++) values[to++] = source[k];
    }
    this.valueEnd = needed;
  }

  /** Appends the positions of a front's rows from `first` to `size`, and then of those columns. */
  pushNames({ rows, columns }: Front, first: number, size: number): void {
    const needed = this.nameEnd + 2 * (size - first);
    if (needed > this.names.length) {
      const longer = new Int32Array(2 * needed);
      longer.set(this.names);
      this.names = longer;
    }
    for (let i = first; i < size; i++) this.names[this.nameEnd++] = rows[i];
    for (let j = first; j < size; j++) this.names[this.nameEnd++] = columns[j];
  }
}

/** The factors: for each front its pivot columns whole, and then the rest of its pivot rows. */
export class LuFronts {
  private readonly store: BlockStore;
  private readonly sizes: Int32Array;
  private readonly pivots: Int32Array;
  private readonly work: Float64Array;
  private count = 0;

  constructor(unknowns: number, fronts: number, values: number, names: number) {
    this.store = new BlockStore(values, names);
    this.sizes = new Int32Array(fronts);
    this.pivots = new Int32Array(fronts);
    this.work = new Float64Array(unknowns);
  }

  clear(): void {
    this.count = this.store.valueEnd = this.store.nameEnd = 0;
  }

  push(front: Front, size: number, pivots: number): void {
    if (pivots === 0) return;
    this.sizes[this.count] = size;
    this.pivots[this.count++] = pivots;
    this.store.pushNames(front, 0, size);
    this.store.pushValues(front, size, 0, size, 0, pivots);
    this.store.pushValues(front, size, 0, pivots, pivots, size);
  }

  /** Replaces y by L⁻¹ y. It is indexed by row position. */
  forward(y: Float64Array): void {
    const { work } = this;
    const { values, names } = this.store;
    for (let s = 0, block = 0, rows = 0; s < this.count; s++) {
      const size = this.sizes[s];
      const pivots = this.pivots[s];
      for (let i = 0; i < size; i++) work[i] = y[names[rows + i]];
      for (let j = 0; j < pivots; j++, block += size) {
        const known = work[j];
        for (let i = j + 1; i < size; i++) work[i] -= values[block + i] * known;
      }
      for (let i = 0; i < size; i++) y[names[rows + i]] = work[i];
      block += pivots * (size - pivots);
      rows += 2 * size;
    }
  }

  /** Solves U x = y, where x is indexed by column position. */
  backward(x: Float64Array, y: Float64Array): void {
    const { work } = this;
    const { values, names } = this.store;
    for (
      let s = this.count - 1, block = this.store.valueEnd, rows = this.store.nameEnd;
      s >= 0;
      s--
    ) {
      const size = this.sizes[s];
      const pivots = this.pivots[s];
      rows -= 2 * size;
      for (let i = 0; i < pivots; i++) work[i] = y[names[rows + i]];
      for (let j = size - 1; j >= 0; j--) {
        block -= j < pivots ? size : pivots;
        const unknown = names[rows + size + j];
        if (j < pivots) x[unknown] = work[j] / values[block + j];
        const known = x[unknown];
        for (let i = Math.min(j, pivots) - 1; i >= 0; i--) work[i] -= values[block + i] * known;
      }
    }
  }
}
