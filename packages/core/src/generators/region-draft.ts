import type { Point } from "../mesh/api.js";

/** Which side of a region's edge a point is on. */
export const [OUTSIDE, ON_EDGE, INSIDE] = [-1, 0, 1];

/** Simplices while they are fitted to a region. */
export interface Draft {
  readonly points: Point[];
  /** `OUTSIDE`, `ON_EDGE` or `INSIDE`, for each point. */
  readonly sides: number[];
  readonly contains: (x: Point) => boolean;
}

/** The point that lies `share` of the way from a to b. */
export function between(a: Point, b: Point, share: number): Point {
  return a.map((v, axis) => v + share * (b[axis] - v));
}

/** The share of the way from a point inside to one outside at which the region ends. */
export function crossing({ contains }: Draft, inner: Point, outer: Point): number {
  let share = 0;
  for (let step = 0.5; step > 1e-15; step /= 2)
    if (contains(between(inner, outer, share + step))) share += step;
  return share;
}

/** The mean position of some points. */
export function meanOf({ points }: Draft, nodes: readonly number[]): Point {
  return points[nodes[0]].map(
    (_, axis) => nodes.reduce((sum, node) => sum + points[node][axis], 0) / nodes.length,
  );
}

/** The signed measure of a simplex, times d!. */
export function determinant(corners: readonly Point[]): number {
  const [a, b, c, e] = corners;
  const ux = b[0] - a[0];
  if (!c) return ux;
  const [uy, vx, vy] = [b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  if (!e) return ux * vy - uy * vx;
  const [uz, vz] = [b[2] - a[2], c[2] - a[2]];
  return (
    (uy * vz - uz * vy) * (e[0] - a[0]) +
    (uz * vx - ux * vz) * (e[1] - a[1]) +
    (ux * vy - uy * vx) * (e[2] - a[2])
  );
}

/** A simplex's measure against its edges: largest if it is regular, negative if it is inside out. */
export function shapeOf({ points }: Draft, cell: readonly number[]): number {
  const corners = cell.map((node) => points[node]);
  const dimension = cell.length - 1;
  let squares = 0;
  for (let a = 1; a <= dimension; a++)
    for (let b = 0; b < a; b++)
      for (let i = 0; i < dimension; i++) squares += (corners[a][i] - corners[b][i]) ** 2;
  return determinant(corners) / Math.sqrt(squares) ** dimension;
}

/** For each point, the cells that have it. */
export function cellsAround({ points }: Draft, cells: readonly number[][]): number[][][] {
  const around = points.map((): number[][] => []);
  for (const cell of cells) for (const node of cell) around[node].push(cell);
  return around;
}

/**
 * Evens out the cells near the points that were moved or added. Points on the region's edge slide
 * along it, `pinned` ones stay, and no move may make the worst cell around it worse.
 */
export function relax(
  draft: Draft,
  cells: readonly number[][],
  changed: readonly number[],
  pinned: (node: number) => boolean,
): void {
  const { points, sides, contains } = draft;
  const around = cellsAround(draft, cells);
  const neighbours = (node: number): number[] =>
    [...new Set(around[node].flat())].filter((other) => other !== node);
  const band = [...new Set([...changed, ...changed.flatMap(neighbours)])]
    .filter((node) => around[node].length && !pinned(node))
    .map((node) => ({ node, ring: neighbours(node) }));
  const worst = (node: number): number =>
    around[node].reduce((least, cell) => Math.min(least, shapeOf(draft, cell)), Infinity);
  const alongEdge = (ring: number[]): Point | undefined => {
    const [inner, level] = [INSIDE, ON_EDGE].map((side) => ring.filter((n) => sides[n] === side));
    if (!inner.length || level.length < 2 || ring.some(pinned)) return undefined;
    const from = meanOf(draft, inner);
    const to = between(from, meanOf(draft, level), 2);
    if (!contains(from) || contains(to)) return undefined;
    return between(from, to, crossing(draft, from, to));
  };
  for (let sweep = 0; sweep < 4; sweep++) {
    for (const { node, ring } of band) {
      const target = sides[node] === INSIDE ? meanOf(draft, ring) : alongEdge(ring);
      if (!target || !contains(target)) continue;
      const [old, before] = [points[node], worst(node)];
      points[node] = target;
      const filled = (cell: number[]): boolean => contains(meanOf(draft, cell));
      if (worst(node) <= before || !around[node].every(filled)) points[node] = old;
    }
  }
}
