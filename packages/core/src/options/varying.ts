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

/** Whether a function, which takes `untimed` arguments before the time, is known not to use the time. */
export function ignoresTime(
  value: ((...args: never[]) => number) & { steady?: boolean },
  untimed: number,
): boolean {
  const { steady, length } = value;
  return steady ?? (length >= 1 && length <= untimed && PLAIN_PARAMETERS.test(String(value)));
}

/** Whether a value is known not to change in time. */
export function isSteady(value: Varying): boolean {
  return typeof value !== "function" || ignoresTime(value, 1);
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
