import { formatNumber, InputError, requireFinite, type OptionPath } from "@np/core";
import { gaussRule, lobattoRule, type Rule } from "@np/core/quadrature";

/** A constant, or a function of the distance r > 0, which makes it even in the bond. */
export type RadialKernel = number | ((r: number) => number);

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

/** An integral over distances, in pieces. */
export interface RadialIntegral {
  kernel(r: number): number;
  /** The factors that the kernel is integrated against vanish like r to this power. */
  power: 1 | 2;
  /** Rising ends of the pieces, on each of which those factors are smooth. */
  edges: readonly number[];
  path: OptionPath;
}

const RULE = gaussRule(8);
/** Of the same degree. Its points include the ends, so no jump can hide beside one. */
const CHECK = lobattoRule(9);
/** Keeps those points off a horizon, where a kernel need not be defined. */
const INSIDE = 1 - 2 * Number.EPSILON;
const TOLERANCE = 1e-14;
/** Halvings towards r = 0: few enough that a non-integrable power does not overflow first. */
const MAX_DEPTH = 200;
/** Halvings per piece, which ends the search in a kernel that is noisy at every scale. */
const MAX_SPLITS = 1000;

/**
 * Visits the points of a composite Gauss rule, with weights that include the kernel. Pieces are
 * halved where the kernel has a kink, a jump or a singularity at 0.
 */
export function integrateRadially(
  { kernel, power, edges, path }: RadialIntegral,
  visit: (r: number, weight: number, piece: number) => void,
): void {
  const values = new Float64Array(CHECK.points.length);
  /** ∫ kernel · r^power, leaving the weighted kernel in `values`. */
  const moment = ({ points, weights }: Rule, from: number, to: number): number => {
    let sum = 0;
    for (let q = 0; q < points.length; q++) {
      const r = Math.min(from + (to - from) * points[q], INSIDE * to);
      values[q] = r && (to - from) * weights[q] * kernel(r);
      sum += values[q] * (power === 1 ? r : r * r);
    }
    return sum;
  };
  const checks = edges.slice(1).map((to, piece) => moment(CHECK, edges[piece], to));
  let scale = checks.reduce((sum, check) => sum + Math.abs(check), 0);

  let splits = 0;
  const refine = (piece: number, from: number, to: number, check: number, depth: number): void => {
    const estimate = moment(RULE, from, to);
    const error = Math.abs(estimate - check);
    scale = Math.max(scale, Math.abs(estimate));
    if (error > TOLERANCE * scale && depth < MAX_DEPTH && splits++ < MAX_SPLITS) {
      const middle = (from + to) / 2;
      refine(piece, from, middle, moment(CHECK, from, middle), depth + 1);
      refine(piece, middle, to, moment(CHECK, middle, to), depth + 1);
      return;
    }
    if (from === 0 && error > 1e-6 * scale) {
      const reason = `is too singular at r = 0; it must grow no faster than r^-${power + 0.9}`;
      throw new InputError(reason, path);
    }
    for (let q = 0; q < RULE.points.length; q++) {
      visit(from + (to - from) * RULE.points[q], values[q], piece);
    }
  };
  checks.forEach((check, piece) => {
    splits = 0;
    refine(piece, edges[piece], edges[piece + 1], check, 0);
  });
}
