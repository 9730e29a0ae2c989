import { range } from "@np/core/dense";
import type { Box, Dimension, Mesh, Point } from "@np/core/mesh";
import { requireKnownKeys } from "@np/core/options";
import { grid, gridSize, periodicAxes, type Grid, type GridDomain } from "@np/core/points";
import { cubeIndices } from "./cube.js";

/** Writes a position in a cell to `x`, and ∂x/∂ξₐ to the row of three at `tangents[3 * a]`. */
export type CellSample = (cell: number, x: number[], tangents?: Float64Array) => void;

/** Continuous nodes: (k + 1)ᵈ for each cell, with the first axis fastest. */
export interface Numbering {
  readonly nodes: number;
  readonly cellNodes: Int32Array;
}

/** Intervals, quadrilaterals or hexahedra. */
export interface Domain {
  /** Coordinates of a point, and axes of a cell. */
  readonly dimension: Dimension;
  readonly cellDimension: number;
  readonly cells: number;
  readonly box: Box;
  /** Set if the cells are the equal parts of a box. */
  readonly grid?: Grid & { readonly periodic: readonly boolean[] };
  /** Set otherwise: the mesh that was given, and the cell of it that each cell lies in. */
  readonly source?: { readonly mesh: Mesh; readonly cells: Int32Array };
  /** The connected piece of each cell, if there may be several. */
  readonly pieces?: Int32Array;
  sampleAt(xi: Point): CellSample;
  number(degree: number): Numbering;
}

/** The index of a cell of a grid along each axis. */
export function gridIndex({ cells }: Grid, cell: number): number[] {
  return cells.map((count) => {
    const index = cell % count;
    cell = (cell - index) / count;
    return index;
  });
}

/** Nodes along each axis of a box. */
export function axisNodes(
  { cells, periodic }: NonNullable<Domain["grid"]>,
  degree: number,
): number[] {
  return cells.map((count, a) => degree * count + (periodic[a] ? 0 : 1));
}

export function gridDomain(divided: NonNullable<Domain["grid"]>): Domain {
  const { dimension, origin, spacing, cells: counts } = divided;
  const cells = gridSize(divided);
  return {
    dimension,
    cellDimension: dimension,
    cells,
    box: [origin, origin.map((low, a) => low + spacing[a] * counts[a])],
    grid: divided,
    sampleAt: (xi) => (cell, x, tangents) => {
      tangents?.fill(0);
      for (let a = 0; a < dimension; cell = Math.floor(cell / counts[a++])) {
        x[a] = origin[a] + ((cell % counts[a]) + xi[a]) * spacing[a];
        if (tangents) tangents[4 * a] = spacing[a];
      }
    },
    number(degree) {
      const sizes = axisNodes(divided, degree);
      const local = cubeIndices(degree + 1, dimension);
      const cellNodes = new Int32Array(cells * local.length);
      for (let cell = 0, at = 0; cell < cells; cell++) {
        const index = gridIndex(divided, cell);
        for (const offset of local) {
          let node = 0;
          for (let a = dimension - 1; a >= 0; a--)
            node = node * sizes[a] + ((degree * index[a] + offset[a]) % sizes[a]);
          cellNodes[at++] = node;
        }
      }
      return { nodes: sizes.reduce((product, size) => product * size), cellNodes };
    },
  };
}

export function boxDomain(options: GridDomain): Domain {
  requireKnownKeys(options, ["box", "cells", "spacing", "periodic"]);
  const divided = grid(options);
  const axes = periodicAxes(options.periodic, divided.dimension);
  return gridDomain({
    ...divided,
    periodic: range(divided.dimension).map((a) => axes.includes(a)),
  });
}

/** The longest side of the bounding box. */
export function extent({ box: [low, high] }: Domain): number {
  return Math.max(...high.map((end, a) => end - low[a]));
}
