import { joinParts, taskCount } from "../grid/tasks.js";
import type { MixtureWorkspace } from "./workspace.js";

/** Sums and extremes of one positive density c. */
export interface SpeciesTotals {
  /** ∫ c. */
  mass: number;
  /** ∫ c ln c. */
  entropy: number;
  /** ∫ c |ln c|, the size of what may cancel in the entropy. */
  magnitude: number;
  min: number;
  max: number;
}

/** Makes the function that totals a density, which must lie in the workspace. */
export function totaller(
  workspace: MixtureWorkspace,
  volumes: Float64Array,
): (density: Float64Array) => SpeciesTotals {
  const size = volumes.length;
  const tasks = taskCount(size, 16_384);
  const [weights, parts] = [workspace.float64(volumes), workspace.float64(5 * tasks)];
  return ({ byteOffset }) => {
    // prettier-ignore
    workspace.parallel("totals", { tasks }, tasks, size, byteOffset, weights.byteOffset, parts.byteOffset);
    const [mass, entropy, magnitude, min, max] = joinParts(parts);
    return { mass, entropy, magnitude, min, max };
  };
}

/** The diagnostics that every mixture has: `mass`, `min`, `max` and each species' `mass.NAME`. */
export function mixtureDiagnostics(
  names: readonly string[],
  totals: readonly SpeciesTotals[],
  energy: number,
): Record<string, number> {
  const diagnostics: Record<string, number> = { mass: 0, energy, min: Infinity, max: -Infinity };
  totals.forEach(({ mass, min, max }, i) => {
    diagnostics.mass += mass;
    diagnostics.min = Math.min(diagnostics.min, min);
    diagnostics.max = Math.max(diagnostics.max, max);
    diagnostics[`mass.${names[i]}`] = mass;
  });
  return diagnostics;
}
