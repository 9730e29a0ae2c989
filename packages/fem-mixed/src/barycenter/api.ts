import type { Iteration, Snapshot, Solution, SteadyProblem, Varying } from "@np/core";
import type { Box, Field, Mesh } from "@np/core/mesh";
import type { GridDomain, Shape } from "@np/core/points";

/** Values in equal voxels or pixels that fill a box. */
export interface VoxelArray {
  /** Voxels along x, y and z. */
  readonly cells: readonly number[];
  /** x runs fastest. */
  readonly values: ArrayLike<number>;
  /** Outside it the density is 0. @defaultValue the bounding box of the domain */
  readonly box?: Box;
}

/**
 * A density: a number or a function; voxels; a scalar field on the points or cells of the domain's
 * mesh; or a body, as a shape, a closed surface or a solid mesh, which is 1 inside and 0 outside.
 */
export type TransportDensity = Varying | VoxelArray | Field | Shape | Mesh;

/** Options of the primal-dual iteration. */
export interface PrimalDualMethod {
  name?: "primal-dual";
  /** Degree k of the potential, and Gauss points per cell along each axis and time. @defaultValue 4 */
  degree?: number;
  /**
   * Cells in time. @defaultValue 2, or more if mass travels several times its own width: up to 64 Gauss
   * times and 1 GB
   */
  timeCells?: number;
  /**
   * The inputs are averaged over this many places per axis around each Gauss point.
   * @defaultValue 3 for voxels and bodies, otherwise 1
   */
  subsamples?: number;
  /**
   * Stops once both `change` and `residual` are below it.
   * @defaultValue 1e-4, and down to 3e-5 if mass travels further than its own width
   */
  tolerance?: number;
  /** Limit on the final level; a coarse start comes on top. @defaultValue 10000 */
  maxIterations?: number;
  /**
   * One primal step σᵤ for all unknowns, in units of density, with the longest side of the domain and
   * the duration as the other units. @defaultValue a step for each kind of unknown, from the inputs
   */
  stepRatio?: number;
  /** The product of the primal and dual steps; at most 1. @defaultValue 1 */
  stepProduct?: number;
  /** Over-relaxation, above 0 and below 2. @defaultValue 1.85, and 1 with the sweep */
  relaxation?: number;
  /** Solves for all species at once, or visits them in turn. @defaultValue "exact" */
  linearStep?: "exact" | "sweep";
  /** How to solve in space. @defaultValue "direct", unless the factors would exceed 2 GB */
  solver?: "direct" | "multigrid";
  /** Starts from a coarser solution, or from paths that rest at the inputs. @defaultValue "coarse" */
  start?: "coarse" | "inputs";
  /** The least density. @defaultValue 1e-6 times the mean density of the lightest input */
  floor?: number;
  /** The greatest density. @defaultValue none */
  ceiling?: number;
  /** With false, masses that admit no solution give a warning and not an error. @defaultValue true */
  checkMasses?: boolean;
}

/** What barycenters and distances share. */
export interface TransportOptions {
  /** A box with its cells, or any conforming mesh: a solid, a plane region, a surface or a curve. */
  domain: GridDomain | Mesh;
  /** The densities at time 0, one for each species. */
  inputs: readonly TransportDensity[];
  /** Scales every density to mass 1. @defaultValue false */
  normalize?: boolean;
  /** Strength α of the reactions, per length squared. @defaultValue 0 */
  alpha?: number;
  /** The pairs that react, or Γ: a row per species and a column per reaction. @defaultValue "cycle" */
  reactions?: "cycle" | "all-pairs" | readonly (readonly number[])[];
  /** Strength β of the entropy, a speed squared; one for all species or one each. @defaultValue 0 */
  beta?: number | readonly number[];
  /** The time T that the paths take. @defaultValue 1 */
  duration?: number;
  method?: "primal-dual" | PrimalDualMethod;
  /** @defaultValue one per core */
  threads?: number;
}

/** Options of {@link barycenter}. */
export interface BarycenterOptions extends TransportOptions {
  /** A positive weight for each input. They are scaled to a mean of 1. @defaultValue equal */
  weights?: readonly number[];
}

/** Options of {@link transportDistance}. */
export interface TransportDistanceOptions extends TransportOptions {
  /** The densities at time T, one for each input. */
  targets: readonly TransportDensity[];
  /**
   * How a single species grows and decays: with the mobility αρ (Wasserstein–Fisher–Rao), or α.
   * @defaultValue "density"
   */
  mobility?: "density" | "constant";
}

/** The measures of each iteration on the final level. */
export interface TransportHistory {
  /** The objective J, corrected by the multipliers for the defect that is left in the constraints. */
  readonly cost: readonly number[];
  /** L1 change of the barycenter over its mass; for a distance, that of the paths. */
  readonly change: readonly number[];
  /** The defect of the continuity equations in the norm of the linear step, relative to the inputs. */
  readonly residual: readonly number[];
}

/** The unknowns where the method keeps them, at the Gauss points of the cells. */
export interface GaussValues {
  /** Coordinates, point after point. */
  readonly positions: Float64Array;
  /** The length, area or volume that each point stands for. */
  readonly weights: Float64Array;
  /** The Gauss times. */
  readonly times: Float64Array;
  /** Density of a species. At 0 it is the input, at T the barycenter or target. */
  density(species: number, time: number): Float64Array;
  /** Flux of a species at the Gauss time of an index, with a component for each coordinate. */
  flux(species: number, timeIndex: number): Float64Array;
  /** Rate of a reaction at the Gauss time of an index. */
  source(reaction: number, timeIndex: number): Float64Array;
  /** The multiplier φ of a species at time T. */
  finalPotential(species: number): Float64Array;
}

/**
 * The state at time T. Its fields are `barycenter` (not for a distance), `path1` … for the species,
 * and `paths`, the greatest of those at each point.
 */
export interface TransportSolution extends Solution {
  /** Whether the tolerance was met. If not, a warning says how far off it is. */
  readonly converged: boolean;
  readonly history: TransportHistory;
  readonly gauss: GaussValues;
  /** The same fields at any time from 0 to T. */
  at(time: number): Snapshot;
}

/** A checked problem that is solved at once or some iterations at a time. */
export interface TransportSolver extends Iteration, SteadyProblem<TransportSolution> {
  /** The mesh of the results: the cells, divided at the nodes of the potential. */
  readonly mesh: Mesh;
  /** Estimated memory, most of which is taken only once it iterates. */
  readonly bytes: number;
  /** Iterations so far, those of a coarse start included. */
  readonly iterations: number;
  /** Makes up to `count` iterations. @throws `SolveError` if they diverge. */
  iterate(count: number): void;
  /** The paths at the ends of equal intervals of time, 20 unless given. */
  frames(intervals?: number): Iterable<Snapshot>;
  /**
   * The result so far, which during a coarse start is on a coarser mesh. It reads the solver's memory,
   * so use it before iterating further.
   */
  solution(): TransportSolution;
}
