// Under a uniform strain, a point's bonds store the energy of the elasticity tensor Σ w n⊗n⊗n⊗n, where
// n is a bond's direction and w its weight. That sum is isotropic only for a full, continuous ball. The
// correction multiplies each weight by exp(λ·φ(n)), with φ the quartic monomials: the least change, in
// relative entropy, that restores the isotropic tensor. Factors are positive by construction.
import { dense, DenseCholesky, type Dense } from "@np/core/dense";
import { span, type Family } from "./family.js";

/** Factors are stored as whole multiples of 1/1024, so that bonds fall into few kinds. */
export const LEVELS_PER_UNIT = 1024;
export const MAX_LEVEL = 32 * LEVELS_PER_UNIT;

/** Gives way where no positive weights can be isotropic, as at a corner. */
const RIDGE = 0.003;
/** Bounds on the change of a weight's logarithm: for the last iteration, and to keep the Hessian. */
const TOLERANCE = 0.01;
const SAME_HESSIAN = 0.15;
const MAX_ITERATIONS = 40;

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** Fits the exponents λ of one family after another. */
export class SurfaceCorrection {
  /** Length of λ. */
  readonly terms: number;
  /** The four axes of each monomial. */
  private readonly axes: number[][] = [];
  /** The powers of x, y and z in each monomial. */
  private readonly powers: Int32Array;
  /** Makes |φ(n)| = 1, so that the fit does not depend on how the body is turned. */
  private readonly scales: Float64Array;
  /** |n|⁴ = 1 in the basis φ: adding a multiple of it to λ rescales every weight alike. */
  private readonly one: number[];
  /** For each entry of the Hessian, the first that holds the same moment of degree 8. */
  private readonly sameMoment: Int32Array;
  private readonly hessian: Dense;
  private readonly factor: DenseCholesky;
  private readonly axisPowers = new Float64Array(15).fill(1);
  /** φ of the current family, term after term, then its corrected weights and a spare row. */
  private rows: Float64Array[] = [];

  constructor(private readonly dimension: number) {
    const powers: number[][] = [];
    for (let z = 0; z <= (dimension > 2 ? 4 : 0); z++) {
      for (let y = 0; y <= (dimension > 1 ? 4 - z : 0); y++) powers.push([4 - y - z, y, z]);
    }
    this.terms = powers.length;
    this.powers = Int32Array.from(powers.flat());
    this.axes = powers.map((term) =>
      term.flatMap((power, axis) => new Array<number>(power).fill(axis)),
    );
    this.scales = Float64Array.from(powers, (term) =>
      Math.sqrt(24 / term.reduce((p, power) => p * factorial(power), 1)),
    );
    this.one = this.isotropic([1, 0, 0, 0, 1, 0, 0, 0, 1]).map((part) => part / 3);
    const moments = powers.flatMap((a) =>
      powers.map((b) => `${a.map((power, axis) => power + b[axis])}`),
    );
    this.sameMoment = Int32Array.from(moments, (moment) => moments.indexOf(moment));
    this.hessian = dense(this.terms, this.terms);
    this.factor = new DenseCholesky(this.hessian);
  }

  /** The level of a bond in the unit direction (x, y, z), from exponents that start at `at`. */
  level(exponents: Float64Array, at: number, x: number, y: number, z: number): number {
    this.aim(x, y, z);
    let exponent = 0;
    for (let k = 0; k < this.terms; k++) exponent += exponents[at + k] * this.monomial(k);
    return Math.max(1, Math.min(MAX_LEVEL, Math.round(LEVELS_PER_UNIT * Math.exp(exponent))));
  }

  /** Writes a family's exponents from `at` on, and returns how many directions it spans. */
  fit(exponents: Float64Array, at: number, family: Family): number {
    const { terms } = this;
    const { count, directions, weights } = family;
    if (count === 0) return this.dimension;
    if (this.rows[0]?.length !== weights.length) {
      this.rows = Array.from({ length: terms + 2 }, () => new Float64Array(weights.length));
    }
    let total = 0;
    for (let bond = 0; bond < count; bond++) {
      this.aim(directions[3 * bond], directions[3 * bond + 1], directions[3 * bond + 2]);
      for (let k = 0; k < terms; k++) this.rows[k][bond] = this.monomial(k);
      total += weights[bond];
    }
    const { projector, rank } = span(family, this.dimension);
    const scale = (rank * (rank + 2)) / total;
    for (let bond = 0; bond < count; bond++) this.rows[terms][bond] = scale * weights[bond];
    const change = this.solve(count, this.isotropic(projector));
    for (let k = 0; k < terms; k++) exponents[at + k] = change[k] + Math.log(scale) * this.one[k];
    return rank;
  }

  /** The tensor P⊗P summed over the three pairings of its indices, in the basis φ. */
  private isotropic(p: readonly number[]): number[] {
    return this.axes.map(([a, b, c, d], k) => {
      const pairings = p[3 * a + b] * p[3 * c + d] + p[3 * a + c] * p[3 * b + d];
      return this.scales[k] * (pairings + p[3 * a + d] * p[3 * b + c]);
    });
  }

  /** Sets the direction at which {@link monomial} evaluates. */
  private aim(x: number, y: number, z: number): void {
    const { axisPowers } = this;
    for (let power = 1; power <= 4; power++) {
      axisPowers[power] = x * axisPowers[power - 1];
      axisPowers[5 + power] = y * axisPowers[4 + power];
      axisPowers[10 + power] = z * axisPowers[9 + power];
    }
  }

  private monomial(k: number): number {
    const { axisPowers, powers } = this;
    return (
      this.scales[k] *
      axisPowers[powers[3 * k]] *
      axisPowers[5 + powers[3 * k + 1]] *
      axisPowers[10 + powers[3 * k + 2]]
    );
  }

  /** Newton's method on the convex dual, Σ w exp(λ·φ) − λ·target + ½ RIDGE |λ|². */
  private solve(count: number, target: readonly number[]): number[] {
    const { terms, rows } = this;
    const [corrected, growth] = rows.slice(terms);
    const exponents = target.map(() => 0);
    const step = new Float64Array(terms);
    for (let iteration = 0, largest = Infinity; iteration < MAX_ITERATIONS; iteration++) {
      if (largest > SAME_HESSIAN) this.factorHessian(count);
      for (let k = 0; k < terms; k++)
        step[k] = target[k] - RIDGE * exponents[k] - sumOfProducts(corrected, rows[k], count);
      this.factor.solve(step, step);
      growth.fill(0, 0, count);
      for (let k = 0; k < terms; k++) {
        const [row, part] = [rows[k], step[k]];
        for (let bond = 0; bond < count; bond++) growth[bond] += part * row[bond];
      }
      largest = 0;
      // Only growth can overshoot, so shrinking counts for less.
      for (let bond = 0; bond < count; bond++)
        largest = Math.max(largest, growth[bond], -0.3 * growth[bond]);
      // So damped, a weight grows by just the factor that the linearisation asked for.
      const damping = largest > 0.5 ? Math.log1p(largest) / largest : 1;
      for (let k = 0; k < terms; k++) exponents[k] += damping * step[k];
      if (largest < TOLERANCE) break;
      for (let bond = 0; bond < count; bond++) corrected[bond] *= Math.exp(damping * growth[bond]);
    }
    return exponents;
  }

  private factorHessian(count: number): void {
    const { terms, rows, scales, sameMoment } = this;
    const [corrected, weighted] = rows.slice(terms);
    const { value } = this.hessian;
    for (let k = 0; k < terms; k++) {
      const row = rows[k];
      for (let bond = 0; bond < count; bond++) weighted[bond] = corrected[bond] * row[bond];
      for (let l = 0, entry = k * terms; l < terms; l++, entry++) {
        const same = sameMoment[entry];
        value[entry] =
          same < entry
            ? value[same]
            : sumOfProducts(weighted, rows[l], count) / (scales[k] * scales[l]);
      }
    }
    for (let k = 0; k < terms; k++) {
      for (let l = 0; l < terms; l++) value[k * terms + l] *= scales[k] * scales[l];
      value[k * terms + k] += RIDGE;
    }
    this.factor.factor();
  }
}

/** Four products at a time, so that the additions need not wait for each other. */
function sumOfProducts(a: Float64Array, b: Float64Array, count: number): number {
  let sum = 0;
  let k = 0;
  for (; k + 3 < count; k += 4)
    sum += a[k] * b[k] + a[k + 1] * b[k + 1] + (a[k + 2] * b[k + 2] + a[k + 3] * b[k + 3]);
  for (; k < count; k++) sum += a[k] * b[k];
  return sum;
}
