import { Factor, notPositive, pivotFloor } from "../dense/factor.js";
import { binary, type Kernels } from "../generated/cholesky.js";
import { Workspace } from "../wasm/index.js";
import { analyse } from "./analysis.js";
import { requireSymmetricCsr } from "./checks.js";
import { diagonalOffset, layOut, type CholeskyLayout } from "./cholesky-layout.js";
import { diagonalOf, type Csr } from "./csr.js";

/**
 * Multifrontal Cholesky factorisation of a sparse symmetric positive definite matrix. The
 * constructor orders the unknowns; matrices made as `{ ...a, value }` share that work.
 */
export class SparseCholesky extends Factor {
  private readonly workspace = new Workspace<Kernels>(binary, 1);
  private readonly supernodeCount: number;
  private readonly layout: CholeskyLayout;
  private readonly diagonal: Float64Array;
  private readonly entries: Float64Array;
  private readonly floors: Float64Array;
  private readonly x: Float64Array;

  constructor(private readonly matrix: Csr) {
    super(matrix.rows);
    const supernodes = analyse(matrix);
    this.supernodeCount = supernodes.count;
    this.layout = layOut(this.workspace, supernodes, matrix);
    this.diagonal = new Float64Array(this.size);
    this.entries = this.workspace.float64(this.layout.sources.length);
    this.floors = this.workspace.float64(this.layout.slots);
    this.x = this.workspace.float64(this.layout.slots);
  }

  private load(): void {
    const { size, matrix, diagonal, entries, floors } = this;
    const { slot, sources } = this.layout;
    requireSymmetricCsr(matrix, diagonalOf(diagonal, matrix));
    const floor = pivotFloor(size);
    for (let i = 0; i < size; i++) floors[slot[i]] = floor * Math.abs(diagonal[i]);
    for (let k = 0; k < sources.length; k++) entries[k] = matrix.value[sources[k]];
  }

  protected decompose(): void {
    this.load();
    const { layout } = this;
    const { factorSupernode } = this.workspace.kernels;
    const records = layout.records.byteOffset;
    const lower = layout.lower.byteOffset;
    const updates = layout.updates.byteOffset;
    const places = layout.places.byteOffset;
    const entries = this.entries.byteOffset;
    const offsets = layout.offsets.byteOffset;
    const floors = this.floors.byteOffset;
    for (let s = 0; s < this.supernodeCount; s++) {
      const bad = factorSupernode(s, records, lower, updates, places, entries, offsets, floors);
      if (bad < 0) continue;
      const unknown = layout.slot.indexOf(bad);
      const pivot = layout.lower[diagonalOffset(layout, s, bad)];
      throw notPositive(unknown, pivot, this.diagonal[unknown]);
    }
  }

  protected substitute(out: Float64Array, b: Float64Array): void {
    const { size, supernodeCount, x } = this;
    const { slot, records, lower, rowSlots } = this.layout;
    const { forward, backward } = this.workspace.kernels;
    x.fill(0);
    for (let i = 0; i < size; i++) x[slot[i]] = b[i];
    forward(
      supernodeCount,
      records.byteOffset,
      lower.byteOffset,
      rowSlots.byteOffset,
      x.byteOffset,
    );
    backward(
      supernodeCount,
      records.byteOffset,
      lower.byteOffset,
      rowSlots.byteOffset,
      x.byteOffset,
    );
    for (let i = 0; i < size; i++) out[i] = x[slot[i]];
  }
}
