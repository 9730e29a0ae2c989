import { InputError } from "@np/core";
import { requireChoice, requireKnownKeys, requirePositive } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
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

/** Says that a solver for rigid grains has no use for the moduli, if a material has any. */
export function checkRigid(material: GranularMaterial, warnings: Warnings): void {
  const given = MODULI.filter((key) => material[key] !== undefined);
  if (!given.length) return;
  warnings.add(
    "rigid",
    `a steady flow does not depend on ${given.join(" or ")}; only the transient method does`,
  );
}

/** Grains in which the same motion and stress have `factor` times the inertial number. */
export function hastened(grains: Grains, factor: number): Grains {
  return { ...grains, grainDensity: grains.grainDensity * factor ** 2 };
}

/** √(p/(ρs d²)), the shear rate at which the inertial number is 1. */
export function inertialRate({ grainDensity, grainDiameter }: Grains, pressure: number): number {
  return Math.sqrt(pressure / grainDensity) / grainDiameter;
}
