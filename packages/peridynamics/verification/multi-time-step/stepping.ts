// What the experiments of the multi-time-step schemes share.
import { scalarField } from "@np/core";
import type { Region } from "@np/core/points";
import type { PeridynamicsOptions, Solid, SolidMethod } from "@np/peridynamics";

/** The paper's quadrature: whole cells, and the classical bond constant up to the surface. */
export const UNCORRECTED: PeridynamicsOptions["corrections"] = { volume: "none", surface: "none" };

/** K substeps in the fine region; K = 1 is single-rate Runge-Kutta. */
export function method(order: 3 | 4, K: number, fine: Region, allowUnstable = false): SolidMethod {
  if (K === 1) return { name: "runge-kutta", order, allowUnstable };
  return { name: "multi-time-step", order, substeps: K, fine, allowUnstable };
}

/** Takes steps of dt up to time t. */
export function advance(solid: Solid, dt: number, t: number): Solid {
  while (solid.time < t - dt / 2) solid.step(dt);
  return solid;
}

/** u_y at every point. */
export function displacementY(solid: Solid): Float64Array {
  return Float64Array.from(scalarField(solid.snapshot(["displacement"]), "displacement.y").values);
}

/** The unweighted 2-norm of a, or of a − b. */
export function l2(a: Float64Array, b?: Float64Array): number {
  return Math.sqrt(a.reduce((sum, value, k) => sum + (value - (b?.[k] ?? 0)) ** 2, 0));
}
