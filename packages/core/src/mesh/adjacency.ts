import { range } from "../dense/vectors.js";
import { InputError } from "../errors/errors.js";
import { formatPoint, suggest } from "../errors/format.js";
import type { CellBlock, Group, Mesh } from "./api.js";
import { cellShapes } from "./cell-types.js";
import {
  BlockBuilder,
  cellAt,
  cellCount,
  cellDimension,
  distinct,
  isNodeSet,
  materialBlocks,
  meanPosition,
  numberedBlocks,
  requireCells,
  type Cells,
  type NumberedBlock,
} from "./cells.js";
import { pointCount, type Positions } from "./coordinates.js";
import { referenceCells } from "./reference-cells.js";
import { TupleTable } from "./tuple-table.js";

/** For each item a list of others: those of item i are `entries[start[i]]` up to `start[i + 1]`. */
export interface Incidence {
  readonly start: Int32Array;
  readonly entries: Int32Array;
}

/** The distinct edges of the material cells. */
export interface Edges {
  /** Two points per edge, the lower number first. */
  readonly points: Int32Array;
  /** The edges of each cell, in the order of its reference cell. */
  readonly ofCell: Incidence;
}

/** The distinct facets of the material cells: faces in 3D, edges in 2D, points in 1D. */
export interface Facets {
  /** Two cells per facet; the second is −1 on the boundary. */
  readonly cells: Int32Array;
  /** Which facet of its reference cell it is to each of the two. */
  readonly sides: Int8Array;
  /** The facets of each cell, in the order of its reference cell. */
  readonly ofCell: Incidence;
}

/** One facet of one cell. */
export interface Side {
  readonly cell: number;
  /** Index into the `facets` of the reference cell. */
  readonly side: number;
}

/** The material cells around each point, in rising order. */
export function pointCells(mesh: Positions & Cells): Incidence {
  const blocks = materialBlocks(mesh);
  const start = new Int32Array(pointCount(mesh) + 1);
  for (const { nodes } of blocks) nodes.forEach((node) => start[node + 1]++);
  for (let point = 1; point < start.length; point++) start[point] += start[point - 1];
  const entries = new Int32Array(start[start.length - 1]);
  const next = start.slice();
  for (const { type, nodes, first } of blocks) {
    const size = cellShapes[type].nodes;
    nodes.forEach((node, k) => (entries[next[node]++] = first + Math.floor(k / size)));
  }
  return { start, entries };
}

/** Numbers the edges or the facets of the material cells by their corners. */
function numberParts(mesh: Cells, kind: "edges" | "facets", table: TupleTable): Incidence {
  const blocks = requireCells(mesh, "adjacency");
  const start = new Int32Array(cellCount(mesh) + 1);
  for (const { type, first, end } of blocks) {
    start.fill(referenceCells[type][kind].length, first + 1, end + 1);
  }
  for (let cell = 1; cell < start.length; cell++) start[cell] += start[cell - 1];
  const entries = new Int32Array(start[start.length - 1]);
  for (const { type, nodes, first } of blocks) {
    const parts = referenceCells[referenceCells[type].cornerType][kind];
    for (let at = 0, k = start[first]; at < nodes.length; at += cellShapes[type].nodes) {
      for (const part of parts) entries[k++] = table.setNodes(nodes, at, part).add();
    }
  }
  return { start, entries };
}

/** Finds the edges of a mesh. */
export function meshEdges(mesh: Cells): Edges {
  const table = new TupleTable(2, 2 * cellCount(mesh));
  const ofCell = numberParts(mesh, "edges", table);
  return { points: table.entries(), ofCell };
}

/** A side of a cell as a cell of its own, facing out. */
export function sideCell(blocks: readonly NumberedBlock[], { cell, side }: Side): CellBlock {
  const { type, nodes } = cellAt(blocks, cell);
  const { facetType, facets } = referenceCells[type];
  return { type: facetType, nodes: new Int32Array(facets[side].map((n) => nodes[n])) };
}

/** Finds the facets of a mesh and the cells on both sides. Refuses a facet of three cells. */
export function meshFacets(mesh: Positions & Cells): Facets {
  const table = new TupleTable(cellDimension(mesh) === 3 ? 4 : 2, 2 * cellCount(mesh));
  const ofCell = numberParts(mesh, "facets", table);
  const { start, entries } = ofCell;
  const cells = new Int32Array(2 * table.count).fill(-1);
  const sides = new Int8Array(2 * table.count).fill(-1);
  for (let cell = 0; cell + 1 < start.length; cell++) {
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      const slot = 2 * entries[k] + (cells[2 * entries[k]] < 0 ? 0 : 1);
      if (cells[slot] >= 0) {
        const { nodes } = sideCell(numberedBlocks(mesh), { cell, side: k - start[cell] });
        throw new InputError(
          `more than two cells meet in the facet at ${formatPoint(meanPosition(mesh, nodes))}; ` +
            `remove cells that overlap or branch there`,
        );
      }
      cells[slot] = cell;
      sides[slot] = k - start[cell];
    }
  }
  return { cells, sides, ofCell };
}

/** The sides that have no neighbour. */
export function boundarySides(mesh: Positions & Cells): Side[] {
  const { cells, sides } = meshFacets(mesh);
  const found: Side[] = [];
  for (let k = 0; k < cells.length; k += 2) {
    if (cells[k + 1] < 0) found.push({ cell: cells[k], side: sides[k] });
  }
  return found;
}

/** Some sides as a group of facets. */
export function groupOfSides(mesh: Cells, name: string, sides: readonly Side[]): Required<Group> {
  const blocks = numberedBlocks(mesh);
  const builder = new BlockBuilder();
  for (const side of sides) {
    const { type, nodes } = sideCell(blocks, side);
    builder.add(type, nodes);
  }
  const facets = builder.blocks();
  return {
    name,
    points: distinct(facets.map(({ nodes }) => nodes)),
    cells: new Int32Array(),
    facets,
  };
}

/**
 * The whole boundary as a group, with its facets facing away from cells that are the right way
 * out. It is empty for a closed surface.
 */
export function boundaryGroup(mesh: Positions & Cells, name: string = "boundary"): Required<Group> {
  return groupOfSides(mesh, name, boundarySides(mesh));
}

/**
 * For each facet of a group, the sides that it is: one on the boundary, two inside. A set of nodes
 * that traces a piece of the boundary, as Abaqus files have them, counts as that piece.
 * Pass {@link pointCells} when asking about many groups.
 */
export function groupSides(
  mesh: Mesh,
  group: Group,
  { start, entries }: Incidence = pointCells(mesh),
): Side[][] {
  const blocks = numberedBlocks(mesh);
  if (!group.facets?.length && !isNodeSet(blocks, group)) return [];
  const inGroup = new Set(group.points);
  const table = new TupleTable(4);
  for (const { type, nodes } of group.facets ?? []) {
    const corners = range(cellShapes[type].corners);
    for (let at = 0; at < nodes.length; at += cellShapes[type].nodes) {
      table.setNodes(nodes, at, corners).add();
      for (const corner of corners) inGroup.add(nodes[at + corner]);
    }
  }
  const traced = table.count === 0;
  const found: Side[][] = Array.from({ length: table.count }, () => []);
  const around = Array.from(inGroup, (point) => entries.subarray(start[point], start[point + 1]));
  for (const cell of distinct(around)) {
    const { type, nodes } = cellAt(blocks, cell);
    referenceCells[referenceCells[type].cornerType].facets.forEach((corners, side) => {
      if (!corners.every((corner) => inGroup.has(nodes[corner]))) return;
      table.setNodes(nodes, 0, corners);
      const facet = traced ? table.add() : table.find();
      if (facet >= 0) (found[facet] ??= []).push({ cell, side });
    });
  }
  if (!traced) return found.filter((sides) => sides.length);
  const outer = found.filter((sides) => sides.length === 1);
  const covered = new Set(outer.flatMap(([side]) => [...sideCell(blocks, side).nodes]));
  return group.points.every((point) => covered.has(point)) ? outer : [];
}

/** The first group of a name; refuses an unknown name and offers the nearest. */
export function findGroup({ groups }: Pick<Mesh, "groups">, name: string): Group {
  const group = groups.find((candidate) => candidate.name === name);
  if (group) return group;
  const names = [...new Set(groups.map((candidate) => candidate.name))];
  throw new InputError(`the mesh has no group "${name}"; ${suggest(name, names)}`);
}
