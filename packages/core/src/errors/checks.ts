import { InputError, type OptionPath } from "./errors.js";
import { suggest } from "./format.js";

/** A value in a message, such that the text "3" or the list [3] cannot pass for the number. */
function describe(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return `the text "${value}"`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) || ArrayBuffer.isView(value) ? "a list" : "an object";
}

function requireNumber(
  value: unknown,
  path: OptionPath,
  wanted: string,
  holds: (value: number) => boolean,
): number {
  if (typeof value === "number" && Number.isFinite(value) && holds(value)) return value;
  throw new InputError(`is ${describe(value)}; give ${wanted}`, path);
}

/** Returns an option that must be a finite number. */
export function requireFinite(value: unknown, path: OptionPath): number {
  return requireNumber(value, path, "a finite number", () => true);
}

/** Returns an option that must be a finite number above zero. */
export function requirePositive(value: unknown, path: OptionPath): number {
  return requireNumber(value, path, "a positive number", (number) => number > 0);
}

/** Returns an option that must be a finite number of at least zero. */
export function requireNonNegative(value: unknown, path: OptionPath): number {
  return requireNumber(value, path, "a number that is not negative", (number) => number >= 0);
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

/** Refuses the first of some options that is given, since it would have no effect. */
export function refuseKeys<Options>(
  options: Options,
  unused: readonly (keyof Options & string)[],
  reason: string,
  path: OptionPath = [],
): void {
  const given = unused.find((key) => options[key] !== undefined);
  if (given) throw new InputError(reason, [...path, given]);
}

/** Runs work whose errors give paths from some option, and completes those paths. */
export function withinOption<Result>(prefix: OptionPath, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.reason, [...prefix, ...error.path])
      : error;
  }
}
