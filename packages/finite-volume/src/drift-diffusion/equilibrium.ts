import { formatNumber, formatPoint, SolveError } from "@np/core";
import { extremes, LaplacianSpectrum, nodePoint } from "../grid/index.js";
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
  readonly values: Float64Array;
  readonly stiffness: Stiffness;
  /** Zero without chemotaxis. */
  readonly attractant: Float64Array;
  /** Whether M never changes. */
  readonly steady: boolean;
  /** The largest change of ln M from a node to the next, and the first of those two nodes. */
  jump = { size: 0, node: 0 };
  private readonly response?: Float64Array;
  private made?: LaplacianSpectrum;
  /** The time for which M was built, if the density has not changed since. */
  private builtFor?: number;

  constructor(private readonly problem: DriftProblem) {
    const { grid, order, potential, chemotaxis } = problem;
    this.values = new Float64Array(grid.size);
    this.attractant = new Float64Array(grid.size);
    this.stiffness = new Stiffness(grid, order);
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

  /** Brings M and S up to date with the attractant, and with the potential at `time`. */
  build(time: number): void {
    const { values, attractant, problem } = this;
    const when = problem.potential.steady ? 0 : time;
    if (this.builtFor === when) return;
    this.builtFor = undefined;
    const potential = problem.potential.at(time);
    const [sensitivity, inverse] = [problem.chemotaxis?.sensitivity ?? 0, 1 / problem.diffusivity];
    for (let i = 0; i < values.length; i++)
      values[i] = (sensitivity * attractant[i] - potential[i]) * inverse;
    const { min, max } = extremes(values);
    this.check(max - min);
    const middle = (min + max) / 2;
    for (let i = 0; i < values.length; i++) values[i] = Math.exp(values[i] - middle);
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
    const { size, upper, conductances } = this.stiffness.links;
    let [largest, node] = [0, 0];
    for (let face = 0; face < conductances.length;) {
      for (let i = 0; i < size; i++, face++) {
        const jump = Math.abs(logs[i] - logs[upper[face]]);
        if (jump > largest) [largest, node] = [jump, i];
      }
    }
    this.jump = { size: largest, node };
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
