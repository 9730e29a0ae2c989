import { InputError } from "../errors/errors.js";
import type { CellBlock, CellType, Group, Mesh } from "./api.js";
import { cellShapes } from "./cell-types.js";
import type { Positions } from "./coordinates.js";

/** The part of a mesh that lists its cells. */
export type Cells = Pick<Mesh, "cells">;

/** A block and the numbers of its cells in the mesh: `first` up to but not including `end`. */
export interface NumberedBlock extends CellBlock {
  readonly first: number;
  readonly end: number;
}

/** The blocks with the numbers of their cells. */
export function numberedBlocks({ cells }: Cells): NumberedBlock[] {
  let end = 0;
  return cells.map(({ type, nodes }) => {
    const first = end;
    end += nodes.length / cellShapes[type].nodes;
    return { type, nodes, first, end };
  });
}

/** Number of cells, of all dimensions. */
export function cellCount(mesh: Cells): number {
  return numberedBlocks(mesh).at(-1)?.end ?? 0;
}

/** The highest dimension of a cell: 2 for a surface in space, 0 for a point cloud. */
export function cellDimension({ cells }: Cells): number {
  const dimensions = cells.map(({ type, nodes }) =>
    nodes.length ? cellShapes[type].dimension : 0,
  );
  return dimensions.reduce((a, b) => Math.max(a, b), 0);
}

/** The blocks of the highest dimension; none for a point cloud. */
export function materialBlocks(mesh: Cells): NumberedBlock[] {
  const highest = cellDimension(mesh);
  return numberedBlocks(mesh).filter(
    ({ type, first, end }) => highest > 0 && end > first && cellShapes[type].dimension === highest,
  );
}

/** The blocks of the highest dimension, for a job that a point cloud cannot do. */
export function requireCells(mesh: Cells, job: string): NumberedBlock[] {
  const blocks = materialBlocks(mesh);
  if (blocks.length) return blocks;
  throw new InputError(`${job} needs cells, and this mesh has only points; mesh the body first`);
}

/** The index of the block that holds a cell. */
export function blockIndex(blocks: readonly NumberedBlock[], cell: number): number {
  let low = 0;
  for (let high = blocks.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (cell < blocks[middle].end) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** One cell as a block of its own, which shares the mesh's memory. */
export function cellAt(blocks: readonly NumberedBlock[], cell: number): CellBlock {
  const { type, nodes, first } = blocks[blockIndex(blocks, cell)];
  const size = cellShapes[type].nodes;
  return { type, nodes: nodes.subarray((cell - first) * size, (cell - first + 1) * size) };
}

/** The mean position of some nodes. */
export function meanPosition({ dimension, coordinates }: Positions, nodes: Int32Array): number[] {
  return Array.from(
    { length: dimension },
    (_, a) =>
      nodes.reduce((sum, node) => sum + coordinates[node * dimension + a], 0) / nodes.length,
  );
}

/** The distinct entries of some lists, in rising order. */
export function distinct(lists: readonly ArrayLike<number>[]): Int32Array {
  const all = new Int32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  return all.sort().filter((value, k) => k === 0 || value !== all[k - 1]);
}

/** The nodes of each of some cells. */
export function nodesOf(blocks: readonly NumberedBlock[], cells: ArrayLike<number>): Int32Array[] {
  return Array.from(cells, (cell) => cellAt(blocks, cell).nodes);
}

/** Whether a group's points were chosen for themselves, and are not just those of its cells or facets. */
export function isNodeSet(
  blocks: readonly NumberedBlock[],
  { points, cells, facets }: Group,
): boolean {
  return !facets?.length && points.length !== distinct(nodesOf(blocks, cells)).length;
}

/** Gathers cells of any types into one block per type. */
export class BlockBuilder {
  private readonly lists = new Map<CellType, number[]>();

  /** Adds one or more cells. */
  add(type: CellType, nodes: Iterable<number>): void {
    const list = this.lists.get(type) ?? [];
    this.lists.set(type, list);
    for (const node of nodes) list.push(node);
  }

  /** What has been added. */
  blocks(): CellBlock[] {
    return Array.from(this.lists, ([type, nodes]) => ({ type, nodes: Int32Array.from(nodes) }));
  }
}
