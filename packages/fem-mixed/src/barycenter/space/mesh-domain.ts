import { InputError } from "@np/core";
import { range } from "@np/core/dense";
import { functionSpace } from "@np/core/elements";
import {
  bounds,
  cellCount,
  cellDimension,
  cellShapes,
  materialMesh,
  meshFacets,
  PointLocator,
  referenceCells,
  type Facets,
  type Mesh,
  type Point,
} from "@np/core/mesh";
import { formatPoint } from "@np/core/options";
import type { CellSample, Domain } from "./domain.js";
import { sum } from "./tables.js";
import { shapeValues, withoutSimplices } from "./split.js";

/** How far past a side, in cells, to look for a neighbour that the mesh does not join to it. */
const BEYOND = 1e-3;

function sampler({ dimension, coordinates, cells }: Mesh, xi: Point): CellSample {
  const shapes = cells.map(({ type }) => shapeValues(type, xi));
  return (cell, x, tangents) => {
    let block = 0;
    for (
      let count;
      cell >= (count = cells[block].nodes.length / shapes[block].values.length);
      block++
    )
      cell -= count;
    const { values, gradients } = shapes[block];
    x.fill(0);
    tangents?.fill(0);
    for (let n = 0; n < values.length; n++) {
      const point = cells[block].nodes[cell * values.length + n];
      for (let c = 0; c < dimension; c++) {
        const coordinate = coordinates[point * dimension + c];
        x[c] += values[n] * coordinate;
        for (let a = 0; tangents && a < xi.length; a++)
          tangents[3 * a + c] += gradients[n * xi.length + a] * coordinate;
      }
    }
  };
}

/** Refuses hanging nodes and unmerged points: both leave a boundary with a cell right behind it. */
function requireConforming(mesh: Mesh, { cells, sides }: Facets): void {
  const { facets, positions } = referenceCells[referenceCells[mesh.cells[0].type].cornerType];
  const beyond = facets.map((corners) => {
    const middle = positions[0].map(
      (_, a) => sum(corners.map((n) => positions[n][a])) / corners.length,
    );
    return sampler(
      mesh,
      middle.map((xi) => xi + 2 * BEYOND * (xi - 0.5)),
    );
  });
  const x = range(mesh.dimension);
  let locator: PointLocator | undefined;
  for (let k = 0; k < cells.length; k += 2) {
    if (cells[k + 1] >= 0) continue;
    beyond[sides[k]](cells[k], x);
    locator ??= new PointLocator(mesh, { reach: BEYOND / 10 });
    const found = locator.locate(x);
    if (found < 0 || found === cells[k]) continue;
    throw new InputError(
      `the cells at ${formatPoint(x)} touch without sharing a side; merge their points, and mesh without hanging nodes`,
    );
  }
}

/** Numbers the sets of cells that are joined through their points. */
function connectedPieces(mesh: Mesh): Int32Array {
  const parent = Int32Array.from(range(mesh.coordinates.length / mesh.dimension));
  const root = (point: number): number => {
    while (parent[point] !== point) point = parent[point] = parent[parent[point]];
    return point;
  };
  const firstPoints: number[] = [];
  for (const { type, nodes } of mesh.cells) {
    nodes.forEach((point, k) => {
      if (k % cellShapes[type].nodes === 0) firstPoints.push(point);
      else parent[root(point)] = root(nodes[k - 1]);
    });
  }
  const numbers = new Map<number, number>();
  return Int32Array.from(firstPoints, (point) => {
    const piece = numbers.get(root(point)) ?? numbers.size;
    numbers.set(root(point), piece);
    return piece;
  });
}

export function meshDomain(given: Mesh): Domain {
  const material = materialMesh(given);
  const { mesh, parents = range(cellCount(mesh)) } = withoutSimplices(material);
  requireConforming(mesh, meshFacets(mesh));
  return {
    dimension: mesh.dimension,
    cellDimension: cellDimension(mesh),
    cells: parents.length,
    box: bounds(mesh),
    source: { mesh: given, cells: Int32Array.from(parents, (cell) => material.sourceCells[cell]) },
    pieces: connectedPieces(mesh),
    sampleAt: (xi) => sampler(mesh, xi),
    number(degree) {
      const { size, blocks } = functionSpace(mesh, { degree });
      const cellNodes = new Int32Array(sum(blocks.map(({ nodes }) => nodes.length)));
      blocks.reduce((at, { nodes }) => (cellNodes.set(nodes, at), at + nodes.length), 0);
      return { nodes: size, cellNodes };
    },
  };
}
