import { InputError } from "@np/core";
import type { CellSides } from "@np/core/graph";
import { cellField, PointLocator, type Field, type Point } from "@np/core/mesh";
import { formatPoint, requireVector } from "@np/core/options";
import type { FaceFlow } from "./api.js";
import { pressure } from "./laws.js";
import type { Medium, Network, Outcome } from "./network.js";

/** The velocities that the mixed method condenses away, worked out again from the densities. */
export class FaceVelocities {
  private readonly potential: Float64Array;
  private readonly leaving: Float64Array;
  private locator?: PointLocator;

  constructor(
    private readonly medium: Medium,
    private readonly network: Network,
    private readonly sides: CellSides,
    /** The side at each end of each link; −1 at a held node. */
    private readonly linkSides: Int32Array,
    private readonly inlets: readonly { side: number; nodes: readonly number[] }[],
  ) {
    this.potential = new Float64Array(network.volumes.length);
    this.leaving = new Float64Array(network.volumes.length);
  }

  /** The largest share of its volume that flows out of a cell per time. Times Δt it is the CFL number. */
  fastestEmptying(density: Float64Array): number {
    const { links, conductances, volumes } = this.network;
    const potential = this.potentialOf(density);
    const leaving = this.leaving.fill(0);
    for (let link = 0; link < conductances.length; link++) {
      const flow =
        conductances[link] * (potential[links[2 * link]] - potential[links[2 * link + 1]]);
      leaving[links[flow > 0 ? 2 * link : 2 * link + 1]] += Math.abs(flow);
    }
    let fastest = 0;
    for (let cell = 0; cell + 1 < this.sides.start.length; cell++)
      fastest = Math.max(fastest, leaving[cell] / volumes[cell]);
    return fastest;
  }

  flow({ density, previous, admitted }: Outcome): FaceFlow {
    const { links, conductances } = this.network;
    const { start, middles, normals, areas } = this.sides;
    const potential = this.potentialOf(density);
    const [velocities, fluxes] = [new Float64Array(areas.length), new Float64Array(areas.length)];
    this.linkSides.forEach((side, end) => {
      if (side < 0) return;
      const [own, other] = [links[end], links[end ^ 1]];
      const flow = conductances[end >> 1] * (potential[own] - potential[other]);
      velocities[side] = flow / areas[side];
      fluxes[side] = flow * previous[flow > 0 ? own : other];
    });
    this.inlets.forEach(({ side, nodes: [cell] }, k) => {
      fluxes[side] = -admitted[k];
      velocities[side] = density[cell] > 0 ? fluxes[side] / (areas[side] * density[cell]) : 0;
    });
    const velocityAt = (x: Point): number[] => {
      this.locator ??= new PointLocator(this.medium.mesh);
      const cell = this.locator.locate(requireVector(x, this.network.dimension, ["at"]));
      if (cell >= 0) return this.within(cell, x, velocities);
      throw new InputError(`${formatPoint(x)} is outside the mesh; give a place in it`, ["at"]);
    };
    return {
      start: start.slice(),
      middles: middles.slice(),
      normals: normals.slice(),
      areas: areas.slice(),
      velocities,
      fluxes,
      velocityAt,
    };
  }

  atCentroids(outcome: Outcome): Field {
    const { dimension } = this.network;
    const { velocities } = this.flow(outcome);
    const values = new Float64Array((this.sides.start.length - 1) * dimension);
    for (let cell = 0; cell * dimension < values.length; cell++)
      values.set(this.within(cell, undefined, velocities), cell * dimension);
    return cellField(values, dimension);
  }

  /** The Raviart–Thomas field of a cell at x, or at its centroid. */
  private within(cell: number, x: Point | undefined, velocities: Float64Array): number[] {
    const { dimension, coordinates, volumes } = this.network;
    const { start, middles, normals, areas } = this.sides;
    const centre = coordinates.subarray(cell * dimension, (cell + 1) * dimension);
    const triangle = start[cell + 1] - start[cell] === 3;
    const velocity = new Array<number>(dimension).fill(0);
    for (let side = start[cell]; side < start[cell + 1]; side++) {
      const rate = (velocities[side] * areas[side]) / volumes[cell];
      const at = side * dimension;
      let along = 0;
      for (let a = 0; x && a < dimension; a++) along += normals[at + a] * (x[a] - centre[a]);
      for (let a = 0; a < dimension; a++) {
        const shift = triangle && x ? (x[a] - centre[a]) / 2 : normals[at + a] * along;
        velocity[a] += rate * (middles[at + a] - centre[a] + shift);
      }
    }
    return velocity;
  }

  private potentialOf(density: Float64Array): Float64Array {
    const { potential } = this;
    const { exponent } = this.medium;
    for (let node = 0; node < potential.length; node++)
      potential[node] = pressure(density[node], exponent, 1);
    return potential;
  }
}
