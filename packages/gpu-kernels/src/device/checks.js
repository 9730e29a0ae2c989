import { InputError } from "@np/core";
export const FINITE = ["finite", Number.isFinite];
export const POSITIVE = ["positive and finite", (value) => value > 0 && value < Infinity];
export const NOT_NEGATIVE = ["finite, and not negative", (value) => value >= 0 && value < Infinity];
/** An index into `count` things. */
export function below(count) {
  return [
    `a whole number from 0 to ${count - 1}`,
    (k) => Number.isInteger(k) && k >= 0 && k < count,
  ];
}
/** Refuses an array with another length than the one given, or with an entry that breaks the rule. */
export function requireEntries(values, length, [wanted, holds], path) {
  if (values?.length === undefined) throw new InputError("give an array of numbers", path);
  if (length !== undefined && values.length !== length)
    throw new InputError(`has ${values.length} entries; give ${length}`, path);
  for (let k = 0; k < values.length; k++)
    if (!holds(values[k]))
      throw new InputError(`is ${values[k]}; it must be ${wanted}`, [...path, k]);
}
/** Returns the option `dimension`. */
export function requireDimension(dimension) {
  if ([1, 2, 3].includes(dimension)) return dimension;
  throw new InputError(`is ${dimension}; give 1, 2 or 3`, ["dimension"]);
}
/** The largest size among some values, or 1 if all are zero: the unit in which the device sees them. */
export function unitOf(values) {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest || 1;
}
