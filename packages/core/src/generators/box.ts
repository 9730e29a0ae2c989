import {
  requireChoice,
  requireCount,
  requireKnownKeys,
  requirePositive,
} from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import type { Box, CellType, Dimension, Mesh } from "../mesh/api.js";
import { referenceCells } from "../mesh/reference-cells.js";
import { AXES, boxDimension, grid, gridSize, type GridOptions } from "../points/grid.js";
import { cutFor, markedGroups, raiseFor, requireElement, requireRoom } from "./element.js";

/** A box with either `cells` or `spacing`. */
export interface BoxMeshOptions extends GridOptions {
  /** Triangles come two to a grid cell, tetrahedra six. @defaultValue line2, quad4 or hex8 */
  element?: CellType;
}

/** An interval whose cells shrink towards one end or both. */
export interface IntervalMeshOptions {
  /** The two ends, as `[[from], [to]]`. */
  box: Box;
  cells: number;
  /** Exponent q: the k-th node from a fine end lies at a distance ∝ kᵠ. @defaultValue 1 */
  grading?: number;
  /** Where the cells are fine. @defaultValue "both" */
  towards?: "xMin" | "xMax" | "both";
  /** @defaultValue line2 */
  element?: CellType;
}

const GRID_CELLS: readonly CellType[] = ["line2", "quad4", "hex8"];

/** The mesh with nodes at all combinations of the given coordinates, x fastest. */
export function tensorMesh(axes: readonly (readonly number[])[], wanted?: CellType): Mesh {
  const dimension = axes.length as Dimension;
  const type = GRID_CELLS[dimension - 1];
  const element = requireElement(wanted, type);
  const strides = [1];
  for (const { length } of axes) strides.push(strides[strides.length - 1] * length);
  const corners = referenceCells[type].positions.map((x) =>
    x.reduce((sum, step, a) => sum + step * strides[a], 0),
  );
  const coordinates = new Float64Array(strides[dimension] * dimension);
  const marks = new Uint8Array(strides[dimension]);
  const nodes = new Int32Array(axes.reduce((n, { length }) => n * (length - 1), corners.length));
  for (let point = 0, filled = 0; point < marks.length; point++) {
    let startsCell = true;
    for (let a = 0; a < dimension; a++) {
      const index = Math.floor(point / strides[a]) % axes[a].length;
      coordinates[point * dimension + a] = axes[a][index];
      if (index === 0) marks[point] |= 1 << (2 * a);
      if (index < axes[a].length - 1) continue;
      marks[point] |= 2 << (2 * a);
      startsCell = false;
    }
    if (startsCell) for (const corner of corners) nodes[filled++] = point + corner;
  }
  const block = cutFor(element, { type, nodes });
  const faces = AXES.slice(0, dimension).flatMap((axis) => [`${axis}Min`, `${axis}Max`]);
  const groups = markedGroups(block, marks, faces);
  return raiseFor(element, { dimension, coordinates, cells: [block], groups });
}

/** The ends of `cells` parts of an interval; `warp` maps [0, 1] onto itself. */
export function divisions(
  from: number,
  to: number,
  cells: number,
  warp: (s: number) => number = (s) => s,
): number[] {
  const inner = Array.from({ length: cells }, (_, k) => from + (to - from) * warp(k / cells));
  return [...inner, to];
}

/** Meshes an interval, a rectangle or a brick. Its faces are the groups `xMin` … `zMax`. */
export function meshBox(options: BoxMeshOptions): Mesh {
  requireKnownKeys(options, ["box", "cells", "spacing", "element"]);
  const { box, element } = options;
  const divided = grid(options);
  requireRoom(gridSize(divided), options.cells ? "cells" : "spacing");
  const axes = divided.cells.map((cells, a) => divisions(box[0][a], box[1][a], cells));
  return tensorMesh(axes, element);
}

/** Meshes an interval with graded cells. Its ends are the groups `xMin` and `xMax`. */
export function meshInterval(options: IntervalMeshOptions): Mesh {
  requireKnownKeys(options, ["box", "cells", "grading", "towards", "element"]);
  const { box, cells, grading = 1, towards = "both", element } = options;
  if (boxDimension(box) !== 1) throw new InputError("give two ends, such as [[0], [1]]", ["box"]);
  requireRoom(requireCount(cells, ["cells"]), "cells");
  requirePositive(grading, ["grading"]);
  const warps = {
    xMin: (s: number) => s ** grading,
    xMax: (s: number) => 1 - (1 - s) ** grading,
    both: (s: number) => (s < 0.5 ? (2 * s) ** grading : 2 - (2 - 2 * s) ** grading) / 2,
  };
  const warp = warps[requireChoice(towards, ["xMin", "xMax", "both"], ["towards"])];
  const nodes = divisions(box[0][0], box[1][0], cells, warp);
  if (nodes.some((x, k) => k > 0 && x <= nodes[k - 1])) {
    throw new InputError("makes nodes coincide in double precision; bring it nearer 1", [
      "grading",
    ]);
  }
  return tensorMesh([nodes], element);
}
