import type { State } from "@np/core";
import { readPoint, type Point } from "@np/core/mesh";
import { AXES } from "@np/core/points";
import type { Body } from "./body.js";

/** A point beside a crack has lost about 0.39 of its bonds, and one a row further in about 0.2. */
const CRACKED = 0.3;
/** In horizons: distances this close count as equal, which keeps to one of two mirror-image tips. */
const MARGIN = 1e-7;

/**
 * Follows the cracked point that is farthest from the initial cracks, or, if there are none, from
 * the first point that cracked.
 */
export class CrackTip {
  private readonly initial: number[];
  private readonly startsCracked: boolean;
  /** Where the tip is said to be until a crack grows. */
  private readonly resting: Point;
  /** −1 until there is one, and on the ranks that do not have it. */
  private firstCracked = -1;
  /** For cracked points, the distance to the nearest origin that has been seen so far. */
  private readonly bounds = new Map<number, number>();
  private found: { broken: number; place: Point; extension: number };

  constructor(private readonly body: Body) {
    const { ranks, bonds } = body;
    this.initial = this.cracked();
    // Damage falls off towards the end of a crack.
    const least = ranks.min(this.initial.reduce((a, point) => Math.min(a, bonds.damage(point)), 2));
    const end = ranks.firstPlace(this.initial.find((point) => bonds.damage(point) === least) ?? -1);
    const [min, max] = ranks.bounds();
    this.startsCracked = end !== undefined;
    this.resting = end ?? min.map((low, axis) => (low + max[axis]) / 2);
    this.found = { broken: 0, place: this.resting, extension: 0 };
  }

  /** Call after each step in which bonds broke. */
  afterBreaking(): void {
    const { ranks } = this.body;
    if (this.startsCracked || ranks.max(this.firstCracked) >= 0) return;
    const [point = -1] = this.cracked();
    const order = point < 0 ? Infinity : ranks.order(point);
    if (ranks.min(order) === order) this.firstCracked = point;
  }

  diagnostics(): Record<string, number> {
    const broken = this.body.ranks.sum(this.body.bonds.broken);
    if (broken !== this.found.broken) this.found = { broken, ...this.farthest() };
    const { place, extension } = this.found;
    return {
      crackExtension: extension,
      ...Object.fromEntries(place.map((x, axis) => [`crackTip${AXES[axis].toUpperCase()}`, x])),
    };
  }

  save(): State {
    return { firstCracked: this.firstCracked };
  }

  restore(state: State): void {
    this.bounds.clear();
    this.firstCracked = state.firstCracked as number;
    this.found.broken = -1;
  }

  private cracked(): number[] {
    const points: number[] = [];
    for (let point = 0; point < this.body.mass.length; point++)
      if (this.body.bonds.damage(point) >= CRACKED) points.push(point);
    return points;
  }

  /**
   * Measures only the point with the greatest bound. Its nearest origin lowers the bounds of all the
   * others, until the greatest one is true. So no rank needs the origins of another.
   */
  private farthest(): { place: Point; extension: number } {
    const { bounds } = this;
    const { ranks, rules } = this.body;
    const { domain, section } = rules;
    const origins = this.firstCracked < 0 ? this.initial : [this.firstCracked];
    for (const origin of origins) bounds.set(origin, 0);
    for (const point of this.cracked()) if (!bounds.has(point)) bounds.set(point, Infinity);
    const rounded = (distance: number): number => Math.round(distance / (MARGIN * section.horizon));
    /** Of all ranks' points with the least score, the first: its score, order, distance and place. */
    const best = (
      points: Iterable<number>,
      distance: (point: number) => number,
      score: (distance: number) => number,
    ): readonly number[] => {
      let row = new Array<number>(3 + domain.dimension).fill(Infinity);
      for (const point of points) {
        const [value, order] = [score(distance(point)), ranks.order(point)];
        if (value < row[0] || (value === row[0] && order < row[1]))
          row = [value, order, distance(point), ...readPoint([], domain, point)];
      }
      return ranks.least(row);
    };

    const bound = (point: number): number => bounds.get(point) ?? 0;
    for (;;) {
      const [score, , most, ...place] = best(bounds.keys(), bound, (value) => -rounded(value));
      if (score >= 0) return { place: this.resting, extension: 0 };
      const [extension, , , ...origin] = best(
        origins,
        (point) => this.distance(point, place),
        Number,
      );
      if (extension >= most) return { place, extension };
      for (const [point, old] of bounds)
        bounds.set(point, Math.min(old, this.distance(point, origin)));
    }
  }

  private distance(point: number, place: Point): number {
    const { dimension, coordinates } = this.body.rules.domain;
    let square = 0;
    for (let axis = 0; axis < dimension; axis++)
      square += (coordinates[point * dimension + axis] - place[axis]) ** 2;
    return Math.sqrt(square);
  }
}
