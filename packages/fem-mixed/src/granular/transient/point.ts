import type { Grains, Moduli } from "../material.js";
import { diagonalise } from "./principal.js";

/** Symmetric tensors are stored as xx, yy, zz, xy, yz, xz: the rows and columns of those. */
const ROW = Int32Array.of(0, 1, 2, 0, 1, 0);
const COLUMN = Int32Array.of(0, 1, 2, 1, 2, 2);

/** Where entry (i, j) of a symmetric tensor is stored: `SYMMETRIC[3 * i + j]`. */
export const SYMMETRIC: Int32Array = Int32Array.of(0, 3, 5, 3, 1, 4, 5, 4, 2);

/** det(I + A) − 1, without cancellation for a small A. */
export function determinantExcess(a: ArrayLike<number>, sign: 1 | -1): number {
  const minor = a[4] * a[8] - a[5] * a[7];
  const second = minor + a[0] * (a[4] + a[8]) - a[1] * a[3] - a[2] * a[6];
  const third =
    a[0] * minor - a[1] * (a[3] * a[8] - a[5] * a[6]) + a[2] * (a[3] * a[7] - a[4] * a[6]);
  return sign * (a[0] + a[4] + a[8] + third) + second;
}

/**
 * The stress update at one point, equations (60)–(65), and its derivative.
 *
 * The history is the isochoric part of (Fᵉ Fᵉᵀ)⁻¹, less the identity. It holds what Fᵖ does, but
 * stays small however far the grains have flowed, so strains of 1e-7 keep their digits.
 */
export class MaterialPoint {
  /** Cauchy stress. */
  readonly stress: Float64Array = new Float64Array(6);
  /** p = −B ln J. */
  pressure = 0;
  /** μ = τ/p. */
  ratio = 0;
  /** τ/τ_trial. */
  share = 1;
  /** τ_trial/S, the equivalent shear strain of the trial state. */
  trialStrain = 0;
  /** Deviator of the trial Hencky strain, and its principal values and axes. */
  private readonly strain = new Float64Array(6);
  private readonly principal = new Float64Array(3);
  private readonly axes = new Float64Array(9);
  private readonly work = new Float64Array(18);
  private readonly metric = new Float64Array(9);
  /** For each pair of principal axes, qᵢqⱼ + qⱼqᵢ times √((x coth x − 1)/2), with x = Eᵢ − Eⱼ. */
  private readonly pairs = new Float64Array(18);
  /** Entries of `pairs` that count: none where the strain is so small that they are below 1e-10. */
  private pairCount = 0;
  private inverseVolume = 1;
  private shareByStrain = 0;
  private shareByPressure = 0;
  private shareByFluidity = 0;

  constructor(
    private readonly grains: Grains,
    private readonly moduli: Moduli,
  ) {}

  /**
   * Takes a step of `dt` from the history at `at`, which is elastic if `dt` is 0. `gradient` is
   * I − Fₙ F⁻¹, the gradient of the step's displacement on the deformed body, and `logVolume` is ln J.
   * Returns false if the grains would be in tension.
   */
  update(
    gradient: Float64Array,
    history: Float64Array,
    at: number,
    logVolume: number,
    fluidity: number,
    dt: number,
  ): boolean {
    const { strain, stress } = this;
    this.findTrialStrain(gradient, history, at);
    const pressure = (this.pressure = -this.moduli.bulkModulus * logVolume);
    const inverseVolume = (this.inverseVolume = Math.exp(-logVolume));
    this.share = 1;
    this.shareByStrain = this.shareByPressure = this.shareByFluidity = 0;
    if (dt > 0 && !(pressure > 0 && this.relax(fluidity, dt))) return false;
    const modulus = this.moduli.shearModulus * this.share;
    this.ratio = (modulus * this.trialStrain) / pressure;
    for (let k = 0; k < 6; k++)
      stress[k] = (2 * modulus * strain[k] - (k < 3 ? pressure : 0)) * inverseVolume;
    return true;
  }

  /** Writes the history that the last update leads to. */
  remember(history: Float64Array, at: number): void {
    const { work, principal, share } = this;
    for (let i = 0; i < 3; i++) work[i] = Math.expm1(-2 * share * principal[i]);
    this.compose(history, at, work);
  }

  /** Prepares {@link vary} after an update. */
  linearise(): void {
    const { pairs, axes, principal } = this;
    this.pairCount = this.trialStrain > 1e-5 ? 18 : 0;
    for (let i = 0; 6 * i < this.pairCount; i++) {
      const j = (i + 1) % 3;
      const x = principal[i] - principal[j];
      const excess = Math.abs(x) < 0.01 ? ((x * x) / 3) * (1 - (x * x) / 15) : x / Math.tanh(x) - 1;
      const factor = Math.sqrt(excess / 2);
      for (let k = 0; k < 6; k++) {
        const one = axes[3 * i + ROW[k]] * axes[3 * j + COLUMN[k]];
        pairs[6 * i + k] = factor * (one + axes[3 * j + ROW[k]] * axes[3 * i + COLUMN[k]]);
      }
    }
  }

  /**
   * Writes the change of the stress for changes l = δF F⁻¹, δ ln J and δg, and returns that of μ.
   * With d and w the parts of l, the strain changes by d + wE − Ew and by the terms of `pairs`.
   */
  vary(out: Float64Array, l: Float64Array, logVolume: number, fluidity: number): number {
    const { strain: e, pairs, stress, share, trialStrain, inverseVolume } = this;
    const { shearModulus, bulkModulus } = this.moduli;
    const xy = l[1] + l[3];
    const yz = l[5] + l[7];
    const xz = l[2] + l[6];
    const a = (l[1] - l[3]) / 2;
    const b = (l[5] - l[7]) / 2;
    const c = (l[2] - l[6]) / 2;
    const mean = (l[0] + l[4] + l[8]) / 3;
    out[0] = l[0] - mean + 2 * (a * e[3] + c * e[5]);
    out[1] = l[4] - mean + 2 * (b * e[4] - a * e[3]);
    out[2] = l[8] - mean - 2 * (c * e[5] + b * e[4]);
    out[3] = xy / 2 + a * (e[1] - e[0]) + c * e[4] + b * e[5];
    out[4] = yz / 2 + b * (e[2] - e[1]) - a * e[5] - c * e[3];
    out[5] = xz / 2 + c * (e[2] - e[0]) + a * e[4] - b * e[3];
    for (let at = 0; at < this.pairCount; at += 6) {
      const normal = pairs[at] * l[0] + pairs[at + 1] * l[4] + pairs[at + 2] * l[8];
      const part = normal + pairs[at + 3] * xy + pairs[at + 4] * yz + pairs[at + 5] * xz;
      for (let k = 0; k < 6; k++) out[k] += part * pairs[at + k];
    }
    const work = e[0] * l[0] + e[1] * l[4] + e[2] * l[8] + e[3] * xy + e[4] * yz + e[5] * xz;
    const strainChange = trialStrain > 0 ? (2 * work) / trialStrain : 0;
    const pressureChange = -bulkModulus * logVolume;
    const shareChange =
      this.shareByStrain * strainChange +
      this.shareByPressure * pressureChange +
      this.shareByFluidity * fluidity;
    const modulus = 2 * shearModulus * inverseVolume;
    for (let k = 0; k < 6; k++)
      out[k] = modulus * (share * out[k] + shareChange * e[k]) - stress[k] * logVolume;
    for (let k = 0; k < 3; k++) out[k] -= pressureChange * inverseVolume;
    const shearChange = shearModulus * (share * strainChange + shareChange * trialStrain);
    return (shearChange - this.ratio * pressureChange) / this.pressure;
  }

  /** With H the gradient and C the history, the strain is −½ ln((I − H)ᵀ(I + C)(I − H)). */
  private findTrialStrain(h: Float64Array, history: Float64Array, at: number): void {
    const { work, metric, principal } = this;
    for (let i = 0; i < 9; i += 3) {
      const c0 = history[at + SYMMETRIC[i]];
      const c1 = history[at + SYMMETRIC[i + 1]];
      const c2 = history[at + SYMMETRIC[i + 2]];
      work[i] = c0 - h[i] - (c0 * h[0] + c1 * h[3] + c2 * h[6]);
      work[i + 1] = c1 - h[i + 1] - (c0 * h[1] + c1 * h[4] + c2 * h[7]);
      work[i + 2] = c2 - h[i + 2] - (c0 * h[2] + c1 * h[5] + c2 * h[8]);
    }
    for (let k = 0; k < 6; k++) {
      const i = ROW[k];
      const j = COLUMN[k];
      const product = h[i] * work[j] + h[3 + i] * work[3 + j] + h[6 + i] * work[6 + j];
      metric[3 * i + j] = metric[3 * j + i] = work[3 * i + j] - h[3 * j + i] - product;
    }
    diagonalise(metric, this.axes);
    for (let i = 0; i < 3; i++) principal[i] = -0.5 * Math.log1p(metric[4 * i]);
    const mean = (principal[0] + principal[1] + principal[2]) / 3;
    let squares = 0;
    for (let i = 0; i < 3; i++) {
      principal[i] -= mean;
      squares += principal[i] * principal[i];
    }
    this.trialStrain = Math.sqrt(2 * squares);
    this.compose(this.strain, 0, principal);
  }

  /** The tensor with the principal axes of the strain and the given principal values. */
  private compose(out: Float64Array, at: number, values: Float64Array): void {
    const { axes } = this;
    for (let k = 0; k < 6; k++) {
      const i = ROW[k];
      const j = COLUMN[k];
      out[at + k] =
        values[0] * axes[i] * axes[j] +
        values[1] * axes[3 + i] * axes[3 + j] +
        values[2] * axes[6 + i] * axes[6 + j];
    }
  }

  /** Sets the share of the trial stress that is left after plastic flow. */
  private relax(fluidity: number, dt: number): boolean {
    const { grains, pressure, trialStrain } = this;
    const { shearModulus } = this.moduli;
    const elastic = shearModulus * dt;
    if (!grains.local) {
      const inverse = 1 / (pressure + elastic * fluidity);
      this.share = pressure * inverse;
      this.shareByPressure = elastic * fluidity * inverse * inverse;
      this.shareByFluidity = -elastic * pressure * inverse * inverse;
      return inverse > 0;
    }
    const atYield = (grains.staticFriction * pressure) / (shearModulus * trialStrain);
    if (atYield >= 1) return true;
    const viscous =
      grains.rateSensitivity * grains.grainDiameter * Math.sqrt(grains.grainDensity * pressure);
    const inverse = 1 / (viscous + elastic);
    this.share = (viscous + elastic * atYield) * inverse;
    this.shareByStrain = (-elastic * atYield * inverse) / trialStrain;
    this.shareByPressure =
      (((viscous * (1 - this.share)) / 2 + elastic * atYield) * inverse) / pressure;
    return true;
  }
}
