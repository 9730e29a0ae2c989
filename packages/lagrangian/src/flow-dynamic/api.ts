import type { WaitingTest } from "../line/api.js";

/** A regularised grid in 1D or 2D, whose cells keep their mass. */
export interface FlowDynamicMethod {
  name: "flow-dynamic";
  /** `crank-nicolson` is for 1D, `explicit` for 2D. @defaultValue `implicit` in 1D, `explicit` in 2D */
  stepping?: "implicit" | "crank-nicolson" | "explicit";
  /**
   * A force that keeps the grid smooth: εΔx for `elastic`, which pulls it back to its start, or
   * εΔ(x − xᵏ) for `increment`, which only resists the step.
   * @defaultValue in 1D, `elastic` without diffusion and `none` for the implicit step with it; else `increment`
   */
  regulariser?: "none" | "elastic" | "increment";
  /** The regulariser's strength ε, or a function of the time step. @defaultValue scaled to the problem */
  epsilon?: number | ((step: number) => number);
  /** Weights the regulariser by the starting density. @defaultValue false */
  weighted?: boolean;
  /**
   * In 2D, how the explicit step differences the pressure's force: as ∇P, or as ρ∇H′, which is 0 in
   * a vacuum. @defaultValue "pressure"
   */
  force?: "pressure" | "potential";
  /** In 1D, whether friction acts on cell centres or on nodes. @defaultValue "consistent" */
  friction?: "consistent" | "lumped";
  /**
   * In 1D, what the interaction takes at the new time: nothing, the `target` that feels it, the
   * `source` positions, `both` of them, or those and the densities too (`implicit`).
   * @defaultValue `implicit` with Crank-Nicolson, else `explicit`
   */
  timing?: "explicit" | "target" | "source" | "both" | "implicit";
  /** In 1D, how a waiting front is held. @defaultValue "auto" */
  waiting?: WaitingTest;
}
