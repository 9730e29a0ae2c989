import { requireFinite, requirePositive, requireVector } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import type { Box, Point } from "../mesh/index.js";
import { boxDimension } from "./grid.js";

/** A piece of space that a lattice can be cut to. */
export interface Shape {
  /** A box that holds all of it. */
  readonly box: Box;
  /** Whether a place lies in it. */
  contains(x: Point): boolean;
}

/** A disc in 2D or a ball in 3D. */
export interface RoundOptions {
  centre: Point;
  radius: number;
}

/** A circular cylinder between the centres of its two ends. */
export interface CylinderOptions {
  from: Point;
  to: Point;
  radius: number;
}

/** Keeps points that lie exactly on a surface inside it, in any system of units. It is relative to the size. */
const SLACK = 1e-12;

/** A box with sides along the axes. */
export function shapeBox(box: Box): Shape {
  boxDimension(box);
  const [min, max] = box;
  const slack = min.map((low, a) => SLACK * (max[a] - low));
  return { box, contains: (x) => slack.every((s, a) => x[a] >= min[a] - s && x[a] <= max[a] + s) };
}

/** A disc or a ball, by the number of coordinates of its centre. */
export function shapeRound({ centre, radius }: RoundOptions): Shape {
  requireVector(centre, centre?.length === 3 ? 3 : 2, ["centre"]);
  requirePositive(radius, ["radius"]);
  return {
    box: [centre.map((c) => c - radius), centre.map((c) => c + radius)],
    contains: (x) =>
      centre.reduce((sum, c, a) => sum + (x[a] - c) ** 2, 0) <= (1 + SLACK) * radius ** 2,
  };
}

/** A cylinder with its axis in any direction. */
export function shapeCylinder({ from, to, radius }: CylinderOptions): Shape {
  requireVector(from, 3, ["from"]);
  const span = requireVector(to, 3, ["to"]).map((end, a) => end - from[a]);
  requirePositive(radius, ["radius"]);
  const length = Math.hypot(...span);
  if (length === 0) throw new InputError("is the same point as from; move one end", ["to"]);
  const reach = span.map((along) => radius * Math.sqrt(Math.max(0, 1 - (along / length) ** 2)));
  return {
    box: [
      from.map((start, a) => Math.min(start, to[a]) - reach[a]),
      from.map((start, a) => Math.max(start, to[a]) + reach[a]),
    ],
    contains(x) {
      const along = span.reduce((sum, s, a) => sum + s * (x[a] - from[a]), 0) / length ** 2;
      const off = span.reduce((sum, s, a) => sum + (x[a] - from[a] - along * s) ** 2, 0);
      return along >= -SLACK && along <= 1 + SLACK && off <= (1 + SLACK) * radius ** 2;
    },
  };
}

/** A polygon in the x-y plane, convex or not. Points within `margin` of an edge are inside. */
export function shapePolygon(vertices: readonly Point[], margin: number = 0): Shape {
  if (!(vertices?.length >= 3)) throw new InputError("give three or more corners", ["vertices"]);
  vertices.forEach((vertex, k) => requireVector(vertex, 2, ["vertices", k]));
  requireFinite(margin, ["margin"]);
  const corner = (pick: (a: number, b: number) => number): Point =>
    vertices.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  const [min, max] = [corner(Math.min), corner(Math.max)];
  const reach = Math.max(margin, SLACK * Math.hypot(max[0] - min[0], max[1] - min[1]));
  return {
    box: [min, max],
    contains([x, y]) {
      let inside = false;
      let [ax, ay] = vertices[vertices.length - 1];
      for (const [bx, by] of vertices) {
        const [ex, ey] = [bx - ax, by - ay];
        const along = ((x - ax) * ex + (y - ay) * ey) / (ex * ex + ey * ey);
        const foot = Math.min(1, Math.max(0, along));
        if ((x - ax - foot * ex) ** 2 + (y - ay - foot * ey) ** 2 <= reach ** 2) return true;
        if (ay > y !== by > y && x < ax + ((y - ay) * ex) / ey) inside = !inside;
        [ax, ay] = [bx, by];
      }
      return inside;
    },
  };
}
