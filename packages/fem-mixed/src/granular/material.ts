import { InputError, requireChoice, requireKnownKeys, requirePositive } from "@np/core";
import type { GranularMaterial } from "./api.js";

/** A checked material. The local law has the amplitude 0. */
export interface Grains extends Required<Omit<GranularMaterial, "type" | keyof Moduli>> {
  readonly local: boolean;
}

/** The elastic constants S and B. */
export interface Moduli {
  readonly shearModulus: number;
  readonly bulkModulus: number;
}

// prettier-ignore
const POSITIVE = ["staticFriction", "rateSensitivity", "grainDiameter", "grainDensity", "packingFraction"] as const;
const MODULI = ["shearModulus", "bulkModulus"] as const;

/** Checks the option `material`. */
export function readGrains(material: GranularMaterial): Grains {
  requireKnownKeys(material, ["type", "nonlocalAmplitude", ...POSITIVE, ...MODULI], ["material"]);
  const { type = "nonlocal-fluidity", nonlocalAmplitude, packingFraction } = material;
  const local =
    requireChoice(type, ["nonlocal-fluidity", "local"], ["material", "type"]) === "local";
  for (const key of POSITIVE) requirePositive(material[key], ["material", key]);
  for (const key of MODULI) requirePositive(material[key] ?? 1, ["material", key]);
  if (packingFraction > 1) {
    const reason = `is ${packingFraction}; give a share of at most 1, such as 0.62`;
    throw new InputError(reason, ["material", "packingFraction"]);
  }
  const path = ["material", "nonlocalAmplitude"];
  if (local && nonlocalAmplitude !== undefined)
    throw new InputError("has no meaning in the local law; leave it out", path);
  if (nonlocalAmplitude !== undefined && nonlocalAmplitude <= 0) {
    const mend = "give a positive number, or leave it out and use type: local for the local law";
    throw new InputError(`is ${nonlocalAmplitude}; ${mend}`, path);
  }
  const { staticFriction, rateSensitivity, grainDiameter, grainDensity } = material;
  return {
    local,
    staticFriction,
    rateSensitivity,
    nonlocalAmplitude: local ? 0 : requirePositive(nonlocalAmplitude, path),
    grainDiameter,
    grainDensity,
    packingFraction,
  };
}

/** The moduli of a material that must have them. */
export function readModuli(material: GranularMaterial): Moduli {
  const [shearModulus, bulkModulus] = MODULI.map((key) =>
    requirePositive(material[key], ["material", key]),
  );
  return { shearModulus, bulkModulus };
}

/** √(p/(ρs d²)), the shear rate at which the inertial number is 1. */
export function inertialRate({ grainDensity, grainDiameter }: Grains, pressure: number): number {
  return Math.sqrt(pressure / grainDensity) / grainDiameter;
}

/** The largest cooperativity length, in grain diameters. */
const CAP = 1000;

/** The term (g − g_loc)/ξ² of the fluidity equation at one point, with its derivatives. */
export class FluiditySource {
  value = 0;
  /** 1/ξ². */
  byFluidity = 0;
  byRatio = 0;
  byPressure = 0;
  /** g_loc. */
  localFluidity = 0;
  /** 1/(A d)². */
  private readonly stiffness: number;
  /** Within this distance of μs, a parabola caps ξ and meets A d/√|μ − μs| with its slope. */
  private readonly capped: number;

  constructor(private readonly grains: Grains) {
    this.stiffness = (grains.nonlocalAmplitude * grains.grainDiameter) ** -2;
    this.capped = ((5 * grains.nonlocalAmplitude) / (4 * CAP)) ** 2;
  }

  /** Evaluates it for a fluidity, a stress ratio μ and a pressure. */
  set(fluidity: number, ratio: number, pressure: number): this {
    const { grains, capped, stiffness } = this;
    const excess = ratio - grains.staticFriction;
    let inverseSquare = Math.abs(excess) * stiffness;
    let slope = excess > 0 ? stiffness : -stiffness;
    if (Math.abs(excess) < capped) {
      const longest = CAP * grains.grainDiameter;
      const length = longest * (1 - (excess / capped) ** 2 / 5);
      inverseSquare = length ** -2;
      slope = (0.8 * longest * excess) / (capped ** 2 * length ** 3);
    }
    let local = 0;
    let localSlope = 0;
    if (excess > 0) {
      const rate = inertialRate(grains, pressure) / (grains.rateSensitivity * ratio);
      local = rate * excess;
      localSlope = (rate * grains.staticFriction) / ratio;
    }
    this.localFluidity = local;
    this.value = (fluidity - local) * inverseSquare;
    this.byFluidity = inverseSquare;
    this.byRatio = (fluidity - local) * slope - localSlope * inverseSquare;
    this.byPressure = (-local * inverseSquare) / (2 * pressure);
    return this;
  }
}
