import { range } from "../dense/vectors.js";
import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import type { CellBlock, Group, Mesh } from "./api.js";
import { cellShapes } from "./cell-types.js";
import {
  BlockBuilder,
  cellAt,
  cellCount,
  cellDimension,
  distinct,
  meanPosition,
  numberedBlocks,
  requireCells,
  type NumberedBlock,
} from "./cells.js";
import { pointCount, type Positions } from "./coordinates.js";
import { signedMeasures } from "./measures.js";
import { referenceCells } from "./reference-cells.js";
import { TupleTable } from "./tuple-table.js";

/** A mesh that is ready to solve on, with the way back to the mesh that it came from. */
export interface MaterialMesh extends Mesh {
  /** The number that each point had. */
  readonly sourcePoints: Int32Array;
  /** The number that each cell had. */
  readonly sourceCells: Int32Array;
}

/** Whether a cell's measure is lost in the rounding of its coordinates. */
function isFlat(mesh: Positions, block: CellBlock, start: number, measure: number): boolean {
  const { dimension, coordinates } = mesh;
  const shape = cellShapes[block.type];
  let extent = 0;
  for (let n = 1; n < shape.corners; n++) {
    for (let a = 0; a < dimension; a++) {
      const from = coordinates[block.nodes[start] * dimension + a];
      extent = Math.max(
        extent,
        Math.abs(coordinates[block.nodes[start + n] * dimension + a] - from),
      );
    }
  }
  return !(Math.abs(measure) > 1e-14 * extent ** shape.dimension);
}

/** The material cells, each once and the right way out; fills in the new number of every old cell. */
function keepCells(mesh: Mesh, blocks: NumberedBlock[], newCell: Int32Array): CellBlock[] {
  const width = blocks.reduce((most, { type }) => Math.max(most, cellShapes[type].corners), 0);
  const seen = new TupleTable(width, newCell.length);
  return blocks.map((block) => {
    const { type, nodes, first } = block;
    const size = cellShapes[type].nodes;
    const corners = range(cellShapes[type].corners);
    const { mirror } = referenceCells[type];
    const kept = new Int32Array(nodes.length);
    let filled = 0;
    signedMeasures(mesh, block).forEach((measure, k) => {
      if (isFlat(mesh, block, k * size, measure)) {
        const place = formatPoint(meanPosition(mesh, cellAt(blocks, first + k).nodes));
        const what = ["length", "area", "volume"][cellShapes[type].dimension - 1];
        throw new InputError(
          `the ${type} cell at ${place} has no ${what}; remove it or mesh again`,
        );
      }
      const next = seen.count;
      newCell[first + k] = seen.setNodes(nodes, k * size, corners).add();
      if (newCell[first + k] < next) return;
      for (let n = 0; n < size; n++)
        kept[filled++] = nodes[k * size + (measure < 0 ? mirror[n] : n)];
    });
    return { type, nodes: kept.subarray(0, filled) };
  });
}

/** Joins the groups of one name, in the new numbers. */
function joinGroups(mesh: Mesh, parts: Group[], newPoint: Int32Array, newCell: Int32Array): Group {
  const blocks = numberedBlocks(mesh);
  const facetDimension = cellDimension(mesh) - 1;
  const facets = new BlockBuilder();
  const seen = new TupleTable(4);
  const addFacets = ({ type, nodes }: CellBlock): void => {
    const { dimension, nodes: size, corners } = cellShapes[type];
    for (let start = 0; dimension === facetDimension && start < nodes.length; start += size) {
      const facet = nodes.slice(start, start + size).map((node) => newPoint[node]);
      const next = seen.count;
      if (facet.includes(-1) || seen.setNodes(facet, 0, range(corners)).add() < next) continue;
      facets.add(type, facet);
    }
  };
  for (const part of parts) {
    part.facets?.forEach(addFacets);
    for (const cell of part.cells) if (newCell[cell] < 0) addFacets(cellAt(blocks, cell));
  }
  const renumber = (lists: Int32Array[], to: Int32Array): Int32Array =>
    distinct(lists.map((list) => list.map((old) => to[old]).filter((index) => index >= 0)));
  const nodeSets = parts.filter((part) => !part.cells.length && !part.facets?.length);
  const points = (nodeSets.length ? nodeSets : parts).map((part) => part.points);
  const cells = parts.map((part) => part.cells);
  return {
    name: parts[0].name,
    points: renumber(points, newPoint),
    cells: renumber(cells, newCell),
    ...(seen.count ? { facets: facets.blocks() } : {}),
  };
}

/**
 * The part of a mesh that is material.
 *
 * - Only cells of the highest dimension stay, each once, and those that are inside out are turned.
 * - Lower cells live on as the `points` of their groups, and facets also as their `facets`.
 * - Points of no material cell are dropped.
 * - Groups that share a name become one. If a set of nodes is among them, it gives the `points`.
 *
 * Refuses a point cloud, and a cell without length, area or volume.
 */
export function materialMesh(mesh: Mesh): MaterialMesh {
  const { dimension } = mesh;
  const newCell = new Int32Array(cellCount(mesh)).fill(-1);
  const cells = keepCells(mesh, requireCells(mesh, "this method"), newCell);
  const sourceCells = new Int32Array(cellCount({ cells }));
  for (let old = newCell.length - 1; old >= 0; old--) {
    if (newCell[old] >= 0) sourceCells[newCell[old]] = old;
  }
  const newPoint = new Int32Array(pointCount(mesh)).fill(-1);
  for (const { nodes } of cells) nodes.forEach((node) => (newPoint[node] = node));
  const sourcePoints = newPoint.filter((old) => old >= 0);
  const coordinates = new Float64Array(sourcePoints.length * dimension);
  sourcePoints.forEach((old, point) => {
    newPoint[old] = point;
    for (let a = 0; a < dimension; a++) {
      coordinates[point * dimension + a] = mesh.coordinates[old * dimension + a];
    }
  });
  for (const { nodes } of cells) nodes.forEach((old, k) => (nodes[k] = newPoint[old]));
  const named = new Map<string, Group[]>();
  for (const group of mesh.groups) named.set(group.name, [...(named.get(group.name) ?? []), group]);
  const groups = Array.from(named.values(), (parts) => joinGroups(mesh, parts, newPoint, newCell));
  return { dimension, coordinates, cells, groups, sourcePoints, sourceCells };
}
