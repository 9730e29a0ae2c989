// Recognises meshes that are grids, on which the layer is simple and the operator may be a convolution.
import {
  cellShapes,
  measure,
  pointCount,
  type CellType,
  type Dimension,
  type Mesh,
} from "@np/core/mesh";
import type { CellTable } from "./cells.js";
import { product } from "./indices.js";

/** One of the cells into which every box of a grid is cut. */
export interface Piece {
  readonly type: CellType;
  /** For each node and axis: 0 on the box's low side, 1 half-way, 2 on its high side. */
  readonly steps: readonly number[];
}

/** How a mesh fills a box: with a product grid whose boxes are all cut alike. */
export interface Grid {
  /** The grid lines along each axis. */
  readonly axes: readonly (readonly number[])[];
  readonly pieces: readonly Piece[];
  /** For each node and axis, its place in half boxes. */
  readonly steps: Int32Array;
}

/** Coordinates this close, in boxes, are the same. */
export const ROUNDING = 1e-8;

/** The number of places, in half boxes, along each axis. */
export function halfLengths({ axes }: Pick<Grid, "axes">): number[] {
  return axes.map(({ length }) => 2 * length - 1);
}

/** The side of the boxes along each axis, if they are all the same. */
export function uniformSpacing({ axes }: Grid): number[] | undefined {
  const spacing = axes.map((lines) => (lines[lines.length - 1] - lines[0]) / (lines.length - 1));
  const even = axes.every((lines, a) =>
    lines.every((x, k) => Math.abs(x - lines[0] - k * spacing[a]) <= ROUNDING * spacing[a]),
  );
  return even ? spacing : undefined;
}

/** The node at each place in half boxes, or −1. */
export function nodeTable(grid: Pick<Grid, "axes" | "steps">): Int32Array {
  const lengths = halfLengths(grid);
  const { steps } = grid;
  const table = new Int32Array(product(lengths)).fill(-1);
  for (let node = 0, at = 0; at < steps.length; node++, at += lengths.length) {
    let place = 0;
    for (let a = lengths.length - 1; a >= 0; a--) place = place * lengths[a] + steps[at + a];
    table[place] = node;
  }
  return table;
}

function gridLines(mesh: Mesh, isCorner: Uint8Array, axis: number, slack: number): number[] {
  const { dimension, coordinates } = mesh;
  const found = new Set<number>();
  for (let node = 0; node < isCorner.length; node++) {
    if (isCorner[node]) found.add(coordinates[node * dimension + axis]);
  }
  const sorted = Float64Array.from(found).sort();
  return [...sorted.filter((x, k) => k === 0 || x - sorted[k - 1] > slack)];
}

/** The place of x in half boxes, or −1 if it is neither on a line nor half-way between two. */
function halfStep(lines: readonly number[], x: number): number {
  let low = 0;
  for (let high = lines.length - 1; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (x < lines[middle]) high = middle;
    else low = middle;
  }
  const halves = (2 * (x - lines[low])) / (lines[low + 1] - lines[low]);
  const nearest = Math.round(halves);
  return Math.abs(halves - nearest) <= 2 * ROUNDING ? 2 * low + nearest : -1;
}

/** The ways in which the cells lie in their boxes, unless there are more than a box can hold. */
function findPieces(cells: CellTable, steps: Int32Array, most: number): Piece[] | undefined {
  const { start, nodes, types, mesh } = cells;
  const { dimension } = mesh;
  const pieces: Piece[] = [];
  const own: number[] = [];
  for (let cell = 0; cell < cells.count; cell++) {
    const count = start[cell + 1] - start[cell];
    for (let a = 0; a < dimension; a++) {
      let low = Infinity;
      for (let n = 0; n < count; n++) {
        low = Math.min(
          low,
          (own[n * dimension + a] = steps[nodes[start[cell] + n] * dimension + a]),
        );
      }
      for (let n = 0; n < count; n++)
        if ((own[n * dimension + a] -= low & ~1) > 2) return undefined;
    }
    let known = false;
    for (let p = 0; p < pieces.length && !known; p++) {
      const piece = pieces[p];
      known = piece.type === types[cell];
      for (let k = 0; known && k < piece.steps.length; k++) known = piece.steps[k] === own[k];
    }
    if (!known && pieces.push({ type: types[cell], steps: own.slice(0, count * dimension) }) > most)
      return undefined;
  }
  return pieces;
}

/** The measure of a piece, in boxes. */
function shareOfBox({ type, steps }: Piece): number {
  const { dimension, nodes } = cellShapes[type];
  const coordinates = Float64Array.from(steps, (step) => step / 2);
  const cells = [{ type, nodes: new Int32Array(nodes).map((_, node) => node) }];
  return measure({ dimension: dimension as Dimension, coordinates, cells, groups: [] });
}

function gridOn(cells: CellTable, axes: Grid["axes"]): Grid | undefined {
  const { dimension, coordinates } = cells.mesh;
  const perBox = cells.count / product(axes.map(({ length }) => length - 1));
  if (!Number.isInteger(perBox)) return undefined;
  const steps = new Int32Array(coordinates.length);
  for (let k = 0; k < steps.length; k++) {
    if ((steps[k] = halfStep(axes[k % dimension], coordinates[k])) < 0) return undefined;
  }
  const pieces = findPieces(cells, steps, perBox);
  if (!pieces) return undefined;
  // Cells that repeat need not fill their boxes, as in a lattice of holes.
  const filled = pieces.reduce((sum, piece) => sum + shareOfBox(piece), 0);
  return Math.abs(filled - 1) < ROUNDING ? { axes, pieces, steps } : undefined;
}

/** The grid of a mesh, if it has one. It may come from a file as well as from a generator. */
export function findGrid(cells: CellTable): Grid | undefined {
  const { mesh } = cells;
  const { dimension } = mesh;
  const isCorner = new Uint8Array(pointCount(mesh));
  for (const { type, nodes } of mesh.cells) {
    const { nodes: size, corners } = cellShapes[type];
    for (let k = 0; k < nodes.length; k++) if (k % size < corners) isCorner[nodes[k]] = 1;
  }
  const axes = Array.from({ length: dimension }, (_, a) =>
    gridLines(mesh, isCorner, a, ROUNDING * cells.size(0)),
  );
  const corners = isCorner.reduce((a, b) => a + b, 0);
  if (corners !== product(axes.map(({ length }) => length))) return undefined;
  const grid = gridOn(cells, axes);
  if (grid || axes.some(({ length }) => length % 2 === 0)) return grid;
  // Alternating diagonals and chequered mixtures repeat after two lines.
  return gridOn(
    cells,
    axes.map((lines) => lines.filter((_, k) => k % 2 === 0)),
  );
}
