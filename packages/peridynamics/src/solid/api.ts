import type { Simulation, Varying } from "@np/core";
import type { Point } from "@np/core/mesh";
import type { PointSet, Region } from "@np/core/points";

/** A vector that may vary: a value per axis, as a list or by name. In 1D, the value alone will do. */
export type VaryingVector =
  | Varying
  | readonly Varying[]
  | { readonly x?: Varying; readonly y?: Varying; readonly z?: Varying };

/** When bonds break: give one of the two, or neither for bonds that never do. */
export interface BondStrength {
  /** A bond breaks for good once its stretch reaches this. */
  criticalStretch?: number;
  /** Energy per area of crack; the critical stretch follows from it and the horizon. */
  fractureEnergy?: number;
}

/** An isotropic elastic, brittle material. */
export interface SolidMaterial extends BondStrength {
  /** Only the state-based solid has a free Poisson ratio. @defaultValue "bond-based" */
  type?: "bond-based" | "state-based";
  youngsModulus: number;
  /** Bonds alone have 1/3 in plane stress, and 1/4 in plane strain and 3D. */
  poissonRatio?: number;
  /** Mass per volume. */
  density: number;
}

/** A material for part of the body. */
export interface RegionMaterial extends SolidMaterial {
  region: Region;
}

/** The strength of the bonds that have one end in each of two regions. */
export interface MaterialInterface extends BondStrength {
  between: readonly [Region, Region];
}

/** A cut: `at` in 1D, a segment in 2D (or through all z in 3D), a planar polygon in 3D. */
export type Crack = { at: number } | { from: Point; to: Point } | { polygon: readonly Point[] };

/** What is prescribed on a region. Components that are left out stay free. */
export interface SolidBoundary {
  region: Region;
  displacement?: VaryingVector;
  velocity?: VaryingVector;
  /** Force per starting area, on the piece of surface that the region covers. */
  traction?: VaryingVector;
  /** Total force, shared among the region's points by volume. */
  force?: VaryingVector;
}

/** Corrections to the quadrature of the bond integral. */
export interface BondCorrections {
  /** `linear` counts only part of the cells that the horizon cuts. @defaultValue "linear" */
  volume?: "linear" | "none";
  /**
   * `energy` rescales each point's bonds by direction, so that every uniform strain stores the
   * classical energy there, also next to a surface. `none` uses the classical bond constant.
   * @defaultValue "energy"
   */
  surface?: "energy" | "none";
}

/** Options of every explicit method. */
export interface ExplicitMethod {
  /** Accepts a step above the stable one, to study the instability. @defaultValue false */
  allowUnstable?: boolean;
}

/** Velocity Verlet: second order, one force sweep per step. */
export interface VerletMethod extends ExplicitMethod {
  name: "verlet";
}

/** Classical Runge-Kutta: one force sweep per order. */
export interface RungeKuttaMethod extends ExplicitMethod {
  name: "runge-kutta";
  /** @defaultValue 4 */
  order?: 3 | 4;
}

/** Runge-Kutta with several substeps in a fine region for each step of the rest. */
export interface MultiTimeStepMethod extends ExplicitMethod {
  name: "multi-time-step";
  /** @defaultValue 4 */
  order?: 3 | 4;
  /** @defaultValue 2 */
  substeps?: number;
  /** Points that always take the substeps. */
  fine?: Region;
  /** Adds the points near damage or near breaking, as they appear. @defaultValue true without `fine` */
  follow?: boolean;
}

/** Equilibrium without inertia; time only says how far the loads have come. */
export interface StaticMethod {
  name: "static";
  /** Unbalanced force, relative to the largest load or reaction so far. @defaultValue 1e-6 */
  tolerance?: number;
  /** Most iterations for one equilibrium. @defaultValue 20000 */
  maxIterations?: number;
}

/** A time-stepping method with its options. */
export type SolidMethod = VerletMethod | RungeKuttaMethod | MultiTimeStepMethod | StaticMethod;

/** Short-range repulsion between points. */
export interface ContactOptions {
  /** Points closer than this repel. @defaultValue the mean of their two sizes */
  distance?: number;
  /** Multiplies the default spring, a quarter of a cell's own stiffness. @defaultValue 1 */
  stiffness?: number;
}

/** A rigid, frictionless disc in 2D, ball in 3D or half-space, whose place is a function of time. */
export type Obstacle =
  | {
      type: "disc" | "ball";
      centre: readonly ObstacleCoordinate[];
      radius: number;
      stiffness?: number;
    }
  | { type: "plane"; point: readonly ObstacleCoordinate[]; normal: Point; stiffness?: number };

/** One coordinate of an obstacle's place, which may be a function of time. */
export type ObstacleCoordinate = number | ((t: number) => number);

/** Options of {@link peridynamics}. Any consistent system of units will do. */
export interface PeridynamicsOptions {
  /** The material points: a lattice, or any cloud with volumes. If they are a rank's part, so are the fields. */
  domain: PointSet;
  /** Points at most this far apart are bonded. Three spacings is usual. */
  horizon: number;
  /** The material wherever `materials` gives none. */
  material?: SolidMaterial;
  /** Materials of regions; where they overlap, the later one holds. */
  materials?: readonly RegionMaterial[];
  /** Without one of these, a bond between two materials has the lower critical stretch. */
  interfaces?: readonly MaterialInterface[];
  /** 2D only. @defaultValue "stress" */
  plane?: "stress" | "strain";
  /** 2D only. @defaultValue 1 */
  thickness?: number;
  /** Cross-section, 1D only. @defaultValue 1 */
  area?: number;
  /** `linear` is the small-displacement form, which resists rotation. @defaultValue "nonlinear" */
  bondLaw?: "nonlinear" | "linear";
  corrections?: BondCorrections;
  cracks?: readonly Crack[];
  /** Bonds with an end in one of these regions never break. */
  noFail?: readonly Region[];
  /** Regions that are separate bodies: no bond joins one to another, or to the rest. */
  bodies?: readonly Region[];
  /** @defaultValue on when there are `bodies` or `obstacles` */
  contact?: boolean | ContactOptions;
  obstacles?: readonly Obstacle[];
  initial?: { displacement?: VaryingVector; velocity?: VaryingVector };
  /** Where two entries prescribe the same component, the later one holds. Loads add up. */
  boundary?: readonly SolidBoundary[];
  /** Force per volume. */
  bodyForce?: VaryingVector;
  /** @defaultValue "verlet" */
  method?: SolidMethod["name"] | SolidMethod;
  /** Results do not depend on it, to the last bit. @defaultValue one per core */
  threads?: number;
}

/** A peridynamic body in motion. */
export interface Solid extends Simulation {
  /** Highest angular frequency of small vibrations. */
  readonly highestFrequency: number;
  /** Longest stable step of the method; infinite in statics. */
  readonly stableStep: number;
  /** Estimated memory, in bytes. */
  readonly bytes: number;
}
