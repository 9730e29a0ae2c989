import { InputError } from "@np/core";
import type { Point } from "@np/core/mesh";
import { requireCount, requireFinite, requireKnownKeys, requirePositive } from "@np/core/options";
import { requireExponent } from "./energy/internal.js";

/** Options of {@link barenblatt}. */
export interface BarenblattOptions {
  /** The exponent m, above 1. */
  exponent: number;
  /** @defaultValue 1 */
  dimension?: number;
  /** The constant C: the peak density at t = 1, to the power m − 1. @defaultValue 1 */
  height?: number;
}

/** The solution of ∂ρ/∂t = Δρᵐ that starts at t = 0 from a point mass at the origin. */
export function barenblatt(options: BarenblattOptions): {
  /** At a place and a time. */
  density(x: Point, t: number): number;
  /** The radius of the support. */
  front(t: number): number;
} {
  requireKnownKeys(options, ["exponent", "dimension", "height"]);
  const m = requireExponent(options.exponent);
  const d = requireCount(options.dimension ?? 1, ["dimension"]);
  const height = requirePositive(options.height ?? 1, ["height"]);
  const rate = 1 / (d * (m - 1) + 2);
  const front = (t: number): number => Math.sqrt((2 * m * height) / (rate * (m - 1))) * t ** rate;
  const density = (x: Point, t: number): number =>
    (height * Math.max(0, 1 - (Math.hypot(...x) / front(t)) ** 2)) ** (1 / (m - 1)) /
    t ** (d * rate);
  return { density, front };
}

/**
 * A start on [−π, 0] whose fronts wait under ∂ρ/∂t = ∂²ρᵐ/∂x². Its pressure mρᵐ⁻¹/(m − 1) is
 * (1 − θ) sin²x + θ sin⁴x, for θ from 0 to 1.
 */
export function waitingProfile(options: { exponent: number; theta: number }): {
  /** At a place. */
  density(x: Point): number;
  /** 1/(2(m + 1)(1 − θ)), which is exact up to θ = ¼. */
  waitingTime: number;
  warnings: string[];
} {
  requireKnownKeys(options, ["exponent", "theta"]);
  const m = requireExponent(options.exponent);
  const theta = requireFinite(options.theta, ["theta"]);
  if (theta < 0 || theta > 1) throw new InputError(`is ${theta}; give 0 to 1`, ["theta"]);
  const density = ([x]: Point): number => {
    const square = x > -Math.PI && x < 0 ? Math.sin(x) ** 2 : 0;
    return (((m - 1) / m) * square * (1 - theta + theta * square)) ** (1 / (m - 1));
  };
  const warnings =
    theta > 1 / 4 ? ["above theta = 1/4 the fronts leave before this waiting time"] : [];
  return { density, waitingTime: 1 / (2 * (m + 1) * (1 - theta)), warnings };
}
