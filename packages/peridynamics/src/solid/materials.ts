import { InputError, type OptionPath } from "@np/core";
import {
  formatNumber,
  requireChoice,
  requireFinite,
  requireKnownKeys,
  requirePositive,
} from "@np/core/options";
import type { SolidMaterial, BondStrength } from "./api.js";

/** How a body of fewer than three dimensions stands for a solid. */
export interface Section {
  readonly dimension: number;
  readonly planeStrain: boolean;
  /** Turns a point's length or area into a volume. */
  readonly depth: number;
  readonly horizon: number;
}

/**
 * A material as bonds see it. Bonds alone make a solid with both Lamé constants equal to `bond`;
 * the state-based law adds the energy ½ · `dilatation` · (tr ε)².
 */
export interface Moduli {
  readonly bond: number;
  readonly dilatation: number;
}

/** A checked material. */
export interface Elastic {
  readonly youngsModulus: number;
  readonly poissonRatio: number;
  readonly density: number;
  readonly stateBased: boolean;
  /** Infinite if bonds never break. */
  readonly criticalStretch: number;
  /** What the critical stretch was derived from, if anything. */
  readonly fractureEnergy?: number;
}

/** The classical bond constant c for a unit `bond` modulus. */
export function unitBondConstant({ dimension, depth, horizon }: Section): number {
  if (dimension === 3) return 30 / (Math.PI * horizon ** 4);
  return dimension === 2 ? 24 / (Math.PI * horizon ** 3 * depth) : 6 / (horizon ** 2 * depth);
}

/**
 * The moduli of a point whose bonds span `rank` directions. With fewer than the body has, the point
 * belongs to a sheet or a fibre, which is free to thin.
 */
export function moduli(
  material: Omit<Elastic, "criticalStretch">,
  section: Section,
  rank: number,
): Moduli {
  const { youngsModulus, poissonRatio, stateBased } = material;
  if (rank === 1) {
    const held = section.planeStrain ? 1 - poissonRatio ** 2 : 1;
    return { bond: youngsModulus / (3 * held), dilatation: 0 };
  }
  const planeStress = rank === 2 && !section.planeStrain;
  if (!stateBased) return { bond: youngsModulus * (planeStress ? 3 / 8 : 2 / 5), dilatation: 0 };
  const shear = youngsModulus / (2 * (1 + poissonRatio));
  const lame = (2 * shear * poissonRatio) / (1 - (planeStress ? 1 : 2) * poissonRatio);
  return { bond: shear, dilatation: lame - shear };
}

/** The critical stretch of a material or an interface. */
export function criticalStretchOf(
  { criticalStretch, fractureEnergy }: BondStrength,
  { bond, dilatation }: Moduli,
  { dimension, horizon }: Section,
  path: OptionPath,
): number {
  if (fractureEnergy === undefined) {
    if (criticalStretch === undefined) return Infinity;
    return requirePositive(criticalStretch, [...path, "criticalStretch"]);
  }
  if (criticalStretch !== undefined) {
    throw new InputError("give either it or criticalStretch", [...path, "fractureEnergy"]);
  }
  // The energy, per unit of s², of all the bonds that cross a unit area.
  const crossing = [
    bond,
    (6 / Math.PI) * bond + (16 / (9 * Math.PI ** 2)) * dilatation,
    3 * bond + (3 / 4) ** 4 * dilatation,
  ][dimension - 1];
  const energy = requirePositive(fractureEnergy, [...path, "fractureEnergy"]);
  return Math.sqrt(energy / (crossing * horizon));
}

function poissonRatioOf(material: SolidMaterial, section: Section, path: OptionPath): number {
  const { dimension, planeStrain } = section;
  if (dimension === 1) {
    if (material.poissonRatio === undefined) return 0;
    throw new InputError("has no effect on a bar; leave it out", path);
  }
  if (material.type === "state-based") {
    const ratio = requireFinite(material.poissonRatio, path);
    if (ratio > -1 && ratio < 0.5) return ratio;
    throw new InputError(`is ${ratio}; give a ratio above -1 and below 0.5`, path);
  }
  const fixed = dimension === 2 && !planeStrain ? 1 / 3 : 1 / 4;
  const ratio = requireFinite(material.poissonRatio ?? fixed, path);
  // Wide enough for 1/3 written as 0.33.
  if (Math.abs(ratio - fixed) < 0.005) return fixed;
  const setting = dimension === 3 ? "3D" : planeStrain ? "plane strain" : "plane stress";
  throw new InputError(
    `is ${ratio}, but bonds alone give ${formatNumber(fixed)} in ${setting}; ` +
      "leave it out, or use type: state-based",
    path,
  );
}

/** Checks a material and derives its critical stretch. */
export function checkMaterial(
  material: SolidMaterial,
  section: Section,
  path: OptionPath,
): Elastic {
  requireKnownKeys(
    material,
    ["type", "youngsModulus", "poissonRatio", "density", "criticalStretch", "fractureEnergy"],
    path,
  );
  const { type = "bond-based" } = material;
  requireChoice(type, ["bond-based", "state-based"], [...path, "type"]);
  if (type === "state-based" && section.dimension === 1) {
    throw new InputError("a bar has no Poisson ratio; use bond-based", [...path, "type"]);
  }
  const elastic = {
    youngsModulus: requirePositive(material.youngsModulus, [...path, "youngsModulus"]),
    poissonRatio: poissonRatioOf(material, section, [...path, "poissonRatio"]),
    density: requirePositive(material.density, [...path, "density"]),
    stateBased: type === "state-based",
  };
  const bulk = moduli(elastic, section, section.dimension);
  const criticalStretch = criticalStretchOf(material, bulk, section, path);
  return { ...elastic, criticalStretch, fractureEnergy: material.fractureEnergy };
}
