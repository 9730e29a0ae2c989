import type { Grid, PointSet } from "@np/core/points";

/** Values per axis, for three axes. */
export const padded = (values: readonly number[], fill: number): number[] =>
  [0, 1, 2].map((axis) => values[axis] ?? fill);

/** The box of a grid's cells that arrays must cover: all of it, or what a rank holds. */
export class GridWindow {
  /** The whole grid. */
  readonly grid: Grid;
  /** The cell of each point in the whole grid. */
  readonly cellOf: Int32Array;
  /** Cells along each of three axes. */
  readonly cells: readonly number[];
  readonly size: number;
  private readonly low = [0, 0, 0];
  private readonly whole: readonly number[];
  private readonly strides: readonly number[];

  constructor({ part }: PointSet, { grid, cellOf }: NonNullable<PointSet["lattice"]>) {
    [this.grid, this.cellOf] = [grid, cellOf];
    const [nx, ny] = (this.cells = this.whole = padded(grid.cells, 1));
    this.strides = [1, nx, nx * ny];
    if (part) {
      this.cells = this.whole.map((count, axis) => {
        let [first, last] = [count, 0];
        for (const cell of cellOf) {
          first = Math.min(first, this.index(cell, axis));
          last = Math.max(last, this.index(cell, axis));
        }
        // Points pair up along x as they do in the whole grid.
        return last + 1 - (this.low[axis] = axis ? first : first & ~1);
      });
    }
    this.size = this.cells.reduce((size, count) => size * count);
  }

  /** Where a cell is along an axis of the whole grid. */
  index(cell: number, axis: number): number {
    return Math.floor(cell / this.strides[axis]) % this.whole[axis];
  }

  /** The cell that is a step of ±1 along an axis from another, or −1 outside the window. */
  beside(cell: number, axis: number, step: number): number {
    const index = this.index(cell, axis) - this.low[axis] + step;
    return index >= 0 && index < this.cells[axis] ? cell + step * this.strides[axis] : -1;
  }

  /** A cell's place in an array over the window, which may have longer rows and more of them. */
  place(cell: number, row: number = this.cells[0], rows: number = this.cells[1]): number {
    const { low } = this;
    const line = this.index(cell, 1) - low[1] + rows * (this.index(cell, 2) - low[2]);
    return this.index(cell, 0) - low[0] + row * line;
  }
}
