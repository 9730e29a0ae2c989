import type { Simulation, Varying } from "@np/core";
import type { Point } from "@np/core/mesh";
import type { MeshDomain, Region } from "@np/core/points";

/** Continuous elements for the logarithm of the density, on any first-order cells. */
export interface LogDensityMethod {
  name: "log-density";
  /**
   * `vertex` integrates the stiffness at the corners of the cells. `edge` takes the harmonic mean of
   * the mobility along each edge, which keeps the density within its bounds on any Delaunay mesh
   * but needs it to be positive. @defaultValue "vertex"
   */
  stiffness?: "vertex" | "edge";
  /**
   * `interpolation` takes the starting density at the points. `projection` fits it on each cell, averages
   * the fits at the points and drops negative values. @defaultValue "interpolation"
   */
  start?: "interpolation" | "projection";
}

/** Raviart–Thomas velocities and a density per cell, on intervals, boxes and Delaunay triangles. */
export interface MixedMethod {
  name: "mixed";
}

/** What is prescribed on the facets of the boundary that lie in a region. Give one of the two. */
export interface PorousBoundary {
  region: Region;
  density?: Varying;
  /** Mass that enters per area and time. A negative flux takes no more than can reach it. */
  flux?: Varying;
}

/** A permeability, which may depend on the place. It is taken at the centroid of each cell. */
export type Permeability = number | ((x: Point) => number);

/** The problem ∂ρ/∂t = ∇·(k ∇ρᵐ) + s on a fixed mesh. */
export interface PorousMediumFemOptions {
  /** m: at least 1, and above 1 for `mixed`. */
  exponent: number;
  /**
   * k, never negative. A list gives it by region: later entries win, and cells in none have 1.
   * One number also scales the `pressure` and the `energy` of `mixed`. @defaultValue 1
   */
  permeability?: Permeability | readonly { region: Region; value: Permeability }[];
  /** s, mass per volume and time. A negative source takes no more than is there. @defaultValue 0 */
  source?: Varying;
  /** A mesh of first-order cells. */
  domain: MeshDomain;
  /** The starting density: never negative, and exactly 0 where the medium is empty. */
  initial: { density: Varying };
  /**
   * Nothing passes `walls`, nor the facets that a list leaves out; of two entries for a facet the
   * later holds. `free` says that the mesh stands for all of space, and warns if the front
   * reaches its edge. @defaultValue "walls"
   */
  boundary?: "walls" | "free" | readonly PorousBoundary[];
  /** @defaultValue "log-density" */
  method?: "log-density" | "mixed" | LogDensityMethod | MixedMethod;
}

/** The flow through the sides of all cells, cell after cell, so that an inner face comes twice. */
export interface FaceFlow {
  /** The sides of cell i are `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
  readonly middles: Float64Array;
  /** Of unit length, out of the cell. */
  readonly normals: Float64Array;
  readonly areas: Float64Array;
  /** The velocity along the normal. */
  readonly velocities: Float64Array;
  /** The mass per time that left the cell through the side in the last step. */
  readonly fluxes: Float64Array;
  /** The Raviart–Thomas velocity at a place in the mesh. */
  velocityAt(x: Point): number[];
}

/** A porous medium on a fixed mesh. */
export interface PorousMediumFem extends Simulation {
  /** The present flow through the faces. Only the method `mixed` has one. */
  faceFlow(): FaceFlow;
}
