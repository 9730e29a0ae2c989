import { denseTranspose, nullSpace, range } from "@np/core/dense";
import { formatNumber, formatPoint } from "@np/core/options";
import { pieceIntegrals } from "../space/space.js";
import { entryOf, matrixOf, sum } from "../space/tables.js";
import type { Data, Physics } from "./api.js";

/** Masses that must be equal may differ by this share. */
const MASS_TOLERANCE = 1e-6;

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
