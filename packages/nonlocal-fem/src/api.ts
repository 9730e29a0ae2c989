import type { Simulation, Solution, SteadyProblem, Varying } from "@np/core";
import type { BoxMeshOptions } from "@np/core/generators";
import type { Mesh } from "@np/core/mesh";
import type { Region } from "@np/core/points";
import type { Csr } from "@np/core/sparse";

/** The kernel γ of −2∫γ(|y − x|)(u(y) − u(x))dy. */
export interface KernelOptions {
  /** The radius δ of the ball within which points interact. */
  horizon: number;
  /**
   * The shape of γ within the ball: 1, 1/r, or any function of r that is nowhere negative.
   * @defaultValue "constant"
   */
  kernel?: "constant" | "rational" | ((r: number) => number);
  /** With `square`, distances are in the maximum norm. @defaultValue "round" */
  ball?: "round" | "square";
  /** κ = ∫γ z₁² dz, to which the shape is scaled. As δ → 0 the operator is −κΔ. @defaultValue 1 */
  diffusivity?: number;
  /** With false, a function in `kernel` is γ itself and κ follows from it. @defaultValue true */
  normalize?: boolean;
}

/** The value of u on a part of the layer. */
export interface NonlocalBoundary {
  /**
   * `layer` for all of it, or a condition. A group or a face of the domain stands for the part of
   * a built layer that is nearest to it.
   */
  region: Region;
  value: Varying;
}

/** What drives the diffusion. The matrix does not depend on it. */
export interface NonlocalData {
  /** The right-hand side f in the domain. @defaultValue 0 */
  source?: Varying;
  /** Where regions overlap, the later one holds. @defaultValue 0 on the whole layer */
  boundary?: readonly NonlocalBoundary[];
}

/** Where the layer comes from: give one of the two. */
export interface LayerOptions {
  /** Builds it round the domain, at least this thick. @defaultValue the reach of the kernel */
  thickness?: number;
  /** Takes these cells of the mesh. @defaultValue the group `layer`, if that has cells */
  region?: Region;
}

/** What both methods have: how the linear systems are solved. */
export interface NonlocalMethod {
  /** `fft` needs a uniform grid, and stores no matrix. @defaultValue `fft` wherever it applies */
  operator?: "fft" | "matrix";
  /** Residual, relative to the right-hand side. @defaultValue 1e-12 */
  tolerance?: number;
}

/** A cut-off smoothed over δ ± ε, with Gauss rules on whole cells (Aulisa et al. 2021). */
export interface MollifiedMethod extends NonlocalMethod {
  name: "mollified";
  /** ε, below the horizon. @defaultValue small enough to keep the order of the elements */
  width?: number;
  /** Depth of the outer rule; 1 is the cell itself. @defaultValue for each cell, what resolves ε */
  levels?: number;
  /** The depth to which every cell is divided, wherever it lies in the ball. @defaultValue 1 */
  minLevels?: number;
  /**
   * `symmetric` sums all four terms of the weak form. It is a little less accurate, but holds for a
   * horizon far shorter than the cells. @defaultValue "rows", unless a cell is over two horizons long
   */
  form?: "rows" | "symmetric";
}

/** The points and weights in a ball. */
export interface BallRuleOptions {
  /** N: the points are δ/N apart. @defaultValue two to a cell, and at least 4, or 5 in 1D */
  pointsPerRadius?: number;
  /**
   * The weights nearest to the points' volumes, or to zero, among those with exact second moments.
   * Only the first converge to the stated problem when δ is fixed. @defaultValue "centred"
   */
  weights?: "centred" | "least-norm";
}

/** A grid of weighted points in the ball round each Gauss point (Pasetto et al. 2022). */
export interface OptimizedMethod extends NonlocalMethod, BallRuleOptions {
  name: "optimized";
  /**
   * Gauss points along each axis of a cell. On a grid, `split` integrates exactly instead.
   * @defaultValue 40 in 1D, 4 in 2D, 3 in 3D
   */
  outerPoints?: number | "split";
  /** Weights count the points up to this far outside the layer. @defaultValue the horizon */
  extension?: number;
}

/** −2∫γ(u(y) − u(x))dy = f in a domain, with u given on a layer round it. */
export interface NonlocalDiffusionOptions extends KernelOptions, NonlocalData {
  /** A mesh in 1D, 2D or 3D, or a box to be meshed. */
  domain: Mesh | BoxMeshOptions;
  layer?: LayerOptions;
  /** @defaultValue `mollified`, or `optimized` for the rational kernel and the square ball */
  method?: "mollified" | "optimized" | MollifiedMethod | OptimizedMethod;
  /** @defaultValue one per core */
  threads?: number;
}

/** The state at time 0. */
export interface NonlocalInitial {
  /** @defaultValue 0 */
  u?: Varying;
}

/** ∂u/∂t − 2∫γ(u(y) − u(x))dy = f. */
export interface NonlocalDiffusionInTimeOptions extends NonlocalDiffusionOptions {
  initial?: NonlocalInitial;
}

/** The fields `u` and `free` on the mesh that was given. */
export interface NonlocalSolution extends Solution {
  /** u at all points of {@link NonlocalProblem.meshWithLayer}. */
  readonly values: Float64Array;
}

/** The equations of the free points, with the layer's values at time 0 moved to the right. */
export interface NonlocalSystem {
  readonly matrix: Csr;
  readonly mass: Csr;
  readonly load: Float64Array;
}

/** A checked problem. Its operator is assembled when it is first needed, and then kept. */
export interface NonlocalProblem extends SteadyProblem<NonlocalSolution> {
  readonly method: "mollified" | "optimized";
  /** The material part of the given mesh, which results are on. Its fixed points are the group `layer`. */
  readonly mesh: Mesh;
  /** That mesh followed by the points and cells of a built layer. */
  readonly meshWithLayer: Mesh;
  /** The points at which u is unknown, rising. */
  readonly free: Int32Array;
  /** γ as it is integrated, cut-off included. */
  kernel(r: number): number;
  /** The steady solution. Keys of `data` replace those of the options, at no further assembly. */
  solve(data?: NonlocalData): NonlocalSolution;
  /** Diffusion in time from a starting state. */
  evolve(initial?: NonlocalInitial): Simulation;
  /** The matrix over all points of {@link meshWithLayer}, before any is fixed. Rows sum to zero. */
  matrix(): Csr;
  /** What {@link solve} solves, as sparse matrices. */
  system(): NonlocalSystem;
  /** Throws `InputError` if {@link system} would not fit in memory. */
  checkSystem(): void;
}
