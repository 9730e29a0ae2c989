import { InputError, type OptionPath } from "@np/core";
import { requireKnownKeys, requirePositive } from "@np/core/options";
import { integrateRadially } from "@np/core/quadrature";
import { readKernel } from "../bar/data.js";
import type { GaussianMicromodulus, WaveMaterial } from "./api.js";
import { polynomialSpring, readForce, type BondLaw } from "./bond-law.js";

/** The keys of {@link WaveMaterial}. */
export const MATERIAL_KEYS = ["density", "micromodulus", "force", "horizon"] as const;

/** A checked material. */
export interface Material {
  readonly density: number;
  readonly law: BondLaw;
  /** The slope of the force at rest. */
  micromodulus(r: number): number;
  /** C(0), or 0 where there is none. No bond has this length, but one step limit counts it. */
  readonly centre: number;
  /** The longest bond that matters; infinite for a micromodulus that decays too slowly. */
  readonly range: number;
  /** Present for an uncut Gaussian, whose symbol is known. */
  readonly gaussian?: GaussianMicromodulus;
  /** The option to blame. */
  readonly path: OptionPath;
}

/** At this many lengths the Gaussian is 2e-16 of its peak. */
const GAUSSIAN_RANGE = 6;

/** Checks the two constants of a Gaussian micromodulus. */
export function readGaussian(
  { youngsModulus, length }: GaussianMicromodulus,
  path: OptionPath,
): GaussianMicromodulus {
  return {
    youngsModulus: requirePositive(youngsModulus, [...path, "youngsModulus"]),
    length: requirePositive(length, [...path, "length"]),
  };
}

/** ρω² = 4E(1 − exp(−κ²l²/4))/l². */
export function gaussianSymbol(
  { youngsModulus, length }: GaussianMicromodulus,
  wavenumber: number,
): number {
  return (-4 * youngsModulus * Math.expm1(-(((wavenumber * length) / 2) ** 2))) / length ** 2;
}

/** Where C r³, the share of the modulus per octave, has fallen to round-off, in any unit of length. */
function decayRange(micromodulus: (r: number) => number): number {
  const ratio = 2 ** (1 / 16);
  let [largest, peak, range] = [0, 0, Infinity];
  for (let r = 1e-15; r < 64 * range; r *= ratio) {
    if (r > 1e15) {
      if (Math.abs(micromodulus(r)) < largest / 2) return Infinity;
      throw new InputError("is missing, and the micromodulus does not decay; give one", [
        "horizon",
      ]);
    }
    const size = Math.abs(micromodulus(r));
    const share = size * r ** 3;
    largest = Math.max(largest, size);
    peak = Math.max(peak, share);
    if (share > 1e-14 * peak) range = r * ratio;
  }
  return range;
}

/** Checks the material's options. */
export function readMaterial(options: WaveMaterial): Material {
  const { micromodulus: given, force, horizon } = options;
  const density = requirePositive(options.density, ["density"]);
  if (horizon !== undefined) requirePositive(horizon, ["horizon"]);
  if ((given === undefined) === (force === undefined)) {
    throw new InputError("give either micromodulus or force", [force ? "force" : "micromodulus"]);
  }
  if (horizon === undefined && (force !== undefined || typeof given === "number")) {
    const needy = force ? "a force" : "a constant micromodulus";
    throw new InputError(`is missing; ${needy} needs the length of the longest bond`, ["horizon"]);
  }
  if (force !== undefined) {
    const law = readForce(force);
    const micromodulus = readKernel((r) => law(r).slope(0), ["force"]);
    return { density, law, micromodulus, centre: 0, range: horizon ?? Infinity, path: ["force"] };
  }

  const path = ["micromodulus"];
  const linear = (micromodulus: (r: number) => number, centre: number, range: number): Material => {
    const law: BondLaw = (xi) => polynomialSpring([0, micromodulus(xi)]);
    return {
      density,
      law,
      micromodulus,
      centre: Number.isFinite(centre) ? centre : 0,
      range,
      path,
    };
  };
  if (typeof given === "object") {
    requireKnownKeys(given, ["youngsModulus", "length"], path);
    const { youngsModulus, length } = readGaussian(given, path);
    const peak = (4 * youngsModulus) / (length ** 3 * Math.sqrt(Math.PI));
    const range = Math.min(horizon ?? Infinity, GAUSSIAN_RANGE * length);
    const material = linear((r) => peak * Math.exp(-((r / length) ** 2)), peak, range);
    return range === horizon ? material : { ...material, gaussian: { youngsModulus, length } };
  }
  const kernel = readKernel(typeof given === "number" ? requirePositive(given, path) : given, path);
  const centre = typeof given === "function" ? given(0) : kernel(0);
  return linear(kernel, centre, horizon ?? decayRange(kernel));
}

/** Returns the range of a material, where all of its bonds have to be summed. */
export function requireRange({ range }: Material, longest: number): number {
  if (range <= longest) return range;
  const reason = "is missing, and the micromodulus decays too slowly to cut off; give one";
  throw new InputError(reason, ["horizon"]);
}

/** Over bonds up to `range`: E = ½∫Cξ²dξ, and the l of the Gaussian with the same fourth moment. */
export function continuumScales(
  { micromodulus, path }: Material,
  range: number,
): { modulus: number; length: number } {
  // Octaves find a kernel however much narrower than the range it is.
  const edges = Array.from({ length: 32 }, (_, k) => (k ? range / 2 ** (31 - k) : 0));
  let [modulus, fourth] = [0, 0];
  integrateRadially({ kernel: micromodulus, power: 2, edges, path }, (r, weight) => {
    modulus += weight * r ** 2;
    fourth += weight * r ** 4;
  });
  return { modulus, length: Math.sqrt(Math.abs((2 * fourth) / (3 * modulus))) };
}
