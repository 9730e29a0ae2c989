import { banded, BandedCholesky, bandedIndex, BandedLu } from "@np/core/banded";
import { csrFromTriplets, entryIndex, SparseCholesky, SparseLu, type Csr } from "@np/core/sparse";
import type { GridShape } from "./grid.js";

/** Lists the entries of a matrix, at the same places every time. Those at one place are summed. */
export type Entries = (add: (row: number, column: number, value: number) => void) => void;

/** A matrix with one unknown at each node of a grid. */
export interface GridMatrix {
  readonly entries: Entries;
  /** The most nodes by which a row reaches out along an axis. */
  readonly reach: number;
  /** Whether it is symmetric and positive definite. */
  readonly definite: boolean;
}

/** The most nodes, in 1D, 2D and 3D, whose factors take under about a gigabyte. */
const MOST_NODES = { definite: [Infinity, 1.1e6, 2e5], general: [Infinity, 3e5, 4e4] };

function pattern(rows: number, entries: Entries): Csr {
  let count = 0;
  entries(() => count++);
  const [row, column] = [new Int32Array(count), new Int32Array(count)];
  entries((i, j) => {
    row[--count] = i;
    column[count] = j;
  });
  return csrFromTriplets({ rows, row, column });
}

interface Factored {
  readonly value: Float64Array;
  readonly add: Parameters<Entries>[0];
  readonly factors: { factor(): unknown; solve(out: Float64Array, b: Float64Array): void };
}

/** Solves by factorisation: banded in 1D, and sparse otherwise. It allocates when first used. */
export class DirectSolver {
  /** Whether the factors are small enough to be worth making. */
  readonly affordable: boolean;
  private made?: Factored;

  constructor(
    private readonly grid: GridShape,
    private readonly matrix: GridMatrix,
  ) {
    const limits = MOST_NODES[matrix.definite ? "definite" : "general"];
    // A grid that is one thin layer fills in like one of a dimension less.
    const wide = grid.shape.filter((nodes) => nodes > 5).length;
    this.affordable = grid.size <= limits[Math.max(wide, Math.min(grid.dimension, 2)) - 1];
  }

  /** Assembles the entries as they are now, and factors them. */
  factor(): void {
    const { value, add, factors } = (this.made ??= this.make());
    value.fill(0);
    this.matrix.entries(add);
    factors.factor();
  }

  /** Solves with the latest factors. `out` may be `b`. */
  solve(out: Float64Array, b: Float64Array): void {
    this.made?.factors.solve(out, b);
  }

  private make(): Factored {
    const { dimension, size, periodic } = this.grid;
    const { entries, reach, definite } = this.matrix;
    if (dimension === 1) {
      const band = banded({ size, lower: reach, cyclic: periodic[0] });
      return {
        value: band.value,
        add: (i, j, value) => void (band.value[bandedIndex(band, i, j)] += value),
        factors: definite ? new BandedCholesky(band) : new BandedLu(band),
      };
    }
    const csr = pattern(size, entries);
    return {
      value: csr.value,
      add: (i, j, value) => void (csr.value[entryIndex(csr, i, j)] += value),
      factors: definite ? new SparseCholesky(csr) : new SparseLu(csr),
    };
  }
}
