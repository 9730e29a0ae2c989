import type { Point } from "@np/core/mesh";

/** A function of one number with its first two derivatives. */
export interface SmoothFunction {
  /** The function itself. */
  value(s: number): number;
  /** Its first derivative. */
  slope(s: number): number;
  /** Its second derivative. */
  curvature(s: number): number;
}

/** A function of place with its first two derivatives, along the axes that are named by number. */
export interface SmoothField {
  /** The function itself. */
  value(x: Point): number;
  /** Its first derivative. */
  slope(x: Point, axis: number): number;
  /** Its second derivative. */
  curvature(x: Point, axis: number, other: number): number;
}

/** A function, alone or with derivatives. Those left out are taken by differences. */
export type Differentiable<Full extends SmoothFunction | SmoothField> =
  Full["value"] | (Pick<Full, "value"> & Partial<Full>);

/**
 * The sum of a convex part, taken at the new time, and a concave one, taken at the old time. With
 * such a split the energy falls at any step.
 */
export interface ConvexSplit<Part> {
  implicit?: Part;
  explicit?: Part;
}

/** The energy per volume H(ρ). */
export type InternalEnergyOption =
  | Differentiable<SmoothFunction>
  /** κρᵐ/(m − 1), whose pressure is κρᵐ. The coefficient κ is 1 unless given. */
  | { name: "power"; exponent: number; coefficient?: number }
  /** κρ ln ρ: linear diffusion. */
  | { name: "entropy"; coefficient?: number }
  /** H′ = ln(ρ/(1 + ρ³)^⅓), which brings the mobility ρ(1 + ρ³) with it. */
  | { name: "boson" };

/** A potential V(x). The `strength` is 1 unless given. */
export type Potential =
  | Differentiable<SmoothField>
  /** strength |x|²/2, or strength (|x|⁴/4 − |x|²/2). */
  | { name: "one-well" | "double-well"; strength?: number };

/** A kernel W(r) of the distance r ≥ 0. A positive `strength`, 1 unless given, attracts. */
export type InteractionKernel =
  | Differentiable<SmoothFunction>
  /** −strength exp(−r²/(2 width²))/(width √(2π)). */
  | { name: "gaussian"; strength?: number; width: number }
  /** strength r. */
  | { name: "distance"; strength?: number }
  /** strength ln r. */
  | { name: "logarithm"; strength?: number };

/** The terms of ∂ρ/∂t = div(f(ρ) ∇(H′(ρ) + V + W∗ρ)). Each may be left out, but not all. */
export interface EnergyOptions {
  /** H(ρ), which must be convex. */
  internalEnergy?: InternalEnergyOption;
  /** f(ρ), positive wherever ρ is. @defaultValue ρ */
  mobility?: (density: number) => number;
  /** V(x). A method that needs a convex split finds one, unless it is given. */
  potential?: Potential | ConvexSplit<Potential>;
  /** W(r). A method that needs a convex split finds one, unless it is given. */
  interaction?: InteractionKernel | ConvexSplit<InteractionKernel>;
}

/** The pressure κρᵐ. An exponent of 1 is linear diffusion. */
export interface PowerLaw {
  readonly coefficient: number;
  readonly exponent: number;
}

/** A checked, convex H(ρ) with H(0) = 0. */
export interface InternalEnergy extends SmoothFunction {
  /** P = ρH′ − H. */
  pressure(density: number): number;
  /** P′ = ρH″. */
  stiffness(density: number): number;
  /** Set if the pressure is a power of the density, however it was written. */
  readonly power?: PowerLaw;
}

/** A whole term, with the user's split if there is one. */
export type Term<Part> = Part & { readonly split?: ConvexSplit<Part> };

/** The checked terms of a flow, in the user's units. One that was left out is undefined. */
export interface Energy {
  readonly internal?: InternalEnergy;
  /** f(ρ)/ρ, the speed under a unit force; undefined where that is 1. At 0 it gives f′(0). */
  readonly speed?: (density: number) => number;
  readonly potential?: Term<SmoothField>;
  /** Of the distance r > 0. */
  readonly interaction?: Term<SmoothFunction>;
}
