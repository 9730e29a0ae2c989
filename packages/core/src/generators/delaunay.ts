import Constrainautor from "#constrainautor";
import Delaunator from "delaunator";
import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import { pointCells } from "../mesh/adjacency.js";
import type { Mesh, Point } from "../mesh/api.js";
import { requireRoom } from "./element.js";
import { cosineAt, type OutlineEdge } from "./outline.js";
import { between } from "./region-draft.js";
import { UnitFrame } from "./unit-frame.js";

/** The squared sine of 25°, the least angle. */
const LEAST_SINE = Math.sin((25 * Math.PI) / 180) ** 2;

const following = (half: number): number => (half % 3 === 2 ? half - 2 : half + 1);
const triangleOf = (half: number): number => Math.floor(half / 3);
const squaredGap = (a: Point, b: Point): number => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;

/** Whether x lies in the circle on the diameter ab. */
const encroaches = (x: Point, a: Point, b: Point): boolean =>
  (a[0] - x[0]) * (b[0] - x[0]) + (a[1] - x[1]) * (b[1] - x[1]) < 0;

function circumcentre(a: Point, b: Point, c: Point): Point {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [u, v, twice] = [ux * ux + uy * uy, vx * vx + vy * vy, 2 * (ux * vy - uy * vx)];
  return [a[0] + (vy * u - uy * v) / twice, a[1] + (ux * v - vx * u) / twice];
}

/** The squared sine of the least angle; negative if a, b, c turn right. */
function quality(a: Point, b: Point, c: Point): number {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const [ab, bc, ca] = [squaredGap(a, b), squaredGap(b, c), squaredGap(c, a)];
  return (area * Math.abs(area)) / Math.max(ab * bc, bc * ca, ca * ab);
}

/**
 * Ruppert's Delaunay refinement, in rounds: each triangulates afresh, then adds many points whose
 * cavities do not meet. Boundary points are chained into segments, with the body on their left.
 */
export class DelaunayRefiner {
  /** In the unit frame. */
  private readonly points: Point[];
  /** For a boundary point, the next one along the boundary; else −1. */
  readonly next: number[];
  /** For a boundary point, the outline edge of the segment that it begins; else −1. */
  readonly edgeOf: number[];
  /** Corners of the triangles, clockwise, and the twin of each half-edge. */
  private corners: ArrayLike<number> = [];
  private twins: ArrayLike<number> = [];
  /** The triangles in the body. */
  private inside: number[] = [];

  private readonly frame: UnitFrame;
  private readonly spacingAt: (x: Point) => number;

  /** Points begin as the corners of the outline, under the numbers of its edges. */
  constructor(
    private readonly outline: readonly OutlineEdge[],
    spacingAt: (x: Point) => number,
  ) {
    const frame = (this.frame = new UnitFrame(outline.map(({ from }) => from)));
    this.spacingAt = (x) => frame.enterLength(spacingAt(frame.leave(x)));
    this.points = outline.map(({ from }) => frame.enter(from));
    this.next = outline.map(({ next }) => next);
    this.edgeOf = [...outline.keys()];
    outline.forEach(({ next }, edge) => {
      if (squaredGap(this.points[edge], this.points[next]) === 0) throw this.tooFine(edge);
      this.divide(edge);
    });
  }

  /** The triangles in the outline's own coordinates, with the boundary points exactly on it. */
  result(): Mesh {
    const { points, outline } = this;
    return this.mesh(
      points.map((x, point) => {
        const edge = this.edgeOf[point];
        if (edge < 0) return this.frame.leave(x);
        const { from, next } = outline[edge];
        const share = squaredGap(points[edge], x) / squaredGap(points[edge], points[next]);
        return between(from, outline[next].from, Math.sqrt(share));
      }),
    );
  }

  /** Adds points until no angle is small and no circumradius exceeds `reach` spacings. */
  refine(reach: number): void {
    for (let round = 0; round < 500; round++) {
      const before = this.points.length;
      requireRoom(10 * before, "spacing");
      this.triangulate();
      this.insert(reach);
      if (this.points.length === before) return;
    }
    throw this.tooFine(this.points.length - 1);
  }

  /** Moves inner points to the mean of their neighbours, where that spoils no least angle. */
  smooth(): void {
    const { points } = this;
    const mesh = this.mesh();
    const [{ nodes }] = mesh.cells;
    const { start, entries } = pointCells(mesh);
    const worstAround = (point: number): number => {
      let worst = 1;
      for (let k = start[point]; k < start[point + 1]; k++) {
        const at = 3 * entries[k];
        worst = Math.min(
          worst,
          quality(points[nodes[at]], points[nodes[at + 1]], points[nodes[at + 2]]),
        );
      }
      return worst;
    };
    for (let sweep = 0; sweep < 3; sweep++) {
      points.forEach((old, point) => {
        if (this.next[point] >= 0) return;
        const mean = [old[0], old[1]];
        const count = 2 * (start[point + 1] - start[point]);
        for (let k = 3 * start[point]; k < 3 * start[point + 1]; k++) {
          const other = points[nodes[3 * entries[triangleOf(k)] + (k % 3)]];
          for (let a = 0; a < 2; a++) mean[a] += (other[a] - old[a]) / count;
        }
        const before = worstAround(point);
        points[point] = mean;
        if (worstAround(point) < Math.min(before, 2 * LEAST_SINE)) points[point] = old;
      });
    }
  }

  /** The triangles, anticlockwise. */
  private mesh(points: readonly Point[] = this.points): Mesh {
    const nodes = new Int32Array(3 * this.inside.length).map(
      (_, k) => this.corners[3 * this.inside[triangleOf(k)] + 2 - (k % 3)],
    );
    const coordinates = new Float64Array(2 * points.length);
    points.forEach((x, point) => coordinates.set(x, 2 * point));
    return { dimension: 2, coordinates, cells: [{ type: "tri3", nodes }], groups: [] };
  }

  private tooFine(point: number): InputError {
    const place = formatPoint(this.frame.leave(this.points[point]));
    return new InputError(`the outline is too fine to mesh near ${place}; simplify it there`);
  }

  private add(x: Point, next: number, edge: number): number {
    this.next.push(next);
    this.edgeOf.push(edge);
    return this.points.push(x) - 1;
  }

  /** Puts a point on the segment that begins at `from`, and returns it. */
  private cut(from: number, share: number): number {
    const [a, b] = [this.points[from], this.points[this.next[from]]];
    if (squaredGap(a, b) < 1e-24) throw this.tooFine(from);
    const x = between(a, b, share);
    return (this.next[from] = this.add(x, this.next[from], this.edgeOf[from]));
  }

  /** Cuts a segment into parts of about the local spacing: equal ones if that is the same all along. */
  private divide(from: number): void {
    const [a, b] = [this.points[from], this.points[this.next[from]]];
    const spacing = this.spacingAt(a.map((v, axis) => (v + b[axis]) / 2));
    const parts = Math.round(Math.sqrt(squaredGap(a, b)) / spacing);
    requireRoom(10 * (this.points.length + parts), "spacing");
    if (parts < 2) return;
    const middle = this.cut(from, Math.floor(parts / 2) / parts);
    this.divide(from);
    this.divide(middle);
  }

  /** Halves a segment; next to a corner at a power of two from it, so that both sides come to agree. */
  private split(from: number): void {
    const to = this.next[from];
    const [startsAtCorner, endsAtCorner] = [from, to].map((end) => end < this.outline.length);
    const length = Math.sqrt(squaredGap(this.points[from], this.points[to]));
    const shell = 2 ** Math.round(Math.log2(length / 2)) / length;
    this.cut(from, startsAtCorner === endsAtCorner ? 0.5 : startsAtCorner ? shell : 1 - shell);
  }

  private triangulate(): void {
    const { coordinates } = this.mesh();
    // A wide surround keeps straight runs of points off the hull.
    const surrounded = new Float64Array(coordinates.length + 8);
    surrounded.set(coordinates);
    surrounded.set([-1, -1, 2, -1, 2, 2, -1, 2], coordinates.length);
    const delaunay = new Delaunator(surrounded);
    const constrainer = new Constrainautor(delaunay);
    this.next.forEach((to, from) => to >= 0 && constrainer.constrainOne(from, to));
    this.corners = delaunay.triangles;
    this.twins = delaunay.halfedges;

    const seen = new Uint8Array(this.corners.length / 3);
    const first = triangleOf(delaunay.triangles.findIndex((_, half) => this.segmentAt(half) >= 0));
    const queue = [first];
    seen[first] = 1;
    for (const triangle of queue) {
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        const beyond = triangleOf(this.twins[half]);
        if (this.segmentAt(half) < 0 && !seen[beyond]++) queue.push(beyond);
      }
    }
    this.inside = queue;
  }

  /** The first point of the segment that a half-edge in the body runs along, or −1. */
  private segmentAt(half: number): number {
    const to = this.corners[following(half)];
    return this.next[to] === this.corners[half] ? to : -1;
  }

  private cornerAt(half: number): Point {
    return this.points[this.corners[half]];
  }

  /** Whether a triangle's shortest edge spans a corner below 60°, where no point would mend it. */
  private isWedged(triangle: number): boolean {
    const { outline, corners, points } = this;
    const length = (half: number): number =>
      squaredGap(this.cornerAt(half), this.cornerAt(following(half)));
    const shortest = [0, 1, 2]
      .map((k) => 3 * triangle + k)
      .reduce((a, b) => (length(b) < length(a) ? b : a));
    const ends = [corners[shortest], corners[following(shortest)]];
    return ends.some((end, k) => {
      const edge = this.edgeOf[end];
      if (edge < 0) return false;
      const { next } = outline[edge];
      const other = ends[1 - k];
      const onNext =
        other !== next && (this.edgeOf[other] === next || other === outline[next].next);
      return onNext && cosineAt(points[edge], points[next], points[outline[next].next]) > 0.5;
    });
  }

  private insert(reach: number): void {
    const encroached = new Set<number>();
    const circles: { centre: Point; squared: number }[] = new Array(this.corners.length / 3);
    const bad: number[] = [];
    for (const triangle of this.inside) {
      const [a, b, c] = [
        this.cornerAt(3 * triangle),
        this.cornerAt(3 * triangle + 1),
        this.cornerAt(3 * triangle + 2),
      ];
      const centre = circumcentre(a, b, c);
      const squared = squaredGap(centre, a);
      circles[triangle] = { centre, squared };
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        this.testSegment(encroached, half, this.cornerAt(following(following(half))));
      }
      const spacing = this.spacingAt([(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3]);
      const skinny = quality(a, c, b) < LEAST_SINE && !this.isWedged(triangle);
      if (skinny || squared > (reach * spacing) ** 2) bad.push(triangle);
    }
    // Only once no segment is encroached do all circumcentres lie in the body.
    if (encroached.size) bad.length = 0;
    bad.sort((s, t) => circles[t].squared - circles[s].squared);
    const taken = new Uint8Array(circles.length);
    for (const triangle of bad) {
      const { centre } = circles[triangle];
      const cavity = [triangle];
      const threatened = new Set<number>();
      let free = !taken[triangle];
      for (let k = 0; free && k < cavity.length; k++) {
        for (let half = 3 * cavity[k]; half < 3 * cavity[k] + 3; half++) {
          const beyond = triangleOf(this.twins[half]);
          if (this.testSegment(threatened, half, centre) || cavity.includes(beyond)) continue;
          if (squaredGap(centre, circles[beyond].centre) > circles[beyond].squared) continue;
          free &&= !taken[beyond];
          cavity.push(beyond);
        }
      }
      if (!free) continue;
      for (const member of cavity) taken[member] = 1;
      for (const segment of threatened) encroached.add(segment);
      if (threatened.size === 0) this.add(centre, -1, -1);
    }
    for (const segment of encroached) this.split(segment);
  }

  /** Whether a half-edge is a segment; notes it if x encroaches on it. */
  private testSegment(encroached: Set<number>, half: number, x: Point): boolean {
    const from = this.segmentAt(half);
    if (from >= 0 && encroaches(x, this.points[from], this.cornerAt(half))) encroached.add(from);
    return from >= 0;
  }
}
