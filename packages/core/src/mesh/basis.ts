import type { CellType, Point } from "./api.js";
import { cellShapes } from "./cell-types.js";
import { referenceCells } from "./reference-cells.js";

/** Polynomials on a reference cell, each 1 at its own node and 0 at the others. */
export interface Basis {
  readonly dimension: number;
  /** The highest power of one coordinate. */
  readonly degree: number;
  /** Where each node lies on the reference cell. */
  readonly positions: readonly Point[];
  /** Writes the value of each function at ξ, and its `dimension` derivatives, function by function. */
  evaluate(values: Float64Array, gradients: Float64Array, xi: ArrayLike<number>): void;
}

/** A basis at one point. */
export interface BasisSample {
  readonly values: Float64Array;
  readonly gradients: Float64Array;
}

/** Evaluates a basis into new arrays. */
export function sampleBasis(basis: Basis, xi: ArrayLike<number>): BasisSample {
  const values = new Float64Array(basis.positions.length);
  const gradients = new Float64Array(values.length * basis.dimension);
  basis.evaluate(values, gradients, xi);
  return { values, gradients };
}

/** P1 and P2, in barycentric coordinates λ: λ, or λ(2λ − 1) at corners and 4λᵢλⱼ on edges. */
function simplexBasis(type: CellType): Basis {
  const { dimension, nodes, corners } = cellShapes[type];
  const { positions, edges } = referenceCells[type];
  const linear = nodes === corners;
  const lambda = new Float64Array(corners);
  const slope = (corner: number, axis: number): number => (corner ? +(corner === axis + 1) : -1);
  const evaluate: Basis["evaluate"] = (values, gradients, xi) => {
    lambda[0] = 1;
    for (let axis = 0; axis < dimension; axis++) lambda[0] -= lambda[axis + 1] = xi[axis];
    for (let n = 0; n < corners; n++) {
      values[n] = linear ? lambda[n] : lambda[n] * (2 * lambda[n] - 1);
      const factor = linear ? 1 : 4 * lambda[n] - 1;
      for (let a = 0; a < dimension; a++) gradients[n * dimension + a] = factor * slope(n, a);
    }
    for (let n = corners; n < nodes; n++) {
      const i = edges[n - corners][0];
      const j = edges[n - corners][1];
      values[n] = 4 * lambda[i] * lambda[j];
      for (let a = 0; a < dimension; a++) {
        gradients[n * dimension + a] = 4 * (lambda[i] * slope(j, a) + lambda[j] * slope(i, a));
      }
    }
  };
  return { dimension, degree: linear ? 1 : 2, positions, evaluate };
}

/** Products of the Lagrange polynomials on `knots`; every coordinate of a position is a knot. */
export function tensorBasis(knots: readonly number[], positions: readonly Point[]): Basis {
  const dimension = positions[0].length;
  const count = knots.length;
  const factors = Int32Array.from(
    positions.flatMap((x) => x.map((knot, axis) => axis * count + knots.indexOf(knot))),
  );
  const height = new Float64Array(dimension * count);
  const slope = new Float64Array(dimension * count);
  const evaluate: Basis["evaluate"] = (values, gradients, xi) => {
    for (let axis = 0; axis < dimension; axis++) {
      for (let i = 0; i < count; i++) {
        let value = 1;
        let derivative = 0;
        for (let j = 0; j < count; j++) {
          if (j === i) continue;
          const scale = 1 / (knots[i] - knots[j]);
          derivative = (derivative * (xi[axis] - knots[j]) + value) * scale;
          value *= (xi[axis] - knots[j]) * scale;
        }
        height[axis * count + i] = value;
        slope[axis * count + i] = derivative;
      }
    }
    for (let n = 0, k = 0; n < positions.length; n++, k += dimension) {
      const x = height[factors[k]];
      const y = dimension > 1 ? height[factors[k + 1]] : 1;
      const z = dimension > 2 ? height[factors[k + 2]] : 1;
      values[n] = x * y * z;
      gradients[k] = slope[factors[k]] * y * z;
      if (dimension > 1) gradients[k + 1] = x * slope[factors[k + 1]] * z;
      if (dimension > 2) gradients[k + 2] = x * y * slope[factors[k + 2]];
    }
  };
  return { dimension, degree: count - 1, positions, evaluate };
}

/**
 * Quadratic serendipity: an edge's function is 4t(1 − t) along it times the multilinear blend
 * across it, and a corner's is the multilinear one less half of those of its edges.
 */
function serendipityBasis(type: CellType): Basis {
  const { dimension, nodes, corners } = cellShapes[type];
  const { positions, edges } = referenceCells[type];
  const multilinear = tensorBasis([0, 1], positions.slice(0, corners));
  const evaluate: Basis["evaluate"] = (values, gradients, xi) => {
    multilinear.evaluate(values, gradients, xi);
    for (let n = corners; n < nodes; n++) {
      const i = edges[n - corners][0];
      const j = edges[n - corners][1];
      const along = positions[n].indexOf(0.5);
      const bubble = 4 * xi[along] * (1 - xi[along]);
      const blend = values[i] + values[j];
      values[n] = bubble * blend;
      for (let a = 0; a < dimension; a++) {
        gradients[n * dimension + a] =
          a === along
            ? 4 * (1 - 2 * xi[along]) * blend
            : bubble * (gradients[i * dimension + a] + gradients[j * dimension + a]);
      }
    }
    for (let n = corners; n < nodes; n++) {
      for (const end of edges[n - corners]) {
        values[end] -= values[n] / 2;
        for (let a = 0; a < dimension; a++) {
          gradients[end * dimension + a] -= gradients[n * dimension + a] / 2;
        }
      }
    }
  };
  return { dimension, degree: 2, positions, evaluate };
}

/** The shape functions of a cell type: P1, P2, Q1, Q2 or serendipity. */
export function cellBasis(type: CellType): Basis {
  const { simplex, cornerType, positions } = referenceCells[type];
  if (simplex) return simplexBasis(type);
  if (type === "quad8" || type === "hex20") return serendipityBasis(type);
  return tensorBasis(type === cornerType ? [0, 1] : [0, 0.5, 1], positions);
}
