import { InputError } from "@np/core";
import { ballVolume } from "@np/core/points";
import { momentFactor, radialMoment, type Kernel } from "../problem/kernel.js";

/** The coefficients of s, s³ … s⁹ in the cut-off ξ, which has four continuous derivatives. */
export const CUT_OFF: readonly number[] = [315, -420, 378, -180, 35].map((value) => value / 256);

/** γ(r) = `factor` · `shape`(r) · ξ((δ − r)/ε). */
export interface Mollified {
  readonly horizon: number;
  readonly width: number;
  readonly factor: number;
  /** η, unless it is 1. Beyond the horizon it keeps its last value. */
  readonly shape?: (r: number) => number;
  /** 2∫γ. */
  readonly saturation: number;
  at(r: number): number;
}

/** ξ: 0 up to s = −1, and 1 from s = 1 on. */
export function cutOff(s: number): number {
  if (Math.abs(s) >= 1) return s > 0 ? 1 : 0;
  return 0.5 + s * CUT_OFF.reduceRight((sum, coefficient) => sum * s * s + coefficient);
}

/** Smooths the cut-off of a kernel over δ ± ε, and keeps its second moment. */
export function mollify(sharp: Kernel, width: number): Mollified {
  const { horizon, dimension, diffusivity } = sharp;
  // Both ends are avoided: a formula may be 0/0 at the centre, and already zero on the rim.
  const shape = (r: number): number =>
    sharp.shape(Math.min(Math.max(r, 1e-9 * horizon), (1 - 1e-12) * horizon));
  const samples = Array.from({ length: 256 }, (_, k) => shape(((k + 1) * horizon) / 256));
  if (shape(0) > 3 * Math.max(...samples)) {
    const reason = "is singular at r = 0, which the mollified method cannot integrate";
    throw new InputError(`${reason}; choose the optimized method`, ["kernel"]);
  }
  const profile = (r: number): number => shape(r) * cutOff((horizon - r) / width);
  const moment = (power: number): number =>
    radialMoment(profile, power, [horizon - width, horizon, horizon + width]);
  const factor = diffusivity / (momentFactor(dimension, false) * moment(dimension + 1));
  return {
    horizon,
    width,
    factor,
    shape: sharp.isConstant ? undefined : shape,
    saturation: 2 * factor * dimension * ballVolume(dimension, 1) * moment(dimension - 1),
    at: (r) => factor * profile(r),
  };
}
