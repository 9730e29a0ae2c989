import type { Simulation, Varying } from "@np/core";
import type { MeshDomain, Region } from "@np/core/points";

/** A dense, dry granular material. */
export interface GranularMaterial {
  /** `local` is the law μ = μs + b I, without a fluidity equation. @defaultValue "nonlocal-fluidity" */
  type?: "nonlocal-fluidity" | "local";
  /** μs, the ratio of shear stress to pressure at which uniform flow begins. */
  staticFriction: number;
  /** b, the slope of μ against the inertial number I. */
  rateSensitivity: number;
  /** A, in the cooperativity length ξ = A d / √|μ − μs|. The local law has none. */
  nonlocalAmplitude?: number;
  /** d. */
  grainDiameter: number;
  /** ρs, mass per volume of one grain. */
  grainDensity: number;
  /** φ, the share of the volume that grains fill. */
  packingFraction: number;
  /** S. Needed wherever the stress has a history; a steady flow does not depend on it. */
  shearModulus?: number;
  /** B. Needed wherever `shearModulus` is. */
  bulkModulus?: number;
}

/** A list of components, or some of them by name. On a cross-section z points out of the plane. */
export type GranularVector = readonly Varying[] | { x?: Varying; y?: Varying; z?: Varying };

/** What holds on a region. Values are functions of the starting position; later entries prevail. */
export interface GranularBoundary {
  region: Region;
  /** Its value at time 0 is applied while the bed consolidates. */
  displacement?: GranularVector;
  velocity?: GranularVector;
  /** Angle in radians about the axis: that of an axisymmetric section, or the z axis in 3D. */
  rotation?: Varying;
  /** The rate of `rotation`. */
  angularVelocity?: Varying;
  /** Force per deformed area, along the inward normal. */
  pressure?: Varying;
  /** Force per deformed area, in a fixed direction. */
  traction?: GranularVector;
  /** g, per time; never negative. */
  fluidity?: Varying;
  /** ∇g · n, with n the outward normal. @defaultValue 0 */
  fluidityGradient?: Varying;
}

/** Two faces of a 3D mesh that move alike, but for a turn about the z axis. */
export interface GranularSector {
  from: Region;
  to: Region;
  /** The turn that carries `from` onto `to`, in radians. */
  angle: number;
}

/** What both granular solvers take. */
export interface GranularOptions {
  /** A body in 3D or a cross-section, with the axes along which it repeats. */
  domain: MeshDomain;
  /** `axisymmetric` turns a section about its y axis: x is the radius, and z the direction around. @defaultValue "plane" */
  geometry?: "plane" | "axisymmetric";
  material: GranularMaterial;
  /** Acceleration. A section may have a third component, along a chute. @defaultValue none */
  gravity?: readonly number[];
  boundary: readonly GranularBoundary[];
}

/** Settings that both granular solvers have. */
export interface GranularMethod {
  /**
   * The μ that the fluidity equation sees: that of each Gauss point, as in the paper, or its mean
   * over the cell, which does not saw-tooth. @defaultValue "point"
   */
  stressRatio?: "point" | "mean";
  /** Newton's method stops after a relative update of this size. @defaultValue 1e-7, or 1e-6 if steady */
  tolerance?: number;
}

/** Steps in time, with elasticity. */
export interface GranularTransientMethod extends GranularMethod {
  name?: "transient";
  /** Keeps the factors of the tangent while the updates shrink fast. @defaultValue true */
  reuseJacobian?: boolean;
}

/** The steady flow of rigid grains, found directly. */
export interface GranularSteadyMethod extends GranularMethod {
  name?: "steady";
  /** @defaultValue 400 */
  maxIterations?: number;
}

/** Options of {@link granularFlow}. */
export interface GranularFlowOptions extends GranularOptions {
  sector?: GranularSector;
  method?: "transient" | GranularTransientMethod;
}

/** Options of {@link steadyGranularFlow}. */
export interface SteadyGranularFlowOptions extends GranularOptions {
  method?: "steady" | GranularSteadyMethod;
}

/** A granular body in motion. At time 0 it has consolidated under its loads. */
export interface GranularFlow extends Simulation {
  /** The relative sizes of Newton's updates in the last increment. */
  readonly newtonUpdates: readonly number[];
}
