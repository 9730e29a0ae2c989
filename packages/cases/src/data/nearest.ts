import { pointCount, type Point, type Positions } from "@np/core/mesh";

/** A stretch of the tree that is searched point by point. */
const LEAF = 8;

/**
 * Returns a search for the point nearest to a place, which gives −1 if none is within `reach`. It is
 * a k-d tree with a box round each branch, so that a place far from all points costs no more.
 * @param place Of points that are equally near, the one with the least is taken.
 */
export function nearestSearch(
  points: Positions,
  reach: number = Infinity,
  place: (point: number) => number = (point) => point,
): (x: Point) => number {
  const { dimension, coordinates } = points;
  const order = new Int32Array(pointCount(points)).map((_, point) => point);
  // Branch k has the halves 2k and 2k + 1, and its box starts at 2k × dimension.
  const boxes = new Float64Array(2 * dimension * (2 + Math.ceil((4 * order.length) / LEAF)));
  const along = (point: number, axis: number): number => coordinates[point * dimension + axis];

  function build(branch: number, from: number, to: number): void {
    const part = order.subarray(from, to);
    let [widest, width] = [0, 0];
    for (let axis = 0; axis < dimension; axis++) {
      const low = part.reduce((least, point) => Math.min(least, along(point, axis)), Infinity);
      const high = part.reduce((most, point) => Math.max(most, along(point, axis)), -Infinity);
      boxes.set([low, high], 2 * (branch * dimension + axis));
      if (high - low > width) [widest, width] = [axis, high - low];
    }
    if (to - from <= LEAF) return;
    part.sort((a, b) => along(a, widest) - along(b, widest));
    build(2 * branch, from, (from + to) >> 1);
    build(2 * branch + 1, (from + to) >> 1, to);
  }

  function gap(branch: number, x: Point): number {
    let square = 0;
    for (let axis = 0, k = 2 * branch * dimension; axis < dimension; axis++, k += 2)
      square += Math.max(0, boxes[k] - x[axis], x[axis] - boxes[k + 1]) ** 2;
    return square;
  }

  let [nearest, least] = [-1, 0];
  function search(branch: number, from: number, to: number, x: Point): void {
    if (to - from <= LEAF) {
      for (let k = from; k < to; k++) {
        let square = 0;
        for (let axis = 0; axis < dimension; axis++)
          square += (along(order[k], axis) - x[axis]) ** 2;
        const tied = square === least && nearest >= 0 && place(order[k]) < place(nearest);
        if (square < least || tied) [nearest, least] = [order[k], square];
      }
      return;
    }
    const [middle, low, high] = [(from + to) >> 1, gap(2 * branch, x), gap(2 * branch + 1, x)];
    if (low <= high && low <= least) search(2 * branch, from, middle, x);
    if (high <= least) search(2 * branch + 1, middle, to, x);
    if (low > high && low <= least) search(2 * branch, from, middle, x);
  }

  build(1, 0, order.length);
  return (x) => {
    [nearest, least] = [-1, reach ** 2];
    search(1, 0, order.length, x);
    return nearest;
  };
}
