import { InputError } from "../errors/errors.js";
import { groupSides, pointCells, sideCell, type Side } from "../mesh/adjacency.js";
import type { Group, Mesh } from "../mesh/api.js";
import { BlockBuilder, cellDimension, distinct, numberedBlocks } from "../mesh/cells.js";
import { materialMesh } from "../mesh/material.js";
import { cellCentroids, cellMeasures, signedMeasures } from "../mesh/measures.js";
import type { PointSet } from "./api.js";

/** The measure of the facets that each cell bears; two cells share a facet between them equally. */
function facetShares(mesh: Mesh, facets: readonly Side[][]): Map<number, number> {
  const blocks = numberedBlocks(mesh);
  const builder = new BlockBuilder();
  const types = facets.map(([side]) => {
    const { type, nodes } = sideCell(blocks, side);
    builder.add(type, nodes);
    return type;
  });
  const shares = new Map<number, number>();
  for (const block of builder.blocks()) {
    const measures = signedMeasures(mesh, block);
    facets
      .filter((_, k) => types[k] === block.type)
      .forEach((sides, k) => {
        for (const { cell } of sides) {
          shares.set(cell, (shares.get(cell) ?? 0) + measures[k] / sides.length);
        }
      });
  }
  return shares;
}

/**
 * One point per cell of the highest dimension, at its centroid and with its measure.
 *
 * A group of such cells becomes their points. A group of facets, edges or nodes becomes the points
 * of all cells that have a node in it. Where it is a piece of a surface, `surfaces` has the measure
 * of each point's facets in it, which is 0 for a cell that touches it with a corner or an edge only.
 * Of groups that share a name, cells and facets count, and nodes only if there are neither.
 *
 * A point cloud with volumes is returned as it is.
 */
export function pointsFromMesh(mesh: Mesh): PointSet {
  if (cellDimension(mesh) === 0) {
    if (mesh.volumes) return { ...mesh, volumes: mesh.volumes };
    throw new InputError("the mesh has neither cells nor point volumes; give one or the other");
  }
  const material = materialMesh(mesh);
  const around = pointCells(material);
  const touching = (nodes: Int32Array): Int32Array[] =>
    Array.from(nodes, (n) => around.entries.subarray(around.start[n], around.start[n + 1]));
  const surfaces = new Map<string, Float64Array>();
  const groups = material.groups.map((group): Group => {
    const { name, cells, facets } = group;
    if (cells.length && !facets) return { name, points: cells, cells: new Int32Array() };
    const nodes = facets ? distinct(facets.map((block) => block.nodes)) : group.points;
    const points = distinct([cells, ...touching(nodes)]);
    const shares = facetShares(material, groupSides(material, group, around));
    const shareOf = (cell: number): number => shares.get(cell) ?? 0;
    if (shares.size) surfaces.set(name, Float64Array.from(points, shareOf));
    return { name, points, cells: new Int32Array() };
  });
  return {
    dimension: mesh.dimension,
    coordinates: cellCentroids(material),
    cells: [],
    groups,
    volumes: cellMeasures(material),
    surfaces,
  };
}
