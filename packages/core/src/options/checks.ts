import { InputError, type OptionPath } from "../errors/errors.js";
import { suggest } from "../errors/format.js";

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

/** Returns an option that must be a relative error: above zero and below one. */
export function requireTolerance(value: unknown, path: OptionPath): number {
  const tolerance = requirePositive(value, path);
  if (tolerance < 1) return tolerance;
  throw new InputError("is a relative error; give one below 1, such as 1e-6", path);
}

/** Returns an option that must be true or false. */
export function requireFlag(value: unknown, path: OptionPath): boolean {
  if (typeof value === "boolean") return value;
  throw new InputError(`is ${describe(value)}; give true or false`, path);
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

/**
 * Returns the option `method`, which is a name or `{ name, ...options }`, as an object with a name.
 * @param keys The options of each method. One that belongs to another method is refused.
 * @param usual The method to take if none is named.
 */
export function requireMethod<Method extends { name?: string }>(
  given: Method["name"] | Method | undefined,
  keys: Readonly<Record<NonNullable<Method["name"]>, readonly string[]>>,
  usual: NonNullable<Method["name"]>,
): Method & { name: NonNullable<Method["name"]> } {
  const isObject = typeof given === "object" && given !== null;
  const method: Record<string, unknown> = isObject ? { ...given } : { name: given };
  const table: Readonly<Record<string, readonly string[]>> = keys;
  const names = Object.keys(table);
  const name = requireChoice(
    method.name ?? usual,
    names,
    isObject ? ["method", "name"] : ["method"],
  );
  for (const other of names) {
    const foreign = table[other].filter((key) => !table[name].includes(key));
    refuseKeys(method, foreign, `is for the method "${other}"; choose that, or remove it`, [
      "method",
    ]);
  }
  requireKnownKeys(method, ["name", ...table[name]], ["method"]);
  return { ...method, name } as Method & { name: NonNullable<Method["name"]> };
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
