import { meshBox } from "@np/core/generators";
import { bounds, cellShapes, readPoint } from "@np/core/mesh";
import { multiply } from "@np/core/sparse";

/** The unit interval, square or cube. */
export function unitBox(element, cells) {
  const { dimension } = cellShapes[element];
  return meshBox({
    box: [Array(dimension).fill(0), Array(dimension).fill(1)],
    spacing: 1 / cells,
    element,
  });
}

/** Bends the inside of a box smoothly, so that it is no grid and its cells are not affine. */
export function bent(mesh, by = 0.04) {
  const [low, high] = bounds(mesh);
  const coordinates = mesh.coordinates.map((value, k) => {
    const x = readPoint([], mesh, Math.floor(k / mesh.dimension));
    const bump = x.reduce(
      (p, v, a) => p * Math.sin((Math.PI * (v - low[a])) / (high[a] - low[a])),
      1,
    );
    return value + by * bump * (1 - 0.7 * (k % mesh.dimension));
  });
  return { ...mesh, coordinates };
}

export const largest = (values) =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export const relativeGap = (a, b) => largest(a.map((value, k) => value - b[k])) / largest(b);

export function rowSums(matrix) {
  const sums = new Float64Array(matrix.rows);
  multiply(sums, matrix, new Float64Array(matrix.columns).fill(1));
  return sums;
}

/** The largest error at a node. */
export function nodalError({ mesh, fields }, exact) {
  return largest(fields.u.values.map((u, point) => u - exact(readPoint([], mesh, point))));
}

export const linear = (x) => x.reduce((sum, value, a) => sum + (a + 1) * value, 1);
export const square = (x) => x.reduce((sum, value) => sum + value * value, 0);
export const onLayer = (value) => [{ region: "layer", value }];

/** The message of the `InputError` that some work throws. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (error.name === "InputError") return error.message;
    throw error;
  }
  return "accepted";
}
