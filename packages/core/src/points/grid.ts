import { requireChoice, requireCount, requirePositive, requireVector } from "../options/checks.js";
import { InputError, type OptionPath } from "../errors/errors.js";
import { formatNumber } from "../errors/format.js";
import type { Box, Dimension, Mesh } from "../mesh/index.js";
import type { Grid } from "./api.js";

/** Names of the axes, in order. */
export const AXES: readonly string[] = ["x", "y", "z"];

/** A box with either `cells` or `spacing`. */
export interface GridOptions {
  box: Box;
  /** Cell count along each axis. */
  cells?: readonly number[];
  /** Cell width, which must divide every side. */
  spacing?: number;
}

/** Checks a box and returns its dimension. */
export function boxDimension(box: Box): Dimension {
  const dimension = box?.[0]?.length;
  if (box?.length !== 2 || (dimension !== 1 && dimension !== 2 && dimension !== 3)) {
    throw new InputError("give two corners of 1 to 3 coordinates: [[0, 0], [2, 1]]", ["box"]);
  }
  const [min, max] = box.map((corner, k) => requireVector(corner, dimension, ["box", k]));
  const flat = min.findIndex((low, axis) => low >= max[axis]);
  if (flat >= 0) {
    const reason = `${AXES[flat]} runs from ${min[flat]} to ${max[flat]}; give the lower corner first`;
    throw new InputError(reason, ["box"]);
  }
  return dimension;
}

function cellsAlong(side: number, spacing: number, axis: number): number {
  const cells = Math.max(1, Math.round(side / spacing));
  if (Math.abs(side / spacing - cells) <= 1e-6 * cells) return cells;
  throw new InputError(
    `${formatNumber(spacing, 7)} does not divide the side ${formatNumber(side, 7)} along ` +
      `${AXES[axis]}; make that side ${formatNumber(cells * spacing, 7)}, or give cells instead`,
    ["spacing"],
  );
}

/** Divides a box into equal cells. */
export function grid({ box, cells, spacing }: GridOptions): Grid {
  const dimension = boxDimension(box);
  const sides = box[1].map((high, axis) => high - box[0][axis]);
  if ((cells === undefined) === (spacing === undefined)) {
    throw new InputError("give either cells or spacing", cells ? ["cells"] : []);
  }
  const counts = cells
    ? requireVector(cells, dimension, ["cells"]).map((n, axis) => requireCount(n, ["cells", axis]))
    : sides.map((side, axis) => cellsAlong(side, requirePositive(spacing, ["spacing"]), axis));
  const widths = sides.map((side, axis) => side / counts[axis]);
  return { dimension, origin: [...box[0]], spacing: widths, cells: counts };
}

/** Number of cells in a grid. */
export function gridSize({ cells }: Grid): number {
  return cells.reduce((product, count) => product * count, 1);
}

/** Which axes wrap round: all, none, or those that are named. */
export type Periodic = boolean | readonly string[];

/** A box of equal cells, as the domain of a problem. */
export interface GridDomain extends GridOptions {
  /** True, or the axes that wrap round, such as `["x"]`. @defaultValue false */
  periodic?: Periodic;
}

/** A mesh, as the domain of a problem. */
export interface MeshDomain extends Mesh {
  /** Joins opposite faces of its bounding box, along all axes or some. @defaultValue false */
  readonly periodic?: Periodic;
}

/** Checks a `periodic` option, and returns the numbers of its axes in rising order. */
export function periodicAxes(
  periodic: Periodic | undefined,
  dimension: number,
  path: OptionPath = ["periodic"],
): number[] {
  const axes = AXES.slice(0, dimension);
  if (periodic === undefined || typeof periodic === "boolean")
    return periodic ? [...axes.keys()] : [];
  if (!Array.isArray(periodic)) throw new InputError("give true, or axes such as [x, y]", path);
  const named = periodic.map((name, k) => requireChoice(name, axes, [...path, k]));
  return [...axes.keys()].filter((axis) => named.includes(axes[axis]));
}
