import { cellQuadrature } from "@np/core/elements";
import { bounds, cellCount, cellShapes } from "@np/core/mesh";
import type { Section } from "./section.js";

/**
 * The Gauss points of a section, in flat arrays. Vectors have the two components across the flow,
 * whatever the mesh's dimension.
 */
export interface GaussPoints {
  readonly cells: number;
  /** Cell c has the Gauss points, and the entries of `node`, from `start[c]` up to `start[c + 1]`. */
  readonly start: Int32Array;
  readonly node: Int32Array;
  /** The volume, radius (or 1) and pressure of each Gauss point. */
  readonly volume: Float64Array;
  readonly arm: Float64Array;
  readonly pressure: Float64Array;
  /** For each Gauss point and node in turn, N and the two components of ∇N. */
  readonly shape: Float64Array;
  /** For each cell, the share of g/ξ² that is lumped at the nodes. */
  readonly lumped: Float64Array;
}

/** Samples a section once, since its mesh does not move. */
export function gaussPoints({ body, along, pressure: hydrostatic }: Section): GaussPoints {
  const { mesh, space, grains, axisymmetric } = body;
  const { dimension, coordinates } = mesh;
  const [first, second] = [0, 1, 2].filter((axis) => axis !== along);
  const cells = cellCount(mesh);
  const count = (power: number): number =>
    mesh.cells.reduce(
      (sum, { type, nodes }) => sum + nodes.length * cellShapes[type].nodes ** power,
      0,
    );
  // Each rule has as many points as its cell has nodes.
  const [volume, arm, pressure] = [0, 0, 0].map(() => new Float64Array(count(0)));
  const node = new Int32Array(count(0));
  const shape = new Float64Array(3 * count(1));
  const start = new Int32Array(cells + 1);
  const lumped = new Float64Array(cells);
  const [min, max] = bounds(mesh);
  // Below yield, cells longer than about this would make g swing about zero.
  const resolved =
    (2 * grains.nonlocalAmplitude * grains.grainDiameter) / Math.sqrt(grains.staticFriction);
  let at = 0;
  cellQuadrature(space).forEach(({ cell, nodes, weights, positions, values, gradients }) => {
    const size = nodes.length;
    node.set(nodes, start[cell]);
    start[cell + 1] = start[cell] + size;
    // The pressure is constant in a cell, as F-bar makes it in the transient method.
    const mean = positions.reduce((sum, x) => sum + hydrostatic(x), 0) / size;
    pressure.fill(mean, start[cell], start[cell + 1]);
    for (let q = 0, point = start[cell]; q < size; q++, point++) {
      arm[point] = axisymmetric ? positions[q][0] : 1;
      volume[point] = weights[q] * (axisymmetric ? 2 * Math.PI * arm[point] : 1);
      for (let k = q * size; k < (q + 1) * size; k++, at += 3) {
        shape[at] = values[k];
        shape[at + 1] = gradients[k * dimension + first];
        shape[at + 2] = second < dimension ? gradients[k * dimension + second] : 0;
      }
    }
    if (size === 3) lumped[cell] = 1;
    for (let axis = 0; axis < dimension; axis++) {
      let [low, high] = [Infinity, -Infinity];
      for (let n = 0; n < size; n++) {
        low = Math.min(low, coordinates[nodes[n] * dimension + axis]);
        high = Math.max(high, coordinates[nodes[n] * dimension + axis]);
      }
      if (high - low < 0.999 * (max[axis] - min[axis]))
        lumped[cell] = Math.max(lumped[cell], 1 - (resolved / (high - low)) ** 2);
    }
  });
  return { cells, start, node, volume, arm, pressure, shape, lumped };
}
