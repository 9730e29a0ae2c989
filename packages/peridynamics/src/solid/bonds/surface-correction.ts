// Under a uniform strain, a point's bonds store the energy of the elasticity tensor Σ w n⊗n⊗n⊗n, where
// n is a bond's direction and w its weight. That sum is isotropic only for a full, continuous ball. The
// correction multiplies each weight by exp(λ·φ(n)), with φ the quartic monomials: the least change, in
// relative entropy, that restores the isotropic tensor. Factors are positive by construction.
import { dense, DenseCholesky, type Dense } from "@np/core/dense";

/** Factors are stored as whole multiples of 1/1024, so that bonds fall into few kinds. */
export const LEVELS_PER_UNIT = 1024;
export const MAX_LEVEL = 32 * LEVELS_PER_UNIT;

/** Gives way where no positive weights can be isotropic, as at a corner. */
const RIDGE = 0.03;
const TOLERANCE = 1e-4;
const MAX_ITERATIONS = 40;
/** A direction counts towards the rank if some bond leans this far out of the others' span. */
const LEAN = 0.3;

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** The bonds of one point. */
export class Family {
  count = 0;
  /** Unit vectors, three numbers each. */
  directions: Float64Array = new Float64Array(3 * 256);
  weights: Float64Array = new Float64Array(256);

  /** Adds the bond (x, y, z). A full ball's weights add up to d (d + 2) in d dimensions. */
  add(x: number, y: number, z: number, length: number, weight: number): void {
    if (this.count === this.weights.length) {
      this.directions = doubled(this.directions);
      this.weights = doubled(this.weights);
    }
    this.directions[3 * this.count] = x / length;
    this.directions[3 * this.count + 1] = y / length;
    this.directions[3 * this.count + 2] = z / length;
    this.weights[this.count++] = weight;
  }
}

function doubled(values: Float64Array): Float64Array {
  const larger = new Float64Array(2 * values.length);
  larger.set(values);
  return larger;
}

/** The projector onto the directions that a family spans, and their number. */
function span(
  { count, directions }: Family,
  dimension: number,
): { projector: number[]; rank: number } {
  const projector = new Array<number>(9).fill(0);
  const rest = [0, 0, 0];
  let rank = 0;
  for (; rank < dimension; rank++) {
    let longest = LEAN ** 2;
    let best: number[] | undefined;
    for (let bond = 0; bond < count; bond++) {
      for (let a = 0; a < 3; a++) {
        rest[a] = directions[3 * bond + a];
        for (let b = 0; b < 3; b++) rest[a] -= projector[3 * a + b] * directions[3 * bond + b];
      }
      const square = rest[0] ** 2 + rest[1] ** 2 + rest[2] ** 2;
      if (square > longest * (1 + 1e-9)) [longest, best] = [square, [...rest]];
    }
    if (!best) break;
    for (let k = 0; k < 9; k++) projector[k] += (best[Math.floor(k / 3)] * best[k % 3]) / longest;
  }
  return { projector, rank };
}

/** Fits the exponents λ of one family after another. */
export class SurfaceCorrection {
  /** Length of λ. */
  readonly terms: number;
  /** The four axes of each monomial. */
  private readonly axes: number[][] = [];
  /** Makes |φ(n)| = 1, so that the fit does not depend on how the body is turned. */
  private readonly scales: number[] = [];
  private readonly monomials: Float64Array;
  private readonly hessian: Dense;
  private readonly factor: DenseCholesky;
  private basis: Float64Array = new Float64Array(0);
  private corrected: Float64Array = new Float64Array(0);

  constructor(private readonly dimension: number) {
    for (let z = 0; z <= (dimension > 2 ? 4 : 0); z++) {
      for (let y = 0; y <= (dimension > 1 ? 4 - z : 0); y++) {
        const powers = [4 - y - z, y, z];
        this.axes.push(powers.flatMap((power, axis) => new Array<number>(power).fill(axis)));
        this.scales.push(Math.sqrt(24 / powers.reduce((p, power) => p * factorial(power), 1)));
      }
    }
    this.terms = this.axes.length;
    this.monomials = new Float64Array(this.terms);
    this.hessian = dense(this.terms, this.terms);
    this.factor = new DenseCholesky(this.hessian);
  }

  /** The level of a bond in the unit direction (x, y, z), from exponents that start at `at`. */
  level(exponents: Float64Array, at: number, x: number, y: number, z: number): number {
    this.evaluate(this.monomials, 0, x, y, z);
    let exponent = 0;
    for (let k = 0; k < this.terms; k++) exponent += exponents[at + k] * this.monomials[k];
    return Math.max(1, Math.min(MAX_LEVEL, Math.round(LEVELS_PER_UNIT * Math.exp(exponent))));
  }

  /** Writes a family's exponents from `at` on, and returns how many directions it spans. */
  fit(exponents: Float64Array, at: number, family: Family): number {
    const { terms, scales } = this;
    const { count, directions, weights } = family;
    if (count === 0) return this.dimension;
    if (this.corrected.length < count) {
      this.basis = new Float64Array(weights.length * terms);
      this.corrected = new Float64Array(weights.length);
    }
    let total = 0;
    for (let bond = 0; bond < count; bond++) {
      const k = 3 * bond;
      this.evaluate(this.basis, bond * terms, directions[k], directions[k + 1], directions[k + 2]);
      total += weights[bond];
    }
    const { projector, rank } = span(family, this.dimension);
    const target = this.isotropic(projector);
    // |n|⁴ = 1 is among the quartics: this multiple of it rescales all weights to the right trace.
    const scale = (rank * (rank + 2)) / total;
    const change = this.solve(family, scale, target);
    const uniform = this.isotropic([1, 0, 0, 0, 1, 0, 0, 0, 1]);
    for (let k = 0; k < scales.length; k++) {
      exponents[at + k] = change[k] + (Math.log(scale) * uniform[k]) / 3;
    }
    return rank;
  }

  /** The tensor P⊗P summed over the three pairings of its indices, in the basis φ. */
  private isotropic(p: readonly number[]): number[] {
    return this.axes.map(([a, b, c, d], k) => {
      const pairings = p[3 * a + b] * p[3 * c + d] + p[3 * a + c] * p[3 * b + d];
      return this.scales[k] * (pairings + p[3 * a + d] * p[3 * b + c]);
    });
  }

  private evaluate(out: Float64Array, at: number, x: number, y: number, z: number): void {
    const { dimension, scales } = this;
    let k = 0;
    for (let m = 0, zm = 1; m <= (dimension > 2 ? 4 : 0); m++, zm *= z) {
      for (let n = 0, yn = zm; n <= (dimension > 1 ? 4 - m : 0); n++, yn *= y, k++) {
        const power = 4 - m - n;
        const xp = (power & 1 ? x : 1) * (power & 2 ? x * x : 1) * (power & 4 ? x * x * x * x : 1);
        out[at + k] = scales[k] * yn * xp;
      }
    }
  }

  /** Newton's method on the convex dual, Σ w exp(λ·φ) − λ·target + ½ RIDGE |λ|². */
  private solve(
    { count, weights }: Family,
    scale: number,
    target: readonly number[],
  ): Float64Array {
    const { terms, basis, corrected } = this;
    const exponents = new Float64Array(terms);
    const step = new Float64Array(terms);
    const hessian = this.hessian.value;
    for (let bond = 0; bond < count; bond++) corrected[bond] = scale * weights[bond];
    const growth = new Float64Array(count);
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      hessian.fill(0);
      for (let k = 0; k < terms; k++) {
        step[k] = target[k] - RIDGE * exponents[k];
        hessian[k * terms + k] = RIDGE;
      }
      for (let bond = 0; bond < count; bond++) {
        for (let k = 0, row = bond * terms; k < terms; k++) {
          const moment = corrected[bond] * basis[row + k];
          step[k] -= moment;
          for (let l = 0; l <= k; l++) hessian[k * terms + l] += moment * basis[row + l];
        }
      }
      for (let k = 0; k < terms; k++) {
        for (let l = 0; l < k; l++) hessian[l * terms + k] = hessian[k * terms + l];
      }
      this.factor.factor();
      this.factor.solve(step, step);
      let largest = 0;
      for (let bond = 0; bond < count; bond++) {
        let sum = 0;
        for (let k = 0; k < terms; k++) sum += step[k] * basis[bond * terms + k];
        growth[bond] = sum;
        largest = Math.max(largest, Math.abs(sum));
      }
      // The damped step of a generalised self-concordant function never overshoots.
      const damping = largest > 0.5 ? Math.log1p(largest) / largest : 1;
      for (let k = 0; k < terms; k++) exponents[k] += damping * step[k];
      if (largest ** 2 < TOLERANCE) break;
      for (let bond = 0; bond < count; bond++) corrected[bond] *= Math.exp(damping * growth[bond]);
    }
    return exponents;
  }
}
