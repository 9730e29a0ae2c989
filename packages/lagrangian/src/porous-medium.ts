import { requireKnownKeys, requirePositive, type Simulation } from "@np/core";
import type { EnergyOptions } from "./energy/api.js";
import { requireExponent } from "./energy/internal.js";
import type { SettingOptions } from "./flow/api.js";
import { readFlow, SETTING_KEYS } from "./flow/flow.js";
import { startMethod, type Method } from "./methods.js";

/** Options of {@link porousMedium}. */
export interface PorousMediumOptions extends SettingOptions, Pick<EnergyOptions, "potential"> {
  /** The exponent m, above 1. */
  exponent: number;
  /** The coefficient κ. @defaultValue 1 */
  coefficient?: number;
  /** @defaultValue `trajectory` in 1D, else `variational` */
  method?: Method;
}

/**
 * Solves ∂ρ/∂t = κΔρᵐ + div(ρ∇V) on a mesh that follows the front.
 * @throws `InputError` for a bad option, and for one that the method cannot honour.
 */
export function porousMedium(options: PorousMediumOptions): Simulation {
  requireKnownKeys(options, ["exponent", "coefficient", "potential", ...SETTING_KEYS, "method"]);
  const exponent = requireExponent(options.exponent);
  const coefficient = requirePositive(options.coefficient ?? 1, ["coefficient"]);
  const internalEnergy = { name: "power", exponent, coefficient } as const;
  return startMethod(readFlow("porous-medium", { ...options, internalEnergy }), options.method);
}
