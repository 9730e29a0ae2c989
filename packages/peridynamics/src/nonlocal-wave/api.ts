import type { Simulation, Varying } from "@np/core";
import type { GridDomain } from "@np/core/points";
import type { BarInitial, RadialKernel } from "../bar/api.js";

/** C(r) = 4E exp(−r²/l²)/(l³√π), which tends to the classical bar of modulus E as l → 0. */
export interface GaussianMicromodulus {
  /** E. */
  youngsModulus: number;
  /** l. */
  length: number;
}

/**
 * A force of a bond ξ whose deformed length is |y|, with y = ξ + η:
 * `bond-stretch` is c (|y| − |ξ|)/|ξ| · sign y, `quadratic` is c (|y| − |ξ|)² y, and `cubic` is
 * c (y² − ξ²) y.
 */
export interface NamedBondForce {
  name: "bond-stretch" | "quadratic" | "cubic";
  /** c, which may depend on |ξ|. */
  coefficient: RadialKernel;
}

/** The force φ(|ξ|, |y|) y of a bond ξ deformed to y. */
export interface IsotropicBondForce {
  name: "isotropic";
  /** φ, of the bond's length at rest and now. */
  coefficient: (r: number, length: number) => number;
}

/** A pairwise force f(ξ, η), where η is the relative displacement. It needs f(−ξ, −η) = −f(ξ, η). */
export type BondForce = NamedBondForce | IsotropicBondForce | ((xi: number, eta: number) => number);

/** The material of ρ ü = ∫ f(ξ, u(x + ξ) − u(x)) dξ + load. Give `micromodulus` or `force`. */
export interface WaveMaterial {
  /** ρ, mass per length. */
  density: number;
  /** C, for the linear force f = C(|ξ|) η. */
  micromodulus?: RadialKernel | GaussianMicromodulus;
  /** A nonlinear force, which needs a `horizon`. */
  force?: BondForce;
  /** Longest bond. @defaultValue where the micromodulus has decayed to round-off */
  horizon?: number;
}

/** The schemes in space and time. Any two go together. */
export interface WaveMethod {
  /** @defaultValue `trigonometric` for a linear force, and `verlet` otherwise */
  name?: "verlet" | "implicit-midpoint" | "trigonometric";
  /**
   * Nodes at the ends of the cells, at two Gauss points in each, or Fourier modes on a periodic bar.
   * @defaultValue "midpoint"
   */
  space?: "midpoint" | "gauss" | "spectral";
  /** How `trigonometric` integrates a load that varies: order 2 or 4. @defaultValue "gauss" */
  loadRule?: "midpoint" | "gauss";
  /**
   * How `force` is evaluated: itself, linearised, by the trapezoidal rule on its slope, or by its
   * Taylor polynomial in η. @defaultValue "direct"
   */
  form?: "direct" | "linear" | "trapezoid" | "taylor";
  /** Degree of the Taylor form, from 1 to 6. @defaultValue 3 */
  degree?: number;
  /** Added to every squared frequency. It only adds error. @defaultValue 0 */
  shift?: number;
  /** Lets `verlet` take steps beyond its stability limit. @defaultValue false */
  allowUnstable?: boolean;
}

/** An end that is held, together with a horizon of ghost nodes beyond it. */
export interface WaveBoundary {
  /** `layer` is both ends. */
  region: "xMin" | "xMax" | "layer";
  /** The displacement. @defaultValue 0 */
  value?: number;
}

/** A bar, its material and its data. */
export interface NonlocalWaveOptions extends WaveMaterial {
  /** Under the space scheme `spectral` it is periodic. */
  domain: GridDomain;
  /** Force per length. @defaultValue 0 */
  load?: Varying;
  initial?: BarInitial;
  /**
   * Ends that are not listed are free. With neither this nor `domain.periodic`, the bar stands for
   * an infinite one, and there is a warning when the motion reaches an end.
   */
  boundary?: "free" | readonly WaveBoundary[];
  corrections?: {
    /**
     * `linear` weights a bond by min(1, (horizon + s/2 − r)/s), for nodes s apart.
     * @defaultValue "none"
     */
    volume?: "none" | "linear";
  };
  method?: WaveMethod["name"] | WaveMethod;
}

/** The longest stable steps of Verlet's scheme, for the stiffness at the start. */
export interface VerletLimits {
  /** ω_max, of the discrete bar. */
  readonly highestFrequency: number;
  /** 2/ω_max: the limit that is enforced. */
  readonly spectral: number;
  /** √(ρ/(h Σ C(qh))) over q ≥ 0: sufficient, and shorter than need be. */
  readonly vonNeumann: number;
}

/** A running nonlocal bar. */
export interface NonlocalWave extends Simulation {
  /** The longest stable steps of Verlet's method. */
  verletLimits(): VerletLimits;
}
