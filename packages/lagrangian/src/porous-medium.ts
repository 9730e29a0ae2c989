import { requireKnownKeys, requirePositive } from "@np/core/options";
import type { EnergyOptions } from "./energy/api.js";
import { requireExponent } from "./energy/internal.js";
import type { FlowOptions } from "./flow/api.js";
import { readFlow, FLOW_KEYS } from "./flow/flow.js";
import { startMethod, type FlowMethod, type GradientFlow } from "./methods.js";

/** Options of {@link porousMedium}. */
export interface PorousMediumOptions extends FlowOptions, Pick<EnergyOptions, "potential"> {
  /** The exponent m, above 1. */
  exponent: number;
  /** The factor κ, positive. @defaultValue 1 */
  permeability?: number;
  /** @defaultValue `trajectory` in plane 1D, else `variational` */
  method?: FlowMethod["name"] | FlowMethod;
}

/**
 * Solves ∂ρ/∂t = κΔρᵐ + div(ρ∇V) on a mesh that follows the front.
 * @throws `InputError` for a bad option, and for one that the method cannot honour.
 */
export function porousMedium(options: PorousMediumOptions): GradientFlow {
  requireKnownKeys(options, ["exponent", "permeability", "potential", ...FLOW_KEYS, "method"]);
  const exponent = requireExponent(options.exponent);
  const coefficient = requirePositive(options.permeability ?? 1, ["permeability"]);
  const internalEnergy = { name: "power", exponent, coefficient } as const;
  return startMethod(readFlow("porous-medium", { ...options, internalEnergy }), options.method);
}
