import { pointCount } from "@np/core/mesh";
import type { CellRecords } from "./cell-records.js";
import { COUPLE_DOUBLES, METHODS, writeRecord } from "./records.js";
import type { PairWorkspace } from "./records.js";

/** Some cells that own rows, the cells within their reach, and the nodes of both. */
export interface Tile {
  readonly address: number;
  readonly owners: Int32Array;
  readonly others: Int32Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

/** Room to work out one tile. */
export interface Desk {
  readonly address: number;
  /** Roughly, without the method's own record. */
  readonly bytes: number;
  readonly cross: Float64Array;
  readonly ownerBlocks: Float64Array;
  readonly otherBlocks: Float64Array;
}

/** Takes a share of the entry in a row and a column. `isCross` if it joins an owner to another cell. */
export type EntryVisitor = (row: number, column: number, value: number, isCross: boolean) => void;

const NONE = new Int32Array();

/** Writes a tile's lists. One that only serves to find the pattern has just rows and columns. */
export function writeTile(
  workspace: PairWorkspace,
  lists: Partial<Omit<Tile, "address">>,
  places: { ownerRows: Int32Array; otherColumns: Int32Array } = {
    ownerRows: NONE,
    otherColumns: NONE,
  },
): Tile {
  const [owners, others, rows, columns] = [
    lists.owners,
    lists.others,
    lists.rows,
    lists.columns,
  ].map((list) => (list ? workspace.int32(list) : NONE));
  const counts = {
    ownerCount: owners.length,
    otherCount: others.length,
    rowCount: rows.length,
    columnCount: columns.length,
  };
  const copies = { owners, others, rows, columns };
  return { address: writeRecord(workspace, {}, { ...counts, ...copies, ...places }), ...copies };
}

/** Makes the tiles and the desks of one mesh. */
export class Tiles {
  /** For each node, −1 except while a list is numbered. */
  private readonly places: Int32Array;
  private readonly seen: Int32Array;
  private readonly scratch: (owners: number) => number;

  constructor(private readonly records: CellRecords) {
    this.places = new Int32Array(pointCount(records.cells.mesh)).fill(-1);
    this.seen = new Int32Array(this.places.length);
    this.scratch = records.quadrature.furnish(records);
  }

  tile(owners: Int32Array, others: Int32Array): Tile {
    const [rows, ownerRows] = this.number(owners);
    const [columns, otherColumns] = this.number(others);
    const lists = { owners, others, rows, columns };
    return writeTile(this.records.workspace, lists, { ownerRows, otherColumns });
  }

  /** A desk that is large enough for each of some tiles. */
  desk(tiles: readonly Tile[]): Desk {
    const { workspace, stride, couples, quadrature } = this.records;
    const most = (size: (tile: Tile) => number): number =>
      tiles.reduce((largest, tile) => Math.max(largest, size(tile)), 0);
    const owners = most((tile) => tile.owners.length);
    const others = quadrature.symmetric ? most((tile) => tile.others.length) : 0;
    const results = {
      cross: workspace.float64(most(({ rows, columns }) => rows.length * columns.length)),
      ownerBlocks: workspace.float64(owners * stride * stride),
      otherBlocks: workspace.float64(others * stride * stride),
    };
    const address = writeRecord(
      workspace,
      {},
      {
        ...results,
        points: workspace.float64(owners * couples * COUPLE_DOUBLES),
        totals: workspace.float64(2 * owners * couples),
        sums: workspace.float64(2 * couples * stride),
        scratch: this.scratch(owners),
      },
    );
    return { address, bytes: address - results.cross.byteOffset, ...results };
  }

  /** Works out a tile on this thread, and hands out its share of the matrix entry by entry. */
  forEachEntry(tile: Tile, desk: Desk, visit: EntryVisitor): void {
    const { workspace, plan, quadrature, cells, stride } = this.records;
    const { rows, columns } = tile;
    workspace.kernels.workTile(METHODS[quadrature.name], plan, tile.address, desk.address);
    for (let r = 0, k = 0; r < rows.length; r++) {
      for (let c = 0; c < columns.length; c++, k++) {
        if (desk.cross[k] === 0) continue;
        visit(rows[r], columns[c], -desk.cross[k], true);
        if (quadrature.symmetric) visit(columns[c], rows[r], -desk.cross[k], true);
      }
    }
    const visitBlocks = (list: Int32Array, blocks: Float64Array): void =>
      list.forEach((cell, k) => {
        const nodes = cells.nodesOf(cell);
        for (let i = 0; i < nodes.length; i++) {
          for (let j = 0; j < nodes.length; j++) {
            visit(nodes[i], nodes[j], blocks[(k * stride + i) * stride + j], false);
          }
        }
      });
    visitBlocks(tile.owners, desk.ownerBlocks);
    if (quadrature.symmetric) visitBlocks(tile.others, desk.otherBlocks);
  }

  /** The nodes of some cells, as they first come, and the place among them of each node of each cell. */
  private number(list: Int32Array): [nodes: Int32Array, places: Int32Array] {
    const { places, seen } = this;
    const { workspace, stride, cells } = this.records;
    const { start, nodes } = cells;
    let count = 0;
    const local = workspace.int32(list.length * stride);
    for (let c = 0; c < list.length; c++) {
      for (let k = start[list[c]], at = c * stride; k < start[list[c] + 1]; k++) {
        if (places[nodes[k]] < 0) {
          places[nodes[k]] = count;
          seen[count++] = nodes[k];
        }
        local[at++] = places[nodes[k]];
      }
    }
    for (let k = 0; k < count; k++) places[seen[k]] = -1;
    return [seen.slice(0, count), local];
  }
}
