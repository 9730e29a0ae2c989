import type { Operator } from "@np/core/dense";
import { dct2 } from "@np/core/fft";

/**
 * The cₖ of the polynomial Σ cₖ Tₖ(x) that agrees with f at `terms` Chebyshev points x = cos θ. It
 * hands f the angle θ, which keeps the digits that x loses near ±1.
 */
export function chebyshevCoefficients(f: (theta: number) => number, terms: number): Float64Array {
  const series = new Float64Array(terms).map((_, j) => f((Math.PI * (j + 0.5)) / terms));
  dct2(terms).forward(series, series);
  return series.map((sum, k) => sum / (k ? terms : 2 * terms));
}

/** The coefficients of 1, x, x², … in Σ cₖ Tₖ(x). */
export function monomials(series: Float64Array): Float64Array {
  const out = new Float64Array(series.length);
  // T₋₁ = T₁ starts the recurrence.
  let before = out.map((_, power) => (power === 1 ? 1 : 0));
  let current = out.map((_, power) => (power === 0 ? 1 : 0));
  for (const coefficient of series) {
    current.forEach((entry, power) => (out[power] += coefficient * entry));
    const shifted = (power: number): number => (power ? current[power - 1] : 0);
    [before, current] = [current, before.map((entry, power) => 2 * shifted(power) - entry)];
  }
  return out;
}

/** Adds f(A) x to `first` and g(A) x to `second`, given the two Chebyshev series. */
export type SeriesProduct = (
  first: Float64Array,
  second: Float64Array,
  f: Float64Array,
  g: Float64Array,
  x: Float64Array,
) => void;

/** Sums series in a symmetric operator whose spectrum [0, `top`] stands for [−1, 1]. */
export function seriesProduct(operator: Operator, size: number, top: number): SeriesProduct {
  const vectors = [new Float64Array(size), new Float64Array(size)];
  const image = new Float64Array(size);
  return (first, second, f, g, x) => {
    vectors[0].set(x);
    vectors[1].fill(0);
    for (let k = 0; k < f.length; k++) {
      const current = vectors[k % 2];
      const other = vectors[1 - (k % 2)];
      for (let i = 0; i < size; i++) {
        first[i] += f[k] * current[i];
        second[i] += g[k] * current[i];
      }
      if (k === f.length - 1) break;
      operator(image, current);
      const twice = k ? 2 : 1;
      for (let i = 0; i < size; i++) {
        other[i] = twice * ((2 / top) * image[i] - current[i]) - other[i];
      }
    }
  };
}
