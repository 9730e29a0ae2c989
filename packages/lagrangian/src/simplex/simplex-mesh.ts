import type { State } from "@np/core";
import { BoundaryContact, pointField, readPoint } from "@np/core/mesh";
import type { Dimension, Field, Mesh, Point } from "@np/core/mesh";
import type { Flow } from "../flow/api.js";
import type { Mishap } from "../flow/stops.js";
import { Geometry } from "./geometry.js";
import { domainTest, type Support, type Walls } from "./support.js";

/** Something that ends a run, and where. */
export interface Incident {
  readonly mishap: Mishap;
  readonly place: Point;
}

/** Simplices whose nodes move, with their front and the guards on it. */
export class SimplexMesh {
  readonly dimension: Dimension;
  /** Positions of the nodes, now and at the start. */
  readonly x: Float64Array;
  readonly start: Float64Array;
  /** The velocity in the last step. */
  readonly velocity: Float64Array;
  /** The cells at `x`, except during a step. */
  readonly geometry: Geometry;
  readonly startVolumes: Float64Array;
  /** 1 for each node that started on the free boundary, and the list of those. */
  readonly front: Uint8Array;
  readonly frontNodes: Int32Array;
  /** In 1D, for each of `frontNodes`: 1 at a left end, and −1 at a right one. */
  readonly inwards: Int32Array;
  /** By node and axis, 1 where it is held. */
  readonly held: Uint8Array;
  /** How long the front has rested, and 1 once that is final. */
  readonly rest = new Float64Array(2);
  /** The lowest and the highest coordinates that a node may have. */
  readonly limits: readonly Point[];
  private readonly mesh: Mesh;
  private readonly contact: BoundaryContact;
  private readonly inDomain?: (x: Point) => boolean;
  /** At the start: the measure of the support, and of its cells along the front. */
  private readonly startMeasure: number;
  private readonly layer: number;

  /** @param creep The front has moved once it has advanced by this share of its cells' depth. */
  constructor(
    flow: Flow,
    { mesh, front, held }: Support,
    private readonly creep: number,
  ) {
    this.dimension = mesh.dimension;
    this.start = mesh.coordinates;
    this.x = this.start.slice();
    this.velocity = new Float64Array(this.x.length);
    this.mesh = { ...mesh, coordinates: this.x };
    this.geometry = new Geometry(this.mesh, flow.radial);
    this.startVolumes = this.geometry.volumes.slice();
    [this.front, this.held] = [front, held];
    this.frontNodes = Int32Array.from(front.keys()).filter((node) => front[node]);
    const begins = new Uint8Array(front.length);
    this.geometry.nodes.forEach((node, k) => (begins[node] |= 1 - (k % 2)));
    this.inwards = this.frontNodes.map((node) => (begins[node] ? 1 : -1));
    this.contact = new BoundaryContact(this.mesh);
    const walled = flow.boundary === "walls";
    const space = [flow.radial ? 0 : -Infinity, Infinity].map((v) => flow.box[0].map(() => v));
    this.limits = walled ? flow.box : space;
    if (walled && this.frontNodes.length) this.inDomain = domainTest(flow);
    this.layer = this.frontCells().reduce((sum, cell) => sum + this.startVolumes[cell], 0);
    this.startMeasure = this.measure();
  }

  /** The cells that have a node on the front. */
  frontCells(): Int32Array {
    const { nodes, size } = this.geometry;
    const touches = new Uint8Array(this.startVolumes.length);
    nodes.forEach((node, k) => (touches[Math.floor(k / size)] |= this.front[node]));
    return Int32Array.from(touches.keys()).filter((cell) => touches[cell]);
  }

  /** The length, area or volume of the support. */
  measure(): number {
    const { volumes } = this.geometry;
    let sum = 0;
    for (let cell = 0; cell < volumes.length; cell++) sum += volumes[cell];
    return sum;
  }

  /** Where a node is now. */
  place(node: number): Point {
    return readPoint([], this.mesh, node);
  }

  /** The cell that has kept the least share of its volume. */
  mostSqueezed(): number {
    const { startVolumes, geometry } = this;
    let worst = 0;
    let least = Infinity;
    for (let cell = 0; cell < startVolumes.length; cell++) {
      const share = geometry.volumes[cell] / startVolumes[cell];
      if (share >= least) continue;
      worst = cell;
      least = share;
    }
    return worst;
  }

  /** Cuts short the moves of the front's nodes that would pass a face of the box. Tells if any do. */
  land(shift: Float64Array, walls: Walls): boolean {
    const { x, held, limits, frontNodes, dimension: d } = this;
    let landed = false;
    for (const node of frontNodes) {
      for (let i = 0, k = node * d; i < d; i++, k++) {
        const wanted = x[k] + shift[k];
        const allowed = Math.min(Math.max(wanted, limits[0][i]), limits[1][i]);
        if (held[k] || allowed === wanted) continue;
        shift[k] = allowed - x[k];
        held[k] = 1;
        if (walls === "fixed") held.fill(1, node * d, (node + 1) * d);
        landed = true;
      }
    }
    return landed;
  }

  /** Looks for fronts that touch, and for one that has passed a wall. */
  inspect(): Incident | undefined {
    if (!this.frontNodes.length) return undefined;
    const meeting = this.contact.find();
    if (meeting) return { mishap: "contact", place: meeting };
    const { inDomain } = this;
    const stray = inDomain && this.frontNodes.find((node) => !inDomain(this.place(node)));
    return stray === undefined ? undefined : { mishap: "wall", place: this.place(stray) };
  }

  /**
   * Takes note that a step has ended at `time`. The waiting time is the last at which the front was
   * not beyond its start, since a front that waits first sways by a small part of a cell.
   */
  clock(time: number): void {
    const { rest, x, start, frontNodes, inwards } = this;
    if (rest[1] || !frontNodes.length) return;
    // In cells: of the end that has gone furthest, or the mean over the front.
    let advance =
      this.dimension > 1 ? (this.measure() - this.startMeasure) / this.layer : -Infinity;
    for (let k = 0; this.dimension === 1 && k < frontNodes.length; k++) {
      const end = frontNodes[k];
      advance = Math.max(advance, (start[end] - x[end]) / (start[end + inwards[k]] - start[end]));
    }
    if (Math.abs(advance) > 1) rest[1] = 1;
    else if (advance <= this.creep) rest[0] = time;
  }

  /** The diagnostics of the support and its front. */
  diagnostics(): Record<string, number> {
    const { x, frontNodes } = this;
    return {
      support: this.measure(),
      ...(this.dimension === 1 && { leftFront: x[0], rightFront: x[x.length - 1] }),
      ...(frontNodes.length > 0 && { waitingTime: this.rest[0] }),
    };
  }

  /** A copy of the mesh as it is now. */
  copy(): Mesh {
    return { ...this.mesh, coordinates: this.x.slice() };
  }

  /** A copy of values at the nodes, as a field. */
  field(values: ArrayLike<number>): Field {
    return pointField(Float64Array.from(values), values.length / this.front.length);
  }

  state(): State {
    return { x: this.x, velocity: this.velocity, held: this.held, rest: this.rest };
  }

  load(state: State): void {
    for (const key of ["x", "velocity", "held", "rest"] as const)
      this[key].set(state[key] as Float64Array);
    this.geometry.measure(this.x);
  }
}
