import { addScaled, maxNorm, norm, requireLength, setScaled } from "../dense/vectors.js";
import { requireCount, requireKnownKeys, requirePositive } from "../options/checks.js";
import { InputError, SolveError } from "../errors/errors.js";
import type { NewtonOptions, NewtonReport } from "./api.js";

const REQUIRED_HOOKS = ["residual", "linearise", "solve"] as const;
const OPTIONAL_HOOKS = ["limitStep", "advance", "updateSize"] as const;
const SETTINGS = ["tolerance", "residualTolerance", "reuseJacobian", "maxIterations"] as const;
const MAX_HALVINGS = 30;
const FAST_CONTRACTION = 0.2;

/** Damped Newton iteration. The constructor allocates, and {@link solve} does not. */
export class Newton {
  private readonly tolerance: number;
  private readonly residualTolerance: number;
  private readonly maxIterations: number;
  private readonly f: Float64Array;
  private readonly update: Float64Array;
  private readonly start: Float64Array;
  private readonly before: Float64Array;
  /** ‖F‖ at the latest iterate, as a share of its first value. */
  private reached = 1;

  constructor(private readonly options: NewtonOptions) {
    requireKnownKeys(options, ["size", ...REQUIRED_HOOKS, ...OPTIONAL_HOOKS, ...SETTINGS]);
    for (const hook of [...REQUIRED_HOOKS, ...OPTIONAL_HOOKS.filter((name) => options[name])]) {
      if (typeof options[hook] !== "function") throw new InputError("give a function", [hook]);
    }
    const { tolerance = 1e-10, residualTolerance, maxIterations = 50 } = options;
    const size = requireCount(options.size, ["size"], 0);
    this.tolerance = requirePositive(tolerance, ["tolerance"]);
    this.residualTolerance =
      residualTolerance === undefined
        ? 0
        : requirePositive(residualTolerance, ["residualTolerance"]);
    this.maxIterations = requireCount(maxIterations, ["maxIterations"]);
    this.f = new Float64Array(size);
    this.update = new Float64Array(size);
    this.start = new Float64Array(size);
    this.before = new Float64Array(size);
  }

  /**
   * Moves the guess `x` to a root, where `residual` is called last. On failure, that of a linear
   * solve included, it puts the guess back and throws a retryable `SolveError`.
   */
  solve(x: Float64Array): NewtonReport {
    requireLength(x, this.start.length, "x");
    this.start.set(x);
    try {
      return this.iterate(x);
    } catch (error) {
      x.set(this.start);
      if (!(error instanceof SolveError)) throw error;
      const failure = { residual: this.reached, retryable: true };
      throw new SolveError(`Newton's method failed: ${error.reason}`, failure);
    }
  }

  private iterate(x: Float64Array): NewtonReport {
    const { options, f, update } = this;
    this.reached = NaN;
    options.residual(f, x);
    const first = norm(f);
    if (!Number.isFinite(first)) throw new SolveError("the residual of the guess is not finite");
    if (first === 0) return { iterations: 0, jacobians: 0, residual: 0 };
    this.reached = 1;

    let jacobians = 0;
    let keep = false;
    let previousSize = Infinity;
    for (let iterations = 1; iterations <= this.maxIterations; iterations++) {
      if (!keep) {
        options.linearise(x);
        jacobians++;
      }
      setScaled(f, -1, f);
      update.fill(0);
      options.solve(update, f);
      const size = this.updateSize(x);
      // An old Jacobian that no longer contracts may point anywhere, so its update is dropped.
      if (keep && !(size < previousSize) && !(size <= this.tolerance)) {
        keep = false;
        options.residual(f, x);
        continue;
      }
      const share = this.move(x);
      const residual = (this.reached = norm(f) / first);
      if (size <= this.tolerance || residual <= this.residualTolerance) {
        return { iterations, jacobians, residual };
      }
      keep = !!options.reuseJacobian && share === 1 && size <= FAST_CONTRACTION * previousSize;
      previousSize = size;
    }
    const mend = "take a shorter step or start from a closer guess";
    throw new SolveError(`no convergence in ${this.maxIterations} iterations; ${mend}`);
  }

  private updateSize(x: Float64Array): number {
    const largest = maxNorm(this.update);
    if (!Number.isFinite(largest)) throw new SolveError("the update is not finite");
    if (this.options.updateSize) return this.options.updateSize(x, this.update);
    return largest / Math.max(maxNorm(x), maxNorm(this.start));
  }

  /** Takes as much of the update as is allowed and leaves F finite. Returns that share. */
  private move(x: Float64Array): number {
    const { options, f, update, before } = this;
    let share = Math.min(1, options.limitStep?.(x, update) ?? 1);
    before.set(x);
    for (let halvings = 0; share > 0 && halvings <= MAX_HALVINGS; halvings++, share /= 2) {
      if (options.advance) options.advance(x, update, share);
      else addScaled(x, share, update);
      options.residual(f, x);
      if (Number.isFinite(norm(f))) return share;
      x.set(before);
    }
    throw new SolveError("no share of the update is admissible; take a shorter step");
  }
}
