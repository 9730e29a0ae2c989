import type { Operator } from "../dense/factor.js";
import { addScaled, dot, norm, setScaled } from "../dense/vectors.js";
import {
  requireChoice,
  requireCount,
  requireKnownKeys,
  requirePositive,
} from "../options/checks.js";
import { SolveError } from "../errors/errors.js";
import { requireOperator } from "./krylov.js";
import { fillWithNoise } from "./noise.js";

/** A symmetric operator, and the end of its spectrum to find. */
export interface LanczosOptions {
  /** Number of unknowns. */
  size: number;
  operator: Operator;
  /** @defaultValue "largest" */
  end?: "largest" | "smallest";
  /** Stop when `error` is this share of the eigenvalue, or is round-off. @defaultValue 1e-3 */
  tolerance?: number;
  /** @defaultValue 5000 */
  maxIterations?: number;
  /**
   * For unknowns that are split over ranks: a number for each that is the same wherever it is kept,
   * or 0 for an unused entry, and the inner product over all ranks.
   * @internal
   */
  split?: { readonly seeds: Float64Array; readonly dot: typeof dot };
}

/** An estimate of an extreme eigenvalue. */
export interface EigenvalueEstimate {
  /** Lies inside the spectrum, and is usually far closer to its end than `error`. */
  readonly value: number;
  /** ‖A v − value v‖ for a unit vector v: some eigenvalue is at most this far from `value`. */
  readonly error: number;
  /** Products with the operator. */
  readonly iterations: number;
}

/**
 * The largest eigenvalue of the tridiagonal matrix T with diagonal α and couplings β, whose
 * spectrum lies within ±radius, and the last component of its unit eigenvector.
 */
function topRitzPair(alpha: number[], beta: number[], radius: number): [number, number] {
  const n = alpha.length;
  const pivot = new Float64Array(n);
  // shift − T is positive definite just when the shift is above the whole spectrum.
  const isAbove = (shift: number): boolean =>
    alpha.every((a, i) => (pivot[i] = shift - a - (i ? beta[i - 1] ** 2 / pivot[i - 1] : 0)) > 0);
  let low = -2 * radius;
  let high = 2 * radius;
  for (let halving = 0; halving < 54; halving++) {
    const middle = (low + high) / 2;
    if (isAbove(middle)) high = middle;
    else low = middle;
  }
  isAbove(high + 4 * Number.EPSILON * radius);
  // Inverse iteration. The couplings are positive, and so is the eigenvector.
  const vector = new Float64Array(n).fill(1);
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 1; i < n; i++) vector[i] += (beta[i - 1] / pivot[i - 1]) * vector[i - 1];
    vector[n - 1] /= pivot[n - 1];
    for (let i = n - 2; i >= 0; i--) vector[i] = (vector[i] + beta[i] * vector[i + 1]) / pivot[i];
    setScaled(vector, 1 / norm(vector), vector);
  }
  return [high, vector[n - 1]];
}

/**
 * The largest or smallest eigenvalue of a symmetric operator, by Lanczos iteration from a fixed
 * start. It keeps three vectors. For K v = λ M v with diagonal M, pass M^(−½) K M^(−½).
 */
export function extremeEigenvalue(options: LanczosOptions): EigenvalueEstimate {
  requireKnownKeys(options, ["size", "operator", "end", "tolerance", "maxIterations", "split"]);
  const size = requireCount(options.size, ["size"]);
  const operator = requireOperator(options.operator, "operator");
  const end = requireChoice(options.end ?? "largest", ["largest", "smallest"], ["end"]);
  const tolerance = requirePositive(options.tolerance ?? 1e-3, ["tolerance"]);
  const maxIterations = requireCount(options.maxIterations ?? 5000, ["maxIterations"]);
  const sign = end === "largest" ? 1 : -1;
  const { split } = options;
  const inner = split?.dot ?? dot;
  const lengthOf = (x: Float64Array): number => Math.sqrt(inner(x, x));

  let previous: Float64Array = new Float64Array(size);
  let current = fillWithNoise(new Float64Array(size), split?.seeds);
  let next: Float64Array = new Float64Array(size);
  setScaled(current, 1 / lengthOf(current), current);
  const alpha: number[] = [];
  const beta: number[] = [];
  for (let iterations = 1, coupling = 0, radius = 0, nextCheck = 1; ; iterations++) {
    operator(next, current);
    addScaled(next, -coupling, previous);
    const diagonal = inner(next, current);
    addScaled(next, -diagonal, current);
    const length = lengthOf(next);
    radius = Math.max(radius, coupling + Math.abs(diagonal) + length);
    if (!Number.isFinite(radius)) {
      throw new SolveError("Lanczos met NaN or overflow in the operator", { residual: NaN });
    }
    if (radius === 0) return { value: 0, error: 0, iterations };
    alpha.push(sign * diagonal);
    beta.push((coupling = length));

    const roundOff = 1e-13 * radius;
    if (iterations >= nextCheck || length <= roundOff) {
      const [top, lastComponent] = topRitzPair(alpha, beta, radius);
      const error = length * lastComponent;
      // A few steps at least, or one outlier above a tight cluster would go unseen.
      const trusted = iterations >= Math.min(split ? Infinity : size, 8, maxIterations);
      if (length <= roundOff || (trusted && error <= tolerance * Math.abs(top) + roundOff)) {
        return { value: sign * top, error, iterations };
      }
      if (iterations === maxIterations) {
        const reason = `Lanczos did not find the ${end} eigenvalue in ${iterations} iterations`;
        const mend = "check that the operator is symmetric, or raise tolerance or maxIterations";
        throw new SolveError(`${reason}; ${mend}`, { residual: error / Math.abs(top) });
      }
      nextCheck = Math.min(maxIterations, iterations + 1 + (iterations >> 5));
    }
    setScaled(next, 1 / length, next);
    [previous, current, next] = [current, next, previous];
  }
}
