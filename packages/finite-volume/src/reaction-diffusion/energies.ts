import { InputError } from "@np/core";
import { dense, denseMultiply, maxNorm, pseudoinverse } from "@np/core/dense";
import { formatNumber, formatPath, requireFinite } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import { bySpecies } from "../mixture/species.js";
import { stoichiometry, type Network } from "./network.js";

/** The internal energies U of the species. */
export interface Energies {
  readonly values: Float64Array;
  /** Whether σU = ln(k⁻/k⁺) for every reaction, so that the free energy must fall. */
  readonly balanced: boolean;
}

/** Misfits in ln k: one that is rounding, and one that energies typed to a few digits may have. */
const [ROUNDING, TYPED] = [1e-9, 1e-3];

/** Fits the internal energies to the reversible reactions by least squares, or checks the user's. */
export function internalEnergies(
  species: readonly string[],
  network: Network,
  given: Readonly<Record<string, number>> | undefined,
  warnings: Warnings,
): Energies {
  const values = Float64Array.from(
    bySpecies(given ?? {}, species, ["internalEnergies"]),
    (energy, i) => (given ? requireFinite(energy, ["internalEnergies", species[i]]) : 0),
  );
  const reversible = network.filter((sides) =>
    sides.every(({ constant }) => typeof constant === "number" && constant > 0),
  );
  const complete = reversible.length === network.length;
  if (reversible.length === 0) return { values, balanced: complete };

  const changes = dense(reversible.length, species.length, stoichiometry(reversible).flat());
  const wanted = reversible.map(([left, right]) =>
    Math.log(Number(right.constant) / Number(left.constant)),
  );
  const misfits = (): Float64Array => {
    const fitted = new Float64Array(wanted.length);
    denseMultiply(fitted, changes, values);
    return fitted.map((value, l) => wanted[l] - value);
  };
  const before = misfits();
  const worst = before.findIndex((misfit) => Math.abs(misfit) > TYPED);
  if (given && worst >= 0) {
    const [found, needed] = [wanted[worst] - before[worst], wanted[worst]].map((u) =>
      formatNumber(u),
    );
    throw new InputError(
      `they rise by ${found} in ${formatPath(reversible[worst][0].path.slice(0, -1))}, where ln(backward/forward) is ${needed}; mend them or leave them out`,
      ["internalEnergies"],
    );
  }
  const correction = new Float64Array(species.length);
  denseMultiply(correction, pseudoinverse(changes), before);
  correction.forEach((change, i) => (values[i] += change));
  const left = maxNorm(misfits());
  if (complete && left > ROUNDING) {
    warnings.add(
      "balance",
      `the rate constants break detailed balance around a cycle, by up to ${formatNumber(left, 2)} in ln(backward/forward), so the energy need not fall and is not checked`,
    );
  }
  return { values, balanced: complete && left <= ROUNDING };
}
