// Options that vary along a bar or with the length of a bond.
import { InputError } from "@np/core";
import {
  finiteValue,
  formatNumber,
  isSteady,
  requireFinite,
  requireKnownKeys,
} from "@np/core/options";
import type { OptionPath, Varying } from "@np/core";
import type { BarInitial, RadialKernel } from "./api.js";

/** The values of an option at fixed positions at a time. The array is reused: do not change it. */
export type Sampler = (time: number) => Float64Array;

/** Evaluates an option, once if it is steady, and refuses values that are not finite. */
export function sampler(value: Varying, positions: Float64Array, path: OptionPath): Sampler {
  const values = new Float64Array(positions.length);
  if (typeof value !== "function") {
    values.fill(requireFinite(value, path));
    return () => values;
  }
  const x = [0];
  let heldTime: number | undefined;
  return (time) => {
    if (heldTime === time || (heldTime !== undefined && isSteady(value))) return values;
    heldTime = undefined;
    for (let i = 0; i < positions.length; i++) {
      x[0] = positions[i];
      values[i] = finiteValue(value, x, time, path);
    }
    heldTime = time;
    return values;
  };
}

/** The starting displacement and velocity. */
export function readInitial(
  initial: BarInitial = {},
  positions: Float64Array,
): { displacement: Float64Array; velocity: Float64Array } {
  requireKnownKeys(initial, ["displacement", "velocity"], ["initial"]);
  const read = (name: keyof BarInitial): Float64Array =>
    sampler(initial[name] ?? 0, positions, ["initial", name])(0);
  return { displacement: read("displacement"), velocity: read("velocity") };
}

/** A kernel as a function whose values are checked to be finite. */
export function readKernel(
  kernel: RadialKernel | undefined,
  path: OptionPath,
): (r: number) => number {
  if (typeof kernel !== "function") {
    const constant = requireFinite(kernel, path);
    return () => constant;
  }
  return (r) => {
    const value = kernel(r);
    if (Number.isFinite(value)) return value;
    const mend = "it must be finite at every distance up to the horizon";
    throw new InputError(`is ${value} at r = ${formatNumber(r)}; ${mend}`, path);
  };
}
