import { requireKnownKeys, requirePositive } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { formatNumber } from "../errors/format.js";
import type { Box, Point } from "../mesh/index.js";
import { blockOfRank, type Block } from "../ranks/bisection.js";
import type { Communicator } from "../ranks/communicator.js";
import { asPart, cellPlaces } from "../ranks/part.js";
import { requireMemory } from "../wasm/index.js";
import type { Grid, PointSet } from "./api.js";
import { grid, gridSize } from "./grid.js";
import type { Shape } from "./shapes.js";

/** A box or a shape, and what to cut from it. */
export interface LatticeOptions {
  box?: Box;
  /** Instead of `box`. The lattice is centred on the shape's bounding box. */
  shape?: Shape;
  /** Cell count along each axis. */
  cells?: readonly number[];
  /** Cell width, instead of `cells`. */
  spacing?: number;
  holes?: readonly Shape[];
  /** Keeps only the points for which this holds. */
  where?: (x: Point) => boolean;
  /** Splits the lattice over these ranks, and builds only the part of this one. */
  communicator?: Communicator;
}

/** A point with the least that a solver stores for it. */
const BYTES_PER_POINT = 200;
const FILL_SAMPLES = 4096;
/** A cut between ranks is placed by this many points, from at most so many cells. */
const [CUT_SAMPLES, CUT_TRIES] = [2 ** 15, 2 ** 20];
const MAX_CELLS = 2 ** 31;
/** To full precision: a short decimal would put every sample of a 1000³ grid on one face. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

function coveringGrid({ box, shape, cells, spacing }: LatticeOptions): Grid {
  if (box && !shape) return grid({ box, cells, spacing });
  if (box || !shape) throw new InputError("give either box or shape");
  if (spacing === undefined || cells) return grid({ box: shape.box, cells, spacing });
  requirePositive(spacing, ["spacing"]);
  const [min, max] = shape.box;
  // Single-precision files give sides that miss a whole number of cells by a few parts in 1e7.
  const counts = min.map((low, a) => Math.ceil(((max[a] - low) / spacing) * (1 - 1e-6)));
  const corner = (side: number): Point =>
    counts.map((count, a) => (min[a] + max[a] + side * count * spacing) / 2);
  return grid({ box: [corner(-1), corner(1)], cells: counts });
}

/** Writes the centre of a grid cell into `out`, and returns that. */
export function cellCentre(out: number[], { origin, spacing, cells }: Grid, cell: number): Point {
  for (let axis = 0, rest = cell; axis < cells.length; axis++) {
    out[axis] = origin[axis] + ((rest % cells[axis]) + 0.5) * spacing[axis];
    rest = Math.floor(rest / cells[axis]);
  }
  return out;
}

/** The cells of a grid that lie in a block: their number, and the k-th of them, rising. */
function cellsIn({ cells }: Grid, { low, high }: Block): { size: number; at(k: number): number } {
  const sides = high.map((end, axis) => end - low[axis]);
  const size = sides.reduce((product, side) => product * side);
  const at = (k: number): number => {
    let cell = 0;
    for (let axis = 0, stride = 1, rest = k; axis < sides.length; stride *= cells[axis++]) {
      cell += (low[axis] + (rest % sides[axis])) * stride;
      rest = Math.floor(rest / sides[axis]);
    }
    return cell;
  };
  return { size, at: sides.every((side, axis) => side === cells[axis]) ? (k) => k : at };
}

/** The block of a grid's cells that a rank builds. */
function ownBlock(
  covering: Grid,
  isKept: (cell: number) => boolean,
  communicator?: Communicator,
): Block {
  const whole = { low: covering.cells.map(() => 0), high: covering.cells };
  if (!communicator) return whole;
  return blockOfRank(communicator, whole, (block) => {
    const { size, at } = cellsIn(covering, block);
    const all = size <= 4 * CUT_SAMPLES;
    const found: number[] = [];
    for (let k = 0; all ? k < size : k < CUT_TRIES && found.length < CUT_SAMPLES; k++) {
      const cell = at(all ? k : Math.floor(((k * GOLDEN) % 1) * size));
      if (isKept(cell)) found.push(cell);
    }
    return cellPlaces(covering, found);
  });
}

/** Points at the centres of equal cells, in a box or cut to any shape. */
export function lattice(options: LatticeOptions): PointSet {
  requireKnownKeys(options, ["box", "shape", "cells", "spacing", "holes", "where", "communicator"]);
  const { shape, holes = [], where, communicator } = options;
  const covering = coveringGrid(options);
  const { dimension } = covering;
  holes.forEach(({ box }, k) => {
    if (box[0].length === dimension) return;
    const reason = `is ${box[0].length}D but the domain is ${dimension}D; use a shape that matches`;
    throw new InputError(reason, ["holes", k]);
  });
  const x: number[] = [];
  const isKept = (cell: number): boolean => {
    cellCentre(x, covering, cell);
    if (shape && !shape.contains(x)) return false;
    return !holes.some((hole) => hole.contains(x)) && (!where || where(x));
  };

  const resolution = [options.cells ? "cells" : "spacing"];
  if (communicator && gridSize(covering) > MAX_CELLS) {
    const reason = `gives ${formatNumber(gridSize(covering), 3)} cells, and the limit is ${formatNumber(MAX_CELLS, 3)}`;
    throw new InputError(`${reason}; use larger cells`, resolution);
  }
  const { size, at } = cellsIn(covering, ownBlock(covering, isKept, communicator));
  // A golden-ratio sample gives the filled share before anything is allocated.
  let hits = 0;
  for (let k = 0; size && k < FILL_SAMPLES; k++)
    hits += +isKept(at(Math.floor(((k * GOLDEN) % 1) * size)));
  const expected = (size * hits) / FILL_SAMPLES;
  const what = `${communicator ? "a rank's part" : "a lattice"} of ${formatNumber(expected, 3)} points`;
  const mend = communicator ? "use more ranks, or larger cells" : "use larger cells";
  requireMemory(4 * size + BYTES_PER_POINT * expected, what, mend, resolution);

  const kept = new Int32Array(size);
  let count = 0;
  for (let k = 0; k < size; k++) if (isKept((kept[count] = at(k)))) count++;
  const cellOf = count === size ? kept : kept.slice(0, count);
  const coordinates = new Float64Array(count * dimension);
  cellOf.forEach((cell, point) =>
    coordinates.set(cellCentre(x, covering, cell), point * dimension),
  );
  const volumes = new Float64Array(count).fill(covering.spacing.reduce((a, b) => a * b));
  const lattice = { grid: covering, cellOf };
  const own = { dimension, coordinates, volumes, cells: [], groups: [], lattice };
  const points: PointSet = communicator ? asPart(own, cellOf, communicator) : own;
  if (points.part?.points || count) return points;
  throw new InputError("holds no point; use smaller cells, or check what is cut from it");
}
