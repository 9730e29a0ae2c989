import { InputError, type SpaceTimeFunction, type Varying } from "@np/core";
import { requireKnownKeys, valueAt } from "@np/core/options";
import { gaussRule } from "@np/core/quadrature";
import type { StateBasedModel } from "./api.js";
import { MODEL_KEYS, readModel, requireVolume } from "./model.js";

const RULE = gaussRule(12);

/** A model, and the displacement that its load is to produce. */
export interface StateBasedLoadOptions extends StateBasedModel {
  /** Given on the collars too. Smooth, except at the ends of the bar. */
  displacement: Varying;
}

/**
 * The continuous operator applied to a displacement: the load of a manufactured solution. It nests
 * Gauss rules of 12 points, split wherever a bond meets an end of the bar or a horizon from one, and
 * so wants ω r to be smooth.
 */
export function stateBasedLoad(options: StateBasedLoadOptions): SpaceTimeFunction {
  requireKnownKeys(options, [...MODEL_KEYS, "displacement"]);
  const { start, end, horizon, alpha, beta, influence } = readModel(options);
  const { displacement } = options;
  if (typeof displacement !== "function" && !Number.isFinite(displacement)) {
    throw new InputError("give a function of place and time", ["displacement"]);
  }

  /** ∫ ω(r) f(r) dr over a horizon, split where x ± r meets a kink. */
  function integrate(x: number, kinks: number[], f: (r: number) => number): number {
    const gaps = kinks.map((kink) => Math.abs(x - kink)).filter((r) => r < horizon);
    let sum = 0;
    let from = 0;
    for (const to of [...gaps.sort((a, b) => a - b), horizon]) {
      for (let q = 0; to > from && q < RULE.weights.length; q++) {
        const r = from + (to - from) * RULE.points[q];
        sum += (to - from) * RULE.weights[q] * influence(r) * f(r);
      }
      from = to;
    }
    return sum;
  }

  const volume = requireVolume(2 * integrate(0, [], (r) => r * r));
  const ends = [start, end];
  const kinks = ends.flatMap((x) => [x - horizon, x, x + horizon]);
  const point = [0];
  const load: SpaceTimeFunction = ([x], time) => {
    const u = (y: number): number => {
      point[0] = y;
      return valueAt(displacement, point, time);
    };
    const dilatation = (y: number): number =>
      integrate(y, ends, (r) => r * (u(y + r) - u(y - r))) / volume;
    const here = u(x);
    return integrate(
      x,
      kinks,
      (r) =>
        alpha * r * (dilatation(x - r) - dilatation(x + r)) +
        beta * (2 * here - u(x - r) - u(x + r)),
    );
  };
  load.steady = typeof displacement !== "function" || displacement.steady;
  return load;
}
