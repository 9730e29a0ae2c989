import { bounds } from "@np/core/mesh";
import { LinkSystem } from "./link-system.js";
import type { Conductances, Network } from "./network.js";

/** The nodes layer by layer and row by row, the order in which incomplete factors work best. */
function sweepOrder(network: Network): Int32Array {
  const { dimension, coordinates, volumes } = network;
  const [min, max] = bounds(network);
  // Rounding must not shuffle the nodes of one row.
  const levels = coordinates.map((x, k) => {
    const axis = k % dimension;
    return Math.round((2 ** 30 * (x - min[axis])) / (max[axis] - min[axis] || 1));
  });
  const compare = (i: number, j: number): number => {
    for (let axis = dimension - 1; axis >= 0; axis--) {
      const gap = levels[i * dimension + axis] - levels[j * dimension + axis];
      if (gap !== 0) return gap;
    }
    return 0;
  };
  const nodes = new Int32Array(volumes.length).map((_, node) => node);
  const isSorted = nodes.every((node) => node === 0 || compare(node - 1, node) <= 0);
  return isSorted ? nodes : nodes.sort(compare);
}

/** The nodes that exchange mass in one step, numbered as the rows of a {@link LinkSystem}. */
export class ActiveSet {
  readonly system: LinkSystem;
  /** The node of each row. */
  readonly nodes: Int32Array;
  /** The row of each node; −1 if it is held, or no link of it conducts. */
  readonly rows: Int32Array;
  /** For each link of the system, the place in the network's `links` of the end that owns it. */
  readonly ends: Int32Array;
  /** The same for the free end of every link to a held node. */
  readonly outlets: Int32Array;
  private readonly order: Int32Array;
  /** The earlier ends of all links between free nodes, in the order of those ends. */
  private readonly sorted: Int32Array;

  constructor(private readonly network: Network) {
    const { links, heldBy } = network;
    const count = heldBy.length;
    this.order = sweepOrder(network);
    const rank = new Int32Array(count);
    this.order.forEach((node, k) => (rank[node] = k));
    const isInner = (end: number): boolean =>
      heldBy[links[end]] < 0 &&
      heldBy[links[end ^ 1]] < 0 &&
      rank[links[end]] < rank[links[end ^ 1]];
    const outlets: number[] = [];
    // A counting sort by the rank of the end's node.
    const next = new Int32Array(count + 1);
    for (let end = 0; end < links.length; end++) {
      if (isInner(end)) next[rank[links[end]] + 1]++;
      else if (heldBy[links[end]] < 0 && heldBy[links[end ^ 1]] >= 0) outlets.push(end);
    }
    for (let k = 0; k < count; k++) next[k + 1] += next[k];
    const inner = (this.sorted = new Int32Array(next[count]));
    for (let end = 0; end < links.length; end++)
      if (isInner(end)) inner[next[rank[links[end]]]++] = end;
    this.outlets = Int32Array.from(outlets);
    this.system = new LinkSystem(count, inner.length);
    this.nodes = new Int32Array(count);
    this.rows = new Int32Array(count);
    this.ends = new Int32Array(inner.length);
  }

  /** Lays the system out on the links that can conduct. */
  select({ forward, backward }: Conductances): void {
    const { system, nodes, rows, ends, sorted, order } = this;
    const { links } = this.network;
    rows.fill(-1);
    let count = 0;
    for (let k = 0; k < sorted.length; k++) {
      const end = sorted[k];
      if (forward[end >> 1] === 0 && backward[end >> 1] === 0) continue;
      rows[links[end]] = rows[links[end ^ 1]] = 0;
      ends[count++] = end;
    }
    for (const end of this.outlets) {
      if (forward[end >> 1] !== 0 || backward[end >> 1] !== 0) rows[links[end]] = 0;
    }
    let size = 0;
    for (let n = 0, k = 0; n < order.length; n++) {
      const node = order[n];
      if (rows[node] < 0) continue;
      while (k < count && links[ends[k]] === node) k++;
      nodes[(rows[node] = size++)] = node;
      system.start[size] = k;
    }
    for (let k = 0; k < count; k++) system.to[k] = rows[links[ends[k] ^ 1]];
    system.size = size;
  }
}
