import { requireKnownKeys, requirePositive } from "../errors/checks.js";
import { InputError } from "../errors/errors.js";
import { formatNumber } from "../errors/format.js";
import type { Box, Point } from "../mesh/index.js";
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
}

/** A point with the least that a solver stores for it. */
const BYTES_PER_POINT = 200;
const FILL_SAMPLES = 4096;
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

/** Points at the centres of equal cells, in a box or cut to any shape. */
export function lattice(options: LatticeOptions): PointSet {
  requireKnownKeys(options, ["box", "shape", "cells", "spacing", "holes", "where"]);
  const { shape, holes = [], where } = options;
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

  // A golden-ratio sample gives the filled share before anything is allocated.
  const size = gridSize(covering);
  let hits = 0;
  for (let k = 0; k < FILL_SAMPLES; k++) hits += +isKept(Math.floor(((k * GOLDEN) % 1) * size));
  const expected = (size * hits) / FILL_SAMPLES;
  const resolution = [options.cells ? "cells" : "spacing"];
  const what = `a lattice of ${formatNumber(expected, 3)} points`;
  requireMemory(4 * size + BYTES_PER_POINT * expected, what, "use larger cells", resolution);

  const kept = new Int32Array(size);
  let count = 0;
  for (let cell = 0; cell < size; cell++) if (isKept(cell)) kept[count++] = cell;
  if (count === 0) {
    throw new InputError("holds no point; use smaller cells, or check what is cut from it");
  }
  const cellOf = count === size ? kept : kept.slice(0, count);
  const coordinates = new Float64Array(count * dimension);
  cellOf.forEach((cell, point) =>
    coordinates.set(cellCentre(x, covering, cell), point * dimension),
  );
  const volumes = new Float64Array(count).fill(covering.spacing.reduce((a, b) => a * b));
  const lattice = { grid: covering, cellOf };
  return { dimension, coordinates, volumes, cells: [], groups: [], lattice };
}
