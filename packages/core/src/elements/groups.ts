import { range } from "../dense/vectors.js";
import { boundarySides, findGroup, groupSides, type Side } from "../mesh/adjacency.js";
import type { CellType, Group, Point } from "../mesh/api.js";
import { cellBasis, sampleBasis } from "../mesh/basis.js";
import { cellShapes } from "../mesh/cell-types.js";
import { blockIndex, distinct, numberedBlocks } from "../mesh/cells.js";
import { referenceCells } from "../mesh/reference-cells.js";
import { elementAt, type Space } from "./space.js";

/** The sides of a group of facets, one for each facet; of the whole boundary without a group. */
export function sidesOf({ mesh }: Space, group?: Group): Side[] {
  return group ? groupSides(mesh, group).map(([side]) => side) : boundarySides(mesh);
}

/** The nodes in a group of the mesh, rising; those on the whole boundary if no group is named. */
export function groupNodes(space: Space, name?: string): Int32Array {
  const { mesh } = space;
  const group = name === undefined ? undefined : findGroup(mesh, name);
  if (group && space.coordinates === mesh.coordinates) return group.points;
  const cells = numberedBlocks(mesh);
  const spans = cells.map(({ type }, b) =>
    space.blocks[b].basis.positions.map((xi) => cornersAround(type, xi)),
  );
  /** The nodes of a cell that lie between corners for which `holds` is true. */
  const between = (cell: number, holds: (corner: number, b: number) => boolean): Int32Array => {
    const b = blockIndex(cells, cell);
    const { nodes } = elementAt(space, cells, cell);
    return nodes.filter((_, n) => spans[b][n].every((corner) => holds(corner, b)));
  };
  const sides = sidesOf(space, group);
  if (!group || sides.length) {
    const onSide = ({ cell, side }: Side): Int32Array =>
      between(cell, (corner, b) => referenceCells[cells[b].type].facets[side].includes(corner));
    return distinct(sides.map(onSide));
  }
  const points = new Set(group.points);
  const inGroup = (cell: number): Int32Array =>
    between(cell, (corner, b) => {
      const { type, nodes, first } = cells[b];
      return points.has(nodes[(cell - first) * cellShapes[type].nodes + corner]);
    });
  return distinct(Array.from(group.cells.length ? group.cells : mesh.sourceCells.keys(), inGroup));
}

/** The corners of the vertex, edge, face or cell in whose inside a reference position lies. */
function cornersAround(type: CellType, xi: Point): number[] {
  const { values } = sampleBasis(cellBasis(referenceCells[type].cornerType), xi);
  return range(values.length).filter((corner) => values[corner] > 1e-14);
}
