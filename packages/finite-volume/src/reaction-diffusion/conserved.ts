import { formatNumber } from "@np/core/options";
import type { ConservedTotal } from "./api.js";

const ZERO = 1e-9;

const plus = (a: readonly number[], factor: number, b: readonly number[]): number[] =>
  a.map((value, i) => value + factor * b[i]).map((value) => (Math.abs(value) < ZERO ? 0 : value));

/**
 * The null space by elimination, which gives the sparse totals that a chemist would write; an
 * orthonormal basis would mix them all. Later species go first, since they tend to be the compounds.
 */
function sparseNullSpace(changes: readonly (readonly number[])[], count: number): number[][] {
  let basis = Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_, k) => Number(i === k)),
  );
  for (const change of changes) {
    const effects = basis.map((total) => total.reduce((sum, e, i) => sum + e * change[i], 0));
    const pivot = effects.map((effect) => Math.abs(effect) > ZERO).lastIndexOf(true);
    if (pivot < 0) continue;
    const dropped = basis[pivot];
    basis = basis.flatMap((total, k) =>
      k === pivot ? [] : [plus(total, -effects[k] / effects[pivot], dropped)],
    );
  }
  return basis;
}

/** Adds other totals to one with negative entries, for as long as that leaves fewer of them. */
function withFewerDifferences(basis: number[][]): number[][] {
  const negatives = (total: readonly number[]): number => total.filter((e) => e < 0).length;
  for (let improved = true; improved;) {
    improved = false;
    basis.forEach((_, k) => {
      for (const other of basis.filter((_, j) => j !== k)) {
        const factor = Math.max(0, ...basis[k].map((e, i) => (other[i] > 0 ? -e / other[i] : 0)));
        const sum = plus(basis[k], factor, other);
        if (negatives(sum) < negatives(basis[k])) [basis[k], improved] = [sum, true];
      }
    });
  }
  return basis;
}

/** The least multiple with whole entries, if there is a small one. */
function whole(total: readonly number[]): readonly number[] {
  const least = Math.min(...total.filter(Boolean).map(Math.abs));
  for (let multiple = 1; multiple <= 60; multiple++) {
    const scaled = total.map((e) => (e * multiple) / least);
    if (scaled.every((e) => Math.abs(e - Math.round(e)) < ZERO)) return scaled.map(Math.round);
  }
  return total;
}

/** A basis of the totals that the reactions with these changes σ conserve. */
export function conservedTotals(
  species: readonly string[],
  changes: readonly (readonly number[])[],
): ConservedTotal[] {
  return withFewerDifferences(sparseNullSpace(changes, species.length))
    .map(whole)
    .map((coefficients) => {
      const terms = coefficients.map((e, i) => {
        const count = Math.abs(e) === 1 ? "" : formatNumber(Math.abs(e));
        return e === 0 ? "" : `${e < 0 ? "-" : "+"}${count}${species[i]}`;
      });
      return { name: terms.join("").replace(/^\+/, ""), coefficients };
    });
}
