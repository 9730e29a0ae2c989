import { notPositive, pivotFloor } from "../dense/factor.js";
import { requireLength } from "../dense/vectors.js";
import { binary, type Kernels } from "../generated/cholesky.js";
import { requireMemory, Workspace } from "../wasm/index.js";
import { analyse } from "./analysis.js";
import { requireSymmetricCsr } from "./checks.js";
import { diagonalOffset, layOut, type CholeskyLayout } from "./cholesky-layout.js";
import { diagonalOf, type Csr } from "./csr.js";

/** The symmetric positive definite matrices K + λ M. */
export interface ShiftedOptions {
  /** K. */
  stiffness: Csr;
  /** The values of M, in the pattern of K. */
  mass: Float64Array;
  /** One λ for each system. Equal ones share a factor. */
  shifts: readonly number[];
  /** @defaultValue one per core */
  threads?: number;
}

/** Rows that are copied together, so that both layouts are read from the cache. */
const BLOCK = 64;

/** Factors K + λ M for many λ, and solves the systems side by side on the pool. */
export class ShiftedCholesky {
  private readonly workspace: Workspace<Kernels>;
  private readonly supernodeCount: number;
  private readonly layout: CholeskyLayout;
  private readonly vectors: Float64Array[];
  private readonly systems: Int32Array;

  constructor({ stiffness, mass, shifts, threads }: ShiftedOptions) {
    requireLength(mass, stiffness.value.length, "mass");
    const workspace = (this.workspace = new Workspace<Kernels>(binary, threads));
    const supernodes = analyse(stiffness);
    this.supernodeCount = supernodes.count;
    const layout = (this.layout = layOut(workspace, supernodes, stiffness));
    const distinct = [...new Set(shifts)];
    const bytes = distinct.length * layout.lower.byteLength;
    requireMemory(bytes, "the Cholesky factors", "use multigrid, or fewer unknowns");

    const matrix = { ...stiffness, value: new Float64Array(mass.length) };
    const entries = workspace.float64(layout.sources.length);
    const floors = workspace.float64(layout.slots);
    const factors = distinct.map((shift, n) => {
      for (let k = 0; k < mass.length; k++) matrix.value[k] = stiffness.value[k] + shift * mass[k];
      const lower = n ? workspace.float64(layout.lower.length) : layout.lower;
      const diagonal = diagonalOf(new Float64Array(matrix.rows), matrix);
      if (n === 0) requireSymmetricCsr(matrix, diagonal);
      const floor = pivotFloor(matrix.rows);
      diagonal.forEach((entry, i) => (floors[layout.slot[i]] = floor * Math.abs(entry)));
      for (let k = 0; k < entries.length; k++) entries[k] = matrix.value[layout.sources[k]];
      this.factor(lower, entries, floors, diagonal);
      return lower;
    });
    this.vectors = shifts.map(() => workspace.float64(layout.slots));
    this.systems = workspace.int32(2 * shifts.length);
    shifts.forEach((shift, j) => {
      const lower = factors[distinct.indexOf(shift)];
      this.systems.set([lower.byteOffset, this.vectors[j].byteOffset], 2 * j);
    });
  }

  private factor(
    lower: Float64Array,
    entries: Float64Array,
    floors: Float64Array,
    diagonal: Float64Array,
  ): void {
    const { layout } = this;
    const { records, updates, places, offsets } = layout;
    for (let s = 0; s < this.supernodeCount; s++) {
      const bad = this.workspace.kernels.factorSupernode(
        s,
        records.byteOffset,
        lower.byteOffset,
        updates.byteOffset,
        places.byteOffset,
        entries.byteOffset,
        offsets.byteOffset,
        floors.byteOffset,
      );
      if (bad < 0) continue;
      const unknown = layout.slot.indexOf(bad);
      throw notPositive(unknown, lower[diagonalOffset(layout, s, bad)], diagonal[unknown]);
    }
  }

  /**
   * Solves the systems from `first` up to `end` in place. Entry i of system j is `table[i * width + j]`.
   * Returns the sum of their energies b · x.
   */
  solve(
    table: Float64Array,
    width: number,
    first: number = 0,
    end: number = this.vectors.length,
  ): number {
    const { vectors, layout } = this;
    const { slot } = layout;
    requireLength(table, slot.length * width, "table");
    for (let j = first; j < end; j++) vectors[j].fill(0);
    for (let top = 0; top < slot.length; top += BLOCK) {
      const bottom = Math.min(top + BLOCK, slot.length);
      for (let j = first; j < end; j++) {
        const x = vectors[j];
        for (let i = top; i < bottom; i++) x[slot[i]] = table[i * width + j];
      }
    }
    this.workspace.parallel(
      "solveSystem",
      { tasks: end - first },
      this.systems.byteOffset + 8 * first,
      this.supernodeCount,
      layout.records.byteOffset,
      layout.rowSlots.byteOffset,
    );
    let energy = 0;
    for (let top = 0; top < slot.length; top += BLOCK) {
      const bottom = Math.min(top + BLOCK, slot.length);
      for (let j = first; j < end; j++) {
        const x = vectors[j];
        for (let i = top; i < bottom; i++) {
          energy += table[i * width + j] * x[slot[i]];
          table[i * width + j] = x[slot[i]];
        }
      }
    }
    return energy;
  }
}
