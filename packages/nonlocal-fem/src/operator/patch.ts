import { pointCount } from "@np/core/mesh";
import type { PairQuadrature } from "../assembly/api.js";
import { CellRecords } from "../assembly/cell-records.js";
import { Tiles, type Desk, type EntryVisitor, type Tile } from "../assembly/tiles.js";
import { CellTable, readyToHalve } from "../domain/cells.js";
import { flatIndex, product } from "../domain/indices.js";
import { fillGrid } from "../domain/fill-grid.js";
import type { Grid } from "../domain/grid.js";

/** How many boxes of a uniform grid the kernel reaches along each axis. */
export function boxesInReach(spacing: readonly number[], reach: number): number[] {
  return spacing.map((side) => Math.ceil(reach / side));
}

/** One box of a uniform grid, with all boxes within its reach. Every other box acts as this one does. */
export class Patch {
  /** Boxes on either side of the middle one. */
  readonly radius: readonly number[];
  /** For each node and axis, its place in half boxes. */
  readonly steps: Int32Array;
  private readonly lengths: readonly number[];
  private readonly pieces: number;
  private readonly tiles: Tiles;
  private readonly whole: Tile;
  private readonly desk: Desk;

  constructor({ pieces }: Grid, spacing: readonly number[], quadrature: PairQuadrature) {
    this.radius = boxesInReach(spacing, quadrature.reach);
    this.lengths = this.radius.map((boxes) => 2 * boxes + 1);
    this.pieces = pieces.length;
    const axes = this.radius.map((boxes, a) =>
      Array.from({ length: 2 * boxes + 2 }, (_, k) => (k - boxes) * spacing[a]),
    );
    const { mesh, grid } = fillGrid({ axes, pieces, steps: new Int32Array() });
    const cells = new CellTable(readyToHalve(mesh));
    this.steps = grid.steps;
    this.tiles = new Tiles(
      new CellRecords(cells, quadrature, new Uint8Array(pointCount(mesh)).fill(1), 1),
    );
    const all = new Int32Array(cells.count).map((_, cell) => cell);
    this.whole = this.tiles.tile(this.cellsAt(spacing.map(() => 0)), all);
    this.desk = this.tiles.desk([this.whole]);
  }

  /** Hands out what the middle box adds to the matrix: with the box at an offset, or else with all. */
  forEachEntry(visit: EntryVisitor, offset?: readonly number[]): void {
    const { tiles, whole, desk } = this;
    tiles.forEachEntry(
      offset ? tiles.tile(whole.owners, this.cellsAt(offset)) : whole,
      desk,
      visit,
    );
  }

  private cellsAt(offset: readonly number[]): Int32Array {
    const { lengths, radius } = this;
    const box = flatIndex(
      offset.map((step, a) => step + radius[a]),
      lengths,
    );
    return new Int32Array(this.pieces).map((_, piece) => piece * product(lengths) + box);
  }
}
