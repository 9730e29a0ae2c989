import { InputError } from "@np/core";
import { formatNumber, requireFinite, requirePositive } from "@np/core/options";
import { readInterval, type Interval } from "../bar/interval.js";
import { readKernel } from "../bar/data.js";
import type { StateBasedModel } from "./api.js";

/** The options that define the operator. */
export const MODEL_KEYS = ["domain", "horizon", "influence", "alpha", "beta", "scale"] as const;

/** A checked model, with its scale taken into α and β. */
export interface Model extends Interval {
  readonly horizon: number;
  readonly alpha: number;
  readonly beta: number;
  influence(r: number): number;
}

/** Checks the options that define the operator. */
export function readModel(options: StateBasedModel): Model {
  const interval = readInterval(options.domain);
  const horizon = requirePositive(options.horizon, ["horizon"]);
  const scale = requirePositive(options.scale ?? 1, ["scale"]);
  const beta = requirePositive(options.beta, ["beta"]);
  const alpha = requireFinite(options.alpha, ["alpha"]);
  if (alpha <= -beta / 2) {
    const reason = `is ${alpha}, which leaves the bar no stiffness; it must exceed -beta/2 = ${-beta / 2}`;
    throw new InputError(reason, ["alpha"]);
  }
  const kernel = readKernel(options.influence ?? 1, ["influence"]);
  const influence = (r: number): number => {
    const value = kernel(r);
    if (value >= 0) return value;
    const found = `is ${formatNumber(value)} at r = ${formatNumber(r)}`;
    throw new InputError(`${found}; it must not be negative within the horizon`, ["influence"]);
  };
  return { ...interval, horizon, alpha: scale * alpha, beta: scale * beta, influence };
}

/** Returns the weighted volume m, which must be positive. */
export function requireVolume(volume: number): number {
  if (volume > 0) return volume;
  throw new InputError("is zero within the horizon; it must be positive somewhere", ["influence"]);
}
