// The rule that the paper compares with in 1D: Gauss points on the pieces between x − δ, x, x + δ and
// the nodes.
import { banded, BandedCholesky, bandedIndex } from "@np/core/banded";
import { gaussRule } from "@np/core/quadrature";
import { SOLUTIONS, type Setting } from "./unit-box.js";

/** γ on the interval, with a second moment of 1. */
export function kernelOf(kernel: Setting["kernel"], horizon: number): (r: number) => number {
  return (r) => (kernel === "constant" ? 1.5 / horizon ** 3 : 1 / (horizon ** 2 * r));
}

/** The values at all nodes for the source `factor` · sin 2πx. Lengths are in cells until the end. */
export function intersectionSolution(
  { kernel, cells, m }: Pick<Setting, "kernel" | "cells" | "m">,
  factor: number,
  points: { outer: number; inner: number },
): Float64Array {
  const [h, count, size] = [1 / cells, cells + 2 * m, cells - 1];
  const [outer, inner, loadRule] = [points.outer, points.inner, 8].map((n) => gaussRule(n));
  const gamma = kernelOf(kernel, m * h);
  const exact = (x: number): number => SOLUTIONS.sine.exact([(x - m) * h]);
  const u = Float64Array.from({ length: count + 1 }, (_, node) => exact(node));
  const matrix = banded({ size, lower: m + 1, upper: m + 1 });
  const right = new Float64Array(size);
  const isFree = (node: number): boolean => node > m && node < m + cells;

  const addPair = (x: number, y: number, weight: number): void => {
    const [i, j] = [Math.floor(x), Math.floor(y)];
    const nodes = [j, j + 1, i, i + 1];
    const d = [j + 1 - y, y - j, x - i - 1, i - x];
    nodes.forEach((row, a) => {
      for (let b = 0; b < 4 && isFree(row); b++) {
        const entry = weight * gamma(Math.abs(y - x) * h) * d[a] * d[b];
        if (isFree(nodes[b]))
          matrix.value[bandedIndex(matrix, row - m - 1, nodes[b] - m - 1)] += entry;
        else right[row - m - 1] -= entry * u[nodes[b]];
      }
    });
  };
  for (let cell = 0; cell < count; cell++) {
    outer.points.forEach((s, q) => {
      const x = cell + s;
      const nodes = Array.from({ length: 2 * m }, (_, k) => cell - m + 1 + k);
      const ends = [x - m, x, x + m, ...nodes]
        .filter((y) => y >= 0 && y <= count)
        .sort((a, b) => a - b);
      ends.slice(1).forEach((to, k) => {
        const length = to - ends[k];
        const weight = h * h * outer.weights[q] * length;
        inner.points.forEach((t, p) => addPair(x, ends[k] + t * length, weight * inner.weights[p]));
      });
    });
    loadRule.points.forEach((s, q) => {
      const share = h * loadRule.weights[q] * factor * exact(cell + s);
      if (isFree(cell)) right[cell - m - 1] += share * (1 - s);
      if (isFree(cell + 1)) right[cell - m] += share * s;
    });
  }
  new BandedCholesky(matrix).factor().solve(u.subarray(m + 1, m + cells), right);
  return u;
}
