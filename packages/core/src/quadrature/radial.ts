import { InputError, type OptionPath } from "../errors/errors.js";
import type { Rule } from "./api.js";
import { gaussRule, lobattoRule } from "./interval.js";

/** An integral of a kernel over distances, in pieces. */
export interface RadialIntegral {
  /** It may have kinks and jumps, and be singular at 0. */
  kernel(r: number): number;
  /** The factors that the kernel is integrated against vanish like r to this power. */
  power: number;
  /** Rising ends of the pieces, on each of which those factors are smooth. */
  edges: readonly number[];
  /** The option to blame if the integral does not exist. */
  path: OptionPath;
}

const RULE = gaussRule(8);
/** Of the same degree. Its points include the ends, so no jump can hide beside one. */
const CHECK = lobattoRule(9);
/** Keeps those points off a horizon, where a kernel need not be defined. */
const INSIDE = 1 - 2 * Number.EPSILON;
const TOLERANCE = 1e-14;
/** After so many halvings a jump is placed to rounding, and a singularity is a pure power. */
const MAX_DEPTH = 50;
/** Halvings per piece, which ends the search in a kernel that is noisy at every scale. */
const MAX_SPLITS = 1000;
/** An integral is taken not to exist if each octave towards 0 has this share of the one before. */
const DIVERGENT = 0.999;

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
      let term = (values[q] = r && (to - from) * weights[q] * kernel(r));
      if (power === 1) term *= r;
      else term *= power === 2 ? r * r : r ** power;
      sum += term;
    }
    return sum;
  };
  /** The moment from 0 of a power of r, whose octaves are a geometric series. */
  const singularMoment = (to: number): number => {
    const [outer, inner] = [moment(RULE, to / 2, to), moment(RULE, to / 4, to / 2)];
    if (Math.abs(inner) <= DIVERGENT * Math.abs(outer)) return outer && outer / (1 - inner / outer);
    const reason = `is too singular at r = 0; it must grow more slowly than r^-${power + 1}`;
    throw new InputError(reason, path);
  };
  const checks = edges.slice(1).map((to, piece) => moment(CHECK, edges[piece], to));
  let scale = checks.reduce((sum, check) => sum + Math.abs(check), 0);

  let splits = 0;
  const refine = (piece: number, from: number, to: number, check: number, depth: number): void => {
    const estimate = moment(RULE, from, to);
    scale = Math.max(scale, Math.abs(estimate));
    const isRough = Math.abs(estimate - check) > TOLERANCE * scale;
    if (isRough && depth < MAX_DEPTH && splits++ < MAX_SPLITS) {
      const middle = (from + to) / 2;
      refine(piece, from, middle, moment(CHECK, from, middle), depth + 1);
      refine(piece, middle, to, moment(CHECK, middle, to), depth + 1);
    } else if (isRough && from === 0) visit(to, singularMoment(to) / to ** power, piece);
    else {
      for (let q = 0; q < RULE.points.length; q++)
        visit(from + (to - from) * RULE.points[q], values[q], piece);
    }
  };
  checks.forEach((check, piece) => {
    splits = 0;
    refine(piece, edges[piece], edges[piece + 1], check, 0);
  });
}
