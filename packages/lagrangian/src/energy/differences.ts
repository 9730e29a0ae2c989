import { InputError, type OptionPath } from "@np/core";
import type { Point } from "@np/core/mesh";
import { requireKnownKeys } from "@np/core/options";
import type { SmoothFunction, SmoothField, Differentiable } from "./api.js";

/** Relative step at which a fourth-order difference loses as much to rounding as to its order. */
const STEP = 2 ** -10;

function difference(at: (shift: number) => number, h: number): number {
  return (8 * (at(h) - at(-h)) - (at(2 * h) - at(-2 * h))) / (12 * h);
}

function givenFunctions<Full extends SmoothFunction | SmoothField>(
  option: Differentiable<Full>,
  path: OptionPath,
): Pick<Full, "value"> & Partial<Full> {
  const given = (typeof option === "function" ? { value: option } : option) as Full;
  requireKnownKeys<SmoothFunction | SmoothField>(given, ["value", "slope", "curvature"], path);
  for (const key of ["value", "slope", "curvature"] as const) {
    if (typeof given[key] !== "function" && (key === "value" || given[key] !== undefined))
      throw new InputError("give a function", [...path, key]);
  }
  return given;
}

/** Fills in the derivatives of a function of s > 0. Steps shrink with s, so none crosses zero. */
export function completeFunction(
  option: Differentiable<SmoothFunction>,
  path: OptionPath,
): SmoothFunction {
  const derivative = (f: SmoothFunction["value"]) => (s: number) =>
    difference((h) => f(s + h), STEP * s);
  const given = givenFunctions<SmoothFunction>(option, path);
  const { value, slope = derivative(value), curvature = derivative(slope) } = given;
  return { value, slope, curvature };
}

/** Fills in the derivatives of a function of place that varies over about `length`. */
export function completeField(
  option: Differentiable<SmoothField>,
  length: number,
  path: OptionPath,
): SmoothField {
  const along = (f: SmoothField["value"], x: Point, axis: number): number =>
    difference((h) => f(x.map((v, k) => (k === axis ? v + h : v))), (STEP * length) / 4);
  const {
    value,
    slope = (x: Point, axis: number) => along(value, x, axis),
    curvature = (x: Point, axis: number, other: number) => along((y) => slope(y, axis), x, other),
  } = givenFunctions<SmoothField>(option, path);
  return { value, slope, curvature };
}
