import { chebyshevFit, chebyshevPoints, chebyshevSum } from "./chebyshev.js";
import { selfTerm, type PairFunction } from "./table.js";

/** Nodes per axis through which a point reaches a grid. */
export const STENCIL = 8;
/** An odd number, so that the core meets the kernel exactly. */
const TERMS = 7;
/** The core is fitted to squared distances within this share of its own. */
const WINDOW = 0.2;

/** 1/∏(j − k) over the other nodes k. */
const DENOMINATORS = Float64Array.from({ length: STENCIL }, (_, j) => {
  let product = 1;
  for (let k = 0; k < STENCIL; k++) if (k !== j) product *= j - k;
  return 1 / product;
});

/** Writes, from `at` on, the Lagrange weights of the nodes 0, 1, … for the place s. */
export function lagrangeWeights(out: Float64Array, at: number, s: number): void {
  for (let j = 0, before = 1; j < STENCIL; before *= s - j++)
    out[at + j] = before * DENOMINATORS[j];
  for (let j = STENCIL - 1, after = 1; j >= 0; after *= s - j--) out[at + j] *= after;
}

/** A term as the sum of one that is smooth everywhere and one that ends at a short distance. */
export interface Parts {
  readonly far: PairFunction;
  readonly near: PairFunction;
}

/** Continues a term into the core r < `reach` as a polynomial in r², which has no singularity. */
export function splitTerm(term: PairFunction, reach: number): Parts {
  const { of, directed } = term;
  const even = (r: number): number => (directed ? of(r) / r : of(r));
  const values = chebyshevPoints(TERMS).map((t) => even(reach * Math.sqrt(1 + WINDOW * t)));
  const fit = chebyshevFit(TERMS);
  const series = new Float64Array(TERMS).map((_, degree) =>
    values.reduce((sum, value, k) => sum + fit[degree * TERMS + k] * value, 0),
  );
  const core = (r: number): number =>
    (directed ? r : 1) * chebyshevSum(series, 0, TERMS, ((r / reach) ** 2 - 1) / WINDOW);
  return {
    far: { directed, of: (r) => (r < reach ? core(r) : of(r)) },
    near: { directed, of: (r) => (r < reach ? (r === 0 ? selfTerm(term) : of(r)) - core(r) : 0) },
  };
}

/** Whether a grid of a spacing interpolates a term, out to a distance, to a share of its size there. */
export function isResolved(
  { of, directed }: PairFunction,
  spacing: number,
  distance: number,
  tolerance: number,
): boolean {
  const along = (x: number): number =>
    directed ? x && Math.sign(x) * of(Math.abs(x)) : of(Math.abs(x));
  const weights = new Float64Array(STENCIL);
  const behind = STENCIL / 2 - 1;
  // Between the nodes, a spike could hide from any single sample.
  for (const share of [0.5, 0.2, 0.05, 0.01]) {
    lagrangeWeights(weights, 0, behind + share);
    let size = 0;
    for (let node = 0; node * spacing < distance; node++) {
      let miss = -along((node + share) * spacing);
      for (let j = 0; j < STENCIL; j++) {
        const value = along((node + j - behind) * spacing);
        size = Math.max(size, Math.abs(value));
        miss += weights[j] * value;
      }
      if (!(Math.abs(miss) <= tolerance * size && size < Infinity)) return false;
    }
  }
  return true;
}
