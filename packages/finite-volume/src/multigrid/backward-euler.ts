import { extremes } from "@np/core/dense";
import type { DiffusionSystem } from "./system.js";

/**
 * One backward Euler step of a positive density, (diag(d) + outflow) out = d · values, with a scalar
 * system that has been factored. The error is `tolerance` of the change, and less than the least
 * value as far as rounding allows. `out` and `values` must lie in the workspace.
 */
export function backwardEuler(
  out: Float64Array,
  system: DiffusionSystem,
  values: Float64Array,
  tolerance: number,
): void {
  const { min, max } = extremes(values);
  system.outflow(out, values);
  system.solve(out, out, (size) => Math.max(1e-16 * max, Math.min(tolerance * size, 1e-3 * min)));
  // The exact solution lies between the extremes, so this only removes error.
  for (let i = 0; i < out.length; i++) out[i] = Math.max(min, values[i] - out[i]);
}
