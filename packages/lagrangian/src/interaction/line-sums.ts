import type { SmoothFunction } from "../energy/api.js";
import { DirectSums } from "./direct.js";
import { addSweep, asPolynomial, type Pairs } from "./prefix.js";
import { selfTerm, type PairFunction } from "./table.js";
import { TreeSum } from "./tree.js";

/** Writes Σₖ weights[k] f(targets[i] − sources[k]) for each target. */
export type LineSum = (out: Float64Array, pairs: Pairs) => void;

/** The sums of a kernel W(|x|) and of its two derivatives in x. */
export type KernelSums = Record<keyof SmoothFunction, LineSum>;

/** The curvature only steers Newton's method, so it may be rougher. */
const TOLERANCES = { value: 1e-12, slope: 1e-11, curvature: 1e-7 };

function polynomialSum(term: PairFunction, polynomial: number[], length: number): LineSum {
  const own = selfTerm(term);
  return (out, pairs) => {
    const { targets, sources, weights } = pairs;
    out.fill(0, 0, targets.length);
    addSweep(out, pairs, polynomial, length, 1, 1);
    addSweep(out, pairs, polynomial, length, -1, term.directed ? -1 : 1);
    if (own === 0) return;
    for (let i = 0, k = 0; i < targets.length; i++) {
      while (k < sources.length && sources[k] < targets[i]) k++;
      if (sources[k] === targets[i]) out[i] += own * weights[k];
    }
  };
}

/**
 * Makes O(n) sums of kernels over at most `capacity` points in rising order: by running moments for
 * a polynomial of the distance, else by a tree.
 */
export function lineSums(
  capacity: number,
  length: number,
  threads?: number,
): (kernel: SmoothFunction) => KernelSums {
  let direct: DirectSums | undefined;
  const prepare = (kernel: SmoothFunction, name: keyof SmoothFunction): LineSum => {
    const term = { of: kernel[name], directed: name === "slope" };
    const polynomial = asPolynomial(term.of, length);
    if (polynomial) return polynomialSum(term, polynomial, length);
    direct ??= new DirectSums(1, capacity, length, threads);
    const tree = new TreeSum(term, direct, length, TOLERANCES[name]);
    return (out, pairs) => tree.sum(out, pairs);
  };
  const known = new Map<SmoothFunction, KernelSums>();
  return (kernel) => {
    const sums = known.get(kernel) ?? {
      value: prepare(kernel, "value"),
      slope: prepare(kernel, "slope"),
      curvature: prepare(kernel, "curvature"),
    };
    known.set(kernel, sums);
    return sums;
  };
}
