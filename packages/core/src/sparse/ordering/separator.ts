import { Buckets, NONE } from "./buckets.js";
import type { Graph } from "./graph.js";

/** A graph whose vertices each stand for `weight` vertices of a finer one. */
export interface WeightedGraph extends Graph {
  readonly weight: Int32Array;
}

/** The label of a separator's vertices. Those of the two sides are 0 and 1. */
export const SEPARATOR = 2;

/** Two sides with no edge between them, and the separator that keeps them apart. */
export interface Cut {
  readonly side: Uint8Array;
  /** The weight under each of the three labels. */
  readonly weights: Int32Array;
}

/** Lower is better: a small separator between sides of like weight. */
function cost(first: number, second: number, separator: number): number {
  const lopsided = Math.max(1, Math.max(first, second) / (3 * Math.min(first, second)));
  return first && second ? ((separator + 0.5) * lopsided ** 2) / (first * second) : Infinity;
}

const costOf = ({ weights }: Cut): number => cost(weights[0], weights[1], weights[SEPARATOR]);

/** The better of two cuts of one graph. */
export function better(cut: Cut, other: Cut): Cut {
  return costOf(other) < costOf(cut) ? other : cut;
}

/** Distances from a root, and the vertex reached last. Each further component starts after a gap. */
export function levelsFrom(graph: Graph, root: number): { level: Int32Array; last: number } {
  const { size, start, neighbour } = graph;
  const level = new Int32Array(size).fill(NONE);
  const queue = new Int32Array(size);
  queue[0] = root;
  level[root] = 0;
  for (let head = 0, tail = 1, unseen = 0; head < size; head++) {
    if (head === tail) {
      while (level[unseen] !== NONE) unseen++;
      level[unseen] = level[queue[head - 1]] + 2;
      queue[tail++] = unseen;
    }
    const v = queue[head];
    const next = level[v] + 1;
    for (let k = start[v], end = start[v + 1]; k < end; k++) {
      const other = neighbour[k];
      if (level[other] !== NONE) continue;
      level[other] = next;
      queue[tail++] = other;
    }
  }
  return { level, last: queue[size - 1] };
}

/** The best cut along vertices at one distance from a root, refined. */
export function levelCut(graph: WeightedGraph, root: number): Cut {
  const { size, weight } = graph;
  const { level, last } = levelsFrom(graph, root);
  const levelWeight = new Int32Array(level[last] + 1);
  let after = 0;
  for (let v = 0; v < size; v++) {
    levelWeight[level[v]] += weight[v];
    after += weight[v];
  }
  const weights = Int32Array.of(0, after - levelWeight[0], levelWeight[0]);
  let chosen = 0;
  for (let at = 0, before = 0; at < levelWeight.length; before += levelWeight[at++]) {
    after -= levelWeight[at];
    if (cost(before, after, levelWeight[at]) >= cost(weights[0], weights[1], weights[2])) continue;
    weights.set([before, after, levelWeight[at]]);
    chosen = at;
  }
  const side = new Uint8Array(size);
  for (let v = 0; v < size; v++)
    side[v] = level[v] < chosen ? 0 : level[v] > chosen ? 1 : SEPARATOR;
  return refine(graph, { side, weights });
}

/** Improves a cut in place, by pushing its separator towards each side in turn. */
export function refine(graph: WeightedGraph, cut: Cut): Cut {
  const pusher = new Pusher(graph, cut);
  let to = cut.weights[0] < cut.weights[1] ? 0 : 1;
  for (let pass = 0, idle = 0; pass < 12 && idle < 2; pass++, to = 1 - to) {
    idle = pusher.push(to) ? 0 : idle + 1;
  }
  return cut;
}

/** Gains are filed in this many steps of the mean vertex weight, either side of zero. */
const GAIN_STEPS = 32;

/**
 * Moves separator vertices to one side, the most gainful first, which draws their neighbours on the
 * other side into the separator. It goes on uphill for a while and keeps the best cut that it met.
 */
class Pusher {
  private readonly buckets: Buckets;
  /** The weight that moving a separator vertex would add to the separator. */
  private readonly loss: Int32Array;
  /** The vertices whose labels changed, in turn. */
  private readonly log: Int32Array;
  private readonly stepsPerWeight: number;

  constructor(
    private readonly graph: WeightedGraph,
    private readonly cut: Cut,
  ) {
    this.buckets = new Buckets(graph.size, 2 * GAIN_STEPS);
    this.loss = new Int32Array(graph.size);
    this.log = new Int32Array(2 * graph.size);
    const total = cut.weights[0] + cut.weights[1] + cut.weights[SEPARATOR];
    this.stepsPerWeight = Math.min(1, (4 * graph.size) / total);
  }

  /** Returns whether the cut became better. */
  push(to: number): boolean {
    const { buckets, log } = this;
    const { size, start, neighbour } = this.graph;
    const { side } = this.cut;
    const from = 1 - to;
    let separatorSize = 0;
    buckets.clear();
    for (let v = 0; v < size; v++) {
      if (side[v] !== SEPARATOR) continue;
      this.file(v, from, 0);
      separatorSize++;
    }
    let least = costOf(this.cut);
    let logged = 0;
    let kept = 0;
    for (let uphill = 0, patience = Math.min(2 * separatorSize, 300); uphill < patience; uphill++) {
      const v = buckets.pop();
      if (v === NONE) break;
      this.relabel((log[logged++] = v), to);
      for (let k = start[v]; k < start[v + 1]; k++) {
        const drawn = neighbour[k];
        if (side[drawn] !== from) continue;
        this.relabel((log[logged++] = drawn), SEPARATOR);
        this.file(drawn, from, this.graph.weight[drawn]);
      }
      const reached = costOf(this.cut);
      if (reached >= least) continue;
      least = reached;
      kept = logged;
      uphill = 0;
    }
    while (logged > kept) {
      const v = log[--logged];
      this.relabel(v, side[v] === to ? SEPARATOR : from);
    }
    return kept > 0;
  }

  private relabel(v: number, label: number): void {
    const { side, weights } = this.cut;
    weights[side[v]] -= this.graph.weight[v];
    weights[(side[v] = label)] += this.graph.weight[v];
  }

  private bucketOf(loss: number): number {
    return (
      GAIN_STEPS +
      Math.max(-GAIN_STEPS, Math.min(GAIN_STEPS, Math.ceil(loss * this.stepsPerWeight)))
    );
  }

  /** Files a separator vertex, and takes `relief` off the losses of its neighbours there. */
  private file(v: number, from: number, relief: number): void {
    const { start, neighbour, weight } = this.graph;
    const { buckets, loss } = this;
    const { side } = this.cut;
    let sum = -weight[v];
    for (let k = start[v]; k < start[v + 1]; k++) {
      const other = neighbour[k];
      if (side[other] === from) sum += weight[other];
      else if (relief && side[other] === SEPARATOR) {
        buckets.remove(other, this.bucketOf(loss[other]));
        buckets.insert(other, this.bucketOf((loss[other] -= relief)));
      }
    }
    buckets.insert(v, this.bucketOf((loss[v] = sum)));
  }
}
