import { chebyshevFit, chebyshevPoints, chebyshevPowers } from "./chebyshev.js";

/** Polynomials up to the degree below this are summed by their moments. */
const TERMS = 5;

/** The coefficients of 1, s, s², … if f is a low polynomial of s = r/length for all r > 0. */
export function asPolynomial(f: (r: number) => number, length: number): number[] | undefined {
  const [fit, powers] = [chebyshevFit(TERMS), chebyshevPowers(TERMS)];
  const values = chebyshevPoints(TERMS).map((t) => f((t + 1) * length));
  const noise = 1e-11 * Math.max(...values.map(Math.abs));
  const coefficients = new Array<number>(TERMS).fill(0);
  powers.forEach((row, degree) => {
    const weight = values.reduce((sum, value, k) => sum + fit[degree * TERMS + k] * value, 0);
    if (Math.abs(weight) > noise) row.forEach((entry, k) => (coefficients[k] += weight * entry));
  });
  shift(coefficients, -1);
  while (coefficients.at(-1) === 0) coefficients.pop();
  for (let k = -320; k <= 160; k++) {
    const s = 2 ** (k / 16);
    const value = coefficients.reduceRight((sum, c) => sum * s + c, 0);
    if (!(Math.abs(f(s * length) - value) <= noise + 1e-11 * Math.abs(value))) return undefined;
  }
  return coefficients;
}

/** Turns the coefficients of p(s) into those of p(s + by). */
function shift(coefficients: number[], by: number): void {
  for (let low = 0; low < coefficients.length - 1; low++)
    for (let k = coefficients.length - 2; k >= low; k--)
      coefficients[k] += by * coefficients[k + 1];
}

/** Points in rising order, with a weight for each source. */
export interface Pairs {
  readonly targets: Float64Array;
  readonly sources: Float64Array;
  readonly weights: Float64Array;
}

/**
 * Adds `factor` Σ w p(|x − y|/length) over the sources y strictly behind each target x, sweeping
 * the `way` +1 or −1. The sum so far is a polynomial of x, so each point costs the same.
 */
export function addSweep(
  out: Float64Array,
  { targets, sources, weights }: Pairs,
  polynomial: readonly number[],
  length: number,
  way: 1 | -1,
  factor: number,
): void {
  const terms = polynomial.length;
  const centre = (sources[0] + sources[sources.length - 1]) / 2;
  const sum = polynomial.map(() => 0);
  const moved = [...polynomial];
  let k = way > 0 ? 0 : sources.length - 1;
  for (let i = way > 0 ? 0 : targets.length - 1; i >= 0 && i < targets.length; i += way) {
    for (; k >= 0 && k < sources.length && way * (targets[i] - sources[k]) > 0; k += way) {
      for (let n = 0; n < terms; n++) moved[n] = polynomial[n];
      shift(moved, (way * (centre - sources[k])) / length);
      for (let n = 0; n < terms; n++) sum[n] += weights[k] * moved[n];
    }
    const s = (way * (targets[i] - centre)) / length;
    let value = 0;
    for (let n = terms - 1; n >= 0; n--) value = value * s + sum[n];
    out[i] += factor * value;
  }
}
