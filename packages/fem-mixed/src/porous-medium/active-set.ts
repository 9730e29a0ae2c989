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
  return Int32Array.from(Array.from(volumes.keys()).sort(compare));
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
    const inner: number[] = [];
    const outlets: number[] = [];
    for (let end = 0; end < links.length; end++) {
      const [own, other] = [links[end], links[end ^ 1]];
      if (heldBy[own] >= 0) continue;
      if (heldBy[other] >= 0) outlets.push(end);
      else if (rank[own] < rank[other]) inner.push(end);
    }
    this.sorted = Int32Array.from(inner.sort((a, b) => rank[links[a]] - rank[links[b]]));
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
