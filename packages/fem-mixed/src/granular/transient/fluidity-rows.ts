import type { CellValues } from "@np/core/elements";
import type { Body } from "../body.js";
import { average, FluiditySource } from "../fluidity.js";
import type { Moduli } from "../material.js";
import type { Increment } from "./state.js";

/** A cell's part of ∫ ∇g·∇N + N (g − g_loc)/ξ² on the deformed body, and its derivative. */
export class FluidityRows {
  /** μ at each Gauss point, for the element to fill. */
  readonly ratios: Float64Array;
  /** Its derivative by each of the cell's unknowns, point after point. */
  readonly ratioSlopes: Float64Array;
  private readonly source: FluiditySource;
  private readonly size: number;
  /** ∇g, the ∇N of each node, and then each ∇g·∇N. Vectors have three components. */
  private readonly slope = new Float64Array(3);
  private readonly shapes: Float64Array;
  private readonly fluxes: Float64Array;

  /** @param dilation δ ln J at the centre, for each of the cell's unknowns. */
  constructor(
    private readonly body: Body,
    private readonly moduli: Moduli,
    private readonly increment: Increment,
    private readonly dilation: Float64Array,
    private readonly meanRatio: boolean,
  ) {
    const size = (this.size = body.space.blocks[0].nodesPerCell);
    this.ratios = new Float64Array(size);
    this.ratioSlopes = new Float64Array(4 * size * size);
    this.shapes = new Float64Array(3 * size);
    this.fluxes = new Float64Array(size);
    this.source = new FluiditySource(body.grains);
  }

  /** Adds the fourth row of each node. */
  add(
    matrix: Float64Array | undefined,
    vector: Float64Array,
    cell: CellValues,
    pressure: number,
  ): void {
    const { size, fluxes, source } = this;
    const { values: unknowns, dt } = this.increment;
    if (dt === 0) {
      // The bed consolidates with g = 0.
      for (let n = 0, row = 3; n < size; n++, row += 4) {
        vector[row] = unknowns[4 * cell.nodes[n] + 3];
        if (matrix) matrix[row * (4 * size + 1)] = 1;
      }
      return;
    }
    if (this.meanRatio) {
      average(this.ratios, size);
      if (matrix) average(this.ratioSlopes, size);
    }
    for (let q = 0; q < size; q++) {
      source.set(this.interpolate(cell, q), this.ratios[q], pressure);
      const around = this.body.axisymmetric ? 2 * Math.PI * cell.positions[q][0] : 1;
      const volume = cell.weights[q] * around;
      for (let n = 0; n < size; n++)
        vector[4 * n + 3] += volume * (fluxes[n] + cell.values[q * size + n] * source.value);
      if (matrix) this.addTangent(matrix, cell, q, volume);
    }
  }

  /** Sets the gradients at a point, and returns g there. */
  private interpolate({ nodes, values, gradients, dimension }: CellValues, q: number): number {
    const { size, slope, shapes, fluxes } = this;
    let fluidity = 0;
    slope[0] = slope[1] = slope[2] = 0;
    for (let n = 0; n < size; n++) {
      const nodal = this.increment.values[4 * nodes[n] + 3];
      fluidity += nodal * values[q * size + n];
      for (let m = 0; m < dimension; m++)
        slope[m] += nodal * (shapes[3 * n + m] = gradients[(q * size + n) * dimension + m]);
    }
    for (let n = 0; n < size; n++)
      fluxes[n] =
        slope[0] * shapes[3 * n] + slope[1] * shapes[3 * n + 1] + slope[2] * shapes[3 * n + 2];
    return fluidity;
  }

  private addTangent(matrix: Float64Array, cell: CellValues, q: number, volume: number): void {
    const { size, slope, shapes, fluxes, source, ratioSlopes, dilation } = this;
    const { values } = cell;
    const width = 4 * size;
    const byDilation = -this.moduli.bulkModulus * source.byPressure;
    const curvature = this.body.axisymmetric ? 1 / cell.positions[q][0] : 0;
    for (let a = 0; a < size; a++) {
      const value = volume * values[q * size + a];
      const residual = volume * fluxes[a] + value * source.value;
      const byRatio = value * source.byRatio;
      for (let b = 0; b < size; b++) {
        const to = (4 * a + 3) * width + 4 * b;
        const from = q * width + 4 * b;
        const diffusion =
          volume *
          (shapes[3 * a] * shapes[3 * b] +
            shapes[3 * a + 1] * shapes[3 * b + 1] +
            shapes[3 * a + 2] * shapes[3 * b + 2]);
        for (let k = 0; k < 3; k++) {
          // Moving a node changes the volume, ∇g and ∇N, and then the stress.
          const shape =
            residual * shapes[3 * b + k] -
            slope[k] * diffusion -
            volume * shapes[3 * a + k] * fluxes[b];
          matrix[to + k] +=
            shape + byRatio * ratioSlopes[from + k] + value * byDilation * dilation[4 * b + k];
        }
        matrix[to] += residual * values[q * size + b] * curvature;
        matrix[to + 3] +=
          diffusion +
          value * source.byFluidity * values[q * size + b] +
          byRatio * ratioSlopes[from + 3];
      }
    }
  }
}
