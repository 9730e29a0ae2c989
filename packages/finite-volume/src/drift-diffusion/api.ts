import type { Simulation, Varying } from "@np/core";
import type { GridDomain } from "@np/core/points";

/** How a density is stepped. */
export interface DriftDiffusionMethod {
  /**
   * `gauss-lobatto` is implicit, with nodes on the walls. `cell-centred` is the same at order 2 with
   * nodes at the cell centres. `explicit` is forward Euler at order 2, up to a limit on the step.
   * @defaultValue "gauss-lobatto"
   */
  name?: "gauss-lobatto" | "cell-centred" | "explicit";
  /** Order in space, 2 or 4. Order 4 needs `gauss-lobatto` and even cell counts. @defaultValue 2 */
  order?: number;
  /** Order in time of an implicit method: 1, 2 or 3. Higher ones need far fewer steps. @defaultValue 1 */
  timeOrder?: number;
}

/** The equation ∂ρ/∂t = ∇·(D∇ρ + ρ∇V) + f in a box. */
export interface FokkerPlanckOptions {
  domain: GridDomain;
  /** Nowhere negative. */
  initial: { density: Varying };
  /** D, in length² per time. @defaultValue 1 */
  diffusivity?: number;
  /** V, in the units of D: the drift velocity is −∇V. @defaultValue 0 */
  potential?: Varying;
  /** f, in density per time. @defaultValue none */
  source?: Varying;
  /** Nothing passes the sides that are not periodic. */
  boundary?: "walls";
  /** The method, or its name alone. */
  method?: DriftDiffusionMethod | DriftDiffusionMethod["name"];
  /** Results do not depend on it. @defaultValue one per core */
  threads?: number;
}

/** A Fokker–Planck density that also drifts at χ∇c, up its own attractant: −κΔc + αc = βρ. */
export interface KellerSegelOptions extends FokkerPlanckOptions {
  /** χ. A negative one repels. @defaultValue 1 */
  sensitivity?: number;
  /** κ, in length² per time. @defaultValue 1 */
  attractantDiffusivity?: number;
  /** α, per time. It must be positive, unless `removeMean` is set. @defaultValue 1 */
  decay?: number;
  /** β, in attractant per density and time. @defaultValue 1 */
  production?: number;
  /** Produces attractant from ρ less its mean, which allows a `decay` of 0. @defaultValue false */
  removeMean?: boolean;
  /** Ends a run once a peak has collapsed to the width of a cell, in 2D and 3D. @defaultValue false */
  stopAtBlowUp?: boolean;
}

/**
 * Whether the next step at order 4 is sure to keep the density positive and the energy falling. The
 * tests are sufficient and not necessary, and bound the step from below. None is known in 3D.
 */
export interface Monotonicity {
  /** Steps longer than this pass the sharp test; Infinity if none does. */
  readonly shortestStep: number;
  /** The same for the simple test, which looks only at the extremes of the equilibrium nearby. */
  readonly shortestSimpleStep: number;
  /** Whether a positive density is sure to give a positive attractant, if there is one. */
  readonly attractant?: boolean;
}

/** A density that diffuses and drifts. */
export interface DriftDiffusion extends Simulation {
  /** The tests of order 4 on the present state. At order 2 every step passes. */
  monotonicity(): Monotonicity;
  /** The longest step that keeps the present density positive: Infinity, but for `explicit`. */
  readonly stableStep: number;
}
