import { bounds, pointCount, readPoint, type Box, type Mesh, type Point } from "../mesh/index.js";
import type { PointSet } from "../points/api.js";
import type { Communicator } from "./communicator.js";

const ALONE: Communicator = {
  rank: 0,
  size: 1,
  allGather: (values) => values,
  exchange: (outgoing) => outgoing,
  fail: (error) => error,
};

/**
 * What is asked of a whole body, whether its points are all here or are one rank's part. Every rank
 * asks the same, and gets the same bits.
 * @internal
 */
export class Ranks {
  readonly communicator: Communicator;

  constructor(private readonly mesh: Mesh & Partial<PointSet>) {
    this.communicator = mesh.part?.communicator ?? ALONE;
  }

  /** The number of points in the whole body. */
  get points(): number {
    return this.mesh.part?.points ?? pointCount(this.mesh);
  }

  /** The smallest box that holds them. */
  bounds(): Box {
    return this.mesh.part?.bounds ?? bounds(this.mesh);
  }

  /** A number that sorts a point among those of all ranks, the same however the body is split. */
  order(point: number): number {
    const { part, lattice } = this.mesh;
    return (part?.order ?? lattice?.cellOf)?.[point] ?? point;
  }

  /** A row from each rank. */
  rows(row: readonly number[]): (readonly number[])[] {
    const { communicator } = this;
    if (communicator.size === 1) return [row];
    const all = communicator.allGather(Float64Array.from(row));
    return Array.from({ length: communicator.size }, (_, rank) =>
      row.map((_, k) => all[rank * row.length + k]),
    );
  }

  sums(row: readonly number[]): readonly number[] {
    return this.rows(row).reduce((sums, next) => sums.map((sum, k) => sum + next[k]));
  }

  maxima(row: readonly number[]): readonly number[] {
    return this.rows(row).reduce((most, next) => most.map((value, k) => Math.max(value, next[k])));
  }

  sum(value: number): number {
    return this.communicator.size === 1 ? value : this.sums([value])[0];
  }

  max(value: number): number {
    return this.communicator.size === 1 ? value : this.maxima([value])[0];
  }

  min(value: number): number {
    return -this.max(-value);
  }

  /** The row with the least first entry; of equal ones, that with the least second, and so on. */
  least(row: readonly number[]): readonly number[] {
    return this.rows(row).reduce((best, next) => {
      const k = best.findIndex((value, at) => value !== next[at]);
      return next[k] < best[k] ? next : best;
    });
  }

  /** Each rank names a point, or −1 for none. Returns the place of the one that comes first. */
  firstPlace(point: number): Point | undefined {
    const { mesh } = this;
    const [order, ...place] = this.least(
      point < 0
        ? new Array<number>(mesh.dimension + 1).fill(Infinity)
        : [this.order(point), ...readPoint([], mesh, point)],
    );
    return order < Infinity ? place : undefined;
  }

  /** Σ x y over all ranks, with bits that depend neither on the order of the terms nor on who has them. */
  exactSum(x: Float64Array, y?: Float64Array): number {
    let size = 0;
    for (let k = 0; k < x.length; k++) size += Math.abs(y ? x[k] * y[k] : x[k]);
    // Adding one of these and taking it away rounds to a step so coarse that sums have no error.
    const coarse = 1.5 * 2 ** Math.ceil(Math.log2(3 * this.sum(size)));
    const fine = coarse * 2 ** -18;
    let [high, low] = [0, 0];
    for (let k = 0; k < x.length; k++) {
      const term = y ? x[k] * y[k] : x[k];
      const rounded = term + coarse - coarse;
      high += rounded;
      low += term - rounded + fine - fine;
    }
    return this.sums([high, low]).reduce((a, b) => a + b);
  }
}
