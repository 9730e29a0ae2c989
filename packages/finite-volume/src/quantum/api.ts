import type { Simulation, Varying } from "@np/core";
import type { GridDomain } from "@np/core/points";

/** How the Fisher information ½∫|∇u|²/u is summed: which value on a face it divides by. */
export type QuantumEnergy = "symmetric" | "central" | "forward" | "backward";

/** How a quantum density is stepped. */
export interface QuantumDiffusionMethod {
  /**
   * `implicit` takes the mobility from the old state, and `fully-implicit` from the new one; both
   * work at any step. `explicit` and `linear` need steps of the order of h⁴. @defaultValue "implicit"
   */
  name?: "implicit" | "fully-implicit" | "explicit" | "linear";
  /** `symmetric` and `central` are of second order in space, the others of first. @defaultValue "symmetric" */
  energy?: QuantumEnergy;
  /** Order in time of an implicit method: 1, 2 or 3. Higher ones need far fewer steps. @defaultValue 1 */
  timeOrder?: number;
  /** Lets `explicit` and `linear` take steps beyond their limit. @defaultValue false */
  allowUnstable?: boolean;
}

/** The equation ∂u/∂t = ∇·(u∇H), with H = −2b Δ√u/√u + T ln u + V, in a box. */
export interface QuantumDiffusionOptions {
  domain: GridDomain;
  /** Positive everywhere, or lifted to `floor`. */
  initial: { density: Varying };
  /** b, in length⁴ per time: ε²/12 for the scaled Planck constant ε. @defaultValue 1 */
  bohm?: number;
  /** T, in length² per time. @defaultValue 0 */
  temperature?: number;
  /** V, in the units of T. @defaultValue 0 */
  potential?: Varying;
  /** Starting values below it are raised to it. @defaultValue none: zeros are refused */
  floor?: number;
  /** Nothing passes the sides that are not periodic. */
  boundary?: "walls";
  /** The method, or its name alone. */
  method?: QuantumDiffusionMethod | QuantumDiffusionMethod["name"];
  /** Results do not depend on it. @defaultValue one per core */
  threads?: number;
}

/** A density under quantum diffusion. */
export interface QuantumDiffusion extends Simulation {
  /** The longest stable step: Infinity, but for `explicit` and `linear`. */
  readonly stableStep: number;
}
