import { chebyshevFit, chebyshevPoints, chebyshevSum } from "./chebyshev.js";
import { selfTerm, type PairFunction } from "./table.js";

/** Chebyshev terms per box. They take ln r and 1/r to 1e-13 across a gap of one box. */
export const TERMS = 18;
/** Distances at which an expansion is tested, from each of three sources. */
const TESTS = 96;

const POINTS = chebyshevPoints(TERMS);
const FIT = chebyshevFit(TERMS);

/** The square matrix with the given entries, row after row. */
function square(entry: (row: number, column: number) => number): Float64Array {
  return Float64Array.from({ length: TERMS * TERMS }, (_, at) =>
    entry(Math.floor(at / TERMS), at % TERMS),
  );
}

/** Row a holds the Chebyshev series of t ↦ f(a, t). */
function fitRows(f: (row: number, point: number) => number): Float64Array {
  const values = square(f);
  return square((row, degree) => {
    let sum = 0;
    for (let k = 0; k < TERMS; k++) sum += FIT[degree * TERMS + k] * values[row * TERMS + k];
    return sum;
  });
}

/** Take the moments of a left and of a right half to those of the whole box. */
export const UPWARD: readonly Float64Array[] = [-1, 1].map((side) =>
  fitRows((degree, k) => Math.cos(degree * Math.acos((POINTS[k] + side) / 2))),
);

/** Take a series on a box to the same on its left and on its right half. */
export const DOWNWARD: readonly Float64Array[] = UPWARD.map((matrix) =>
  square((row, column) => matrix[column * TERMS + row]),
);

/** Adds a matrix times the terms of `x` from `from` on to those of `out` from `to` on. */
export function addProduct(
  out: Float64Array,
  to: number,
  matrix: Float64Array,
  x: Float64Array,
  from: number,
): void {
  for (let row = 0, at = 0; row < TERMS; row++) {
    let even = 0;
    let odd = 0;
    for (let k = 0; k < TERMS; k += 2, at += 2) {
      even += matrix[at] * x[from + k];
      odd += matrix[at + 1] * x[from + k + 1];
    }
    out[to + row] += even + odd;
  }
}

/**
 * The matrix that takes the moments of a box to their sum's series on one that lies `offset` widths
 * to its right. Undefined if the function is too rough over those distances for the `tolerance`.
 */
export function transfer(
  term: PairFunction,
  width: number,
  offset: number,
  tolerance: number,
): Float64Array | undefined {
  const between = (target: number, source: number): number => {
    const gap = width * (offset + (target - source) / 2);
    if (gap === 0) return selfTerm(term);
    return (term.directed ? Math.sign(gap) : 1) * term.of(Math.abs(gap));
  };
  const byTarget = fitRows((i, k) => between(POINTS[i], POINTS[k]));
  const bySource = fitRows((degree, i) => byTarget[i * TERMS + degree]);

  // Errors are judged against the largest share that nearer distances have in a sum.
  const farthest = width * (Math.abs(offset) + 1);
  let size = 0;
  for (let share = 1; share > 1e-3; share /= 1.2)
    size = Math.max(size, share * Math.abs(term.of(share * farthest)));
  for (const source of [-1, 0, 1]) {
    const weights = Array.from({ length: TERMS }, (_, n) => Math.cos(n * Math.acos(source)));
    const series = Float64Array.from({ length: TERMS }, (_, degree) =>
      weights.reduce((sum, weight, n) => sum + weight * bySource[n * TERMS + degree], 0),
    );
    for (let k = 0; k <= TESTS; k++) {
      // The second crowds towards the ends, where a narrow kernel would hide.
      for (const target of [(2 * k) / TESTS - 1, (k % 2 ? 1 : -1) * (1 - 2 ** (-k / 4))]) {
        const miss = Math.abs(chebyshevSum(series, 0, TERMS, target) - between(target, source));
        if (!(miss <= tolerance * size)) return undefined;
      }
    }
  }
  return square((row, column) => bySource[column * TERMS + row]);
}
