import { InputError } from "@np/core";
import { dense, DenseLu } from "@np/core/dense";
import {
  requireNonNegative,
  requireKnownKeys,
  requirePositive,
  requireVector,
} from "@np/core/options";
import type { GranularMaterial } from "../api.js";
import { FluiditySource } from "../fluidity.js";
import { readGrains, readModuli } from "../material.js";
import { determinantExcess, MaterialPoint, SYMMETRIC } from "./point.js";

/** Options of {@link granularStress}. */
export interface GranularStressOptions {
  material: GranularMaterial;
  /** F, as three rows. It must compress the grains. */
  deformationGradient: readonly (readonly number[])[];
  /** g at the end of the step. The local law takes none. */
  fluidity?: number;
  /** The time that the deformation takes. */
  step: number;
}

/** The state of a material point after one step. */
export interface GranularStress {
  /** Cauchy stress, as three rows. */
  readonly stress: number[][];
  readonly pressure: number;
  /** μ = τ/p. */
  readonly stressRatio: number;
  /** The fluidity of uniform flow at this stress. */
  readonly localFluidity: number;
  /** ξ; 0 in the local law. */
  readonly cooperativityLength: number;
}

/** One step of the elements' stress update, from a state without stress. */
export function granularStress(options: GranularStressOptions): GranularStress {
  requireKnownKeys(options, ["material", "deformationGradient", "fluidity", "step"]);
  const grains = readGrains(options.material);
  const point = new MaterialPoint(grains, readModuli(options.material));
  const dt = requirePositive(options.step, ["step"]);
  if (grains.local && options.fluidity !== undefined)
    throw new InputError("has no meaning in the local law; leave it out", ["fluidity"]);
  const fluidity = grains.local ? 0 : requireNonNegative(options.fluidity, ["fluidity"]);
  const axes = [0, 1, 2];
  const rows = axes.map((i) =>
    requireVector(options.deformationGradient?.[i], 3, ["deformationGradient", i]),
  );
  const change = rows.flatMap((row, i) => row.map((entry, j) => entry - +(i === j)));
  const excess = determinantExcess(change, 1);
  if (!(excess < 0 && excess > -1)) {
    const reason = "must compress the grains; give one with a determinant between 0 and 1";
    throw new InputError(reason, ["deformationGradient"]);
  }
  // Row i of I − F⁻¹ solves Fᵀ h = row i of F − I.
  const transposed = dense(3, 3);
  transposed.value.set(axes.flatMap((j) => rows.map((row) => row[j])));
  const lu = new DenseLu(transposed).factor();
  const gradient = Float64Array.from(change);
  for (const i of axes)
    lu.solve(
      gradient.subarray(3 * i, 3 * i + 3),
      Float64Array.from(change.slice(3 * i, 3 * i + 3)),
    );
  point.update(gradient, new Float64Array(6), 0, Math.log1p(excess), fluidity, dt);
  const source = new FluiditySource(grains).set(fluidity, point.ratio, point.pressure);
  return {
    stress: axes.map((i) => axes.map((j) => point.stress[SYMMETRIC[3 * i + j]])),
    pressure: point.pressure,
    stressRatio: point.ratio,
    localFluidity: source.localFluidity,
    cooperativityLength: grains.local ? 0 : source.byFluidity ** -0.5,
  };
}
