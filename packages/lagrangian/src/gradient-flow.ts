import { requireKnownKeys, type Simulation } from "@np/core";
import type { EnergyOptions } from "./energy/api.js";
import type { SettingOptions } from "./flow/api.js";
import { readFlow, SETTING_KEYS } from "./flow/flow.js";
import { startMethod, type Method } from "./methods.js";

/** Options of {@link gradientFlow}. */
export interface GradientFlowOptions extends EnergyOptions, SettingOptions {
  /** @defaultValue `trajectory` in 1D, `flow-dynamic` for an interaction in 2D, else `variational` */
  method?: Method;
}

/**
 * Solves ∂ρ/∂t = div(f(ρ) ∇(H′(ρ) + V + W∗ρ)) on a mesh that moves with the mass.
 * @throws `InputError` for a bad option, and for a term that the method cannot honour.
 */
export function gradientFlow(options: GradientFlowOptions): Simulation {
  const terms = ["internalEnergy", "mobility", "potential", "interaction"] as const;
  requireKnownKeys(options, [...terms, ...SETTING_KEYS, "method"]);
  return startMethod(readFlow("gradient-flow", options), options.method);
}
