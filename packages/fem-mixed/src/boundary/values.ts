import { InputError } from "@np/core";
import type { Point } from "@np/core/mesh";
import { finiteValue, formatNumber, formatPoint } from "@np/core/options";
import type { OptionPath, Varying } from "@np/core";

/** The value of an option at a place and time, which must be finite and not negative. */
export function nonNegativeValue(value: Varying, x: Point, time: number, path: OptionPath): number {
  const result = finiteValue(value, x, time, path);
  if (result >= 0) return result;
  const found = `is ${formatNumber(result)} at ${formatPoint(x)}`;
  throw new InputError(`${found}; it must not be negative, so take max(…, 0) of it`, path);
}
