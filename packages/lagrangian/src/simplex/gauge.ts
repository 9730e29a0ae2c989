import type { Flow } from "../flow/api.js";
import type { SimplexMesh } from "./simplex-mesh.js";

/** Cells that start below this share of the peak density count in proportion to their own. */
const LIGHT = 0.05;

/**
 * The values whose error in time is controlled: the densities, then the displacements in the same
 * unit, since a drift changes no density. Light cells count for little, so that no steps are spent
 * on those that a front sweeps up one by one.
 */
export class Gauge {
  private readonly values: Float64Array;
  private readonly densityWeights: Float64Array;
  private readonly nodeWeights: Float64Array;
  private readonly unit: number;

  constructor(
    { initial, scales }: Flow,
    private readonly mesh: SimplexMesh,
    private readonly density: Float64Array,
    location: "cell" | "point",
  ) {
    const { geometry, front, x } = mesh;
    const cellWeights = geometry.volumes.map((_, cell) =>
      Math.min(1, initial(geometry.centre([], cell)) / (LIGHT * scales.density)),
    );
    const nodeWeights = (this.nodeWeights = new Float64Array(front.length));
    geometry.nodes.forEach((node, k) => {
      nodeWeights[node] = Math.max(nodeWeights[node], cellWeights[Math.floor(k / geometry.size)]);
    });
    this.densityWeights = location === "cell" ? cellWeights : nodeWeights;
    this.unit = scales.density / scales.length;
    this.values = new Float64Array(density.length + x.length);
  }

  /** The present values, in an array that the next call overwrites. */
  read(): Float64Array {
    const { values, density, densityWeights, nodeWeights, unit } = this;
    const { x, start, dimension } = this.mesh;
    for (let k = 0; k < density.length; k++) values[k] = densityWeights[k] * density[k];
    for (let node = 0, k = 0; node < nodeWeights.length; node++)
      for (let i = 0; i < dimension; i++, k++)
        values[density.length + k] = nodeWeights[node] * unit * (x[k] - start[k]);
    return values;
  }
}
