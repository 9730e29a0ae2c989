import { InputError } from "@np/core";
import { bounds, readPoint, type Point, type Positions } from "@np/core/mesh";
import { requireFinite, requireKnownKeys, requireVector } from "@np/core/options";
import { shapePolygon } from "@np/core/points";
import type { Ranks } from "@np/core/ranks";
import type { OptionPath } from "@np/core";
import type { Crack } from "../api.js";

/** A flat cut. `covers` says whether a place in its plane belongs to it, edges included. */
interface Cut {
  readonly origin: Point;
  readonly normal: Point;
  readonly corners: readonly Point[];
  covers(place: Point): boolean;
}

const minus = (a: Point, b: Point): number[] => a.map((value, axis) => value - b[axis]);
const dot = (a: Point, b: Point): number => a.reduce((sum, value, k) => sum + value * b[k], 0);
const unit = (a: Point): number[] => a.map((value) => value / Math.hypot(...a));
const cross = (a: Point, b: Point): number[] =>
  [1, 2, 0].map((k) => a[k] * b[(k + 1) % 3] - a[(k + 1) % 3] * b[k]);

function segment(from: Point, to: Point, slack: number, path: OptionPath): Cut {
  const span = minus(
    requireVector(to, 2, [...path, "to"]),
    requireVector(from, 2, [...path, "from"]),
  );
  const length = Math.hypot(...span);
  if (length <= slack)
    throw new InputError("is the same point as from; move one end", [...path, "to"]);
  const along = unit(span);
  return {
    origin: from,
    normal: [-along[1], along[0]],
    corners: [from, to],
    covers: (place) => Math.abs(dot(along, minus(place, from)) - length / 2) <= length / 2 + slack,
  };
}

function polygon(corners: readonly Point[], horizon: number, slack: number, path: OptionPath): Cut {
  if (!(corners?.length >= 3)) throw new InputError("give three or more corners", path);
  const origin = corners[0];
  const spokes = corners.map((corner, k) => minus(requireVector(corner, 3, [...path, k]), origin));
  const longest = (vectors: number[][]): number[] =>
    vectors.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  const first = unit(longest(spokes));
  const across = longest(spokes.map((spoke) => cross(first, spoke)));
  if (!(Math.hypot(...across) > slack)) throw new InputError("has no area; move a corner", path);
  const normal = unit(across);
  const warped = spokes.findIndex((spoke) => Math.abs(dot(spoke, normal)) > 0.01 * horizon);
  if (warped >= 0) {
    const reason = "the corners are not in one plane; split the crack into flat pieces";
    throw new InputError(reason, [...path, warped]);
  }
  const second = cross(normal, first);
  const flat = (spoke: Point): Point => [dot(spoke, first), dot(spoke, second)];
  const outline = shapePolygon(spokes.map(flat), slack);
  return {
    origin,
    normal,
    corners,
    covers: (place) => outline.contains(flat(minus(place, origin))),
  };
}

function toCut(
  crack: Crack,
  dimension: number,
  horizon: number,
  slack: number,
  path: OptionPath,
): Cut {
  if (dimension === 1) {
    const point = crack as { at: number };
    requireKnownKeys(point, ["at"], path);
    const origin = [requireFinite(point.at, [...path, "at"])];
    return { origin, normal: [1], corners: [origin], covers: () => true };
  }
  if (dimension === 3 && "polygon" in crack) {
    requireKnownKeys(crack, ["polygon"], path);
    return polygon(crack.polygon, horizon, slack, [...path, "polygon"]);
  }
  const ends = crack as { from: Point; to: Point };
  requireKnownKeys(ends, ["from", "to"], path);
  return segment(ends.from, ends.to, slack, path);
}

/** Says which bonds the initial cracks cut. A point that lies on a crack stays with one of its faces. */
export class Cracks {
  /** Per point, the cuts that its bonds can reach. */
  private readonly near = new Map<number, Cut[]>();
  private readonly cuts: Cut[];
  private readonly used = new Set<Cut>();
  private readonly slack: number;

  constructor(
    cracks: readonly Crack[],
    private readonly points: Positions,
    horizon: number,
  ) {
    const { dimension, coordinates } = points;
    this.slack = 1e-9 * horizon;
    this.cuts = cracks.map((crack, k) =>
      toCut(crack, dimension, horizon, this.slack, ["cracks", k]),
    );
    const reach = 1.01 * horizon;
    for (const cut of this.cuts) {
      const axes = cut.origin.length as Positions["dimension"];
      const [min, max] = bounds({
        dimension: axes,
        coordinates: Float64Array.from(cut.corners.flat()),
      });
      for (let point = 0; point * dimension < coordinates.length; point++) {
        let close = Math.abs(this.height(cut, point)) <= reach;
        for (let axis = 0; close && axis < axes; axis++) {
          const x = coordinates[point * dimension + axis];
          close = x >= min[axis] - reach && x <= max[axis] + reach;
        }
        if (close) this.near.set(point, [...(this.near.get(point) ?? []), cut]);
      }
    }
  }

  /** Whether any crack is within reach of a point's bonds. */
  reaches(point: number): boolean {
    return this.near.has(point);
  }

  /** Whether the bond from i to j crosses a crack. */
  crosses(i: number, j: number): boolean {
    let crossed = false;
    for (const cut of this.near.get(i) ?? []) {
      const [start, end] = [this.height(cut, i), this.height(cut, j)];
      if (start < -this.slack === end < -this.slack) continue;
      const [from, to] = [readPoint([], this.points, i), readPoint([], this.points, j)];
      const share = start / (start - end);
      if (!cut.covers(cut.origin.map((_, a) => from[a] + share * (to[a] - from[a])))) continue;
      this.used.add(cut);
      crossed = true;
    }
    return crossed;
  }

  /** After every bond has been tested: refuses a crack that missed them all. */
  requireAllUsed(ranks: Ranks): void {
    const idle = ranks.sums(this.cuts.map((cut) => +this.used.has(cut))).indexOf(0);
    if (idle < 0) return;
    throw new InputError("cuts no bond; move it into the body, or check its units", [
      "cracks",
      idle,
    ]);
  }

  private height({ origin, normal }: Cut, point: number): number {
    const { dimension, coordinates } = this.points;
    let height = 0;
    for (let axis = 0; axis < normal.length; axis++) {
      height += normal[axis] * (coordinates[point * dimension + axis] - origin[axis]);
    }
    return height;
  }
}
