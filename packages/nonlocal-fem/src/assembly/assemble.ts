import type { Csr } from "@np/core/sparse";
import { requireMemory, type Schedule } from "@np/core/wasm";
import type { CellTable } from "../domain/cells.js";
import { indicesWhere } from "../domain/indices.js";
import type { PairQuadrature } from "./api.js";
import { CellRecords } from "./cell-records.js";
import { Neighbours } from "./neighbours.js";
import { BOX_DOUBLES, METHODS, writeBoxes, writeRecord } from "./records.js";
import type { PairWorkspace } from "./records.js";
import { Tiles, writeTile, type Desk, type Tile } from "./tiles.js";

/** A matrix in a workspace, where the kernels can multiply by it. */
export interface Assembled {
  readonly matrix: Csr;
  readonly workspace: PairWorkspace;
  readonly address: number;
}

/** A value and its column, and a tenth more for the lists of the tiles. */
export const ENTRY_BYTES = 13.2;
/** What the desks of all threads may take. */
const DESK_BYTES = 256e6;
/** Tasks that add the cells' blocks. Each looks through all cells for its rows, so they are few. */
const FINISHING_TASKS = 8;

/** Refuses a matrix of this size if it will not fit. */
export function requireRoom(bytes: number): void {
  const mend =
    "use larger cells or a shorter horizon: it grows as nodes × (horizon / cell size)^dimension";
  requireMemory(bytes, "the matrix", mend, ["horizon"]);
}

/** The memory that {@link assemble} will take, from a few hundred of its rows. */
export function matrixBytes(
  cells: CellTable,
  quadrature: PairQuadrature,
  wanted: Uint8Array,
): number {
  const { boxes, tree } = cells.nodeBoxes;
  const nodes = new Neighbours(cells.mesh.dimension, boxes, quadrature, tree);
  const rows = indicesWhere(wanted.length, (node) => wanted[node] || quadrature.symmetric);
  const samples = Math.min(rows.length, 16 + Math.round(rows.length / 100), 200);
  let entries = 0;
  for (let k = 0; k < samples; k++) {
    // Steps by the golden ratio never fall in with the rows of a grid.
    const row = rows[Math.floor(((k * 0.6180339887) % 1) * rows.length)];
    entries += nodes.near([row], wanted[row] ? undefined : wanted).length;
  }
  const perCell = 200 + 8 * (cells.nodes.length / cells.count) ** 2;
  return (ENTRY_BYTES * entries * rows.length) / samples + perCell * cells.count;
}

/** Wanted rows have all their entries. A symmetric form also needs the mirror images of those. */
function emptyMatrix({ workspace, plan, cells, quadrature, wanted }: CellRecords): Csr {
  const { dimension } = cells.mesh;
  const size = wanted.length;
  const { boxes, tree } = cells.nodeBoxes;
  const nodes = new Neighbours(dimension, boxes, quadrature, tree);
  const all = indicesWhere(size, (node) => wanted[node] || quadrature.symmetric);
  const tiles = nodes
    .clusters(all, 192)
    .map((rows) => writeTile(workspace, { rows, columns: nodes.near(rows).sort() }));
  const marks = workspace.uint8(wanted);
  const addresses = tiles.flatMap(({ address, rows, columns }) => [
    address,
    workspace.int32(rows.length * Math.ceil(columns.length / 32)).byteOffset,
  ]);
  const list = workspace.int32(addresses).byteOffset;
  const boxList = writeBoxes(workspace, boxes, dimension, BOX_DOUBLES).byteOffset;
  const rowStart = workspace.int32(size + 1);
  const schedule = { tasks: tiles.length };
  workspace.parallel(
    "markStep",
    schedule,
    plan,
    list,
    rowStart.byteOffset,
    boxList,
    marks.byteOffset,
  );
  let entries = 0;
  for (let row = 1; row <= size; row++) rowStart[row] = entries += rowStart[row];
  requireRoom(12 * entries + rowStart.byteOffset);
  const [column, value] = [workspace.int32(entries), workspace.float64(entries)];
  const address = writeRecord(workspace, {}, { rows: size, rowStart, column, value });
  workspace.parallel("listStep", schedule, list, address);
  return { rows: size, columns: size, rowStart, column, value };
}

function cutTiles(records: CellRecords, maker: Tiles): Tile[] {
  const { cells, quadrature, isWanted, stride } = records;
  const neighbours = new Neighbours(cells.mesh.dimension, cells.boxes, quadrature);
  const all = indicesWhere(cells.count, (cell) => isWanted[cell] || quadrature.symmetric);
  // Large tiles share the work on each other cell; many tiles keep all threads busy.
  const size = Math.max(8, Math.min(all.length / 32, 96, 512 / stride));
  return neighbours
    .clusters(all, size)
    .map((owners) => {
      const marks = owners.some((cell) => isWanted[cell]) ? undefined : isWanted;
      return maker.tile(owners, neighbours.near(owners, marks));
    })
    .filter(({ others }) => others.length);
}

/**
 * Tiles are worked out side by side, and committed one after the other. So every sum has the same
 * order on any number of threads. A commit trails its tile by a few steps, and frees its desk.
 */
function inTurn(
  workspace: PairWorkspace,
  tiles: readonly Tile[],
  desks: readonly Desk[],
): { schedule: Schedule; steps: Int32Array } {
  const lag = Math.max(0, desks.length - 2);
  const [steps, worked, committed]: number[][] = [[], [], []];
  const waits: (number | undefined)[][] = [];
  const add = (tile: number, commit: number, after: (number | undefined)[]): number => {
    steps.push(tiles[tile].address, desks[tile % desks.length].address, commit);
    return waits.push(after) - 1;
  };
  for (let next = 0, done = -lag; done < tiles.length; next++, done++) {
    if (next < tiles.length) worked.push(add(next, 0, [committed[next - desks.length]]));
    if (done >= 0) committed.push(add(done, 1, [worked[done], committed[done - 1]]));
  }
  const schedule = workspace.schedule(waits.map((row) => row.filter((task) => task !== undefined)));
  return { schedule, steps: workspace.int32(steps) };
}

/** Assembles the rows of the `wanted` nodes. The others are empty or incomplete. */
export function assemble(
  cells: CellTable,
  quadrature: PairQuadrature,
  wanted: Uint8Array,
  threads?: number,
): Assembled {
  const records = new CellRecords(cells, quadrature, wanted, threads);
  const { workspace, plan, stride } = records;
  const matrix = emptyMatrix(records);
  const { rows, rowStart, column, value } = matrix;
  const blocks = workspace.float64(cells.count * stride * stride);
  const places = workspace.int32(rows);
  const address = writeRecord(workspace, {}, { rows, rowStart, column, value, blocks, places });

  const maker = new Tiles(records);
  const tiles = cutTiles(records, maker);
  const desks = [maker.desk(tiles)];
  const useful = workspace.threads === 1 ? 1 : 2 * workspace.threads + 1;
  while (desks.length < Math.min(useful, DESK_BYTES / desks[0].bytes))
    desks.push(maker.desk(tiles));
  const { schedule, steps } = inTurn(workspace, tiles, desks);
  const method = METHODS[quadrature.name];
  workspace.parallel("assemblyStep", schedule, method, plan, steps.byteOffset, address);
  if (quadrature.symmetric)
    workspace.kernels.mirrorMatrix(address, workspace.int32(rowStart).byteOffset);
  const share = Math.ceil(rows / FINISHING_TASKS);
  workspace.parallel("finishRows", { tasks: FINISHING_TASKS }, plan, address, cells.count, share);
  return { matrix, workspace, address };
}
