// The glass beads of the paper, and what is measured on a profile of speeds.
import type { GranularMaterial } from "@np/fem-mixed";

export const d = 1e-3;
export const G = 9.81;
export const gap = 20 * d;

export const beads = {
  staticFriction: 0.3819,
  rateSensitivity: 0.9377,
  nonlocalAmplitude: 0.48,
  grainDiameter: d,
  grainDensity: 2450,
  packingFraction: 0.62,
  shearModulus: 1e6,
  bulkModulus: 1e7,
} satisfies GranularMaterial;

/** The pressure under one layer of grains. */
export const layerWeight = beads.packingFraction * beads.grainDensity * G * d;

/** The pressure in the annulus without gravity, and the speed that makes it dimensionless. */
export const ringPressure = 100;
export const ringSpeed = Math.sqrt(ringPressure / beads.grainDensity);

/** The value at a share of the way along equally spaced values. */
export function interpolate(values: ArrayLike<number>, share: number): number {
  const at = share * (values.length - 1);
  const i = Math.min(Math.floor(at), values.length - 2);
  return values[i] + (at - i) * (values[i + 1] - values[i]);
}

/** Of speeds at equal distances across the gap, from the moving wall on. */
export function bandOf(speeds: ArrayLike<number>): { bandWidth: number; speedAt5d: number } {
  const shares = Array.from(speeds, (speed) => speed / speeds[0]);
  const i = shares.findIndex((share) => share < 1 / Math.E);
  const cells = i - (1 / Math.E - shares[i]) / (shares[i - 1] - shares[i]);
  return {
    bandWidth: (cells * gap) / d / (shares.length - 1),
    speedAt5d: interpolate(shares, (5 * d) / gap),
  };
}
