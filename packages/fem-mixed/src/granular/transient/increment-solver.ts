import { SolveError, type State } from "@np/core";
import { maxNorm } from "@np/core/dense";
import { ConstrainedSystem } from "@np/core/elements";
import { bounds, measure } from "@np/core/mesh";
import { Newton } from "@np/core/newton";
import { multiply, SparseLu } from "@np/core/sparse";
import type { Body } from "../body.js";
import type { Equations } from "./equations.js";
import type { Motion } from "./motion.js";
import type { BedState, Increment } from "./state.js";

const MOST_ITERATIONS = 30;
/** Factors serve the next increment too if this one took no more solves, and its length hardly differs. */
const [FEW_SOLVES, SAME_LENGTH] = [3, 0.02];

/** Newton's method on the displacements and the fluidity of one increment together. */
export class IncrementSolver {
  /** The relative sizes of the updates in the last solve. */
  readonly updates: number[] = [];
  /** Back substitutions and factorisations in the last solve, whether or not it failed. */
  readonly work = { solves: 0, factorisations: 0 };
  /** The values of the constraints, for `Motion.prescribe` to fill. */
  readonly prescribed: Float64Array;
  private readonly system: ConstrainedSystem;
  private readonly lu: SparseLu;
  private readonly newton: Newton;
  private readonly free: Float64Array;
  private readonly load: Float64Array;
  private readonly guess: Float64Array;
  private readonly product: Float64Array;
  /** The component of each free unknown, and the amount of each component that is worth one length. */
  private readonly kinds: Uint8Array;
  private readonly units = Float64Array.of(1, 1, 1, 1);
  private readonly cellSize: number;
  /** The length of the increment that the factors were made for, if they are to be kept; else 0. */
  private factoredStep = 0;

  constructor(
    body: Body,
    private readonly state: BedState,
    private readonly increment: Increment,
    private readonly motion: Motion,
    private readonly equations: Equations,
    private readonly settings: { tolerance: number; reuseJacobian: boolean },
  ) {
    const system = (this.system = new ConstrainedSystem(equations.matrix, motion.constraints));
    const size = system.free.length;
    this.lu = new SparseLu(system.matrix);
    this.prescribed = new Float64Array(motion.constraints.length);
    [this.free, this.load] = [size, size].map((length) => new Float64Array(length));
    [this.guess, this.product] = [0, 0].map(() => new Float64Array(increment.values.length));
    this.kinds = Uint8Array.from(system.free, (unknown) => unknown % increment.components);
    this.cellSize = (measure(body.mesh) / state.logVolume.length) ** (1 / body.mesh.dimension);
    if (body.axisymmetric) this.units[2] = 1 / bounds(body.mesh)[1][0];
    this.newton = new Newton({
      size,
      residual: (out, x) => {
        system.expand(increment.values, x);
        equations.assemble(false);
        system.reduceResidual(out, equations.vector);
        if (Number.isNaN(maxNorm(equations.vector))) out.fill(NaN);
      },
      linearise: () => {
        if (this.work.solves > 0 || !this.factoredStep) this.factor();
      },
      solve: (update, b) => this.substitute(update, b),
      updateSize: (x, update) => this.updateSize(x, update),
      maxIterations: MOST_ITERATIONS,
      ...settings,
    });
  }

  /** Solves the increment for the values in `prescribed`, and returns the failure if there is one. */
  attempt(): SolveError | undefined {
    const { system, increment, free } = this;
    this.updates.length = this.work.solves = this.work.factorisations = 0;
    if (!(Math.abs(increment.dt / this.factoredStep - 1) <= SAME_LENGTH)) this.factoredStep = 0;
    this.setFluidityUnit(this.factoredStep || increment.dt);
    system.setValues(this.prescribed);
    this.motion.extrapolate(increment);
    for (let k = 0; k < free.length; k++) free[k] = increment.values[system.free[k]];
    try {
      this.followWalls();
      this.newton.solve(free);
      if (this.work.solves > FEW_SOLVES || !this.settings.reuseJacobian) this.factoredStep = 0;
      return undefined;
    } catch (error) {
      this.factoredStep = 0;
      if (error instanceof SolveError) return error;
      throw error;
    }
  }

  /** What the next solve depends on: the matrix whose factors it will start with, if any. */
  save(): State {
    const { factoredStep, system } = this;
    return { factoredStep, factored: system.matrix.value.slice(0, factoredStep ? undefined : 0) };
  }

  restore(state: State): void {
    this.factoredStep = state.factoredStep as number;
    if (!this.factoredStep) return;
    this.system.matrix.value.set(state.factored as Float64Array);
    this.lu.factor();
  }

  private setFluidityUnit(dt: number): void {
    this.units[3] = 1 / (this.cellSize * (dt || 1));
  }

  /**
   * Where the walls depart from the guess, as when they start, the tangent spreads that through the
   * body. Otherwise the cells at the wall would take all of it, and yield or open at once.
   */
  private followWalls(): void {
    const { system, increment, equations, guess, product, load, free, units } = this;
    const { values, components } = increment;
    system.expand(guess, free);
    let [gap, size] = [0, 0];
    for (let k = 0; k < guess.length; k++) {
      size = Math.max(size, Math.abs(guess[k]) / units[k % components]);
      guess[k] -= values[k];
      gap = Math.max(gap, Math.abs(guess[k]) / units[k % components]);
    }
    if (gap <= 1e-8 * size) return;
    this.factor();
    multiply(product, equations.matrix, guess);
    for (let k = 0; k < product.length; k++) product[k] += equations.vector[k];
    system.reduceResidual(load, product);
    this.substitute(load, load);
    for (let k = 0; k < free.length; k++) free[k] -= load[k];
  }

  /** Columns are scaled to one unit, so that the pivots do not depend on the user's units. */
  private factor(): void {
    const { system, equations, kinds, units } = this;
    const { value, column } = system.matrix;
    equations.assemble(true);
    if (Number.isNaN(maxNorm(equations.vector))) throw new SolveError("the grains are in tension");
    system.updateMatrix();
    this.setFluidityUnit((this.factoredStep = this.increment.dt));
    for (let k = 0; k < value.length; k++) value[k] *= units[kinds[column[k]]];
    this.work.factorisations++;
    this.lu.factor();
  }

  private substitute(out: Float64Array, b: Float64Array): void {
    this.work.solves++;
    this.lu.solve(out, b);
    for (let k = 0; k < out.length; k++) out[k] *= this.units[this.kinds[k]];
  }

  /** Displacements and fluidities each count against their largest, or a share of the elastic strain. */
  private updateSize(x: Float64Array, update: Float64Array): number {
    const { kinds, units } = this;
    const floor = 0.01 * this.cellSize * maxNorm(this.state.logVolume) + Number.MIN_VALUE;
    let [moved, moving, flowed, flowing] = [0, floor, 0, floor];
    for (let k = 0; k < x.length; k++) {
      const change = Math.abs(update[k]) / units[kinds[k]];
      const size = Math.abs(x[k] + update[k]) / units[kinds[k]];
      if (kinds[k] < 3) {
        if (change > moved) moved = change;
        if (size > moving) moving = size;
      } else {
        if (change > flowed) flowed = change;
        if (size > flowing) flowing = size;
      }
    }
    const size = Math.max(moved / moving, flowed / flowing);
    this.updates.push(size);
    return size;
  }
}
