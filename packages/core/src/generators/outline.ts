import { orient2d } from "robust-predicates";
import { requireKnownKeys, requirePositive, requireVector } from "../options/checks.js";
import { formatPath, InputError, type OptionPath } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import type { Point } from "../mesh/api.js";
import { BoxTree } from "../mesh/box-tree.js";
import { shapePolygon, type RoundOptions } from "../points/shapes.js";
import { requireRoom } from "./element.js";

/** A straight piece of the boundary, with the body on its left. */
export interface OutlineEdge {
  readonly from: Point;
  /** The edge that begins where this one ends. */
  readonly next: number;
  /** 0 for the outer polygon, then the holes. */
  readonly loop: number;
  /** Its place in the loop as given. */
  readonly index: number;
}

const pathOf = (loop: number): OptionPath => (loop ? ["holes", loop - 1] : ["vertices"]);

/** Positive if a, b, c turn left. */
export function turn(a: Point, b: Point, c: Point): number {
  return -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);
}

/** The cosine of the angle at b. */
export function cosineAt(a: Point, b: Point, c: Point): number {
  const [ux, uy, vx, vy] = [a[0] - b[0], a[1] - b[1], c[0] - b[0], c[1] - b[1]];
  return (ux * vx + uy * vy) / (Math.hypot(ux, uy) * Math.hypot(vx, vy));
}

function circle(hole: RoundOptions, path: OptionPath, spacingAt: (x: Point) => number): Point[] {
  requireKnownKeys(hole, ["centre", "radius"], path);
  const centre = requireVector(hole.centre, 2, [...path, "centre"]);
  const radius = requirePositive(hole.radius, [...path, "radius"]);
  const ring = (count: number): Point[] =>
    Array.from({ length: count }, (_, k) => [
      centre[0] + radius * Math.cos((2 * Math.PI * k) / count),
      centre[1] + radius * Math.sin((2 * Math.PI * k) / count),
    ]);
  const count = Math.ceil((2 * Math.PI * radius) / Math.min(...ring(16).map(spacingAt)));
  requireRoom(10 * count, "spacing");
  return ring(Math.max(16, count));
}

/** The edges of a loop, numbered from `first`. A corner that repeats the one after it is skipped. */
function loopEdges(given: readonly Point[], loop: number, first: number): OutlineEdge[] {
  const path = pathOf(loop);
  if (!Array.isArray(given)) throw new InputError("give a list of corners", path);
  const all = given.map((corner, k) => requireVector(corner, 2, [...path, k]));
  const after = (k: number): Point => all[(k + 1) % all.length];
  const kept = [...all.keys()].filter((k) => all[k].some((v, a) => v !== after(k)[a]));
  if (kept.length < 3) throw new InputError("give three or more distinct corners", path);
  const area = kept.reduce((sum, k) => sum + turn(all[0], all[k], after(k)), 0);
  const backwards = area > 0 !== (loop === 0);
  return (backwards ? kept.reverse() : kept).map((index, k) => ({
    from: backwards ? after(index) : all[index],
    next: first + ((k + 1) % kept.length),
    loop,
    index,
  }));
}

function requireApart(edges: readonly OutlineEdge[]): void {
  const ends = edges.map(({ from, next }) => [from, edges[next].from]);
  const boxes = ends.map(([a, b]) =>
    [Math.min, Math.max].map((pick) => [pick(a[0], b[0]), pick(a[1], b[1])]),
  );
  const tree = new BoxTree(2, Float64Array.from(boxes.flat(2)));
  const straddles = ([a, b]: Point[], [c, d]: Point[]): boolean =>
    Math.sign(turn(a, b, c)) * Math.sign(turn(a, b, d)) <= 0;
  const found: number[] = [];
  edges.forEach(({ next, loop }, k) => {
    const [a, b] = ends[k];
    for (const other of found.slice(0, tree.search(found, boxes[k][0], boxes[k][1]))) {
      if (other === k || edges[other].next === k || edges[other].loop > loop) continue;
      const meets =
        other === next
          ? cosineAt(a, b, ends[other][1]) > 1 - 1e-12
          : straddles(ends[k], ends[other]) && straddles(ends[other], ends[k]);
      if (!meets) continue;
      throw new InputError(
        `the edge from ${formatPoint(a)} to ${formatPoint(b)} touches or crosses an edge of ` +
          `${formatPath(pathOf(edges[other].loop))}; move them apart`,
        pathOf(loop),
      );
    }
  });
}

/** Checks a polygon with holes, and lists its edges. */
export function outlineOf(
  vertices: readonly Point[],
  holes: readonly (readonly Point[] | RoundOptions)[],
  spacingAt: (x: Point) => number,
): OutlineEdge[] {
  if (!Array.isArray(holes)) throw new InputError("give a list of holes", ["holes"]);
  const loops = [vertices];
  for (const hole of holes) {
    loops.push(Array.isArray(hole) ? hole : circle(hole, pathOf(loops.length), spacingAt));
  }
  let edges: OutlineEdge[] = [];
  loops.forEach((corners, loop) => (edges = edges.concat(loopEdges(corners, loop, edges.length))));
  requireApart(edges);
  loops.forEach((corners, around) => {
    const shape = shapePolygon(corners);
    for (let hole = 1; hole < loops.length; hole++) {
      if (hole === around || shape.contains(loops[hole][0]) === (around === 0)) continue;
      const place = around ? `inside ${formatPath(pathOf(around))}` : "outside the polygon";
      throw new InputError(`lies ${place}; move or remove it`, pathOf(hole));
    }
  });
  return edges;
}
