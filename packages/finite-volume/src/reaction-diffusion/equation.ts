import { InputError, type OptionPath } from "@np/core";
import { suggest } from "@np/core/options";

/** A reaction's coefficients, one per species on each side. */
export interface Equation {
  readonly reactants: number[];
  readonly products: number[];
  readonly reversible: boolean;
}

const ARROW = /(<=>|<->|⇌|->|=>|→)/;
const REVERSIBLE = ["<=>", "<->", "⇌"];
const COEFFICIENT = /^(\d+\.?\d*|\.\d+)\s*\*?\s*/;
const EXAMPLE = "A + 2 B <=> C";

function parseSide(text: string, species: readonly string[], path: OptionPath): number[] {
  const coefficients = species.map(() => 0);
  // Longer names come first, so that the ion H+ is not read as H and a plus.
  const names = [...species].sort((a, b) => b.length - a.length);
  let rest = text.trim();
  if (["", "0", "∅"].includes(rest)) return coefficients;
  for (;;) {
    if (rest.startsWith("-"))
      throw new InputError("a coefficient is negative; move that term to the other side", path);
    const [prefix = "", count = "1"] = COEFFICIENT.exec(rest) ?? [];
    const term = rest.slice(prefix.length);
    const name = names.find(
      (one) => term.startsWith(one) && /^\s*(\+\s*\S|$)/.test(term.slice(one.length)),
    );
    if (name === undefined) {
      const word = term.split("+")[0].trim();
      if (!word || /\s/.test(word) || species.includes(word))
        throw new InputError(`cannot read "${text.trim()}"; write it as in ${EXAMPLE}`, path);
      throw new InputError(`"${word}" is not among the species; ${suggest(word, species)}`, path);
    }
    coefficients[species.indexOf(name)] += Number(count);
    rest = term.slice(name.length).replace(/^\s*\+?\s*/, "");
    if (!rest) return coefficients;
  }
}

/** Reads an equation such as `A + 2 B <=> C`. */
export function parseEquation(
  text: string,
  species: readonly string[],
  path: OptionPath,
): Equation {
  const parts = typeof text === "string" ? text.split(ARROW) : [];
  if (parts.length !== 3)
    throw new InputError(`give an equation with one arrow, as in ${EXAMPLE} or A -> B`, path);
  const [reactants, products] = [parts[0], parts[2]].map((side) => parseSide(side, species, path));
  if (reactants.every((count, i) => count === products[i]))
    throw new InputError("changes nothing, since its two sides are the same; remove it", path);
  return { reactants, products, reversible: REVERSIBLE.includes(parts[1]) };
}
