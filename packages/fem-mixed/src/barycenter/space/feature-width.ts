import type { Space } from "./space.js";

/**
 * About how many Gauss points the features of a density span: the lesser of two widths. One comes from
 * how steep it is within cells, which finds thin sheets, and one from how many points it covers.
 */
export function featureWidth({ degree, domain, weights }: Space, values: Float64Array): number {
  const least = values.reduce((a, b) => Math.min(a, b));
  let [total, squares] = [0, 0];
  for (const value of values) {
    total += value - least;
    squares += (value - least) ** 2;
  }
  if (total <= 1e-9 * least * weights.length) return Infinity;
  let width = (total ** 2 / squares) ** (1 / domain.cellDimension);
  for (let a = 0, step = 1; degree > 1 && a < domain.cellDimension; a++, step *= degree) {
    let variation = 0;
    for (let point = 0; point < values.length; point++) {
      if (Math.floor(point / step) % degree)
        variation += Math.abs(values[point] - values[point - step]);
    }
    // A block that is n points wide has a total of n and a variation of 2; a bell counts between its feet.
    width = Math.min(width, (3 * total * (degree - 1)) / (degree * variation));
  }
  return width;
}
