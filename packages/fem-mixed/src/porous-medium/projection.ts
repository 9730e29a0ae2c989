import { dense, denseMultiply, pseudoinverse, type Dense } from "@np/core/dense";
import { cellQuadrature, type Space } from "@np/core/elements";
import type { Point } from "@np/core/mesh";

/**
 * Fits f on each cell by least squares at Gauss points, and gives each node the mean of the fits
 * around it, or 0 if that is negative.
 */
export function projectedValues(
  space: Space,
  nodeOf: Int32Array,
  size: number,
  f: (x: Point) => number,
): Float64Array {
  const [sums, counts] = [new Float64Array(size), new Float64Array(size)];
  // One fit serves a whole block: weights vary alike on simplices, and elsewhere the fit is exact.
  const fits = new Map<Float64Array, { fit: Dense; roots: Float64Array }>();
  cellQuadrature(space, { degree: 3 }).forEach(({ nodes, values, weights, positions }) => {
    let found = fits.get(values);
    if (!found) {
      const roots = weights.map(Math.sqrt);
      const scaled = values.map((value, k) => value * roots[Math.floor(k / nodes.length)]);
      found = { fit: pseudoinverse(dense(weights.length, nodes.length, scaled)), roots };
      fits.set(values, found);
    }
    const samples = found.roots.map((root, q) => root * f(positions[q]));
    const fitted = new Float64Array(nodes.length);
    denseMultiply(fitted, found.fit, samples);
    nodes.forEach((point, n) => {
      sums[nodeOf[point]] += fitted[n];
      counts[nodeOf[point]]++;
    });
  });
  return sums.map((sum, node) => Math.max(0, sum / counts[node]));
}
