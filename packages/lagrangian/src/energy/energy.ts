import { InputError } from "@np/core";
import { formatNumber } from "@np/core/options";
import type { SmoothFunction, Energy, EnergyOptions } from "./api.js";
import { densitySamples, readInternalEnergy } from "./internal.js";
import { readInteraction, readPotential } from "./terms.js";

/** The sizes over which a flow's terms are checked. */
export interface Extent {
  /** The domain's longest side. */
  readonly length: number;
  /** The largest starting density. */
  readonly density: number;
}

function readSpeed({ mobility, internalEnergy }: EnergyOptions, peak: number): Energy["speed"] {
  if (mobility === undefined) {
    const named = typeof internalEnergy === "object" && "name" in internalEnergy;
    return named && internalEnergy.name === "boson" ? (u) => 1 + u * u * u : undefined;
  }
  if (typeof mobility !== "function")
    throw new InputError("give a function of the density", ["mobility"]);
  if (densitySamples(peak).every((u) => mobility(u) === u)) return undefined;
  for (let k = 1; k <= 256; k++) {
    const u = (peak * k) / 256;
    if (mobility(u) > 0 && Number.isFinite(mobility(u))) continue;
    const reason = `is ${formatNumber(mobility(u))} at density ${formatNumber(u)}; it must be positive wherever the density is`;
    throw new InputError(reason, ["mobility"]);
  }
  const trace = 1e-30 * peak;
  return (u) => (u > trace ? mobility(u) / u : mobility(trace) / trace);
}

function checkKernel(kernel: SmoothFunction, length: number): void {
  for (let k = 1; k <= 256; k++) {
    const r = (length * k) / 256;
    if (Number.isFinite(kernel.value(r) + kernel.slope(r))) continue;
    const reason = `is not finite at the distance ${formatNumber(r)}; it may be singular only at 0`;
    throw new InputError(reason, ["interaction"]);
  }
}

/** Checks the terms of a flow, and fills in their derivatives. */
export function readEnergy(options: EnergyOptions, { length, density }: Extent): Energy {
  const { internalEnergy, potential, interaction } = options;
  const energy: Energy = {
    internal:
      internalEnergy === undefined ? undefined : readInternalEnergy(internalEnergy, density),
    speed: readSpeed(options, density),
    potential: potential === undefined ? undefined : readPotential(potential, length),
    interaction: interaction === undefined ? undefined : readInteraction(interaction),
  };
  if (energy.interaction) checkKernel(energy.interaction, length);
  if (energy.internal ?? energy.potential ?? energy.interaction) return energy;
  throw new InputError("nothing moves the density; give internalEnergy, potential or interaction");
}
