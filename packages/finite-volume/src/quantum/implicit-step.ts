import { SolveError } from "@np/core";
import { addScaled } from "@np/core/dense";
import { Gmres } from "@np/core/iterative";
import type { Newton, NewtonOptions } from "@np/core/newton";
import { DirectSolver } from "../grid/direct.js";
import { integral } from "../grid/mass.js";
import { LaplacianSpectrum } from "../grid/spectrum.js";
import { positiveNewton } from "../stepping/positive-newton.js";
import type { StepEquations } from "./equations.js";
import type { QuantumProblem } from "./problem.js";

/** The largest relative change of a value in Newton's last update. */
const TOLERANCE = 1e-11;
/** No value loses more than half in an update, and beside a vacuum one may fall by many decades. */
const MOST_ITERATIONS = 400;
/** After the iteration has failed, so many steps go straight to the factorisation. */
const STEPS_AFTER_FAILURE = 10;

/** Newton's method on a step: with LU factors in 1D, and otherwise with GMRES while that works. */
export class ImplicitStep {
  /** How many more steps go straight to the factorisation. It is part of the state. */
  directSteps = 0;
  private readonly direct: DirectSolver;
  private byFactors?: Newton;
  private byIteration?: Newton;
  private tabulate?: () => void;

  constructor(
    private readonly problem: QuantumProblem,
    private readonly equations: StepEquations,
    private readonly density: Float64Array,
  ) {
    const { entries } = equations;
    this.direct = new DirectSolver(problem.grid, { entries, reach: 2, definite: false });
  }

  /** Takes the density through a step that ends at `time`. A forecast gives the mobility and the guess. */
  solve(dt: number, time: number, forecast?: Float64Array): void {
    const { density } = this;
    this.equations.begin(density, dt, time, forecast);
    if (forecast) density.set(forecast);
    if (this.directSteps > 0) this.directSteps--;
    else if (this.problem.grid.dimension > 1) {
      try {
        this.byIteration ??= this.iterativeNewton();
        this.tabulate?.();
        this.byIteration.solve(density);
        return;
      } catch (failure) {
        if (!(failure instanceof SolveError && this.direct.affordable)) throw failure;
        this.directSteps = STEPS_AFTER_FAILURE;
      }
    }
    (this.byFactors ??= this.directNewton()).solve(density);
  }

  private newton(options: Pick<NewtonOptions, "linearise" | "solve" | "reuseJacobian">): Newton {
    const { density } = this;
    const { size, volumes } = this.problem.grid;
    return positiveNewton({
      ...options,
      size,
      residual: this.equations.residual,
      solve(update, b) {
        options.solve(update, b);
        // The exact update moves no mass, and a multiple of u is what the solvers see least of.
        addScaled(update, -integral(volumes, update) / integral(volumes, density), density);
      },
      keep: 0.5,
      tolerance: TOLERANCE,
      maxIterations: MOST_ITERATIONS,
    });
  }

  private directNewton(): Newton {
    const { direct, equations } = this;
    const { size, volumes } = this.problem.grid;
    const scale = new Float64Array(size);
    return this.newton({
      reuseJacobian: true,
      linearise(u) {
        scale.set(u);
        equations.linearise(u);
        direct.factor();
      },
      solve(update, b) {
        for (let i = 0; i < size; i++) update[i] = volumes[i] * b[i];
        direct.solve(update, update);
        for (let i = 0; i < size; i++) update[i] *= scale[i];
      },
    });
  }

  /**
   * For δu/√u the Jacobian is close to 1 + dt (bΔ² − TΔ), whose inverse is applied from the left: the
   * residual then measures the error, and not the rounding of a fourth derivative.
   */
  private iterativeNewton(): Newton {
    const { problem, equations } = this;
    const { grid, bohm, temperature } = problem;
    const { size } = grid;
    const spectrum = new LaplacianSpectrum(grid, { threads: problem.threads });
    const { roots } = equations;
    const [smoothing, guess] = [0, 1].map(() => new Float64Array(size));
    const scaled = problem.kernels.array();
    // The mode that dt leaves alone is √u and not the constant, which is damped like the next one.
    const lowest = spectrum.eigenvalues.subarray(1).reduce((a, b) => Math.min(a, b));
    this.tabulate = () => {
      const { dt } = equations;
      for (let k = 0; k < size; k++) {
        const k2 = k ? spectrum.eigenvalues[k] : lowest;
        smoothing[k] = 1 / (1 + dt * k2 * (bohm * k2 + temperature));
      }
    };
    const gmres = new Gmres({
      size,
      operator(out, x) {
        equations.multiply(out, x);
        spectrum.apply(out, smoothing, out);
      },
      restart: 30,
      maxIterations: this.direct.affordable ? 150 : 1500,
      confirm: false,
      allocate: () => problem.kernels.array(),
    });
    return this.newton({
      linearise: (u) => equations.linearise(u),
      solve(update, b) {
        for (let i = 0; i < size; i++) guess[i] = b[i] / roots[i];
        spectrum.apply(guess, smoothing, guess);
        let change = 0;
        for (let i = 0; i < size; i++)
          if (Math.abs(guess[i]) > change * roots[i]) change = Math.abs(guess[i]) / roots[i];
        // As closely as Newton's own error warrants, and no closer than the last update needs.
        const share = Math.max(Math.min(0.1 * change, 1e-3), (0.03 * TOLERANCE) / change);
        if (share < 0.3) gmres.solve(scaled.fill(0), guess, share);
        const found = share < 0.3 ? scaled : guess;
        for (let i = 0; i < size; i++) update[i] = found[i] * roots[i];
      },
    });
  }
}
