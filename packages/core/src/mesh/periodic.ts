import { range } from "../dense/vectors.js";
import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import type { Point } from "./api.js";
import { BoxTree } from "./box-tree.js";
import { bounds, pointCount, readPoint, type Positions } from "./coordinates.js";

/**
 * For each point of `from`, the point of `to` that `map` carries it onto: a shift for periodic
 * sides, a rotation for a sector. Refuses a point with no partner within a millionth of the mesh's size.
 */
export function matchPoints(
  mesh: Positions,
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  map: (x: Point) => Point,
): Int32Array {
  const { dimension } = mesh;
  const [min, max] = bounds(mesh);
  const slack = 1e-6 * Math.hypot(...min.map((low, a) => max[a] - low));
  const targets = Array.from(to, (point) => readPoint([], mesh, point));
  const boxes = targets.flatMap((x) => [...x.map((v) => v - slack), ...x.map((v) => v + slack)]);
  const tree = new BoxTree(dimension, Float64Array.from(boxes));
  const found: number[] = [];
  return Int32Array.from(from, (point) => {
    const x = readPoint([], mesh, point);
    const image = map(x);
    const near = found.slice(0, tree.search(found, image));
    if (near.length === 0) {
      throw new InputError(
        `the point at ${formatPoint(x)} has no partner at ${formatPoint(image)}; ` +
          `mesh both sides alike (in Gmsh, with Periodic)`,
      );
    }
    const gap = (k: number): number => Math.hypot(...image.map((v, a) => v - targets[k][a]));
    return to[near.reduce((best, k) => (gap(k) < gap(best) ? k : best))];
  });
}

/**
 * Identifies opposite faces of the bounding box along some axes (0 is x), by default all. Returns
 * for each point the one that stands for it: its image on the lower faces, or itself.
 */
export function periodicImages(
  mesh: Positions,
  axes: readonly number[] = range(mesh.dimension),
): Int32Array {
  const { dimension, coordinates } = mesh;
  const [min, max] = bounds(mesh);
  const all = Int32Array.from(range(pointCount(mesh)));
  let images = all;
  axes.forEach((axis, k) => {
    if (!(max[axis] > min[axis])) {
      const reason = `the mesh does not extend along axis ${axis}; number its axes from 0`;
      throw new InputError(reason, ["periodic", k]);
    }
    const slack = 1e-9 * (max[axis] - min[axis]);
    const [lower, upper] = [min, max].map((corner) =>
      all.filter(
        (point) => Math.abs(coordinates[point * dimension + axis] - corner[axis]) <= slack,
      ),
    );
    matchPoints(mesh, lower, upper, (x) => x.with(axis, max[axis]));
    const partners = matchPoints(mesh, upper, lower, (x) => x.with(axis, min[axis]));
    const step = all.slice();
    upper.forEach((point, n) => (step[point] = partners[n]));
    images = images.map((point) => step[point]);
  });
  return images;
}
