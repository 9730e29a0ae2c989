import { InputError, type OptionPath } from "../errors/errors.js";
import { formatNumber, formatPoint } from "../errors/format.js";
import type { Point } from "../mesh/index.js";

/** A function of place and time. */
export interface SpaceTimeFunction {
  (x: Point, t: number): number;
  /**
   * Whether the value never changes in time, so that it is evaluated only once.
   * @defaultValue true for a function that takes the place alone
   */
  steady?: boolean;
}

/** A value that may vary in space and time. */
export type Varying = number | SpaceTimeFunction;

/** Source whose parameters have no default and no rest, so that a function's `length` counts them all. */
const PLAIN_PARAMETERS = /^(?!.*\barguments\b)[^=.]*(=>|\)\s*\{)/s;

/**
 * Whether a value is known not to change in time.
 * @param untimed - how many arguments a function takes before the time
 */
export function isSteady(
  value: number | (((...args: never[]) => number) & { steady?: boolean }),
  untimed: number = 1,
): boolean {
  if (typeof value !== "function") return true;
  const { steady, length } = value;
  return steady ?? (length >= 1 && length <= untimed && PLAIN_PARAMETERS.test(String(value)));
}

/** The value at a place and time. */
export function valueAt(value: Varying, x: Point, t: number): number {
  return typeof value === "function" ? value(x, t) : value;
}

/** The value of an option at a place and time, which must be finite. */
export function finiteValue(value: Varying, x: Point, t: number, path: OptionPath): number {
  const result = valueAt(value, x, t);
  if (Number.isFinite(result)) return result;
  const place = formatPoint(x) + (t ? `, t = ${formatNumber(t)}` : "");
  throw new InputError(`is ${result} at ${place}; it must be finite wherever it applies`, path);
}

/** The value of an option at a place at time 0, which must be finite. */
export function startingValue(value: Varying, x: Point, path: OptionPath): number {
  return finiteValue(value, x, 0, path);
}
