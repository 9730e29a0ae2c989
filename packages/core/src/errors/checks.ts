import { InputError, type OptionPath } from "./errors.js";
import { suggest } from "./format.js";

function requireNumber(
  value: unknown,
  path: OptionPath,
  wanted: string,
  holds: (value: number) => boolean,
): number {
  if (typeof value === "number" && Number.isFinite(value) && holds(value)) return value;
  const found = value === undefined ? "is missing" : `is ${String(value)}`;
  throw new InputError(`${found}; give ${wanted}`, path);
}

/** Returns an option that must be a finite number. */
export function requireFinite(value: unknown, path: OptionPath): number {
  return requireNumber(value, path, "a finite number", () => true);
}

/** Returns an option that must be a finite number above zero. */
export function requirePositive(value: unknown, path: OptionPath): number {
  return requireNumber(value, path, "a positive number", (number) => number > 0);
}

/** Returns an option that must be a whole number of at least `least`. */
export function requireCount(value: unknown, path: OptionPath, least: number = 1): number {
  const wanted = `a whole number of at least ${least}`;
  return requireNumber(value, path, wanted, (count) => Number.isInteger(count) && count >= least);
}

/** Returns an option that must be one of a few names. */
export function requireChoice<Choice extends string>(
  value: unknown,
  choices: readonly Choice[],
  path: OptionPath,
): Choice {
  const chosen = choices.find((choice) => choice === value);
  if (chosen !== undefined) return chosen;
  const found = value === undefined ? "is missing" : `"${String(value)}" is not known`;
  throw new InputError(`${found}; ${suggest(String(value ?? ""), choices)}`, path);
}

/** Returns an option that must hold one finite number per axis. */
export function requireVector(value: unknown, length: number, path: OptionPath): number[] {
  if (!Array.isArray(value) || value.length !== length) {
    throw new InputError(`give a list of ${length} numbers, one per axis`, path);
  }
  return value.map((entry, axis) => requireFinite(entry, [...path, axis]));
}

/** Refuses a missing options object, and a misspelt key that would otherwise be ignored. */
export function requireKnownKeys<Options extends object>(
  options: Options,
  known: readonly (keyof Options & string)[],
  path: OptionPath = [],
): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError(`give an object with keys among ${known.join(", ")}`, path);
  }
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && !known.some((name) => name === key)) {
      throw new InputError(`unknown key; ${suggest(key, known)}`, [...path, key]);
    }
  }
}
