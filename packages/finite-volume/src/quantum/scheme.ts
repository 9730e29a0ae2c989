import { InputError, SolveError } from "@np/core";
import { addScaled, extremes, norm } from "@np/core/dense";
import { formatNumber, formatPoint } from "@np/core/options";
import { pickFields, type Guarantee, type Scheme, type Warnings } from "@np/core/stepping";
import type { Snapshot, State } from "@np/core";
import { faceWeights } from "../grid/faces.js";
import { longestSide, nodePoint } from "../grid/grid.js";
import { integral, restoreMass } from "../grid/mass.js";
import { GridView } from "../grid/view.js";
import { Multistep, type FirstOrderFlow } from "../stepping/multistep.js";
import { QuantumPotential } from "./energy.js";
import { StepEquations } from "./equations.js";
import { ImplicitStep } from "./implicit-step.js";
import { LinearStep } from "./linear-step.js";
import { potentialScale, type QuantumProblem } from "./problem.js";

/** Neighbours that differ by more than this factor are not resolved. */
const STEEP = 10;
const ROUNDING = 1 + 1e-9;

/** The four time schemes of Huo and Liu, on one operator in space. */
export class QuantumScheme implements Scheme, FirstOrderFlow {
  readonly order: number;
  readonly guarantees: Guarantee[];
  readonly density: Float64Array;
  readonly volumes: Float64Array;
  readonly dissipates: boolean;
  readonly driven: boolean;
  private readonly potential: QuantumPotential;
  /** The mean density on each face, times its conductance. */
  private readonly mobility: Float64Array;
  private readonly implicit?: ImplicitStep;
  private readonly linear?: LinearStep;
  private readonly multistep?: Multistep;
  private readonly view: GridView;
  private readonly work: Float64Array;
  /** The longest stable step by linear theory: h⁴/(8d²) on cubic cells with b = 1 and T = 0. */
  readonly stableStep: number = Infinity;
  private readonly mass: number;
  private summed = { energy: 0, size: 0 };
  private time = 0;
  /** dt Σ û |∇H|² over the last step. */
  private dissipation = 0;

  constructor(
    private readonly problem: QuantumProblem,
    private readonly warnings: Warnings,
  ) {
    const { grid, method, bohm, temperature } = problem;
    this.order = method.timeOrder;
    this.density = problem.initial;
    this.volumes = grid.volumes;
    this.dissipates = problem.potential.steady;
    this.driven = !problem.potential.steady;
    this.potential = new QuantumPotential(problem);
    this.mobility = problem.kernels.array(grid.dimension);
    this.view = new GridView(grid);
    this.work = problem.kernels.array();
    if (method.name === "explicit" || method.name === "linear") {
      const k2 = grid.spacing.reduce((sum, h) => sum + 4 / h ** 2, 0);
      this.stableStep = 2 / (k2 * (bohm * k2 + temperature));
    } else {
      const equations = new StepEquations(problem, this.potential, this.mobility);
      this.implicit = new ImplicitStep(problem, equations, this.density);
    }
    if (method.name === "linear") this.linear = new LinearStep(problem);
    if (this.order > 1) this.multistep = new Multistep(this, this.order);
    const why = (): string =>
      this.implicit
        ? "rounding has built up in the solves; use more cells, or a higher background density"
        : `${method.name} is not stable at this step; shorten it, or use the method implicit`;
    this.guarantees = [
      { of: "mass", is: "constant", slack: 1e-12, why },
      { of: "min", is: "positive", why },
    ];
    if (this.dissipates)
      this.guarantees.push({ of: "energy", is: "falling", scale: () => this.summed.size, why });
    this.refresh();
    this.mass = integral(this.volumes, this.density);
  }

  advance(dt: number, time: number): void {
    this.checkStep(dt);
    if (this.multistep) this.multistep.advance(dt, time);
    else this.eulerStep(dt, time);
    this.dissipation *= dt;
  }

  eulerStep(dt: number, time: number, forecast?: Float64Array): void {
    const { density, implicit, linear } = this;
    if (implicit) implicit.solve(dt, time + dt, forecast);
    else if (linear) faceWeights(this.mobility, this.problem.faces, density);
    else addScaled(density, dt, this.rate());
    // A rate, until `advance` multiplies it by the whole step.
    this.dissipation = this.dissipationRate();
    linear?.solve(density, this.potential.values, dt);
    if (!(extremes(density).min > 0)) {
      const mend = "shorten the step, or use the method implicit";
      const retryable = dt <= ROUNDING * this.stableStep;
      throw new SolveError(`the density is no longer positive; ${mend}`, { retryable });
    }
    // The steps keep the mass but for rounding, which must not add up over millions of them.
    restoreMass(density, this.volumes, this.mass);
    this.time = time + dt;
    this.refresh();
  }

  refresh(): void {
    this.potential.update(this.density, this.time);
    this.summed = this.potential.energy(this.density, this.time, this.work);
  }

  energy(): number {
    return this.summed.energy;
  }

  longestStep(): number {
    return 0.8 * this.stableStep;
  }

  checkStep(dt: number): void {
    const { name, allowUnstable } = this.problem.method;
    if (allowUnstable || dt <= ROUNDING * this.stableStep) return;
    const found = `is ${formatNumber(dt)}, and ${name} is unstable above ${formatNumber(this.stableStep)}`;
    const mend = "shorten it, use the method implicit, or set method.allowUnstable";
    throw new InputError(`${found}; ${mend}`, ["step"]);
  }

  timeScale(): number {
    const slowest = longestSide(this.problem.grid) ** 2 / potentialScale(this.problem);
    return Math.min(slowest, norm(this.density) / norm(this.rate()));
  }

  state(): State {
    const { density, time: clock, dissipation } = this;
    return {
      density,
      clock,
      dissipation,
      directSteps: this.implicit?.directSteps ?? 0,
      ...this.multistep?.state(),
    };
  }

  load(state: State): void {
    this.density.set(state.density as Float64Array);
    this.multistep?.load(state);
    this.time = state.clock as number;
    this.dissipation = state.dissipation as number;
    if (this.implicit) this.implicit.directSteps = state.directSteps as number;
    this.refresh();
  }

  watched(): readonly Float64Array[] {
    return [this.density];
  }

  diagnostics(): Record<string, number> {
    const { density, dissipation } = this;
    const { min, max } = extremes(density);
    if (max > STEEP * min) this.warnIfSteep();
    return { mass: integral(this.volumes, density), energy: this.energy(), min, max, dissipation };
  }

  snapshot(fields?: readonly string[]): Omit<Snapshot, "time"> {
    const { view } = this;
    const available = {
      density: () => view.field(this.density),
      chemicalPotential: () => view.field(this.potential.values),
    };
    return { mesh: view.mesh, fields: pickFields(available, fields) };
  }

  /** ∂u/∂t, in the work array. */
  private rate(): Float64Array {
    const { work, mobility, potential } = this;
    const { faces, kernels } = this.problem;
    const terms = { scale: -1, factors: kernels.inverseVolumes, keep: 0, base: potential.values };
    kernels.outflow(work, faceWeights(mobility, faces, this.density), potential.values, terms);
    return work;
  }

  private dissipationRate(): number {
    const { size, upper } = this.problem.faces;
    const { values } = this.potential;
    let sum = 0;
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        const gap = values[i] - values[upper[face]];
        sum += this.mobility[face] * gap * gap;
      }
    }
    return sum;
  }

  private warnIfSteep(): void {
    const { density: u, problem } = this;
    const { size, upper } = problem.faces;
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        const other = u[upper[face]];
        if (u[i] <= STEEP * other && other <= STEEP * u[i]) continue;
        return this.warnings.add("steep", () => {
          const factor = formatNumber(Math.max(u[i] / other, other / u[i]), 3);
          const place = `near ${formatPoint(nodePoint([], problem.grid, i))} at t = ${formatNumber(this.time)}`;
          const mend = "the minimum may collapse; use more cells, or smoother data";
          return `neighbouring densities differ by a factor of ${factor} ${place}, so ${mend}`;
        });
      }
    }
  }
}
