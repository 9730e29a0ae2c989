import { InputError } from "@np/core";
import { extremes } from "@np/core/dense";
import type { Point } from "@np/core/mesh";
import { formatNumber, formatPoint, valueAt } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import type { OptionPath, Varying } from "@np/core";
import { nodePoint, type TensorGrid } from "../grid/grid.js";
import { integral } from "../grid/mass.js";
import { sampleDensity } from "../grid/sample.js";
import { bySpecies } from "../mixture/species.js";
import type { Composition, MaxwellStefanOptions } from "./api.js";

/** η: the fraction that stands for an absent species. */
export const TRACE = 1e-15;
/** By how much fractions may miss their sum, and 1 − 0.8 − 0.2 and its like may miss zero. */
const [SUM_SLACK, SIGN_SLACK] = [1e-8, 1e-13];

type TotalDensity = NonNullable<MaxwellStefanOptions["totalDensity"]>;

function checkSum(sum: number, rule: TotalDensity, place: () => Point, path: OptionPath): void {
  if (rule === "one" ? Math.abs(sum - 1) <= SUM_SLACK : sum > 0) return;
  const found = `the fractions sum to ${formatNumber(sum, 10)} at ${formatPoint(place())}`;
  const mend =
    rule === "one"
      ? "make that 1, or set totalDensity to normalize or given"
      : "a mixture cannot have a vacuum";
  throw new InputError(`${found}; ${mend}`, path);
}

/** The sum of the densities at each node. */
export function sumOf(densities: readonly Float64Array[]): Float64Array {
  const total = new Float64Array(densities[0].length);
  for (const values of densities) for (let i = 0; i < total.length; i++) total[i] += values[i];
  return total;
}

/** Checks the option `initial`, and returns each species' density at the nodes. */
export function readInitial(
  grid: TensorGrid,
  species: readonly string[],
  initial: Composition,
  rule: TotalDensity,
): Float64Array[] {
  const densities = bySpecies(initial, species, ["initial"]).map((value = 0, i) =>
    sampleDensity(grid, value, ["initial", species[i]], rule === "one" ? SIGN_SLACK : 0),
  );
  sumOf(densities).forEach((sum, node) => {
    checkSum(sum, rule, () => nodePoint([], grid, node), ["initial"]);
    if (rule === "normalize") for (const values of densities) values[node] /= sum;
  });
  return densities;
}

/** Checks a composition, and returns the function that gives its fractions at a place and time. */
export function readComposition(
  composition: Composition,
  species: readonly string[],
  rule: TotalDensity,
  path: OptionPath,
): (x: Point, t: number) => number[] {
  const parts = bySpecies<Varying>(composition, species, path);
  return (x, t) => {
    const values = parts.map((part = 0, i) => {
      const value = valueAt(part, x, t);
      if (Number.isFinite(value) && value >= -SIGN_SLACK) return Math.max(0, value);
      const found = `is ${value} at ${formatPoint(x)} and t = ${formatNumber(t)}`;
      throw new InputError(`${found}; give a fraction from 0 to 1`, [...path, species[i]]);
    });
    const sum = values.reduce((a, b) => a + b);
    checkSum(sum, rule, () => x, path);
    return values.map((value) => value / sum);
  };
}

/**
 * Removes zeros by mixing a trace of the mean composition into every node, which keeps each mass
 * and each node's sum. Says whether there were any.
 */
export function fillZeros(
  densities: readonly Float64Array[],
  names: readonly string[],
  volumes: Float64Array,
  warnings: Warnings,
): boolean {
  const total = sumOf(densities);
  const empty = names.filter((_, i) => extremes(densities[i]).min === 0);
  if (empty.length === 0) return false;
  const whole = integral(volumes, total);
  const means = densities.map((values) => integral(volumes, values) / whole || TRACE);
  // The cap leaves the others as they are when a species is a trace even on average.
  const share = Math.min(TRACE / Math.min(...means), 1e-12);
  densities.forEach((values, i) => {
    for (let k = 0; k < values.length; k++) values[k] += share * (means[i] * total[k] - values[k]);
  });
  const mixed = `${formatNumber(share, 2)} of the mean composition is mixed in everywhere`;
  warnings.add("limiter", `to lift the zeros in ${empty.join(", ")}, ${mixed}; every mass is kept`);
  return true;
}
