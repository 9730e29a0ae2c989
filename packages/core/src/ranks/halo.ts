import { pointCount } from "../mesh/index.js";
import type { PointSet } from "../points/api.js";
import type { Communicator } from "./communicator.js";
import { pointsNearOthers } from "./neighbours.js";
import { Ranks } from "./ranks.js";

/**
 * Sends `width` values for each of the listed points, and returns those that came, by rising sender.
 * @internal
 */
export function sendRows(
  communicator: Communicator,
  lists: ReadonlyMap<number, Int32Array>,
  width: number,
  value: (point: number, k: number) => number,
): Float64Array {
  const outgoing = new Map<number, Float64Array>();
  for (const [rank, points] of lists) {
    const rows = new Float64Array(width * points.length);
    for (let row = 0, at = 0; row < points.length; row++)
      for (let k = 0; k < width; k++) rows[at++] = value(points[row], k);
    outgoing.set(rank, rows);
  }
  const incoming = [...communicator.exchange(outgoing).values()];
  const joined = new Float64Array(incoming.reduce((length, rows) => length + rows.length, 0));
  incoming.reduce((at, rows) => (joined.set(rows, at), at + rows.length), 0);
  return joined;
}

/**
 * The ghosts of a rank: copies of the other ranks' points within some reach of its own. A body that is
 * not split has none.
 * @internal
 */
export class Halo {
  /** The rank's own points, then the ghosts. So the cells of a lattice do not rise here. */
  readonly held: PointSet;
  /** The number of own points. */
  readonly own: number;
  readonly ranks: Ranks;
  /** By rank, the own points that are its ghosts. */
  private readonly sent: Map<number, Int32Array>;

  constructor(domain: PointSet, reach: number) {
    const { dimension, coordinates, volumes, lattice, part } = domain;
    const along = (point: number, axis: number): number =>
      axis < dimension ? coordinates[point * dimension + axis] : 0;
    this.own = pointCount(domain);
    this.ranks = new Ranks(domain);
    this.sent = pointsNearOthers(this.ranks.communicator, this.own, along, reach);
    this.held = domain;
    if (!part) return;
    const order = Int32Array.from(this.extend(part.order));
    this.held = {
      dimension,
      coordinates: this.extend(coordinates, dimension),
      volumes: this.extend(volumes),
      cells: [],
      groups: [],
      part: { ...part, order },
      ...(lattice && { lattice: { grid: lattice.grid, cellOf: order } }),
    };
  }

  /** Values for the own points, followed by those that the ghosts have at home. */
  extend(values: ArrayLike<number>, width: number = 1): Float64Array {
    const { communicator } = this.ranks;
    const ghosts = sendRows(
      communicator,
      this.sent,
      width,
      (point, k) => values[point * width + k],
    );
    const all = new Float64Array(width * this.own + ghosts.length);
    all.set(values);
    all.set(ghosts, width * this.own);
    return all;
  }

  /** Some own points, followed by the ghosts that are among those of the other ranks. */
  withGhosts(points: Int32Array): Int32Array {
    if (!this.held.part) return points;
    const marks = new Uint8Array(this.own);
    for (const point of points) marks[point] = 1;
    const all = this.extend(marks);
    return Int32Array.from(all.keys()).filter((point) => all[point]);
  }

  /**
   * Returns a function that brings the ghosts' entries of an array up to date, quickly enough for
   * every step. It covers the ghosts that are `wanted`, each with `width` entries at `index`.
   */
  refresher(
    wanted: (ghost: number) => boolean,
    width: number,
    index: (point: number, k: number) => number,
  ): (array: Float64Array) => void {
    const { communicator } = this.ranks;
    if (communicator.size === 1) return () => undefined;
    const entries = (points: ArrayLike<number>): Int32Array =>
      new Int32Array(width * points.length).map((_, k) =>
        index(points[Math.floor(k / width)], k % width),
      );
    const homes = sendRows(communicator, this.sent, 2, (point, k) =>
      k ? point : communicator.rank,
    );
    const ghosts: number[] = [];
    const asked = new Map<number, number[]>();
    for (let at = 0, ghost = this.own; at < homes.length; at += 2, ghost++) {
      if (!wanted(ghost)) continue;
      ghosts.push(ghost);
      if (!asked.get(homes[at])?.push(homes[at + 1])) asked.set(homes[at], [homes[at + 1]]);
    }
    const requests = new Map([...asked].map(([rank, list]) => [rank, Float64Array.from(list)]));
    const sources = [...communicator.exchange(requests)].map(([rank, points]) => ({
      rank,
      from: entries(points),
      buffer: new Float64Array(width * points.length),
    }));
    const outgoing = new Map(sources.map(({ rank, buffer }) => [rank, buffer]));
    const targets = entries(ghosts);
    return (array) => {
      for (const { from, buffer } of sources)
        for (let k = 0; k < from.length; k++) buffer[k] = array[from[k]];
      let next = 0;
      for (const values of communicator.exchange(outgoing).values())
        for (let k = 0; k < values.length; k++) array[targets[next++]] = values[k];
    };
  }
}
