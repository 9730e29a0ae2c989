import type { Varying } from "@np/core";
import type { GridOptions, Region } from "@np/core/points";
import type { BarInitial, RadialKernel } from "../bar/api.js";

/**
 * The operator 𝒜u(x) = −scale ∫ ω(|ξ|) [α ξ θ(x + ξ) + β (u(x + ξ) − u(x))] dξ over |ξ| < δ, with the
 * dilatation θ(x) = ∫ ω ξ u(x + ξ) dξ / m and m = ∫ ω ξ² dξ. Its local modulus is scale · m (α + β/2).
 */
export interface StateBasedModel {
  /** The bar, with at least two cells. */
  domain: GridOptions;
  /** δ, a length; it need not be a multiple of the spacing. */
  horizon: number;
  /** ω, never negative. It may be singular at 0 if ω r can be integrated. @defaultValue 1 */
  influence?: RadialKernel;
  /** Weight of the dilatation term. Must exceed −β/2. */
  alpha: number;
  /** Weight of the bond term. Must be positive. */
  beta: number;
  /** Factor of the whole operator, such as 1/δ². @defaultValue 1 */
  scale?: number;
}

/** The displacement of part of the collar, which reaches two horizons out from each end. */
export interface StateBasedBoundary {
  /** `layer` or `all` for both collars, `xMin` or `xMax` for one, or a condition. */
  region: Region;
  value: Varying;
}

/** How the linear systems are solved. */
export interface CollocationMethod {
  name?: "collocation";
  /**
   * Conjugate gradients with FFT products, or a banded Cholesky factor.
   * @defaultValue `direct` if the horizon holds at most 16 cells and no option of CG is given
   */
  solver?: "cg" | "direct";
  /** For CG. @defaultValue `sine` where the condition number makes it pay */
  preconditioner?: "sine" | "none";
  /** Relative residual at which CG stops. @defaultValue 1e-8, or what round-off allows */
  tolerance?: number;
  /** For CG. @defaultValue twice the unknowns, between 200 and 20,000 */
  maxIterations?: number;
}

/** The static problem 𝒜u = load. */
export interface StateBasedBarOptions extends StateBasedModel {
  /** Force per length. @defaultValue 0 */
  load?: Varying;
  /** Later entries override earlier ones. @defaultValue a collar held at 0 */
  boundary?: readonly StateBasedBoundary[];
  method?: "collocation" | CollocationMethod;
}

/** How the bar is stepped. Both schemes are of second order and stable at any step. */
export interface CollocationInTimeMethod extends CollocationMethod {
  /** The trapezoidal rule on (u, v), or centred differences on u. @defaultValue "trapezoid" */
  stepping?: "trapezoid" | "three-level";
}

/** The dynamic problem ρ ü + 𝒜u = load. */
export interface StateBasedBarInTimeOptions extends StateBasedBarOptions {
  /** ρ, mass per length. */
  density: number;
  initial?: BarInitial;
  method?: "collocation" | CollocationInTimeMethod;
}

/** The discrete operator. */
export interface StateBasedStencil {
  /** tₖ with t₀ in the middle, so that (𝒜u)ᵢ = Σ tₖ uᵢ₊ₖ. */
  readonly diagonals: Float64Array;
  /** The modulus that long waves see in the continuous model. */
  readonly youngsModulus: number;
  /** The same for the stencil, which is stiffer by O((h/δ)²). */
  readonly discreteModulus: number;
}
