import { InputError } from "@np/core";

/** Returns the option `method.timeOrder`. */
export function requireTimeOrder(value: unknown): number {
  if (value === 1 || value === 2 || value === 3) return value;
  throw new InputError(`is ${String(value)}; give 1, 2 or 3`, ["method", "timeOrder"]);
}
