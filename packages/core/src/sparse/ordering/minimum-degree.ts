import { Buckets, NONE } from "./buckets.js";
import type { Graph } from "./graph.js";

/**
 * Elimination on a quotient graph: an eliminated vertex becomes an element, which stands for the
 * clique of its neighbours, and variables with the same neighbours merge. Degrees are the upper
 * bounds of the approximate minimum degree method.
 */
class Elimination {
  readonly order: Int32Array;
  ordered = 0;
  /** A variable lists its elements and then its variables; an element lists its variables. */
  private lists: Int32Array;
  private top: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** Vertices that a variable stands for: 0 once it is gone, negated while in the new element. */
  private readonly weight: Int32Array;
  /** Of a variable, its degree. Of an element, its weight, or NONE once it is absorbed. */
  private readonly degree: Int32Array;
  /** An element's weight outside the new element, valid if `seen` has the present stamp. */
  private readonly outside: Int32Array;
  private readonly seen: Int32Array;
  private stamp = 0;
  /** Rings of the vertices that each variable stands for. */
  private readonly ring: Int32Array;
  /** For the variables of the new element, by their place in it: hashes, and chains of equal ones. */
  private readonly hash: Int32Array;
  private readonly chain: Int32Array;
  private readonly chainHead: Int32Array;
  private readonly buckets: Buckets;
  private remaining: number;

  constructor(
    { size, start, neighbour }: Graph,
    private readonly held: Uint8Array,
  ) {
    const integers = (): Int32Array => new Int32Array(size);
    this.order = integers();
    this.top = start[size];
    this.lists = new Int32Array(2 * this.top + size);
    this.lists.set(neighbour.subarray(0, this.top));
    this.start = start.slice();
    this.length = integers();
    this.elementCount = integers();
    this.weight = integers();
    this.degree = integers();
    this.outside = integers();
    this.seen = integers();
    this.ring = integers();
    this.hash = integers();
    this.chain = integers();
    this.chainHead = new Int32Array(2 * size).fill(NONE);
    this.buckets = new Buckets(size, size);
    this.remaining = size;
    // A vertex joined to most others would be scanned at every step, so it is left for the end.
    const crowded = 10 * Math.max(Math.sqrt(size), this.top / size);
    for (let v = 0; v < size; v++) {
      this.ring[v] = v;
      this.length[v] = start[v + 1] - start[v];
      if (this.length[v] <= crowded) this.weight[v] = 1;
    }
    for (let v = 0; v < size; v++) {
      for (let k = start[v]; k < start[v + 1]; k++) this.degree[v] += this.weight[neighbour[k]];
      if (this.weight[v] && !held[v]) this.buckets.insert(v, this.degree[v]);
    }
  }

  run(): void {
    for (let pivot = this.buckets.pop(); pivot !== NONE; pivot = this.buckets.pop()) {
      this.emit(pivot);
      this.formElement(pivot);
      this.measureElements(pivot);
      // A table no larger than the element stays in the cache.
      const mask = (1 << (32 - Math.clz32(this.length[pivot]))) - 1;
      this.pruneVariables(pivot, mask);
      this.mergeTwins(pivot, mask);
      this.refile(pivot);
    }
  }

  private emit(v: number): void {
    this.remaining -= Math.abs(this.weight[v]);
    this.weight[v] = 0;
    let member = v;
    do this.order[this.ordered++] = member = this.ring[member];
    while (member !== v);
  }

  /** Gathers the pivot's neighbours into a new list, and absorbs its elements. */
  private formElement(pivot: number): void {
    if (this.top + this.order.length > this.lists.length) {
      const longer = new Int32Array(2 * this.lists.length);
      longer.set(this.lists);
      this.lists = longer;
    }
    const { lists, start, length, weight, degree, held, buckets } = this;
    const elementEnd = start[pivot] + this.elementCount[pivot];
    let top = this.top;
    for (let k = start[pivot]; k <= elementEnd; k++) {
      const owner = k < elementEnd ? lists[k] : pivot;
      const end = start[owner] + length[owner];
      for (let at = k < elementEnd ? start[owner] : k; at < end; at++) {
        const v = lists[at];
        if (weight[v] <= 0) continue;
        weight[v] = -weight[v];
        lists[top++] = v;
        if (!held[v]) buckets.remove(v, degree[v]);
      }
      degree[owner] = NONE;
    }
    start[pivot] = this.top;
    length[pivot] = top - this.top;
  }

  private measureElements(pivot: number): void {
    const { lists, start, elementCount, weight, degree, outside, seen } = this;
    const stamp = ++this.stamp;
    for (let k = start[pivot], last = k + this.length[pivot]; k < last; k++) {
      const v = lists[k];
      for (let at = start[v], end = at + elementCount[v]; at < end; at++) {
        const element = lists[at];
        outside[element] =
          (seen[element] === stamp ? outside[element] : degree[element]) + weight[v];
        seen[element] = stamp;
      }
    }
  }

  /** Drops from each list what the new element covers, and bounds the degree outside it. */
  private pruneVariables(pivot: number, mask: number): void {
    const { lists, start, length, elementCount, weight, degree, outside, chainHead } = this;
    for (let place = 0; place < length[pivot]; place++) {
      const v = lists[start[pivot] + place];
      const first = start[v];
      let kept = first;
      let at = first;
      let beyond = 0;
      let hash = 0;
      for (const end = first + elementCount[v]; at < end; at++) {
        const element = lists[at];
        if (outside[element] <= 0) continue;
        beyond += outside[element];
        hash = (hash + element) | 0;
        lists[kept++] = element;
      }
      const firstVariable = kept;
      for (const end = first + length[v]; at < end; at++) {
        const other = lists[at];
        if (weight[other] <= 0) continue;
        beyond += weight[other];
        hash = (hash + other) | 0;
        lists[kept++] = other;
      }
      if (kept === first && !this.held[v]) {
        this.emit(v);
        continue;
      }
      // The pivot or one of its elements has left the list, so there is room for the new element.
      lists[kept] = lists[firstVariable];
      lists[firstVariable] = lists[first];
      lists[first] = pivot;
      elementCount[v] = firstVariable - first + 1;
      length[v] = kept - first + 1;
      degree[v] = Math.min(degree[v], beyond);
      this.hash[place] = hash;
      this.chain[place] = chainHead[hash & mask];
      chainHead[hash & mask] = place;
    }
  }

  private mergeTwins(pivot: number, mask: number): void {
    const { lists, weight, ring, hash, chain, chainHead } = this;
    const first = this.start[pivot];
    for (let slot = 0; slot <= mask; slot++) {
      for (let place = chainHead[slot]; place !== NONE; place = chain[place]) {
        const v = lists[first + place];
        for (let later = chain[place]; later !== NONE && weight[v]; later = chain[later]) {
          const twin = lists[first + later];
          if (hash[later] !== hash[place] || !weight[twin] || !this.areTwins(v, twin)) continue;
          weight[v] += weight[twin];
          weight[twin] = 0;
          const after = ring[v];
          ring[v] = ring[twin];
          ring[twin] = after;
        }
      }
      chainHead[slot] = NONE;
    }
  }

  private areTwins(v: number, other: number): boolean {
    const { lists, start, length, seen, held } = this;
    if (length[v] !== length[other] || held[v] !== held[other]) return false;
    const stamp = ++this.stamp;
    for (let k = 1; k < length[v]; k++) seen[lists[start[v] + k]] = stamp;
    for (let k = 1; k < length[v]; k++) if (seen[lists[start[other] + k]] !== stamp) return false;
    return true;
  }

  /** Closes the new element, and files its variables under their new degrees. */
  private refile(pivot: number): void {
    const { lists, weight, degree } = this;
    const first = this.start[pivot];
    let end = first;
    let total = 0;
    for (let k = first; k < first + this.length[pivot]; k++) {
      const v = lists[k];
      if (!weight[v]) continue;
      total += weight[v] = -weight[v];
      lists[end++] = v;
    }
    for (let k = first; k < end; k++) {
      const v = lists[k];
      degree[v] = Math.min(degree[v] + total, this.remaining) - weight[v];
      if (!this.held[v]) this.buckets.insert(v, degree[v]);
    }
    degree[pivot] = total;
    this.length[pivot] = end - first;
    this.top = end;
  }
}

/** An elimination order by approximate minimum degree, which ends with the vertices of `last`. */
export function minimumDegree(graph: Graph, last: readonly number[] = []): Int32Array {
  const placed = new Uint8Array(graph.size);
  for (const v of last) placed[v] = 1;
  const elimination = new Elimination(graph, placed);
  elimination.run();
  const { order } = elimination;
  let { ordered } = elimination;
  for (let k = 0; k < ordered; k++) placed[order[k]] = 1;
  order.set(last, ordered);
  ordered += last.length;
  for (let v = 0; v < graph.size; v++) if (!placed[v]) order[ordered++] = v;
  return order;
}
