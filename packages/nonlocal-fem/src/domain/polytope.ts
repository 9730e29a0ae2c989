// Convex polytopes of up to three dimensions, as vertices that know the planes they lie on.
import type { Point } from "@np/core/mesh";

/** The points x with normal · x = offset. The normal has length 1. */
export interface Plane {
  readonly normal: Point;
  readonly offset: number;
}

interface Vertex {
  readonly x: Point;
  readonly planes: readonly Plane[];
}

/** Two vertices of a polytope of dimension d span an edge if they share d − 1 planes. */
export interface Polytope {
  readonly dimension: number;
  readonly vertices: readonly Vertex[];
}

/** a · b. */
export function inner(a: Point, b: Point): number {
  return a.reduce((sum, value, axis) => sum + value * b[axis], 0);
}

/** Of a square matrix of up to three rows. */
export function determinant(m: ArrayLike<number>, size: number): number {
  if (size < 3) return size === 1 ? m[0] : m[0] * m[3] - m[1] * m[2];
  return (
    m[0] * (m[4] * m[8] - m[5] * m[7]) +
    m[1] * (m[5] * m[6] - m[3] * m[8]) +
    m[2] * (m[3] * m[7] - m[4] * m[6])
  );
}

/** The mean of some points. */
export function meanOf(points: readonly Point[]): number[] {
  return points[0].map((_, a) => points.reduce((sum, x) => sum + x[a], 0) / points.length);
}

/** The plane through d points in d dimensions. Its normal is not a number if they do not span one. */
export function planeThrough(points: readonly Point[]): Plane {
  const [u, v] = points.slice(1).map((x) => x.map((value, a) => value - points[0][a]));
  const across = v
    ? [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
    : u
      ? [u[1], -u[0]]
      : [1];
  const length = Math.hypot(...across);
  const normal = across.map((value) => value / length);
  return { normal, offset: inner(normal, points[0]) };
}

/** A box, with the planes of its low and its high side along each axis. */
export function boxPolytope(low: Point, high: Point): Polytope & { sides: Plane[][] } {
  const sides = low.map((_, a) =>
    [low[a], high[a]].map((offset) => ({ normal: low.map((_, b) => +(a === b)), offset })),
  );
  const vertices = Array.from({ length: 2 ** low.length }, (_, corner) => {
    const planes = sides.map((pair, a) => pair[(corner >> a) & 1]);
    return { x: planes.map(({ offset }) => offset), planes };
  });
  return { dimension: low.length, vertices, sides };
}

/** A point, a segment or a triangle. Its sides need names but no equations. */
export function simplexPolytope(points: readonly Point[]): Polytope {
  const sides = points.map((): Plane => ({ normal: [], offset: 0 }));
  const vertices = points.map((x, k) => ({ x, planes: sides.filter((_, side) => side !== k) }));
  return { dimension: points.length - 1, vertices };
}

/** The parts below and above a plane. One that reaches no further than `slack` from it is left out. */
export function split(whole: Polytope, plane: Plane, slack: number): (Polytope | undefined)[] {
  const { dimension, vertices } = whole;
  const heights = vertices.map(({ x }) => inner(plane.normal, x) - plane.offset);
  const below = vertices.filter((_, k) => heights[k] < -slack);
  const above = vertices.filter((_, k) => heights[k] > slack);
  if (!below.length || !above.length) {
    return [below, above].map(({ length }) => (length ? whole : undefined));
  }
  const section: Vertex[] = [];
  vertices.forEach((from, i) => {
    if (Math.abs(heights[i]) <= slack) section.push({ ...from, planes: [...from.planes, plane] });
    if (heights[i] >= -slack) return;
    vertices.forEach((to, j) => {
      if (heights[j] <= slack) return;
      const shared = from.planes.filter((side) => to.planes.includes(side));
      if (shared.length < dimension - 1) return;
      const share = heights[i] / (heights[i] - heights[j]);
      const x = from.x.map((value, a) => value + share * (to.x[a] - value));
      section.push({ x, planes: [...shared, plane] });
    });
  });
  return [below, above].map((side) => ({ dimension, vertices: [...side, ...section] }));
}

/** Cuts a polytope into simplices: cones from one vertex over the faces that lack it. */
export function simplices({ dimension, vertices }: Polytope): Point[][] {
  const [apex] = vertices;
  if (dimension === 0) return [[apex.x]];
  const faces = new Map<string, Vertex[]>();
  for (const plane of new Set(vertices.flatMap(({ planes }) => planes))) {
    const on = vertices.map(({ planes }) => planes.includes(plane));
    const face = vertices.filter((_, k) => on[k]);
    if (!on[0] && face.length >= dimension) faces.set(on.join(), face);
  }
  return [...faces.values()].flatMap((face) =>
    simplices({ dimension: dimension - 1, vertices: face }).map((base) => [apex.x, ...base]),
  );
}
