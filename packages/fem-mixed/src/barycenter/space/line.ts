// Polynomials on [0, 1], of which the elements in space and in time are products.
import { dense, type Dense } from "@np/core/dense";
import { gaussRule, lobattoRule } from "@np/core/quadrature";
import { entryOf, matrixOf } from "./tables.js";

/** The value and the slope at x of the polynomial that is 1 at knot i and 0 at the others. */
export function lagrange(knots: ArrayLike<number>, i: number, x: number): [number, number] {
  let [value, slope] = [1, 0];
  for (let j = 0; j < knots.length; j++) {
    if (j === i) continue;
    slope = (slope * (x - knots[j]) + value) / (knots[i] - knots[j]);
    value *= (x - knots[j]) / (knots[i] - knots[j]);
  }
  return [value, slope];
}

/** Takes values at the knots to values, or slopes, at the points. */
export function interpolation(
  knots: ArrayLike<number>,
  points: ArrayLike<number>,
  derivative: 0 | 1 = 0,
): Dense {
  return matrixOf(points.length, knots.length, (q, i) => lagrange(knots, i, points[q])[derivative]);
}

/** An element of degree k: k + 1 Lobatto nodes and k Gauss points. */
export interface Line {
  readonly nodes: Float64Array;
  readonly nodeWeights: Float64Array;
  readonly points: Float64Array;
  readonly weights: Float64Array;
  /** From the nodes to the points. */
  readonly values: Dense;
  readonly slopes: Dense;
  /** Exact integrals. The k-point rule would leave the mass matrix singular. */
  readonly mass: Dense;
  readonly stiffness: Dense;
}

export function line(degree: number): Line {
  const { points: nodes, weights: nodeWeights } = lobattoRule(degree + 1);
  const { points, weights } = gaussRule(degree);
  const exact = gaussRule(degree + 1);
  const [mass, stiffness] = ([0, 1] as const).map((derivative) => {
    const at = interpolation(nodes, exact.points, derivative);
    return matrixOf(degree + 1, degree + 1, (i, j) =>
      exact.weights.reduce((total, w, q) => total + w * (entryOf(at, q, i) * entryOf(at, q, j)), 0),
    );
  });
  const [values, slopes] = [interpolation(nodes, points), interpolation(nodes, points, 1)];
  return { nodes, nodeWeights, points, weights, values, slopes, mass, stiffness };
}

/** The mass and stiffness matrices of a row of equal elements, which may close into a ring. */
export function lineMatrices(
  element: Line,
  cells: number,
  width: number,
  periodic = false,
): Record<"mass" | "stiffness", Dense> {
  const k = element.points.length;
  const size = k * cells + (periodic ? 0 : 1);
  const [mass, stiffness] = [dense(size, size), dense(size, size)];
  for (let first = 0; first < k * cells; first += k) {
    for (let i = 0; i <= k; i++) {
      for (let j = 0; j <= k; j++) {
        const at = ((first + i) % size) * size + ((first + j) % size);
        mass.value[at] += entryOf(element.mass, i, j) * width;
        stiffness.value[at] += entryOf(element.stiffness, i, j) / width;
      }
    }
  }
  return { mass, stiffness };
}
