import { Factor, pivotFloor, rowScale, singular } from "../dense/factor.js";
import { binary, type Kernels } from "../generated/dense.js";
import { Workspace } from "../wasm/index.js";
import { analyse } from "./analysis.js";
import { accumulate, type Csr } from "./csr.js";
import { BlockStore, LuFronts, PADDING, requireLuMemory, type Front } from "./lu-fronts.js";
import { NONE } from "./ordering/buckets.js";
import { childLists, type Supernodes } from "./supernodes.js";

/** Pivots that are chosen before the rest of a front is brought up to date. */
const PANEL = 24;

/** The entries of A, grouped by the front that takes them. */
interface Entries {
  readonly start: Int32Array;
  readonly row: Int32Array;
  /** Where each stands in the matrix. */
  readonly source: Int32Array;
}

/** An entry belongs to the front that eliminates the earlier of its row and its column. */
function groupEntries({ rows, rowStart, column }: Csr, supernodes: Supernodes): Entries {
  const { count, order, pivotStart } = supernodes;
  const owner = new Int32Array(rows);
  for (let s = 0; s < count; s++) {
    for (let p = pivotStart[s]; p < pivotStart[s + 1]; p++) owner[order[p]] = s;
  }
  const start = new Int32Array(count + 1);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      start[Math.min(owner[i], owner[column[k]]) + 1]++;
  }
  const row = new Int32Array(accumulate(start));
  const source = new Int32Array(row.length);
  const next = start.slice();
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const place = next[Math.min(owner[i], owner[column[k]])]++;
      row[place] = i;
      source[place] = k;
    }
  }
  return { start, row, source };
}

/** What the factors, the stack of updates and the largest front need if no pivot is delayed. */
function plannedSizes({
  count,
  pivotStart,
  rowStart,
  parent,
}: Supernodes): Record<"values" | "names" | "stack" | "front", number> {
  const sizes = { values: 0, names: 0, stack: 0, front: 0 };
  const childUpdates = new Float64Array(count);
  for (let s = 0, stack = 0; s < count; s++) {
    const rows = rowStart[s + 1] - rowStart[s];
    const size = pivotStart[s + 1] - pivotStart[s] + rows;
    stack += rows * rows - childUpdates[s];
    if (parent[s] !== NONE) childUpdates[parent[s]] += rows * rows;
    sizes.values += size * size - rows * rows;
    sizes.names += 2 * size;
    sizes.stack = Math.max(sizes.stack, stack);
    sizes.front = Math.max(sizes.front, size);
  }
  return sizes;
}

/**
 * Multifrontal LU factorisation of a sparse matrix, with scaled rows and threshold pivoting. It is
 * planned on the pattern of A + Aᵀ; matrices made as `{ ...a, value }` share that work. A column
 * without a safe pivot in its front is delayed to the parent, so zeros on the diagonal do no harm.
 * Storage grows only when more pivots are delayed than ever before.
 */
export class SparseLu extends Factor {
  private readonly workspace = new Workspace<Kernels>(binary, 1);
  private readonly supernodes: Supernodes;
  private readonly children: ReturnType<typeof childLists>;
  private readonly entries: Entries;
  private readonly factors: LuFronts;
  /** What is left of each front whose parent is still to come, and how many pivots it delayed. */
  private readonly updates: BlockStore;
  private readonly delayed: Int32Array;
  private front: Front & { readonly scratch: Float64Array };
  /** Where each position stands among the rows and the columns of the front in hand. */
  private readonly rowPlace: Int32Array;
  private readonly columnPlace: Int32Array;
  private readonly scale: Float64Array;
  private readonly floors: Float64Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  constructor(private readonly matrix: Csr) {
    super(matrix.rows);
    const { size } = this;
    const { count } = (this.supernodes = analyse(matrix));
    const planned = plannedSizes(this.supernodes);
    requireLuMemory(planned.values + planned.stack + planned.front ** 2);
    this.children = childLists(this.supernodes);
    this.entries = groupEntries(matrix, this.supernodes);
    this.factors = new LuFronts(size, count, planned.values, planned.names);
    this.updates = new BlockStore(planned.stack, planned.names);
    this.delayed = new Int32Array(count);
    this.front = this.allocateFront(planned.front);
    this.rowPlace = new Int32Array(size);
    this.columnPlace = new Int32Array(size);
    this.scale = new Float64Array(size);
    this.floors = this.workspace.float64(size);
    this.x = new Float64Array(size);
    this.y = new Float64Array(size);
  }

  private allocateFront(size: number): typeof this.front {
    const { workspace } = this;
    return {
      values: workspace.float64((size + PADDING) ** 2),
      rows: workspace.int32(size),
      columns: workspace.int32(size),
      scratch: workspace.float64(2 * (size + 4) * PANEL),
    };
  }

  private scaleRows(): void {
    const { size, scale, floors } = this;
    const { rowStart, column, value } = this.matrix;
    const { position } = this.supernodes;
    floors.fill(0);
    for (let i = 0; i < size; i++) {
      let largest = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        largest = Math.max(largest, Math.abs(value[k]));
      scale[i] = rowScale(i, largest);
      const floor = pivotFloor(size) * scale[i];
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const j = position[column[k]];
        floors[j] = Math.max(floors[j], floor * Math.abs(value[k]));
      }
    }
  }

  private updateSize(s: number): number {
    return this.delayed[s] + this.supernodes.rowStart[s + 1] - this.supernodes.rowStart[s];
  }

  /** Lists a front's own pivots, those that its children delayed, and then its other rows. */
  private nameFront(s: number): void {
    const { pivotStart, rowStart, row } = this.supernodes;
    const { lastChild, sibling } = this.children;
    const { rows, columns } = this.front;
    const { names } = this.updates;
    let size = 0;
    for (let p = pivotStart[s]; p < pivotStart[s + 1]; p++, size++) rows[size] = columns[size] = p;
    for (
      let child = lastChild[s], at = this.updates.nameEnd;
      child !== NONE;
      child = sibling[child]
    ) {
      const order = this.updateSize(child);
      at -= 2 * order;
      for (let k = 0; k < this.delayed[child]; k++, size++) {
        rows[size] = names[at + k];
        columns[size] = names[at + order + k];
      }
    }
    for (let k = rowStart[s]; k < rowStart[s + 1]; k++, size++) rows[size] = columns[size] = row[k];
    for (let i = 0; i < size; i++) this.rowPlace[rows[i]] = this.columnPlace[columns[i]] = i;
  }

  /** Sums a front's entries of A and its children's updates, which leave the stack. */
  private assembleFront(s: number, size: number): void {
    const { rowPlace, columnPlace, scale, updates } = this;
    const { start, row, source } = this.entries;
    const { column, value } = this.matrix;
    const { position } = this.supernodes;
    const front = this.front.values;
    const step = size + PADDING;
    front.fill(0, 0, step * step);
    for (let k = start[s]; k < start[s + 1]; k++) {
      const place = columnPlace[position[column[source[k]]]] * step + rowPlace[position[row[k]]];
      front[place] = scale[row[k]] * value[source[k]];
    }
    const { lastChild, sibling } = this.children;
    const { names, values } = updates;
    for (let child = lastChild[s]; child !== NONE; child = sibling[child]) {
      const order = this.updateSize(child);
      const first = (updates.nameEnd -= 2 * order);
      const end = first + order;
      let from = (updates.valueEnd -= order * order);
      for (let i = first; i < end; i++) names[i] = rowPlace[names[i]];
      for (let j = end; j < end + order; j++) {
        const target = columnPlace[names[j]] * step;
        for (let i = first; i < end; i++) front[target + names[i]] += values[from++];
      }
    }
  }

  private factorFront(s: number): void {
    const { order, pivotStart, rowStart, parent } = this.supernodes;
    const { lastChild, sibling } = this.children;
    let complete = pivotStart[s + 1] - pivotStart[s];
    for (let child = lastChild[s]; child !== NONE; child = sibling[child])
      complete += this.delayed[child];
    const size = complete + rowStart[s + 1] - rowStart[s];
    if (size > this.front.rows.length) this.front = this.allocateFront(Math.ceil(1.3 * size));
    this.nameFront(s);
    this.assembleFront(s, size);

    const { front } = this;
    const pivots = this.workspace.kernels.factorFront(
      front.values.byteOffset,
      size,
      complete,
      front.rows.byteOffset,
      front.columns.byteOffset,
      this.floors.byteOffset,
      front.scratch.byteOffset,
      PANEL,
    );
    if (pivots < complete && parent[s] === NONE) {
      throw singular(order[front.columns[pivots]], front.values[pivots * (size + PADDING + 1)]);
    }
    this.delayed[s] = complete - pivots;
    this.factors.push(front, size, pivots);
    this.updates.pushNames(front, pivots, size);
    this.updates.pushValues(front, size, pivots, size, pivots, size);
  }

  protected decompose(): void {
    this.scaleRows();
    this.factors.clear();
    this.updates.valueEnd = this.updates.nameEnd = 0;
    for (let s = 0; s < this.supernodes.count; s++) this.factorFront(s);
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const { size, scale, x, y } = this;
    const { position } = this.supernodes;
    for (let i = 0; i < size; i++) y[position[i]] = scale[i] * b[i];
    this.factors.forward(y);
    this.factors.backward(x, y);
    for (let i = 0; i < size; i++) out[i] = x[position[i]];
  }
}
