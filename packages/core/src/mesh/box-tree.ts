const LEAF_SIZE = 8;

/**
 * Finds the boxes that meet a box or hold a point. The hierarchy copes with any grading, and a
 * branch is divided only when a search first enters it, so a single search costs one pass.
 */
export class BoxTree {
  private readonly order: Int32Array;
  /** Per branch: its range in `order`, and the first of its two children, or 0. */
  private readonly links: Int32Array;
  private readonly hulls: Float64Array;
  private readonly stack: number[] = [];
  private branches = 0;

  constructor(
    private readonly dimension: number,
    /** The lowest and then the highest corner, box after box. The tree keeps this array. */
    private readonly boxes: Float64Array,
  ) {
    const count = boxes.length / (2 * dimension);
    this.order = new Int32Array(count).map((_, k) => k);
    this.links = new Int32Array(3 * (2 * count + 1));
    this.hulls = new Float64Array(2 * dimension * (2 * count + 1));
    this.addBranch(0, count);
  }

  /** Writes the boxes that meet [min, max] to the start of `found`, and returns their number. */
  search(found: number[], min: ArrayLike<number>, max: ArrayLike<number> = min): number {
    const { links, order, stack } = this;
    let count = 0;
    stack[0] = 0;
    for (let depth = 1; depth > 0;) {
      const branch = stack[--depth];
      if (!this.meets(this.hulls, branch, min, max)) continue;
      const from = links[3 * branch];
      const to = links[3 * branch + 1];
      if (to - from > LEAF_SIZE) {
        const child = links[3 * branch + 2] || this.divide(branch, from, to);
        stack[depth++] = child + 1;
        stack[depth++] = child;
      } else {
        for (let k = from; k < to; k++) {
          if (this.meets(this.boxes, order[k], min, max)) found[count++] = order[k];
        }
      }
    }
    return count;
  }

  private meets(of: Float64Array, k: number, min: ArrayLike<number>, max: ArrayLike<number>) {
    const { dimension } = this;
    for (let a = 0, at = 2 * dimension * k; a < dimension; a++, at++) {
      if (!(of[at] <= max[a] && of[at + dimension] >= min[a])) return false;
    }
    return true;
  }

  private addBranch(from: number, to: number): number {
    const { dimension, boxes, order } = this;
    const branch = this.branches++;
    this.links[3 * branch] = from;
    this.links[3 * branch + 1] = to;
    for (let a = 0; a < dimension; a++) {
      let low = Infinity;
      let high = -Infinity;
      for (let k = from; k < to; k++) {
        const at = 2 * dimension * order[k] + a;
        if (boxes[at] < low) low = boxes[at];
        if (boxes[at + dimension] > high) high = boxes[at + dimension];
      }
      this.hulls[2 * dimension * branch + a] = low;
      this.hulls[2 * dimension * branch + dimension + a] = high;
    }
    return branch;
  }

  /** Parts the boxes at the mean of their centres, along the axis where those spread most. */
  private divide(branch: number, from: number, to: number): number {
    const { dimension, boxes, order } = this;
    let [axis, widest, cut] = [0, -1, 0];
    for (let a = 0; a < dimension; a++) {
      let low = Infinity;
      let high = -Infinity;
      let sum = 0;
      for (let k = from; k < to; k++) {
        const at = 2 * dimension * order[k] + a;
        const twice = boxes[at] + boxes[at + dimension];
        if (twice < low) low = twice;
        if (twice > high) high = twice;
        sum += twice;
      }
      if (high - low > widest) [axis, widest, cut] = [a, high - low, sum / (to - from)];
    }
    let middle = from;
    for (let k = from; k < to; k++) {
      const box = order[k];
      const at = 2 * dimension * box + axis;
      if (boxes[at] + boxes[at + dimension] >= cut) continue;
      order[k] = order[middle];
      order[middle++] = box;
    }
    if (middle === from || middle === to) middle = (from + to) >> 1;
    const child = this.addBranch(from, middle);
    this.addBranch(middle, to);
    return (this.links[3 * branch + 2] = child);
  }
}
