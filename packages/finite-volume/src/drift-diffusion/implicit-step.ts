import { SolveError } from "@np/core";
import { addScaled, extremes, norm } from "@np/core/dense";
import { BiCgStab } from "@np/core/iterative";
import { DirectSolver, type Entries } from "../grid/direct.js";
import type { Equilibrium } from "./equilibrium.js";
import type { DriftProblem } from "./problem.js";

/** The residual that is left, relative to the density. */
const TOLERANCE = 1e-11;
/** Even a tiny change is found to this share of itself, lest it pass for a steady state. */
const LEAST_REDUCTION = 1e-3;
/** A forecast is off by about the error of the step, which is worth removing only this far… */
const FORECAST_REDUCTION = 0.02;
/** …and to this residual, should the step be a long one. */
const FORECAST_TOLERANCE = 1e-4;
/** In 2D a factorisation costs about as much as this many steps by iteration, at any size. */
const STEPS_TO_PAY_OFF = 25;
/** After the iteration has failed, so many steps go straight to the factorisation. */
const STEPS_AFTER_FAILURE = 20;

/** Slots of {@link ImplicitStep.history}. */
const [LAST_STEP, REPEATS, DIRECT_STEPS] = [0, 1, 2];

/**
 * Solves (W + D dt S M⁻¹) ρ = W b. The iteration works on ρ itself: in the symmetric form its error
 * would be relative to the largest ρ/√M, and swamp a density that starts far up a potential.
 */
export class ImplicitStep {
  /** What the choice of solver depends on, and so part of the state. */
  readonly history = new Float64Array(3);
  private readonly direct: DirectSolver;
  private iteration?: { solver: BiCgStab; smoothing: Float64Array; damping: Float64Array };
  private readonly given: Float64Array;
  private readonly residual: Float64Array;
  private readonly change: Float64Array;
  private readonly work: Float64Array;
  /** D dt, now and in the factors. */
  private spread = 0;
  private factored = NaN;

  constructor(
    private readonly problem: DriftProblem,
    private readonly equilibrium: Equilibrium,
  ) {
    const { grid, order } = problem;
    this.direct = new DirectSolver(grid, {
      entries: this.entries,
      reach: order / 2,
      definite: true,
    });
    [this.given, this.residual, this.change, this.work] = [0, 1, 2, 3].map(() =>
      equilibrium.kernels.array(),
    );
  }

  /** Replaces b by ρ, perhaps with a forecast of it. The equilibrium is up to date. */
  solve(density: Float64Array, dt: number, forecast?: Float64Array): void {
    const { history, direct } = this;
    const { dimension } = this.problem.grid;
    // Steps that differ by rounding alone share their factors.
    this.spread = Number((this.problem.diffusivity * dt).toPrecision(14));
    history[REPEATS] = this.spread === history[LAST_STEP] ? history[REPEATS] + 1 : 0;
    history[LAST_STEP] = this.spread;
    const paysOff =
      dimension === 2 && this.equilibrium.steady && history[REPEATS] >= STEPS_TO_PAY_OFF;
    const factor = dimension === 1 || history[DIRECT_STEPS] > 0 || (paysOff && direct.affordable);
    history[DIRECT_STEPS] = Math.max(0, history[DIRECT_STEPS] - 1);
    if (factor) return this.substitute(density);
    this.given.set(density);
    try {
      this.iterate(density, forecast);
    } catch (failure) {
      if (!(failure instanceof SolveError && direct.affordable)) throw failure;
      history[DIRECT_STEPS] = STEPS_AFTER_FAILURE;
      density.set(this.given);
      this.substitute(density);
    }
  }

  /** The symmetric form, for ρ/√M. Its entries hold only ratios of neighbouring M. */
  private readonly entries: Entries = (add) => {
    const { spread, work: roots } = this;
    const { values, stiffness } = this.equilibrium;
    const { size, upper } = stiffness.links;
    const { volumes } = this.problem.grid;
    for (let i = 0; i < size; i++) {
      roots[i] = Math.sqrt(values[i]);
      add(i, i, volumes[i] + spread * (stiffness.diagonal[i] / values[i]));
    }
    for (let link = 0; link < upper.length;) {
      for (let i = 0; i < size; i++, link++) {
        const j = upper[link];
        if (j === i) continue;
        const entry = -spread * (stiffness.weights[link] / (roots[i] * roots[j]));
        add(i, j, entry);
        add(j, i, entry);
      }
    }
  };

  /** At order 2 the substitutions only ever add, so even the far tails keep their digits. */
  private substitute(density: Float64Array): void {
    const { values, steady } = this.equilibrium;
    const { volumes } = this.problem.grid;
    const { work: roots } = this;
    if (!steady || this.factored !== this.spread) {
      this.factored = NaN;
      this.direct.factor();
      this.factored = this.spread;
    }
    for (let i = 0; i < roots.length; i++)
      density[i] *= volumes[i] / (roots[i] = Math.sqrt(values[i]));
    this.direct.solve(density, density);
    for (let i = 0; i < roots.length; i++) density[i] *= roots[i];
  }

  /** out = x + D dt W⁻¹ S (x/M), in the kernels' memory. */
  private readonly operator = (out: Float64Array, x: Float64Array): void => {
    const { values, stiffness } = this.equilibrium;
    stiffness.multiply(out, x, values, 1, this.spread);
  };

  /** The preconditioner is a step of plain diffusion, damped where the drift drains a node fast. */
  private prepareIteration(): BiCgStab {
    const { spread, problem, equilibrium } = this;
    const { spectrum, values, stiffness } = equilibrium;
    const { size, volumes, spacing } = problem.grid;
    const { solver, smoothing, damping } = (this.iteration ??= {
      smoothing: new Float64Array(size),
      damping: new Float64Array(size),
      solver: new BiCgStab({
        size,
        operator: this.operator,
        preconditioner(out, x) {
          spectrum.apply(out, smoothing, x);
          if (equilibrium.jump.size > 1) for (let i = 0; i < size; i++) out[i] *= damping[i];
        },
        maxIterations: this.patience(),
        allocate: () => equilibrium.kernels.array(),
      }),
    });
    const { eigenvalues } = spectrum;
    for (let k = 0; k < size; k++) smoothing[k] = 1 / (1 + spread * eigenvalues[k]);
    if (equilibrium.jump.size <= 1) return solver;
    const usual = spacing.reduce((sum, h) => sum + (spread * (problem.order + 1)) / h ** 2, 1);
    for (let i = 0; i < size; i++) {
      const diagonal = 1 + (spread * stiffness.diagonal[i]) / (values[i] * volumes[i]);
      damping[i] = diagonal > usual ? usual / diagonal : 1;
    }
    return solver;
  }

  /** The iterations after which a factorisation would have been the cheaper way. */
  private patience(): number {
    const { dimension, size } = this.problem.grid;
    if (!this.direct.affordable) return 2000;
    return Math.ceil(20 + (dimension === 2 ? 0.05 * Math.sqrt(size) : size / 400));
  }

  private iterate(density: Float64Array, forecast?: Float64Array): void {
    const { given, residual, change, spread, problem } = this;
    const solver = this.prepareIteration();
    if (forecast) density.set(forecast);
    this.operator(residual, density);
    for (let i = 0; i < given.length; i++) residual[i] = given[i] - residual[i];
    const scale = norm(given);
    let first = norm(residual);
    // The forecast or the old density is the guess, unless zero is a better one.
    const close = first < scale;
    if (!close) {
      density.fill(0);
      residual.set(given);
      first = scale;
    }
    if (first === 0) return;
    const rounding = problem.grid.spacing.reduce((sum, h) => sum + (1e-15 * spread) / h ** 2, 0);
    const tight = Math.min(LEAST_REDUCTION, (TOLERANCE * scale) / first);
    const tolerance =
      forecast && close
        ? Math.min(FORECAST_REDUCTION, (FORECAST_TOLERANCE * scale) / first)
        : tight;
    solver.solve(change.fill(0), residual, Math.max(rounding, tolerance));
    addScaled(density, 1, change);
    if (problem.order === 2 && extremes(density).min <= 0 && extremes(given).min >= 0)
      this.relax(density);
  }

  /**
   * The exact solution is positive, but where it is smaller than the iteration's error the iterate
   * may not be. One Jacobi sweep from its positive part is, and lies no further from the solution.
   */
  private relax(density: Float64Array): void {
    const { given, spread, work: g } = this;
    const { values, stiffness } = this.equilibrium;
    const { weights, diagonal } = stiffness;
    const { size, upper } = stiffness.links;
    const { volumes } = this.problem.grid;
    for (let i = 0; i < size; i++) g[i] = Math.max(density[i], 0) / values[i];
    density.fill(0);
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        density[i] += weights[face] * g[upper[face]];
        density[upper[face]] += weights[face] * g[i];
      }
    }
    for (let i = 0; i < size; i++) {
      const kept = volumes[i] + spread * (diagonal[i] / values[i]);
      density[i] = (volumes[i] * given[i] + spread * density[i]) / kept;
    }
  }
}
