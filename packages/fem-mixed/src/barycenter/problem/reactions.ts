import { formatNumber, formatPoint, InputError, requireChoice, requireFinite } from "@np/core";
import { denseTranspose, nullSpace, type Dense } from "@np/core/dense";
import type { TransportOptions } from "../api.js";
import { entryOf, matrixOf, range, sum } from "../space/line.js";
import { pieceIntegrals } from "../space/space.js";
import type { Data, Physics } from "./api.js";

/** Masses that must be equal may differ by this share. */
const MASS_TOLERANCE = 1e-6;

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

/** Says why there are no paths, if the masses on some piece of the domain are beyond what reactions can even out. */
export function massMismatch(
  { gamma, alpha, weights }: Physics,
  { space, inputs, targets }: Data,
): string | undefined {
  const species = inputs.length;
  const conserved =
    alpha > 0 ? nullSpace(denseTranspose(gamma)) : matrixOf(species, species, (i, j) => +(i === j));
  const [from, to] = [inputs, targets].map((list) =>
    list?.map((values) => pieceIntegrals(space, values)),
  );
  const pieces = from?.[0].length ?? 0;
  for (const piece of range(pieces)) {
    const start = from?.map((masses) => masses[piece]) ?? [];
    const mean = sum(start.map((mass, i) => weights[i] * mass)) / species;
    const end = start.map((_, i) => to?.[i][piece] ?? mean);
    const gaps = range(conserved.rows).map((row) =>
      sum(start.map((mass, i) => entryOf(conserved, row, i) * weights[i] * (end[i] - mass))),
    );
    // Two masses each lie half their difference from their mean.
    if (gaps.every((gap) => Math.abs(gap) <= (MASS_TOLERANCE * mean) / (to ? 1 : 2))) continue;

    const x = range(space.domain.dimension);
    space.domain.sampleAt(range(space.domain.cellDimension).map(() => 0.5))(
      space.domain.pieces?.indexOf(piece) ?? 0,
      x,
    );
    const list = (masses: number[]): string =>
      masses.map((mass) => formatNumber(mass, 7)).join(", ");
    const where = pieces > 1 ? ` on the piece of the mesh at ${formatPoint(x)}` : "";
    const masses = `the masses${where} are ${list(start)}${to ? ` and must become ${list(end)}` : ""}`;
    const cause =
      alpha > 0 ? "these reactions cannot even them out" : "transport alone cannot change a mass";
    const scale = pieces > 1 ? "make them equal on each piece" : "set normalize: true";
    return `${masses}, and ${cause}; ${scale}${alpha > 0 ? "" : ", or give alpha above 0"}`;
  }
  return undefined;
}
