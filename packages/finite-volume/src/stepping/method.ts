import { InputError, requireChoice, requireKnownKeys } from "@np/core";

/** Checks the name and the keys of the option `method`, which may be a name alone. The first name is the default. */
export function methodKeys<Method extends { name?: string }>(
  given: Method | Method["name"],
  names: readonly NonNullable<Method["name"]>[],
  keys: readonly (keyof Method & string)[],
): Method & { name: NonNullable<Method["name"]> } {
  const method = (typeof given === "string" ? { name: given } : (given ?? {})) as Method;
  requireKnownKeys(method, ["name", ...keys], ["method"]);
  return { ...method, name: requireChoice(method.name ?? names[0], names, ["method", "name"]) };
}

/** Returns the option `method.timeOrder`. */
export function requireTimeOrder(value: unknown): number {
  if (value === 1 || value === 2 || value === 3) return value;
  throw new InputError(`is ${String(value)}; give 1, 2 or 3`, ["method", "timeOrder"]);
}
