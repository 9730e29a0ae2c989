import { InputError } from "@np/core";
import { requireChoice, requireKnownKeys, requirePositive } from "@np/core/options";
import type { OptionPath } from "@np/core";
import type { PairDiffusivities } from "./api.js";

/** Checks the option `diffusivities`, and returns it as a matrix with an infinite diagonal. */
export function readDiffusivities(
  given: PairDiffusivities,
  species: readonly string[],
): number[][] {
  const matrix = species.map((_, i) => species.map((_, j) => (i === j ? Infinity : NaN)));
  const enter = (i: number, j: number, value: number, path: OptionPath): void => {
    if (i === j) return;
    const known = matrix[i][j];
    if (Math.abs(requirePositive(value, path) - known) > 1e-12 * value) {
      const found = `is ${value}, but ${species[i]} and ${species[j]} already have ${known}`;
      throw new InputError(`${found}; a pair has one diffusivity, in either order`, path);
    }
    matrix[i][j] = matrix[j][i] = value;
  };
  const example = `[${species[0]}, ${species[1]}, 0.5]`;
  if (Array.isArray(given)) {
    given.forEach((pair, k) => {
      if (!Array.isArray(pair) || pair.length !== 3 || typeof pair[0] !== "string")
        throw new InputError(
          `give two species and a number, such as ${example}; a matrix goes under the key matrix`,
          ["diffusivities", k],
        );
      const [i, j] = [0, 1].map((end) =>
        species.indexOf(requireChoice(pair[end], species, ["diffusivities", k, end])),
      );
      if (i === j)
        throw new InputError("a species has no friction with itself; remove the pair", [
          "diffusivities",
          k,
        ]);
      enter(i, j, pair[2], ["diffusivities", k, 2]);
    });
  } else {
    if (!given)
      throw new InputError(`is missing; list the pairs, such as ${example}`, ["diffusivities"]);
    const keys = given as Extract<PairDiffusivities, { matrix: unknown }>;
    requireKnownKeys(keys, ["matrix"], ["diffusivities"]);
    const [rows, n, path] = [keys.matrix, species.length, ["diffusivities", "matrix"]];
    if (rows?.length !== n || rows.some((row) => row?.length !== n))
      throw new InputError(`give ${n} rows of ${n} numbers, in the order of the species`, path);
    rows.forEach((row, i) => row.forEach((value, j) => enter(i, j, value, [...path, i, j])));
  }
  matrix.forEach((row, i) => {
    const j = row.findIndex(Number.isNaN);
    if (j >= 0)
      throw new InputError(`the pair ${species[i]}, ${species[j]} is missing; give every pair`, [
        "diffusivities",
      ]);
  });
  return matrix;
}
