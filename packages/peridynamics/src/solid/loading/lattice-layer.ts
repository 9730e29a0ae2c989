import { readPoint } from "@np/core/mesh";
import type { PointSet } from "@np/core/points";
import { Halo } from "@np/core/ranks";
import { GridWindow } from "../bonds/grid-window.js";

/** One of the two ways along an axis: side 0 is down, and 1 is up. */
export interface Direction {
  readonly axis: number;
  readonly side: number;
}

/** A direction's bit in a set of them. */
export const bitOf = ({ axis, side }: Direction): number => 1 << (2 * axis + side);

export const opposite = ({ axis, side }: Direction): Direction => ({ axis, side: 1 - side });

/** The points of a region of a lattice, numbered among themselves, and the runs that they form. */
export class LatticeLayer {
  readonly directions: readonly Direction[];
  /** The region's points on this rank. */
  readonly points: PointSet;
  private readonly window: GridWindow;
  private readonly filled: Uint8Array;
  private readonly halo: Halo;
  /** The region's point in a cell, ghosts included. */
  private readonly pointIn: Map<number, number>;
  private readonly cellOf: Int32Array;

  /** `held` has the body's points, up to two cells beyond the rank's own. */
  constructor(held: PointSet, lattice: NonNullable<PointSet["lattice"]>, region: Int32Array) {
    const { dimension, part } = held;
    const { grid } = lattice;
    this.directions = grid.cells.flatMap((_, axis) => [0, 1].map((side) => ({ axis, side })));
    const window = (this.window = new GridWindow(held, lattice));
    this.filled = new Uint8Array(window.size);
    for (const cell of lattice.cellOf) this.filled[window.place(cell)] = 1;
    const cellOf = (this.cellOf = region.map((point) => lattice.cellOf[point]));
    this.points = {
      dimension,
      coordinates: Float64Array.from([...region].flatMap((point) => readPoint([], held, point))),
      volumes: Float64Array.from(region, (point) => held.volumes[point]),
      cells: [],
      groups: [],
      part: part && { ...part, order: cellOf },
    };
    this.halo = new Halo(this.points, 1.001 * Math.max(...grid.spacing));
    this.pointIn = new Map(Array.from(this.halo.extend(cellOf), (cell, k) => [cell, k]));
  }

  /** Whether the body ends beside a point. */
  isOpen(k: number, direction: Direction): boolean {
    return this.beside(this.cellOf[k], direction) < 0;
  }

  /** The directions in which the body ends at the cell beside a point, as bits; −1 if that is empty. */
  openingsBeside(k: number, direction: Direction): number {
    const cell = this.beside(this.cellOf[k], direction);
    if (cell < 0) return -1;
    return this.directions.reduce(
      (bits, other) => bits | (this.beside(cell, other) < 0 ? bitOf(other) : 0),
      0,
    );
  }

  /**
   * Carries a value along each run of the region's points, however many ranks it passes through. A run
   * starts at its end in a direction with `first`, and the value grows by `step` from point to point.
   */
  carry(from: Direction, first: (k: number) => number, step: number = 0): Float64Array {
    const { halo, cellOf } = this;
    const before = cellOf.map((cell) => this.pointIn.get(this.beside(cell, from)) ?? -1);
    let values = halo.extend(Float64Array.from(before, (other, k) => (other < 0 ? first(k) : 0)));
    for (
      let changed = 1;
      halo.ranks.max(changed);
      values = halo.extend(values.subarray(0, halo.own))
    ) {
      changed = 0;
      for (let n = 0; n < halo.own; n++) {
        const k = from.side ? halo.own - 1 - n : n;
        if (before[k] < 0 || values[k] === values[before[k]] + step) continue;
        values[k] = values[before[k]] + step;
        changed = 1;
      }
    }
    return values.subarray(0, halo.own);
  }

  /** The filled cell beside another, or −1. */
  private beside(cell: number, { axis, side }: Direction): number {
    const next = this.window.beside(cell, axis, 2 * side - 1);
    return next >= 0 && this.filled[this.window.place(next)] ? next : -1;
  }
}
