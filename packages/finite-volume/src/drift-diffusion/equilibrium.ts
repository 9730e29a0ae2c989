import { SolveError } from "@np/core";
import { formatNumber, formatPoint } from "@np/core/options";
import { DensityKernels } from "../grid/density-kernels.js";
import { nodePoint } from "../grid/grid.js";
import { LaplacianSpectrum } from "../grid/spectrum.js";
import type { DriftProblem } from "./problem.js";
import { Stiffness } from "./stiffness.js";

/** With ln M centred on 0, this range leaves M and ρ/M some 45 decades inside double precision. */
const WIDEST_RANGE = 1200;
/** Ratios of neighbouring M are squared in the tests of monotonicity. */
const LARGEST_JUMP = 300;

/**
 * The local equilibrium M = exp((χc − V)/D), up to a constant factor, which turns the equation into
 * ∂ρ/∂t = D ∇·(M∇(ρ/M)). With it go the attractant c and the stiffness matrix.
 */
export class Equilibrium {
  readonly kernels: DensityKernels;
  /** Room for the numbers that a kernel hands back. */
  readonly results: Float64Array;
  readonly values: Float64Array;
  readonly stiffness: Stiffness;
  /** Zero without chemotaxis. */
  readonly attractant: Float64Array;
  /** Whether M never changes. */
  readonly steady: boolean;
  /** The largest change of ln M from a node to the next, the first of the two, and whether the box wraps round between them. */
  jump = { size: 0, node: 0, wraps: false };
  private readonly response?: Float64Array;
  private readonly potential: Float64Array;
  private readonly upper: Int32Array;
  private made?: LaplacianSpectrum;
  /** The time for which M was built, if the density has not changed since. */
  private builtFor?: number;

  constructor(private readonly problem: DriftProblem) {
    const { grid, order, potential, chemotaxis } = problem;
    const kernels = (this.kernels = new DensityKernels(grid, order / 2, problem.threads));
    this.results = kernels.workspace.float64(2);
    this.values = kernels.array();
    this.attractant = kernels.array();
    this.potential = kernels.copy(potential.at(0));
    this.stiffness = new Stiffness(kernels, order);
    this.upper = kernels.workspace.int32(
      this.stiffness.links.upper.subarray(0, grid.dimension * grid.size),
    );
    this.steady = potential.steady && !chemotaxis;
    if (!chemotaxis) return;
    const { production, attractantDiffusivity, decay, removeMean } = chemotaxis;
    this.response = this.spectrum.factors(
      (k2) => production / (decay + attractantDiffusivity * k2),
    );
    if (removeMean) this.response[0] = 0;
  }

  /** Functions of the Laplacian at the problem's order. */
  get spectrum(): LaplacianSpectrum {
    return (this.made ??= new LaplacianSpectrum(this.problem.grid, this.problem));
  }

  /** Solves for the attractant of a density. */
  follow(density: Float64Array): void {
    if (!this.response) return;
    this.spectrum.apply(this.attractant, this.response, density);
    this.builtFor = undefined;
  }

  /** V at a time, in the kernels' memory. */
  potentialAt(time: number): Float64Array {
    const { potential } = this.problem;
    if (!potential.steady) this.potential.set(potential.at(time));
    return this.potential;
  }

  /** Brings M and S up to date with the attractant, and with the potential at `time`. */
  build(time: number): void {
    const { values, attractant, problem } = this;
    const when = problem.potential.steady ? 0 : time;
    if (this.builtFor === when) return;
    this.builtFor = undefined;
    const { workspace, schedule } = this.kernels;
    const { diffusivity, chemotaxis, grid } = problem;
    // prettier-ignore
    workspace.kernels.exponents(
      grid.size, values.byteOffset, (chemotaxis?.sensitivity ?? 0) / diffusivity, attractant.byteOffset,
      -1 / diffusivity, this.potentialAt(time).byteOffset, this.results.byteOffset,
    );
    const [min, max] = this.results;
    this.check(max - min);
    // prettier-ignore
    workspace.parallel("exponentiate", schedule, schedule.tasks, grid.size, values.byteOffset, (min + max) / 2);
    this.stiffness.assemble(values);
    this.builtFor = when;
  }

  /** What ln M stands for, in the user's words. */
  get exponent(): string {
    return this.problem.chemotaxis
      ? "(sensitivity × attractant − potential)/diffusivity"
      : "potential/diffusivity";
  }

  /** The largest jump, as a clause. */
  describeJump(): string {
    const place = formatPoint(nodePoint([], this.problem.grid, this.jump.node));
    return `${this.exponent} changes by ${formatNumber(this.jump.size, 3)} between nodes near ${place}`;
  }

  private check(range: number): void {
    const { values: logs, problem } = this;
    const { size, dimension } = problem.grid;
    const { largestJump } = this.kernels.workspace.kernels;
    const face = largestJump(size, dimension, this.upper.byteOffset, logs.byteOffset);
    const node = face % size;
    const largest = Math.abs(logs[node] - logs[this.upper[face]]);
    this.jump = { size: largest, node, wraps: this.upper[face] < node };
    if (range <= WIDEST_RANGE && largest <= LARGEST_JUMP) return;
    const cause =
      range <= WIDEST_RANGE
        ? this.describeJump()
        : `${this.exponent} ranges over ${formatNumber(range, 3)}, and the limit is ${WIDEST_RANGE}`;
    const mend = problem.chemotaxis
      ? "raise the diffusivity, lower the mass, or stop at blow-up"
      : "shrink the box, or cap the potential with min(…) where no density goes";
    throw new SolveError(`${cause}: its exponential would overflow; ${mend}`);
  }
}
