import type { Dimension, Point } from "@np/core/mesh";
import { nearestSearch } from "./nearest.js";

/** Values known at some places, as a function of any place. */
export type Sampler = (x: Point) => number;

/** The first entry of a rising list that is not below `value`; its length if there is none. */
export function lowerBound(list: ArrayLike<number>, value: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Multilinear interpolation on a tensor grid with x fastest. Beyond the grid, its edge continues. */
export function gridSampler(axes: readonly Float64Array[], values: Float64Array): Sampler {
  const along = (x: Point, axis: number, offset: number): number => {
    if (axis < 0) return values[offset];
    const places = axes[axis];
    const first = offset * places.length;
    const above = lowerBound(places, x[axis]);
    if (above === 0 || above === places.length)
      return along(x, axis - 1, first + Math.max(0, above - 1));
    const share = (x[axis] - places[above - 1]) / (places[above] - places[above - 1]);
    const [low, high] = [above - 1, above].map((k) => along(x, axis - 1, first + k));
    return (1 - share) * low + share * high;
  };
  return (x) => along(x, axes.length - 1, 0);
}

/** The value of the nearest sample. `columns` holds their coordinates, an axis each. */
function nearestSampler(columns: readonly Float64Array[], values: Float64Array): Sampler {
  const dimension = columns.length as Dimension;
  const coordinates = new Float64Array(dimension * values.length).map(
    (_, k) => columns[k % dimension][Math.floor(k / dimension)],
  );
  const nearest = nearestSearch({ dimension, coordinates });
  return (x) => values[nearest(x)];
}

/** Interpolates samples if they fill a tensor grid, in any order, and else takes the nearest. */
export function tableSampler(columns: readonly Float64Array[], values: Float64Array): Sampler {
  const axes = columns.map((places) => Float64Array.from(new Set(places)).sort());
  if (axes.reduce((size, { length }) => size * length, 1) !== values.length)
    return nearestSampler(columns, values);
  const arranged = new Float64Array(values.length).fill(NaN);
  values.forEach((value, row) => {
    const at = axes.reduceRight(
      (offset, places, a) => offset * places.length + lowerBound(places, columns[a][row]),
      0,
    );
    arranged[at] = value;
  });
  return arranged.includes(NaN) ? nearestSampler(columns, values) : gridSampler(axes, arranged);
}
