import { requireLength } from "../dense/vectors.js";
import { requireKnownKeys, requirePositive } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import type { Point } from "../mesh/api.js";
import { readPoint } from "../mesh/coordinates.js";
import { cellQuadrature, type Quadrature } from "./quadrature.js";
import type { Space } from "./space.js";

/** A function of position, and of the value and the gradient there of a function in a space. */
export type Integrand = (x: Point, value: number, gradient: Point) => number;

/** The integral over a quadrature. Without `values` the integrand's value and gradient are zero. */
export function integrate(quadrature: Quadrature, f: Integrand, values?: Float64Array): number {
  const { dimension, size } = quadrature.space;
  if (values) requireLength(values, size, "values");
  const gradient = new Array<number>(dimension).fill(0);
  let total = 0;
  quadrature.forEach((cell) => {
    const { nodes, weights } = cell;
    let part = 0;
    for (let q = 0, k = 0; q < weights.length; q++) {
      let value = 0;
      for (let a = 0; a < dimension; a++) gradient[a] = 0;
      for (let n = 0; values && n < nodes.length; n++, k++) {
        const nodal = values[nodes[n]];
        value += nodal * cell.values[k];
        for (let a = 0; a < dimension; a++)
          gradient[a] += nodal * cell.gradients[k * dimension + a];
      }
      part += weights[q] * f(cell.positions[q], value, gradient);
    }
    total += part;
  });
  return total;
}

/** What a function in a space is compared with, and where. */
export interface ErrorOptions {
  /** The function to compare with. */
  exact: (x: Point) => number;
  /** The gradient of `exact`, along the surface if the mesh is one. */
  gradient?: (x: Point) => Point;
  /** The name of a group of cells. @defaultValue all cells */
  group?: string;
  /** The degree of the rule. @defaultValue twice that of the elements, plus 4 */
  degree?: number;
}

/** Norms of an error e. */
export interface ErrorNorms {
  readonly l1: number;
  readonly l2: number;
  /** The largest |e| at a quadrature point or a node. */
  readonly max: number;
  /** The seminorm ‖∇e‖ in L2, if the exact gradient was given. */
  readonly h1?: number;
}

/** The norms of the difference between a scalar function in a space and an exact one. */
export function errorNorms(space: Space, values: Float64Array, options: ErrorOptions): ErrorNorms {
  requireKnownKeys(options, ["exact", "gradient", "group", "degree"]);
  const { exact, gradient, group, degree = 2 * space.blocks[0].basis.degree + 4 } = options;
  if (typeof exact !== "function") throw new InputError("give a function of position", ["exact"]);
  const quadrature = cellQuadrature(space, { group, degree });
  let max = 0;
  const sizeAt: Integrand = (x, value) => {
    const size = Math.abs(value - exact(x));
    max = Math.max(max, size);
    return size;
  };
  const l1 = integrate(quadrature, sizeAt, values);
  const l2 = Math.sqrt(integrate(quadrature, (x, value) => (value - exact(x)) ** 2, values));
  const x: number[] = [];
  quadrature.forEach(({ nodes }) => {
    for (const node of nodes) sizeAt(readPoint(x, space, node), values[node], x);
  });
  if (!gradient) return { l1, l2, max };
  const squared: Integrand = (at, _, found) =>
    gradient(at).reduce((sum, slope, a) => sum + (slope - found[a]) ** 2, 0);
  return { l1, l2, max, h1: Math.sqrt(integrate(quadrature, squared, values)) };
}

/**
 * The p of the least-squares fit of error = C hᵖ. Without `spacings`, h halves from each error to
 * the next.
 */
export function fittedOrder(errors: readonly number[], spacings?: readonly number[]): number {
  if (spacings) requireLength(spacings, errors.length, "spacings");
  const y = errors.map((error, k) => Math.log(requirePositive(error, ["errors", k])));
  const x = y.map((_, k) =>
    Math.log(spacings ? requirePositive(spacings[k], ["spacings", k]) : 2 ** -k),
  );
  if (new Set(x).size < 2) throw new InputError("give errors at two or more different spacings");
  const mean = x.reduce((a, b) => a + b) / x.length;
  const along = (of: number[]): number => of.reduce((sum, v, k) => sum + v * (x[k] - mean), 0);
  return along(y) / along(x);
}
