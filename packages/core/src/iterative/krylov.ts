import type { Operator } from "../dense/factor.js";
import { norm, requireLength } from "../dense/vectors.js";
import { requireCount, requireFlag, requireKnownKeys, requirePositive } from "../options/checks.js";
import { InputError, SolveError } from "../errors/errors.js";

/** A system A x = b, and how closely to solve it. */
export interface KrylovOptions {
  /** Number of unknowns. */
  size: number;
  /** The product with A. */
  operator: Operator;
  /** A fixed linear map close to A⁻¹. @defaultValue none */
  preconditioner?: Operator;
  /**
   * Stop at ‖b − A x‖ ≤ tolerance ‖b‖. Where round-off in A x forbids that, the least residual
   * within reach is accepted if it is below 1e-7. @defaultValue 1e-10
   */
  tolerance?: number;
  /** @defaultValue twice `size`, at least 200 and at most 20,000 */
  maxIterations?: number;
  /**
   * Whether to confirm convergence with one more product. Leave that out only where an outer
   * iteration corrects the result. @defaultValue true
   */
  confirm?: boolean;
  /** Makes the solver's vectors, such as in a `Workspace` whose kernels are the operator. */
  allocate?(length: number): Float64Array;
}

/** How an iteration ended. */
export interface Convergence {
  readonly iterations: number;
  /** The relative residual, computed afresh from the solution. Without `confirm`, the tolerance. */
  readonly residual: number;
}

const ROUND_OFF_LIMIT = 1e-7;

/** What the Krylov methods share. The constructor allocates, and {@link solve} does not. */
export abstract class KrylovSolver {
  protected readonly size: number;
  protected readonly operator: Operator;
  protected readonly precondition: Operator;
  protected readonly vector: () => Float64Array;
  /** Iterations that the present solve may still take. */
  protected remaining = 0;
  private readonly tolerance: number;
  private readonly maxIterations: number;
  private readonly confirm: boolean;
  private readonly residual: Float64Array;

  protected constructor(
    private readonly name: string,
    options: KrylovOptions,
    ownKeys: readonly string[] = [],
  ) {
    const keys = [
      "size",
      "operator",
      "preconditioner",
      "tolerance",
      "maxIterations",
      "confirm",
      "allocate",
      ...ownKeys,
    ];
    requireKnownKeys(options, keys as (keyof KrylovOptions)[]);
    this.size = requireCount(options.size, ["size"], 0);
    this.operator = requireOperator(options.operator, "operator");
    const copy: Operator = (out, x) => out.set(x);
    this.precondition = requireOperator(options.preconditioner ?? copy, "preconditioner");
    this.tolerance = requirePositive(options.tolerance ?? 1e-10, ["tolerance"]);
    const usual = Math.min(Math.max(2 * this.size, 200), 20_000);
    this.maxIterations = requireCount(options.maxIterations ?? usual, ["maxIterations"]);
    this.confirm = requireFlag(options.confirm ?? true, ["confirm"]);
    this.vector = () => options.allocate?.(this.size) ?? new Float64Array(this.size);
    this.residual = this.vector();
  }

  /**
   * Improves the guess `x` until it solves A x = b, or throws `SolveError` with the residual.
   * @param tolerance For this solve alone, as in an inexact Newton step.
   */
  solve(x: Float64Array, b: Float64Array, tolerance: number = this.tolerance): Convergence {
    requireLength(x, this.size, "x");
    requireLength(b, this.size, "b");
    if (x === b) throw new InputError("is the same array as b; give each its own", ["x"]);
    const scale = norm(b);
    if (scale === 0) {
      x.fill(0);
      return { iterations: 0, residual: 0 };
    }
    this.remaining = this.maxIterations;
    // Recurrences drift from b − A x, so each claim of convergence is checked, and resumed if false.
    let outcome: Outcome = "paused";
    for (let previous = Infinity; ;) {
      const iterations = this.maxIterations - this.remaining;
      if (outcome === "converged" && !this.confirm) return { iterations, residual: tolerance };
      const residual = this.measure(x, b) / scale;
      const stalled = (outcome === "converged" || outcome === "spanned") && residual > previous / 2;
      if (residual <= tolerance || (stalled && residual <= ROUND_OFF_LIMIT)) {
        return { iterations, residual };
      }
      const cause = this.failure(outcome, residual, stalled);
      if (cause) {
        const reason = `${this.name} failed after ${iterations} iterations: ${cause}`;
        throw new SolveError(reason, { residual });
      }
      previous = residual;
      outcome = this.iterate(x, this.residual, tolerance * scale);
    }
  }

  /** Advances x from its residual r, which it may overwrite, towards ‖r‖ ≤ target. */
  protected abstract iterate(x: Float64Array, r: Float64Array, target: number): Outcome;

  private measure(x: Float64Array, b: Float64Array): number {
    const r = this.residual;
    let zeros = 0;
    while (zeros < x.length && x[zeros] === 0) zeros++;
    if (zeros === x.length) r.set(b);
    else {
      this.operator(r, x);
      for (let i = 0; i < r.length; i++) r[i] = b[i] - r[i];
    }
    return norm(r);
  }

  private failure(outcome: Outcome, residual: number, stalled: boolean): string | undefined {
    if (!Number.isFinite(residual) || outcome === "not finite") {
      return "it met NaN or overflow; check the matrix, the right-hand side and the guess";
    }
    if (outcome === "indefinite") {
      return "the matrix or the preconditioner is not positive definite; look for a missing boundary condition, or use GMRES";
    }
    if (outcome === "singular" || stalled) {
      return "the matrix is singular or nearly so; look for a missing boundary condition";
    }
    if (this.remaining > 0) return undefined;
    return "the residual is still too large; use a stronger preconditioner, or raise maxIterations";
  }
}

/** Why a run of iterations ended. After `paused` it starts again if any iterations remain; `spanned` has no direction left. */
export type Outcome = "converged" | "spanned" | "paused" | "indefinite" | "singular" | "not finite";

/** Returns an option that must be an operator. */
export function requireOperator(operator: Operator, name: string): Operator {
  if (typeof operator === "function") return operator;
  throw new InputError("give a function (out, x), such as csrOperator(a) or factor.solve", [name]);
}
