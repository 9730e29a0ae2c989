import { InputError } from "@np/core";
import {
  formatNumber,
  requireChoice,
  requireFinite,
  requireKnownKeys,
  requirePositive,
} from "@np/core/options";
import type { SmoothFunction, InternalEnergy, InternalEnergyOption, PowerLaw } from "./api.js";
import { completeFunction } from "./differences.js";

const PATH = ["internalEnergy"];

/** s ↦ sᵖ, without the general power where p is a small whole or half number. */
export function raiseTo(p: number): (s: number) => number {
  if (p === 0) return () => 1;
  if (p === 0.5) return Math.sqrt;
  if (p === 1) return (s) => s;
  if (p === 1.5) return (s) => s * Math.sqrt(s);
  if (p === 2) return (s) => s * s;
  if (p === 3) return (s) => s * s * s;
  if (p === 4) return (s) => s * s * (s * s);
  return (s) => s ** p;
}

/** The energy with the pressure κρᵐ, plus `linear` ρ, which moves nothing. */
function powerEnergy(power: PowerLaw, linear = 0): InternalEnergy {
  const { coefficient: k, exponent: m } = power;
  const lower = raiseTo(m - 1);
  const perMass = m === 1 ? Math.log : (u: number) => lower(u) / (m - 1);
  return {
    power,
    value: (u) => (u === 0 ? 0 : u * (k * perMass(u) + linear)),
    slope: (u) => k * (perMass(u) + lower(u)) + linear,
    curvature: (u) => k * m * u ** (m - 2),
    pressure: (u) => k * u * lower(u),
    stiffness: (u) => k * m * lower(u),
  };
}

/** ∫ du/(1 + u³) from 0, arranged to keep its digits at small and at large u. */
function bosonPressure(u: number): number {
  const angle = Math.atan2(Math.sqrt(3) * u, 2 - u);
  return Math.log1p((3 * u) / (1 - u + u * u)) / 6 + angle / Math.sqrt(3);
}

const bosonSlope = (u: number): number =>
  u < 1 ? Math.log(u) - Math.log1p(u * u * u) / 3 : -Math.log1p(1 / (u * u * u)) / 3;

const BOSON: InternalEnergy = {
  value: (u) => (u === 0 ? 0 : u * bosonSlope(u) - bosonPressure(u)),
  slope: bosonSlope,
  curvature: (u) => 1 / (u * (1 + u * u * u)),
  pressure: bosonPressure,
  stiffness: (u) => 1 / (1 + u * u * u),
};

/** Densities from a billionth of `peak` to a billion times it. */
export function densitySamples(peak: number): number[] {
  return Array.from({ length: 241 }, (_, k) => peak * 2 ** (k / 4 - 30));
}

/** The same energy in closed form, if its pressure is a power of the density. */
function asPowerEnergy(
  value: SmoothFunction["value"],
  peak: number,
  rounding: number,
): InternalEnergy | undefined {
  // This is blind to a linear term, and is itself a power if the pressure is.
  const bend = (u: number): number => value(2 * u) - 2 * value(u);
  const exponent = Number(Math.log2(bend(2 * peak) / bend(peak)).toPrecision(13));
  if (!(exponent >= 1 && bend(peak) > 0)) return undefined;
  const unit = powerEnergy({ coefficient: 1, exponent }).value;
  const coefficient = Number((bend(peak) / (unit(2 * peak) - 2 * unit(peak))).toPrecision(14));
  const rest = (value(peak) - coefficient * unit(peak)) / peak;
  const linear = Math.abs(rest * peak) > 1e-11 * bend(peak) ? rest : 0;
  const energy = powerEnergy({ coefficient, exponent }, linear);
  const fits = (u: number): boolean =>
    Math.abs(energy.value(u) - value(u)) <=
    rounding + 1e-10 * (Math.abs(value(u)) + energy.pressure(u));
  return densitySamples(peak).every(fits) ? energy : undefined;
}

function ofFunction(
  { value: raw, slope, curvature }: SmoothFunction,
  peak: number,
): InternalEnergy {
  // A constant would act as a pressure on the front.
  const [limit = 0] = [0, 1e-200 * peak].map((u) => raw(u)).filter(Number.isFinite);
  const vacuum = Math.abs(limit) > 1e-100 * Math.abs(raw(peak) + raw(peak / 3)) ? limit : 0;
  const value = (u: number): number => (u === 0 ? 0 : raw(u) - vacuum);
  const closed = asPowerEnergy(value, peak, 1e-14 * Math.abs(vacuum));
  if (closed) return closed;
  const noise = (1e-7 * (Math.abs(value(peak)) + Math.abs(vacuum))) / peak;
  for (let k = 1; k <= 256; k++) {
    const u = (peak * k) / 256;
    const at = `at density ${formatNumber(u)}`;
    if (!Number.isFinite(value(u) + slope(u) + curvature(u)))
      throw new InputError(`is not finite ${at}, which the starting state may hold`, PATH);
    if (u * curvature(u) < -noise) {
      const reason = `is concave ${at}, where diffusion would run backwards; give a convex energy, and put attraction in the interaction`;
      throw new InputError(reason, PATH);
    }
  }
  return {
    value,
    slope,
    curvature,
    pressure: (u) => (u === 0 ? 0 : u * slope(u) - value(u)),
    stiffness: (u) => (u === 0 ? 0 : u * curvature(u)),
  };
}

/** Checks an internal energy for densities up to `peak`. Undefined if it is zero. */
export function readInternalEnergy(
  option: InternalEnergyOption,
  peak: number,
): InternalEnergy | undefined {
  if (typeof option !== "object" || option === null || !("name" in option)) {
    const curve = completeFunction(option, PATH);
    return densitySamples(peak).every((u) => curve.value(u) === 0)
      ? undefined
      : ofFunction(curve, peak);
  }
  requireChoice(option.name, ["power", "entropy", "boson"], [...PATH, "name"]);
  if (option.name === "boson") {
    requireKnownKeys(option, ["name"], PATH);
    return BOSON;
  }
  const coefficient = requirePositive(option.coefficient ?? 1, [...PATH, "coefficient"]);
  if (option.name === "entropy") {
    requireKnownKeys(option, ["name", "coefficient"], PATH);
    return powerEnergy({ coefficient, exponent: 1 });
  }
  requireKnownKeys(option, ["name", "coefficient", "exponent"], PATH);
  const exponent = requirePositive(option.exponent, [...PATH, "exponent"]);
  if (exponent < 1) {
    const reason = `is ${exponent}, which is fast diffusion; give at least 1`;
    throw new InputError(reason, [...PATH, "exponent"]);
  }
  return powerEnergy({ coefficient, exponent });
}

/** H′(0). Where it is −∞, as for the entropy, matter spreads at once and there is no front. */
export function vacuumSlope({ power, slope, stiffness }: InternalEnergy, peak: number): number {
  if (power) return slope(0);
  const [near, nearer] = [slope(1e-50 * peak), slope(1e-100 * peak)];
  return near - nearer <= 1e-3 * stiffness(peak) ? nearer : -Infinity;
}

/** Returns the `exponent` of a porous medium. */
export function requireExponent(exponent: number): number {
  if (requireFinite(exponent, ["exponent"]) > 1) return exponent;
  const reason =
    `is ${exponent}, and a front forms only above 1; for linear or fast diffusion take a gradient ` +
    `flow, with the internalEnergy ρ ln ρ or ρ^m/(m − 1)`;
  throw new InputError(reason, ["exponent"]);
}
