import { InputError, type OptionPath } from "@np/core";
import { requireKnownKeys } from "@np/core/options";

/** A name starts with a letter, and has nothing that would end it in an equation or a field. */
const NAME = /^[\p{L}_][^\s.,:<>=⇌→]*$/u;

/** Checks the option `species`: at least `least` distinct names. */
export function requireSpecies(species: readonly string[], least: number): readonly string[] {
  if (!Array.isArray(species) || species.length < least)
    throw new InputError(`give a list of at least ${least}, such as [A, B]`, ["species"]);
  species.forEach((name, k) => {
    if (typeof name !== "string" || !NAME.test(name) || name in Object.prototype) {
      const mend = "start it with a letter, and leave out spaces and . , : < > =";
      throw new InputError(`"${String(name)}" cannot name a species; ${mend}`, ["species", k]);
    }
    if (species.indexOf(name) < k)
      throw new InputError(`${name} is listed twice; remove one`, ["species", k]);
  });
  return [...species];
}

/** The entries of an option that is keyed by species, in their order. */
export function bySpecies<Value>(
  option: Readonly<Record<string, Value>>,
  species: readonly string[],
  path: OptionPath,
): (Value | undefined)[] {
  requireKnownKeys(option, species, path);
  return species.map((name) => option[name]);
}
