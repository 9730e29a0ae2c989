import { InputError } from "@np/core";
import type { Dense } from "@np/core/dense";
import { range } from "@np/core/dense";
import { formatNumber, requireChoice, requireFinite } from "@np/core/options";
import type { TransportOptions } from "../api.js";
import { matrixOf, sum } from "../space/tables.js";

/** Γ, with a row for each species and a column for each reaction. A single species has a source of its own. */
export function reactionMatrix(
  reactions: TransportOptions["reactions"] = "cycle",
  species: number,
): Dense {
  if (species === 1) return matrixOf(1, 1, () => 1);
  if (typeof reactions === "string") {
    const pairs =
      requireChoice(reactions, ["cycle", "all-pairs"], ["reactions"]) === "cycle"
        ? range(species).map((i) => [i, (i + 1) % species])
        : range(species).flatMap((j) => range(j).map((i) => [i, j]));
    return matrixOf(species, pairs.length, (i, p) => +(i === pairs[p][0]) - +(i === pairs[p][1]));
  }
  const count = reactions?.[0]?.length;
  if (!count || reactions.length !== species || reactions.some((row) => row?.length !== count))
    throw new InputError(
      `give ${species} rows, one for each input, with an entry for each reaction`,
      ["reactions"],
    );
  const gamma = matrixOf(species, count, (i, p) =>
    requireFinite(reactions[i][p], ["reactions", i, p]),
  );
  for (const p of range(count)) {
    const column = reactions.map((row) => row[p]);
    const size = sum(column.map(Math.abs));
    if (size === 0)
      throw new InputError(`column ${p + 1} has only zeros; remove it`, ["reactions"]);
    if (Math.abs(sum(column)) <= 1e-12 * size) continue;
    const reason = `column ${p + 1} sums to ${formatNumber(sum(column))}; make it 0, so that the reaction keeps the total mass`;
    throw new InputError(reason, ["reactions"]);
  }
  return gamma;
}
