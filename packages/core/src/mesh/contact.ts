import { InputError } from "../errors/errors.js";
import { boundaryGroup, pointCells, type Incidence } from "./adjacency.js";
import type { Mesh, Point } from "./api.js";
import { readPoint } from "./coordinates.js";

/** The unit normal of an edge in the plane or a triangle in space; outward for a boundary facet. */
export function facetNormal([a, b, c]: readonly Point[]): number[] {
  const u = b.map((v, axis) => v - a[axis]);
  const w = c?.map((v, axis) => v - a[axis]);
  const normal = w
    ? [1, 2, 0].map((j) => u[j] * w[(j + 1) % 3] - u[(j + 1) % 3] * w[j])
    : [u[1], -u[0]];
  return normal.map((v) => v / Math.hypot(...normal));
}

/** A crossing must be this clear, as a share of the facets' sizes, so that flat walls have none. */
const CLEAR = 1e-9;

/**
 * Finds where the boundary of a moving mesh of intervals, triangles or tetrahedra crosses itself,
 * which it can while every cell is still sound. Facets are swept along the mesh's longest axis, in
 * an order that is kept from call to call.
 *
 * Where a hollow boundary closes in, its nodes crowd and neighbouring facets fold over. Such a
 * wrinkle does not count while it is smaller than the cells there, which could not resolve it.
 */
export class BoundaryContact {
  private readonly dimension: number;
  private readonly facets: Int32Array;
  /** The facets, and the cells, at each point. */
  private readonly facetsAt: Incidence;
  private readonly cellsAt: Incidence;
  private readonly corners: Int32Array;
  private readonly order: Int32Array;
  /** The lowest and then the highest corner, facet after facet. */
  private readonly boxes: Float64Array;
  private readonly axis: number = 0;

  /** @param mesh Its `coordinates` are read on every call of {@link find}. */
  constructor(private readonly mesh: Mesh) {
    const d = (this.dimension = mesh.dimension);
    if (mesh.cells.some(({ type }) => type !== ["line2", "tri3", "tet4"][d - 1]))
      throw new InputError("give first-order simplices that fill their space", ["mesh"]);
    const { facets } = boundaryGroup(mesh);
    this.facets = facets[0].nodes;
    this.facetsAt = pointCells({ ...mesh, cells: facets });
    this.cellsAt = pointCells(mesh);
    this.corners = Int32Array.from(mesh.cells.flatMap(({ nodes }) => Array.from(nodes)));
    this.order = new Int32Array(this.facets.length / d).map((_, k) => k);
    const boxes = (this.boxes = new Float64Array(2 * this.facets.length));
    this.measure();
    let widest = 0;
    for (let axis = 0; axis < d; axis++) {
      const lows = boxes.filter((_, k) => k % (2 * d) === axis).sort();
      const width = lows[lows.length - 1] - lows[0];
      if (width > widest) [widest, this.axis] = [width, axis];
    }
    this.order.sort((a, b) => boxes[2 * d * a + this.axis] - boxes[2 * d * b + this.axis]);
  }

  /** A place where two parts of the boundary have met, if there is one. */
  find(): Point | undefined {
    const { dimension: d, order, boxes, axis } = this;
    this.measure();
    if (d === 1) {
      const k = order.findIndex((end, at) => at > 0 && boxes[2 * end] < boxes[2 * order[at - 1]]);
      return k < 0 ? undefined : [(boxes[2 * order[k]] + boxes[2 * order[k - 1]]) / 2];
    }
    for (let k = 1; k < order.length; k++) {
      const facet = order[k];
      let at = k;
      for (; at > 0 && boxes[2 * d * order[at - 1] + axis] > boxes[2 * d * facet + axis]; at--)
        order[at] = order[at - 1];
      order[at] = facet;
    }
    const [second, third] = [(axis + 1) % d, (axis + d - 1) % d];
    for (let k = 0; k < order.length; k++) {
      const a = 2 * d * order[k];
      for (let next = k + 1; next < order.length; next++) {
        const b = 2 * d * order[next];
        if (boxes[b + axis] > boxes[a + d + axis]) break;
        if (boxes[b + second] > boxes[a + d + second] || boxes[a + second] > boxes[b + d + second])
          continue;
        if (boxes[b + third] > boxes[a + d + third] || boxes[a + third] > boxes[b + d + third])
          continue;
        const place = this.meeting(a / 2, b / 2);
        if (place && !this.isWrinkle(a / 2, b / 2, place)) return place;
      }
    }
    return undefined;
  }

  /**
   * Whether the boundary leads from one to the other of the facets at two places of `facets`, and
   * on the way stays within a cell of where they cross. A hole that lies wholly so near has closed.
   */
  private isWrinkle(a: number, b: number, place: Point): boolean {
    const { dimension: d, facets } = this;
    const { start, entries } = this.facetsAt;
    const [from, to] = [a, b].map((at) => facets.subarray(at, at + d));
    const reach = Math.max(...[...from, ...to].map((node) => this.longestEdge(node)));
    const reached = new Set(from);
    let leadsAway = false;
    for (const node of reached) {
      if (this.distance(node, place) > reach) leadsAway = true;
      else
        for (const facet of entries.subarray(start[node], start[node + 1]))
          for (let k = 0; k < d; k++) reached.add(facets[facet * d + k]);
    }
    return leadsAway && to.some((node) => reached.has(node));
  }

  private longestEdge(node: number): number {
    const { start, entries } = this.cellsAt;
    const [size, here] = [this.dimension + 1, readPoint([], this.mesh, node)];
    let longest = 0;
    for (const cell of entries.subarray(start[node], start[node + 1]))
      for (const other of this.corners.subarray(cell * size, (cell + 1) * size))
        longest = Math.max(longest, this.distance(other, here));
    return longest;
  }

  private distance(node: number, place: Point): number {
    const first = node * this.dimension;
    return Math.hypot(...place.map((v, axis) => v - this.mesh.coordinates[first + axis]));
  }

  private measure(): void {
    const { dimension: d, facets, boxes } = this;
    const x = this.mesh.coordinates;
    for (let at = 0; at < facets.length; at += d) {
      for (let i = 0; i < d; i++) {
        let low = Infinity;
        let high = -Infinity;
        for (let k = at; k < at + d; k++) {
          low = Math.min(low, x[facets[k] * d + i]);
          high = Math.max(high, x[facets[k] * d + i]);
        }
        boxes[2 * at + i] = low;
        boxes[2 * at + d + i] = high;
      }
    }
  }

  /** Where the facets that start at two places of `facets` cross, unless they are neighbours. */
  private meeting(a: number, b: number): Point | undefined {
    const { dimension: d, facets } = this;
    for (let i = a; i < a + d; i++)
      for (let j = b; j < b + d; j++) if (facets[i] === facets[j]) return undefined;
    if (d === 2) return this.crossLine(facets[a], facets[a + 1], facets[b], facets[b + 1]);
    for (let k = 0; k < 3; k++) {
      const place =
        this.crossTriangle(facets[a + k], facets[a + ((k + 1) % 3)], b) ??
        this.crossTriangle(facets[b + k], facets[b + ((k + 1) % 3)], a);
      if (place) return place;
    }
    return undefined;
  }

  private crossLine(p: number, q: number, a: number, b: number): Point | undefined {
    const x = this.mesh.coordinates;
    const [ux, uy] = [x[2 * q] - x[2 * p], x[2 * q + 1] - x[2 * p + 1]];
    const [vx, vy] = [x[2 * b] - x[2 * a], x[2 * b + 1] - x[2 * a + 1]];
    const [wx, wy] = [x[2 * a] - x[2 * p], x[2 * a + 1] - x[2 * p + 1]];
    const cross = ux * vy - uy * vx;
    if (Math.abs(cross) <= CLEAR * Math.abs(ux * vx + uy * vy)) return undefined;
    const [s, t] = [(wx * vy - wy * vx) / cross, (wx * uy - wy * ux) / cross];
    if (s < -CLEAR || s > 1 + CLEAR || t < -CLEAR || t > 1 + CLEAR) return undefined;
    return [x[2 * p] + s * ux, x[2 * p + 1] + s * uy];
  }

  /** Solves p + s (q − p) = a + u (b − a) + v (c − a) by Cramer's rule. */
  private crossTriangle(p: number, q: number, facet: number): Point | undefined {
    const { facets } = this;
    const x = this.mesh.coordinates;
    const a = facets[facet];
    const b = facets[facet + 1];
    const c = facets[facet + 2];
    const from = this.height(a, b, c, p);
    const to = this.height(a, b, c, q);
    if (from * to > 0) return undefined;
    const whole = from - to;
    const size = (this.gap(p, q) + this.gap(a, b)) ** 3;
    if (Math.abs(whole) <= CLEAR * size) return undefined;
    const u = this.height(q, p, c, a) / whole;
    const v = this.height(q, p, a, b) / whole;
    if (u < -CLEAR || v < -CLEAR || u + v > 1 + CLEAR) return undefined;
    return [0, 1, 2].map((i) => x[3 * p + i] + (from / whole) * (x[3 * q + i] - x[3 * p + i]));
  }

  private gap(a: number, b: number): number {
    const x = this.mesh.coordinates;
    let sum = 0;
    for (let i = 0; i < 3; i++) sum += Math.abs(x[3 * a + i] - x[3 * b + i]);
    return sum;
  }

  /** (b − a) × (c − a) · (p − a). */
  private height(a: number, b: number, c: number, p: number): number {
    const x = this.mesh.coordinates;
    let sum = 0;
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      const k = (i + 2) % 3;
      const normal =
        (x[3 * b + j] - x[3 * a + j]) * (x[3 * c + k] - x[3 * a + k]) -
        (x[3 * b + k] - x[3 * a + k]) * (x[3 * c + j] - x[3 * a + j]);
      sum += normal * (x[3 * p + i] - x[3 * a + i]);
    }
    return sum;
  }
}
