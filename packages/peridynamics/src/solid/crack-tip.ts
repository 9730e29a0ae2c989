import type { State } from "@np/core";
import { bounds, readPoint, type Point } from "@np/core/mesh";
import { AXES } from "@np/core/points";
import type { Body } from "./body.js";

/** A point beside a crack has lost about 0.39 of its bonds, and one a row further in about 0.2. */
const CRACKED = 0.3;

/**
 * Follows the cracked point that is farthest from the initial cracks, or, if there are none, from
 * the first point that cracked.
 */
export class CrackTip {
  private readonly initial: number[];
  /** Where the tip is said to be until a crack grows. */
  private readonly resting: Point;
  private firstCracked = -1;
  private readonly distances = new Map<number, number>();
  private found = { broken: 0, tip: -1, extension: 0 };

  constructor(private readonly body: Body) {
    const { domain } = body.rules;
    this.initial = this.cracked();
    // Damage falls off towards the end of a crack.
    const end = this.initial.toSorted((a, b) => body.bonds.damage(a) - body.bonds.damage(b)).at(0);
    const [min, max] = bounds(domain);
    this.resting =
      end === undefined
        ? min.map((low, axis) => (low + max[axis]) / 2)
        : readPoint([], domain, end);
  }

  /** Call after each step in which bonds broke. */
  afterBreaking(): void {
    if (!this.initial.length && this.firstCracked < 0)
      this.firstCracked = this.cracked().at(0) ?? -1;
  }

  diagnostics(): Record<string, number> {
    const { broken } = this.body.bonds;
    if (broken !== this.found.broken) {
      this.found = { broken, tip: -1, extension: 0 };
      for (const point of this.cracked()) {
        const extension = this.distance(point);
        // The margin keeps to one of two mirror-image tips.
        if (extension > this.found.extension * (1 + 1e-9))
          this.found = { broken, tip: point, extension };
      }
    }
    const { tip, extension } = this.found;
    const place = tip < 0 ? this.resting : readPoint([], this.body.rules.domain, tip);
    return {
      crackExtension: extension,
      ...Object.fromEntries(place.map((x, axis) => [`crackTip${AXES[axis].toUpperCase()}`, x])),
    };
  }

  save(): State {
    return { firstCracked: this.firstCracked };
  }

  restore(state: State): void {
    if (state.firstCracked !== this.firstCracked) this.distances.clear();
    this.firstCracked = state.firstCracked as number;
    this.found.broken = -1;
  }

  private cracked(): number[] {
    const points: number[] = [];
    for (let point = 0; point < this.body.mass.length; point++)
      if (this.body.bonds.damage(point) >= CRACKED) points.push(point);
    return points;
  }

  private distance(point: number): number {
    const known = this.distances.get(point);
    if (known !== undefined) return known;
    const { dimension, coordinates } = this.body.rules.domain;
    let least = Infinity;
    for (const origin of this.initial.length ? this.initial : [this.firstCracked]) {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++)
        square +=
          (coordinates[point * dimension + axis] - coordinates[origin * dimension + axis]) ** 2;
      least = Math.min(least, square);
    }
    this.distances.set(point, Math.sqrt(least));
    return Math.sqrt(least);
  }
}
