import { InputError, SolveError, type Snapshot, type State } from "@np/core";
import { addScaled, extremes, norm } from "@np/core/dense";
import { formatNumber } from "@np/core/options";
import {
  pickFields,
  resolvingStep,
  type Guarantee,
  type Scheme,
  type Warnings,
} from "@np/core/stepping";
import { longestSide } from "../grid/grid.js";
import { integral, restoreMass } from "../grid/mass.js";
import { GridView } from "../grid/view.js";
import { Multistep, type FirstOrderFlow } from "../stepping/multistep.js";
import { clumpingRate, isCollapsed } from "./blow-up.js";
import { Equilibrium } from "./equilibrium.js";
import { ImplicitStep } from "./implicit-step.js";
import { sharpTest } from "./monotonicity.js";
import type { DriftProblem } from "./problem.js";
import { totalsOf, type Totals } from "./totals.js";

/** A solve that misses the mass by more than this share has failed. */
const MASS_DEFECT = 1e-5;
const ROUNDING = 1 + 1e-9;

/** Hu and Zhang's step (22): ρ is implicit, and the equilibrium M is that of the old density. */
export class DriftScheme implements Scheme, FirstOrderFlow {
  readonly order: number;
  readonly guarantees: Guarantee[] = [];
  readonly density: Float64Array;
  readonly volumes: Float64Array;
  readonly dissipates: boolean;
  readonly driven: boolean;
  readonly equilibrium: Equilibrium;
  private readonly implicit?: ImplicitStep;
  private readonly multistep?: Multistep;
  private readonly view: GridView;
  private readonly work: Float64Array;
  private time = 0;
  /** 1 once a peak has collapsed to the grid. */
  private collapsed = 0;
  /** The share of the midpoints that passed the sharp test of order 4 in the last step. */
  private monotoneShare = 1;
  private readonly sum: (time: number) => Totals;
  /** Those of the present density, once they have been asked for. */
  private summed?: Totals;

  constructor(
    private readonly problem: DriftProblem,
    private readonly warnings: Warnings,
  ) {
    const { grid, initial, source, potential, explicit, timeOrder } = problem;
    this.order = timeOrder;
    this.equilibrium = new Equilibrium(problem);
    this.density = this.equilibrium.kernels.copy(initial);
    this.sum = totalsOf(problem, this.equilibrium, this.density);
    this.volumes = grid.volumes;
    this.dissipates = !source && potential.steady;
    this.driven = !potential.steady || source?.steady === false;
    this.view = new GridView(grid);
    this.work = this.equilibrium.kernels.array();
    if (!explicit) this.implicit = new ImplicitStep(problem, this.equilibrium);
    if (timeOrder > 1) this.multistep = new Multistep(this, timeOrder);
    this.promise();
    this.refresh();
    this.prepare(0);
  }

  advance(dt: number, time: number): void {
    const { problem, density } = this;
    const peak = this.totals().max;
    if (this.multistep) this.multistep.advance(dt, time);
    else this.eulerStep(dt, time);
    const { max } = this.totals();
    if (max > peak && isCollapsed(problem, density, this.equilibrium.attractant, max))
      this.collapsed = 1;
  }

  eulerStep(dt: number, time: number, forecast?: Float64Array): void {
    const { density, volumes, problem, implicit, work } = this;
    const when = implicit ? time + dt : time;
    if (forecast) this.equilibrium.follow(forecast);
    this.prepare(when);
    if (problem.order === 4) this.testMonotonicity(dt);
    if (implicit) {
      if (problem.source) addScaled(density, dt, problem.source.at(when));
      const mass = integral(volumes, density);
      try {
        implicit.solve(density, dt, forecast);
        const defect = Math.abs(restoreMass(density, volumes, mass));
        if (!(defect <= MASS_DEFECT)) throw new SolveError("it lost mass", { residual: defect });
      } catch (failure) {
        if (!(failure instanceof SolveError)) throw failure;
        const reason = `the linear solve failed: ${failure.reason}`;
        throw new SolveError(reason, { residual: failure.residual, retryable: true });
      }
    } else {
      if (dt > ROUNDING * this.stableStep())
        throw new SolveError(this.tooLong(dt), { retryable: true });
      addScaled(density, dt, this.rate(work));
    }
    this.time = time + dt;
    this.refresh();
  }

  refresh(): void {
    this.equilibrium.follow(this.density);
    this.summed = undefined;
  }

  energy(): number {
    return this.totals().energy;
  }

  /** If explicit, the least Wᵢ Mᵢ/(D Sᵢᵢ), up to which no node gives away more than it has. */
  stableStep(): number {
    if (this.implicit) return Infinity;
    const { values, stiffness } = this.current();
    let limit = Infinity;
    for (let i = 0; i < values.length; i++)
      limit = Math.min(limit, (this.volumes[i] * values[i]) / stiffness.diagonal[i]);
    return limit / this.problem.diffusivity;
  }

  /** The equilibrium of the present state. */
  current(): Equilibrium {
    this.equilibrium.build(this.time);
    return this.equilibrium;
  }

  longestStep(tolerance: number): number {
    const rate = clumpingRate(this.problem, this.totals());
    // At the limit itself the shortest wave would never decay.
    const stable = 0.9 * this.stableStep();
    return Math.min(stable, resolvingStep(rate, tolerance, this.order));
  }

  checkStep(dt: number): void {
    if (dt > ROUNDING * this.stableStep()) throw new InputError(this.tooLong(dt), ["step"]);
  }

  timeScale(): number {
    const { grid, diffusivity } = this.problem;
    const side = longestSide(grid);
    const own = norm(this.density) / norm(this.rate(this.work));
    return Math.min(side ** 2 / diffusivity, own || Math.min(...grid.spacing) ** 2 / diffusivity);
  }

  stopped(): string | undefined {
    return this.collapsed && this.problem.chemotaxis?.stopAtBlowUp
      ? "the density has blown up, with a peak as narrow as the cells"
      : undefined;
  }

  state(): State {
    const { density, time: clock, collapsed, monotoneShare, implicit } = this;
    return {
      density,
      clock,
      collapsed,
      monotoneShare,
      ...(implicit && { solver: implicit.history }),
      ...this.multistep?.state(),
    };
  }

  load(state: State): void {
    this.density.set(state.density as Float64Array);
    this.multistep?.load(state);
    this.implicit?.history.set(state.solver as Float64Array);
    this.time = state.clock as number;
    this.collapsed = state.collapsed as number;
    this.monotoneShare = state.monotoneShare as number;
    this.refresh();
  }

  watched(): readonly Float64Array[] {
    return [this.density];
  }

  diagnostics(): Record<string, number> {
    const { volumes, problem, monotoneShare } = this;
    const { mass, energy, min, max } = this.totals();
    if (this.collapsed && !this.stopped()) {
      const found = `a peak collapsed to the width of the cells at t = ${formatNumber(this.time)}`;
      const mend = "set stopAtBlowUp to end there, or use more cells";
      this.warnings.add("collapse", `${found}, and from then on depends on the grid; ${mend}`);
    }
    return {
      mass,
      energy,
      min,
      max,
      ...(problem.chemotaxis && { attractantMass: integral(volumes, this.equilibrium.attractant) }),
      ...(problem.order === 4 && problem.grid.dimension < 3 && { monotoneShare }),
    };
  }

  snapshot(fields?: readonly string[]): Omit<Snapshot, "time"> {
    const { view, problem } = this;
    const available = {
      density: () => view.field(this.density),
      ...(problem.chemotaxis && { attractant: () => view.field(this.equilibrium.attractant) }),
    };
    return { mesh: view.mesh, fields: pickFields(available, fields) };
  }

  private promise(): void {
    const { source, order, chemotaxis } = this.problem;
    const highOrder =
      "order 4 is not monotone at this step and spacing; use order 2, which always is";
    const rounding = "rounding has built up in the solves; take shorter steps";
    const why = (): string => (order === 4 ? highOrder : rounding);
    if (!source)
      this.guarantees.push({ of: "mass", is: "constant", slack: 1e-11, why: () => rounding });
    const draining = (): boolean => !!source && extremes(source.at(this.time)).min < 0;
    this.guarantees.push({
      of: "min",
      is: "nonNegative",
      scale: () => this.totals().max,
      why: () => (draining() ? "the source takes away more than is there; weaken it" : why()),
    });
    if (!this.dissipates) return;
    const repels = chemotaxis && chemotaxis.sensitivity < 0;
    this.guarantees.push({
      of: "energy",
      is: "falling",
      scale: () => this.totals().terms,
      why: () => (repels ? "a repellent overshoots in long steps; shorten them" : why()),
    });
  }

  private totals(): Totals {
    return (this.summed ??= this.sum(this.time));
  }

  /** Writes ∂ρ/∂t over `out`. */
  private rate(out: Float64Array): Float64Array {
    const { density, problem } = this;
    const { values, stiffness } = this.current();
    stiffness.multiply(out, density, values, 0, -problem.diffusivity);
    if (problem.source) addScaled(out, 1, problem.source.at(this.time));
    return out;
  }

  private prepare(time: number): void {
    const { equilibrium } = this;
    equilibrium.build(time);
    if (equilibrium.jump.size <= 1) return;
    const mend = equilibrium.jump.wraps
      ? "matter piles up where the box wraps round; if the potential is not periodic, make it so or use walls, and otherwise use more cells"
      : "the drift is too fast there; use more cells if the density goes there";
    this.warnings.add("jump", () => `${equilibrium.describeJump()}, so ${mend}`);
  }

  private testMonotonicity(dt: number): void {
    const { grid, diffusivity } = this.problem;
    if (grid.dimension === 3) return;
    const { rate, share } = sharpTest(this.equilibrium, 1 / (diffusivity * dt));
    this.monotoneShare = share;
    if (share === 1) return;
    this.warnings.add("monotonicity", () => {
      // Backward differences take an Euler step that is shorter by these factors.
      const shortest = [1, 3 / 2, 11 / 6][this.order - 1] / (diffusivity * rate);
      const mend =
        rate > 0
          ? `raise the step above ${formatNumber(shortest, 3)}, use more cells, or use order 2`
          : "no step passes on this grid, so use more cells, or order 2";
      const found = `order 4 fails its test of monotonicity at t = ${formatNumber(this.time)}`;
      return `${found}: positivity and falling energy are monitored but not assured; ${mend}`;
    });
  }

  private tooLong(dt: number): string {
    const limit = formatNumber(this.stableStep());
    return `the step ${formatNumber(dt)} exceeds the explicit limit ${limit}; shorten it, or use gauss-lobatto`;
  }
}
