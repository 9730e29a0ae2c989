import type { Varying } from "@np/core";
import type { Space } from "@np/core/elements";
import type { Field, Mesh, Positions } from "@np/core/mesh";
import type { FaceFlow, PorousBoundary } from "./api.js";
import type { Law } from "./laws.js";

/** The share of the largest density below which nothing is moved. */
export const CUTOFF = 1e-14;

/** Volumes joined by links, which is what both methods make of a mesh. */
export interface Network extends Positions {
  readonly volumes: Float64Array;
  /** The two nodes of each link. */
  readonly links: Int32Array;
  /** For each link, k times area over distance. */
  readonly conductances: Float64Array;
  /** For a node whose density is prescribed, the entry of `boundary` that does so; else −1. */
  readonly heldBy: Int32Array;
}

/** A piece of the boundary with a prescribed flux, which the nodes behind it share equally. */
export interface Inlet {
  readonly entry: number;
  readonly middle: readonly number[];
  readonly area: number;
  readonly nodes: readonly number[];
}

/** The checked options that a method is built from. */
export interface Medium {
  readonly space: Space;
  /** That of the space. */
  readonly mesh: Mesh;
  readonly exponent: number;
  /** k if that is one number, which then scales the pressure and the energy; else 1. */
  readonly coefficient: number;
  /** k of each cell. */
  readonly permeability: Float64Array;
  readonly periodic: readonly number[];
  readonly boundary: readonly PorousBoundary[];
  readonly initial: Varying;
}

/** For each link, the factor on the difference of potentials when its first or second is higher. */
export interface Conductances {
  readonly forward: Float64Array;
  readonly backward: Float64Array;
}

/** What the last step left. */
export interface Outcome {
  readonly density: Float64Array;
  /** The density before the step. */
  readonly previous: Float64Array;
  /** The mass per time that each inlet let in. */
  readonly admitted: Float64Array;
}

/** What sets one method apart from the other. */
export interface Discretisation {
  readonly network: Network;
  readonly inlets: readonly Inlet[];
  readonly law: Law;
  /** The starting density of the nodes. */
  readonly start: Float64Array;
  /** Whether the density keeps within its bounds, as it does if no conductance can be negative. */
  readonly monotone: boolean;
  /** The nodes along the boundary. */
  rim(): number[];
  /** Throws `InputError` if the method cannot work on a density. */
  checkDensity?(density: Float64Array): void;
  /** The lagged conductances of a step, from the density in units of `scale`. */
  conduct(density: Float64Array, scale: number, dt: number): Conductances;
  /** The energy that falls, per volume, of a positive density. */
  energy(density: number): number;
  /** Diagnostics that only this method has, after a step of `dt`. */
  diagnostics?(outcome: Outcome, dt: number): Record<string, number>;
  /** Values on the nodes as a field on the mesh. */
  field(values: Float64Array): Field;
  /** −k ∇μ at the centroids. */
  velocity(outcome: Outcome): Field;
  faceFlow?(outcome: Outcome): FaceFlow;
}
