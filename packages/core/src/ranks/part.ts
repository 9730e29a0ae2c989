import { InputError } from "../errors/errors.js";
import { bounds, pointCount, type Positions } from "../mesh/index.js";
import type { Grid, PointSet } from "../points/api.js";
import { blockOfRank, type Block } from "./bisection.js";
import type { Communicator } from "./communicator.js";
import { Ranks } from "./ranks.js";

/** Marks the points that each rank has taken as the parts of one body. */
export function asPart(own: PointSet, order: Int32Array, communicator: Communicator): PointSet {
  const [min, max] = bounds(own);
  const part = { communicator, order, points: order.length, bounds: [min, max] } as const;
  const ranks = new Ranks({ ...own, part });
  const [points, idle] = ranks.sums([order.length, +!order.length]);
  if (points > 0 && idle > 0) {
    const reason = `its ${points} points are too few to split over ${communicator.size} ranks`;
    throw new InputError(`${reason}; use fewer ranks`);
  }
  const low = ranks.maxima(min.map((x) => -x)).map((x) => -x);
  return { ...own, part: { ...part, points, bounds: [low, ranks.maxima(max)] } };
}

/**
 * Where some cells of a grid are when it is split: at their indices, with x rounded down to an even
 * one. Kernels take two neighbours along x at a time, and no cut may come between those.
 */
export function cellPlaces({ dimension, cells }: Grid, chosen: ArrayLike<number>): Positions {
  const coordinates = new Float64Array(dimension * chosen.length);
  for (let k = 0; k < chosen.length; k++) {
    for (let axis = 0, rest = chosen[k]; axis < dimension; axis++) {
      coordinates[k * dimension + axis] = (rest % cells[axis]) & (axis ? ~0 : ~1);
      rest = Math.floor(rest / cells[axis]);
    }
  }
  return { dimension, coordinates };
}

/** The rows of a table that has `width` values in each. */
function rowsOf(values: Float64Array, width: number, rows: Int32Array): Float64Array {
  return new Float64Array(width * rows.length).map(
    (_, k) => values[rows[Math.floor(k / width)] * width + (k % width)],
  );
}

/** This rank's part of a set of points that every rank has whole, with its share of the groups. */
export function splitPoints(whole: PointSet, communicator: Communicator): PointSet {
  const { dimension, lattice } = whole;
  const { coordinates } = lattice ? cellPlaces(lattice.grid, lattice.cellOf) : whole;
  const all = new Int32Array(pointCount(whole)).map((_, point) => point);
  const within = ({ low, high }: Block): Int32Array =>
    all.filter((point) =>
      low.every((least, axis) => {
        const x = coordinates[point * dimension + axis];
        return x >= least && x < high[axis];
      }),
    );
  const endless = new Array<number>(dimension).fill(Infinity);
  const own = within(
    blockOfRank(communicator, { low: endless.map((x) => -x), high: endless }, (block) => ({
      dimension,
      coordinates: rowsOf(coordinates, dimension, within(block)),
    })),
  );

  const numbers = all.fill(-1);
  own.forEach((point, k) => (numbers[point] = k));
  const groups = whole.groups.map(({ name, points }) => ({
    name,
    points: points.map((point) => numbers[point]).filter((k) => k >= 0),
    cells: new Int32Array(),
  }));
  const surfaces = new Map<string, Float64Array>();
  for (const { name, points } of whole.groups) {
    const shares = whole.surfaces?.get(name);
    if (shares?.length === points.length)
      surfaces.set(
        name,
        shares.filter((_, k) => numbers[points[k]] >= 0),
      );
  }
  const order = lattice ? own.map((point) => lattice.cellOf[point]) : own;
  const part = {
    dimension,
    coordinates: rowsOf(whole.coordinates, dimension, own),
    volumes: rowsOf(whole.volumes, 1, own),
    cells: [],
    groups,
    surfaces,
    ...(lattice && { lattice: { grid: lattice.grid, cellOf: order } }),
  };
  return asPart(part, order, communicator);
}
