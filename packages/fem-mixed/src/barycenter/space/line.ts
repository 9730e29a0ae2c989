// Polynomials on [0, 1], of which the elements in space and in time are products.
import { dense, type Dense } from "@np/core/dense";
import { gaussRule, lobattoRule } from "@np/core/quadrature";

export const range = (length: number): number[] => Array.from({ length }, (_, k) => k);

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function matrixOf(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => number,
): Dense {
  const matrix = dense(rows, columns);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) matrix.value[i * columns + j] = entry(i, j);
  return matrix;
}

export const entryOf = ({ value, columns }: Dense, i: number, j: number): number =>
  value[i * columns + j];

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

/** The index along each axis of every entry of a cube, the first axis running fastest. */
export function cubeIndices(side: number, dimension: number): number[][] {
  return range(side ** dimension).map((n) =>
    range(dimension).map((a) => Math.floor(n / side ** a) % side),
  );
}

/** The product of one factor for each axis, for every entry of a cube. */
export function cubeProducts(factors: ArrayLike<number>, dimension: number): number[] {
  return cubeIndices(factors.length, dimension).map((index) =>
    index.reduce((product, i) => product * factors[i], 1),
  );
}

/** A tensor product of matrices, with the buffers that it works in. */
export interface TensorMap {
  readonly input: Float64Array;
  /** Maps `input`. The result is overwritten by the next call. */
  apply(): Float64Array;
}

function mapAxis(
  out: Float64Array,
  from: Float64Array,
  { rows, columns, value }: Dense,
  inner: number,
): void {
  const blocks = out.length / (rows * inner);
  out.fill(0);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const factor = value[i * columns + j];
      for (let block = 0; factor !== 0 && block < blocks; block++) {
        const to = (block * rows + i) * inner;
        const at = (block * columns + j) * inner;
        for (let n = 0; n < inner; n++) out[to + n] += factor * from[at + n];
      }
    }
  }
}

/** Applies a matrix along each axis, the first being the fastest in memory. */
export function tensorMap(axes: readonly Dense[]): TensorMap {
  const size = (done: number): number =>
    axes.reduce((product, { rows, columns }, a) => product * (a < done ? rows : columns), 1);
  const buffers = range(axes.length + 1).map((done) => new Float64Array(size(done)));
  return {
    input: buffers[0],
    apply() {
      for (let a = 0, inner = 1; a < axes.length; inner *= axes[a++].rows)
        mapAxis(buffers[a + 1], buffers[a], axes[a], inner);
      return buffers[axes.length];
    },
  };
}
