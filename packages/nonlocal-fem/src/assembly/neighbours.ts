import { BoxTree } from "@np/core/mesh";
import { widen } from "../domain/cells.js";
import type { Reach } from "../domain/body.js";

/** Groups things that have boxes, and finds what lies within reach of a group. */
export class Neighbours {
  private readonly found: number[] = [];

  constructor(
    private readonly dimension: number,
    private readonly boxes: Float64Array,
    private readonly range: Reach,
    private readonly tree: BoxTree = new BoxTree(dimension, boxes),
  ) {}

  /** Halves some items across their longest extent, until no group has more than `size`. */
  clusters(items: Int32Array, size: number): Int32Array[] {
    if (items.length <= size) return [items];
    const { dimension, boxes } = this;
    const hull = this.hull(items);
    const extents = Array.from({ length: dimension }, (_, a) => hull[dimension + a] - hull[a]);
    const axis = extents.indexOf(Math.max(...extents));
    const middle = hull[axis] + hull[dimension + axis];
    let low = 0;
    for (let k = 0; k < items.length; k++) {
      const item = items[k];
      const at = 2 * dimension * item + axis;
      if (boxes[at] + boxes[at + dimension] >= middle) continue;
      items[k] = items[low];
      items[low++] = item;
    }
    if (low === 0 || low === items.length) low = items.length >> 1;
    return [items.subarray(0, low), items.subarray(low)].flatMap((half) =>
      this.clusters(half, size),
    );
  }

  /** All that is within reach of the box round some items, and has a mark if `marks` is given. */
  near(items: ArrayLike<number>, marks?: Uint8Array): Int32Array {
    const { dimension, boxes, found } = this;
    const { maxNorm } = this.range;
    // A little further than the kernels look, so that rounding loses nothing.
    const reach = this.range.reach * (1 + 1e-12);
    const hull = this.hull(items);
    const wide = hull.map((x, k) => (k < dimension ? x - reach : x + reach));
    const count = this.tree.search(found, wide, wide.subarray(dimension));
    const kept = new Int32Array(count);
    let filled = 0;
    for (let k = 0; k < count; k++) {
      let squares = 0;
      for (let a = 0, at = 2 * dimension * found[k]; a < dimension && !maxNorm; a++, at++) {
        const above = boxes[at] - hull[dimension + a];
        const gap = above > 0 ? above : hull[a] - boxes[at + dimension];
        if (gap > 0) squares += gap * gap;
      }
      if (squares < reach * reach && (!marks || marks[found[k]])) kept[filled++] = found[k];
    }
    return kept.subarray(0, filled);
  }

  private hull(items: ArrayLike<number>): Float64Array {
    const { dimension, boxes } = this;
    const hull = new Float64Array(2 * dimension).fill(Infinity).fill(-Infinity, dimension);
    for (let k = 0; k < items.length; k++)
      widen(hull, 0, boxes, 2 * dimension * items[k], dimension);
    return hull;
  }
}
