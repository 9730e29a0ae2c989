import { chebyshevSum } from "./chebyshev.js";
import type { DirectSums } from "./direct.js";
import { addProduct, DOWNWARD, TERMS, transfer, UPWARD } from "./expansions.js";
import type { Pairs } from "./prefix.js";
import type { PairFunction } from "./table.js";

/** A box with no more targets and sources than this, together, is not halved. */
const LEAF_POINTS = 96;
/** Boxes this many halvings deep are as narrow as positions can tell. */
const DEEPEST = 44;

/** A stretch of the line. Its points are ranges, since all are in order. */
interface Box {
  /** Where its terms start. */
  readonly at: number;
  readonly centre: number;
  /** Its place among the boxes of its width. */
  readonly index: number;
  readonly targets: readonly [number, number];
  readonly sources: readonly [number, number];
  readonly halves?: readonly Box[];
}

/** The first index in a range whose point is not below x. */
function firstFrom(points: Float64Array, [low, high]: readonly number[], x: number): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A fast multipole sum on a line, in O(n) for any kernel that is smooth but for a few distances.
 * Two boxes meet through Chebyshev expansions wherever those are found to be accurate, which for a
 * smooth kernel includes a box and itself. What is left is summed directly.
 */
export class TreeSum {
  /** By level, then by offset. They depend on nothing else, so results do not depend on history. */
  private readonly transfers = new Map<number, Map<number, Float64Array | undefined>>();
  private moments = new Float64Array(0);
  private series = new Float64Array(0);
  private boxes = 0;

  constructor(
    private readonly term: PairFunction,
    private readonly direct: DirectSums,
    private readonly length: number,
    private readonly tolerance: number,
  ) {}

  /** Writes the sum at each target. */
  sum(out: Float64Array, pairs: Pairs): void {
    const { direct } = this;
    const { targets, sources, weights } = pairs;
    const low = Math.min(targets[0], sources[0]);
    const high = Math.max(targets[targets.length - 1], sources[sources.length - 1]);
    const level = Math.max(-DEEPEST, Math.ceil(Math.log2((high - low) / this.length) - 1e-12));
    this.boxes = 0;
    const root = this.divide(
      pairs,
      level,
      (low + high) / 2,
      0,
      [0, targets.length],
      [0, sources.length],
    );
    const size = this.boxes * TERMS;
    if (size > this.moments.length)
      [this.moments, this.series] = [new Float64Array(2 * size), new Float64Array(2 * size)];
    this.moments.fill(0, 0, size);
    this.series.fill(0, 0, size);
    this.gather(pairs, root, level);
    this.spread(out, targets, root, level, [root], []);

    direct.targets[0].set(targets);
    direct.sources[0].set(sources);
    direct.weights.set(weights);
    direct.sum(this.term);
    const [near] = direct.sums;
    for (let i = 0; i < targets.length; i++) out[i] += near[i];
  }

  private width(level: number): number {
    return this.length * 2 ** level;
  }

  private divide(
    pairs: Pairs,
    level: number,
    centre: number,
    index: number,
    targets: Box["targets"],
    sources: Box["sources"],
  ): Box {
    const at = TERMS * this.boxes++;
    let halves: Box[] | undefined;
    if (targets[1] - targets[0] + sources[1] - sources[0] > LEAF_POINTS && level > -DEEPEST) {
      const t = firstFrom(pairs.targets, targets, centre);
      const s = firstFrom(pairs.sources, sources, centre);
      const reach = this.width(level) / 4;
      halves = [
        this.divide(pairs, level - 1, centre - reach, 2 * index, [targets[0], t], [sources[0], s]),
        this.divide(
          pairs,
          level - 1,
          centre + reach,
          2 * index + 1,
          [t, targets[1]],
          [s, sources[1]],
        ),
      ];
    }
    return { at, centre, index, targets, sources, halves };
  }

  /** Finds the moments Σ w Tₙ of a box and of all within it. */
  private gather(pairs: Pairs, { at, centre, sources, halves }: Box, level: number): void {
    const { moments } = this;
    if (halves) {
      return halves.forEach((half, side) => {
        this.gather(pairs, half, level - 1);
        addProduct(moments, at, UPWARD[side], moments, half.at);
      });
    }
    const scale = 2 / this.width(level);
    for (let k = sources[0]; k < sources[1]; k++) {
      const t = (pairs.sources[k] - centre) * scale;
      let even = pairs.weights[k];
      let odd = even * t;
      for (let n = at; n < at + TERMS; n += 2) {
        moments[n] += even;
        moments[n + 1] += odd;
        even = 2 * t * odd - even;
        odd = 2 * t * even - odd;
      }
    }
  }

  /**
   * Sums onto a box from the `others` of its width that no wider box has dealt with.
   * @param near Ranges of sources to be summed directly.
   */
  private spread(
    out: Float64Array,
    targets: Float64Array,
    box: Box,
    level: number,
    others: readonly Box[],
    near: number[],
  ): void {
    const { series } = this;
    const [from, to] = box.targets;
    if (from === to) return;
    const narrower: Box[] = [];
    for (const other of others) {
      const [first, end] = other.sources;
      if (first === end) continue;
      const matrix = this.transfer(level, box.index - other.index);
      if (matrix) addProduct(series, box.at, matrix, this.moments, other.at);
      else if (box.halves && other.halves) narrower.push(...other.halves);
      else if (near.at(-1) === first) near[near.length - 1] = end;
      else near.push(first, end);
    }
    if (box.halves) {
      return box.halves.forEach((half, side) => {
        addProduct(series, half.at, DOWNWARD[side], series, box.at);
        this.spread(out, targets, half, level - 1, narrower, [...near]);
      });
    }
    const scale = 2 / this.width(level);
    for (let i = from; i < to; i++)
      out[i] = chebyshevSum(series, box.at, TERMS, (targets[i] - box.centre) * scale);
    this.direct.plan(from, to, near);
  }

  private transfer(level: number, offset: number): Float64Array | undefined {
    let known = this.transfers.get(level);
    if (!known) this.transfers.set(level, (known = new Map()));
    if (!known.has(offset))
      known.set(offset, transfer(this.term, this.width(level), offset, this.tolerance));
    return known.get(offset);
  }
}
