import { formatNumber } from "@np/core/options";
import type { Flow } from "./api.js";

/**
 * Warns if linear diffusion κ cannot hold `mass` apart against χ ln r, which it can up to 2dκ/χ.
 * Returns whether it did.
 */
export function warnOfCollapse(
  { energy, dimension, scales, warnings }: Flow,
  mass: number,
): boolean {
  const { internal, interaction } = energy;
  if (!interaction || internal?.power?.exponent !== 1) return false;
  const [near, pull] = [1e-4, 1e-7].map(
    (share) => share * scales.length * interaction.slope(share * scales.length),
  );
  const critical = (2 * dimension * internal.power.coefficient) / pull;
  if (!(pull > 0 && Math.abs(near - pull) < 0.01 * pull && mass > critical)) return false;
  const message = `the mass ${formatNumber(mass)} is above the critical ${formatNumber(critical)}, so the density can blow up in a finite time`;
  warnings.add("supercritical", message);
  return true;
}
