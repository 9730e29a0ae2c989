import { InputError } from "@np/core";
import type { Box, Dimension } from "@np/core/mesh";
import { requireChoice, requireKnownKeys, withinOption } from "@np/core/options";
import { AXES, grid, periodicAxes, type GridDomain } from "@np/core/points";
import { requireMemory } from "@np/core/wasm";

/** What a method asks of its grid. */
export interface GridLayout {
  /** On an axis with walls, put the nodes at cell centres and not on the grid lines. @defaultValue false */
  centred?: boolean;
  /** Fewest nodes along an axis. @defaultValue 3 */
  leastNodes?: number;
  /** Memory that the method needs, so that a grid that cannot fit is refused unmade. */
  bytesPerNode?: number;
}

/** The size of a grid, known before anything is allocated. Lists have one entry per axis. */
export interface GridShape {
  readonly dimension: Dimension;
  readonly box: Box;
  readonly cells: readonly number[];
  readonly spacing: readonly number[];
  readonly periodic: readonly boolean[];
  readonly centred: boolean;
  /** Node counts: one more than the cells where nodes lie on both walls. */
  readonly shape: readonly number[];
  /** How far apart in memory neighbours are. Nodes are numbered with x fastest. */
  readonly strides: readonly number[];
  /** Number of nodes. */
  readonly size: number;
}

/** Nodes at all combinations of some coordinates, each with the volume around it. */
export interface TensorGrid extends GridShape {
  /** The coordinates along each axis. A periodic axis starts on its lower face. */
  readonly positions: readonly Float64Array[];
  /** The widths of the volumes along each axis: half a cell on a wall. */
  readonly widths: readonly Float64Array[];
  /** Length, area or volume of each node. */
  readonly volumes: Float64Array;
}

function checkedShape(domain: GridDomain, layout: GridLayout): GridShape {
  requireKnownKeys(domain, ["box", "cells", "spacing", "periodic"]);
  const { centred = false, leastNodes = 3, bytesPerNode = 8 } = layout;
  const { dimension, cells, spacing } = grid(domain);
  const wrapped = periodicAxes(domain.periodic, dimension);
  const periodic = cells.map((_, axis) => wrapped.includes(axis));
  const shape = cells.map((count, axis) => (centred || periodic[axis] ? count : count + 1));
  const path = [domain.cells ? "cells" : "spacing"];
  const few = shape.findIndex((nodes) => nodes < leastNodes);
  if (few >= 0) {
    const least = leastNodes - shape[few] + cells[few];
    const reason = `gives too few nodes along ${AXES[few]}; use at least ${least} cells there`;
    throw new InputError(reason, path);
  }
  const strides = [1];
  for (const nodes of shape) strides.push(strides[strides.length - 1] * nodes);
  const size = strides.pop() as number;
  requireMemory(size * bytesPerNode, `a grid of ${size} nodes`, "use fewer cells", path);
  return { dimension, box: domain.box, cells, spacing, periodic, centred, shape, strides, size };
}

/** Checks the option `domain` and counts its nodes. */
export function gridShape(domain: GridDomain, layout: GridLayout = {}): GridShape {
  return withinOption(["domain"], () => checkedShape(domain, layout));
}

/** Checks the option `domain` and lays out its nodes. */
export function tensorGrid(domain: GridDomain, layout: GridLayout = {}): TensorGrid {
  const counted = gridShape(domain, layout);
  const { box, cells, spacing, periodic, centred, shape, strides, size } = counted;
  const positions = shape.map((length, axis) => {
    const [low, high] = [box[0][axis], box[1][axis]];
    const offset = centred && !periodic[axis] ? 0.5 : 0;
    return Float64Array.from({ length }, (_, k) =>
      k === cells[axis] ? high : low + (high - low) * ((k + offset) / cells[axis]),
    );
  });
  const widths = shape.map((length, axis) => {
    const along = new Float64Array(length).fill(spacing[axis]);
    if (length > cells[axis]) along[0] = along[length - 1] = spacing[axis] / 2;
    return along;
  });
  const volumes = new Float64Array(size).fill(1);
  widths.forEach((along, axis) => {
    for (let i = 0; i < size; i++) volumes[i] *= along[Math.floor(i / strides[axis]) % shape[axis]];
  });
  return { ...counted, positions, widths, volumes };
}

/** Checks the option `boundary` of a box that is closed wherever it is not periodic. */
export function requireWalls({ periodic }: GridShape, boundary: unknown): void {
  if (boundary === undefined) return;
  requireChoice(boundary, ["walls"], ["boundary"]);
  if (periodic.every(Boolean))
    throw new InputError("a periodic box has no walls; remove one of the two", ["boundary"]);
}

/** The length of the box's longest side. */
export function longestSide({ cells, spacing }: GridShape): number {
  return Math.max(...spacing.map((h, axis) => h * cells[axis]));
}

/** Where a node stands along an axis, counted from 0. */
export function indexAlong({ strides, shape }: GridShape, axis: number, node: number): number {
  return Math.floor(node / strides[axis]) % shape[axis];
}

/** Writes the position of a node over `out`, and returns `out`. */
export function nodePoint(out: number[], grid: TensorGrid, node: number): number[] {
  for (let axis = 0; axis < grid.dimension; axis++)
    out[axis] = grid.positions[axis][indexAlong(grid, axis, node)];
  return out;
}
