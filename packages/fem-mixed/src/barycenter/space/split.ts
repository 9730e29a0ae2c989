// Cuts triangles into three quadrilaterals and tetrahedra into four hexahedra. Other cells of such a mesh
// are halved along each axis, so that all still conform.
import { range } from "@np/core/dense";
import { cellBasis, cellShapes, referenceCells, secondOrderMesh } from "@np/core/mesh";
import type { CellBlock, CellType, Mesh } from "@np/core/mesh";
import { CUBES } from "./cube.js";
import { sum } from "./tables.js";

/** Each corner of a cell gets a part. For each corner of that part, the cell's corners that it is the mean of. */
function partsOf(type: CellType): number[][][] {
  const { dimension, corners } = cellShapes[type];
  const { positions, simplex } = referenceCells[type];
  const all = range(corners);
  return all.map((own) =>
    referenceCells[CUBES[dimension - 1]].positions.map((step) => {
      if (!simplex)
        return all.filter((c) =>
          step.every((far, a) => far || positions[c][a] === positions[own][a]),
        );
      const others = all.filter((c) => c !== own);
      // Every second part would be inside out.
      if (own % 2) [others[0], others[1]] = [others[1], others[0]];
      return [own, ...others.filter((_, a) => step[a])];
    }),
  );
}

/** Calls the cell's shape functions at a place. */
export function shapeValues(
  type: CellType,
  xi: ArrayLike<number>,
): Record<"values" | "gradients", Float64Array> {
  const { nodes, dimension } = cellShapes[type];
  const [values, gradients] = [new Float64Array(nodes), new Float64Array(nodes * dimension)];
  cellBasis(type).evaluate(values, gradients, xi);
  return { values, gradients };
}

/** Puts the nodes of the parts where their parents' shape functions have them. */
function placeNodes(parts: Mesh, parents: Mesh): void {
  const { dimension } = parents;
  const { type: partType, nodes: partNodes } = parts.cells[0];
  const cube = referenceCells[partType].cornerType;
  let at = 0;
  for (const { type, nodes } of parents.cells) {
    const { positions } = referenceCells[type];
    const shapes = partsOf(type).flatMap((corners) =>
      referenceCells[partType].positions.map((place) => {
        const blend = shapeValues(cube, place).values;
        const xi = place.map((_, a) =>
          sum(
            corners.map(
              (mean, c) => (blend[c] * sum(mean.map((n) => positions[n][a]))) / mean.length,
            ),
          ),
        );
        return shapeValues(type, xi).values;
      }),
    );
    for (let first = 0; first < nodes.length; first += cellShapes[type].nodes) {
      for (const shape of shapes) {
        const point = partNodes[at++];
        for (let a = 0; a < dimension; a++) {
          parts.coordinates[point * dimension + a] = shape.reduce(
            (x, value, n) => x + value * parents.coordinates[nodes[first + n] * dimension + a],
            0,
          );
        }
      }
    }
  }
}

/** A mesh without triangles and tetrahedra, and the cell that each of its cells came from. */
export function withoutSimplices(mesh: Mesh): { mesh: Mesh; parents?: number[] } {
  const { dimension } = cellShapes[mesh.cells[0].type];
  if (dimension === 1 || !mesh.cells.some(({ type }) => referenceCells[type].simplex))
    return { mesh };
  const points = new Map<string, number>();
  const corners: number[] = [];
  const parents: number[] = [];
  let cell = 0;
  for (const { type, nodes } of mesh.cells) {
    const parts = partsOf(type);
    for (let first = 0; first < nodes.length; first += cellShapes[type].nodes, cell++) {
      for (const part of parts) {
        parents.push(cell);
        for (const mean of part) {
          const key = mean
            .map((n) => nodes[first + n])
            .sort((a, b) => a - b)
            .join();
          const point = points.get(key) ?? points.size;
          points.set(key, point);
          corners.push(point);
        }
      }
    }
  }
  const block: CellBlock = { type: CUBES[dimension - 1], nodes: Int32Array.from(corners) };
  const coordinates = new Float64Array(points.size * mesh.dimension);
  const straight = { dimension: mesh.dimension, coordinates, cells: [block], groups: [] };
  const curved = mesh.cells.some(({ type }) => cellShapes[type].nodes > cellShapes[type].corners);
  const parts = curved ? secondOrderMesh(straight) : straight;
  placeNodes(parts, mesh);
  return { mesh: parts, parents };
}
