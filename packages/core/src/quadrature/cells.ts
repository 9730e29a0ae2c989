import { requireCount } from "../options/checks.js";
import type { Rule } from "./api.js";
import { jacobiRule } from "./interval.js";

/** The product of one rule on an interval per axis, numbered with the first axis fastest. */
export function productRule(axes: readonly Rule[]): Rule {
  const dimension = axes.length;
  const count = axes.reduce((product, rule) => product * rule.weights.length, 1);
  const points = new Float64Array(count * dimension);
  const weights = new Float64Array(count).fill(1);
  for (let q = 0; q < count; q++) {
    for (let axis = 0, rest = q; axis < dimension; axis++) {
      const along = axes[axis].weights.length;
      points[q * dimension + axis] = axes[axis].points[rest % along];
      weights[q] *= axes[axis].weights[rest % along];
      rest = Math.floor(rest / along);
    }
  }
  return { dimension, points, weights };
}

/** The points with all barycentric coordinates but one equal to `near`. */
function orbit(dimension: number, near: number): number[] {
  const point = (far: number): number[] =>
    Array.from({ length: dimension }, (_, axis) => (axis === far ? 1 - dimension * near : near));
  return Array.from({ length: dimension + 1 }, (_, k) => point(k - 1)).flat();
}

/** One point per corner, of degree 2. */
function cornerRule(dimension: number): Rule {
  const near = (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
  const weights = new Float64Array(dimension + 1).fill(dimension === 2 ? 1 / 6 : 1 / 24);
  return { dimension, points: Float64Array.from(orbit(dimension, near)), weights };
}

/** Radon's seven points on the triangle, of degree 5. */
function sevenPointRule(): Rule {
  const roots = [-Math.sqrt(15), Math.sqrt(15)];
  const points = roots.flatMap((root) => orbit(2, (6 + root) / 21));
  const weights = roots.flatMap((root) => new Array<number>(3).fill((155 + root) / 2400));
  return {
    dimension: 2,
    points: Float64Array.from([1 / 3, 1 / 3, ...points]),
    weights: Float64Array.from([9 / 80, ...weights]),
  };
}

/**
 * A rule on the unit simplex (x ≥ 0, Σx ≤ 1) that is exact to the given total degree.
 * Its weights are positive and its points lie inside.
 */
export function simplexRule(dimension: number, degree: number): Rule {
  requireCount(dimension, ["dimension"], 0);
  requireCount(degree, ["degree"], 0);
  if (degree === 2 && (dimension === 2 || dimension === 3)) return cornerRule(dimension);
  if (dimension === 2 && degree >= 3 && degree <= 5) return sevenPointRule();
  // A cube collapses onto the simplex; the Jacobi weights absorb the Jacobian of that map.
  const count = Math.floor(degree / 2) + 1;
  const rule = productRule(Array.from({ length: dimension }, (_, axis) => jacobiRule(count, axis)));
  for (let q = 0; q < rule.weights.length; q++) {
    for (let axis = dimension - 1, room = 1; axis >= 0; axis--) {
      rule.points[q * dimension + axis] *= room;
      room -= rule.points[q * dimension + axis];
    }
  }
  return rule;
}
