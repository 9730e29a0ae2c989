import { requireKnownKeys } from "@np/core/options";
import type { EnergyOptions } from "./energy/api.js";
import type { FlowOptions } from "./flow/api.js";
import { readFlow, FLOW_KEYS } from "./flow/flow.js";
import { startMethod, type FlowMethod, type GradientFlow } from "./methods.js";

/** Options of {@link gradientFlow}. */
export interface GradientFlowOptions extends EnergyOptions, FlowOptions {
  /** @defaultValue `trajectory` in plane 1D, `flow-dynamic` for an interaction in 2D, else `variational` */
  method?: FlowMethod["name"] | FlowMethod;
}

/**
 * Solves ∂ρ/∂t = div(f(ρ) ∇(H′(ρ) + V + W∗ρ)) on a mesh that moves with the mass.
 * @throws `InputError` for a bad option, and for a term that the method cannot honour.
 */
export function gradientFlow(options: GradientFlowOptions): GradientFlow {
  const terms = ["internalEnergy", "mobility", "potential", "interaction"] as const;
  requireKnownKeys(options, [...terms, ...FLOW_KEYS, "method"]);
  return startMethod(readFlow("gradient-flow", options), options.method);
}
