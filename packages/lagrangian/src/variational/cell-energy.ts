import type { SmoothField } from "../energy/api.js";
import type { Geometry } from "../simplex/geometry.js";
import type { NodeMatrix } from "../simplex/node-matrix.js";
import type { Law } from "./law.js";

/**
 * E(x) = Σ Vₑ ω(mₑ/Vₑ) + mₑ U(centreₑ) for cells of fixed masses m, and its derivatives, all at
 * the positions that the geometry measured last.
 */
export class CellEnergy {
  private readonly pressures: Float64Array;
  private readonly centre: number[];
  private readonly bends: Float64Array;

  constructor(
    readonly geometry: Geometry,
    readonly masses: Float64Array,
    readonly law: Law,
    readonly potential?: SmoothField,
  ) {
    this.pressures = new Float64Array(masses.length);
    this.centre = new Array<number>(geometry.dimension).fill(0);
    this.bends = new Float64Array(geometry.dimension ** 2);
  }

  /** E, or the same sum with others in the place of ω and U. */
  value(energy = this.law.energy, potential = this.potential): number {
    const { geometry, masses, centre } = this;
    const { volumes } = geometry;
    let sum = 0;
    for (let cell = 0; cell < masses.length; cell++) {
      sum += volumes[cell] * energy(masses[cell] / volumes[cell]);
      if (potential) sum += masses[cell] * potential.value(geometry.centre(centre, cell));
    }
    return sum;
  }

  /** The size of the terms of E, against which its rounding is judged. */
  scale(): number {
    const { law } = this;
    const terms = (u: number): number => Math.abs(law.energy(u)) + law.pressure(u);
    const outer = this.potential ? this.value(() => 0) : 0;
    return this.value(terms) - outer + Math.abs(outer);
  }

  /** Adds ∂E/∂x to `out`. */
  addGradient(out: Float64Array): void {
    const { geometry, masses, pressures, potential, centre, law } = this;
    const { volumes, nodes, size, dimension } = geometry;
    for (let cell = 0; cell < masses.length; cell++)
      pressures[cell] = law.pressure(masses[cell] / volumes[cell]);
    geometry.addForces(out, pressures, -1);
    for (let cell = 0; potential && cell < masses.length; cell++) {
      geometry.centre(centre, cell);
      for (let i = 0; i < dimension; i++) {
        const pull = (masses[cell] / size) * potential.slope(centre, i);
        for (let k = cell * size; k < (cell + 1) * size; k++) out[nodes[k] * dimension + i] += pull;
      }
    }
  }

  /**
   * Writes the Hessian Σ (ρp′/V) ∇V ∇Vᵀ − p ∇²V + m ∇²U over a matrix. Unless it is to be `whole`,
   * only the first term is kept, which is positive semidefinite.
   */
  hessian(matrix: NodeMatrix, whole: boolean): void {
    const { geometry, masses, law } = this;
    const { volumes, slopes, nodes, size, dimension: d, radial, x } = geometry;
    const { places, strides } = matrix;
    const value = matrix.csr.value.fill(0);
    for (let cell = 0, pair = 0, first = 0; cell < masses.length; cell++, first += size) {
      const density = masses[cell] / volumes[cell];
      const pressure = whole ? law.pressure(density) : 0;
      // On a simplex, ∂²V/∂xₐᵢ∂x_bⱼ = (sₐᵢ s_bⱼ − sₐⱼ s_bᵢ)/V for s = ∇V.
      const crossed = pressure / volumes[cell];
      const direct = law.modulus(density) / volumes[cell] - crossed;
      for (let a = first; a < first + size; a++) {
        const stride = strides[nodes[a]];
        for (let b = first; b < first + size; b++) {
          const place = places[pair++];
          for (let i = 0; i < d; i++) {
            const along = direct * slopes[a * d + i];
            const across = crossed * slopes[b * d + i];
            for (let j = 0; j < d; j++)
              value[place + i * stride + j] +=
                along * slopes[b * d + j] + across * slopes[a * d + j];
          }
          if (radial && a === b && x[nodes[a]] > 0)
            value[place] -= (pressure * radial * slopes[a]) / x[nodes[a]];
        }
      }
      if (whole && this.potential) this.addBends(matrix, cell, this.potential);
    }
  }

  private addBends(
    { csr, places, strides }: NodeMatrix,
    cell: number,
    potential: SmoothField,
  ): void {
    const { geometry, centre, bends } = this;
    const { size, nodes, dimension: d } = geometry;
    geometry.centre(centre, cell);
    for (let i = 0; i < d; i++)
      for (let j = 0; j <= i; j++)
        bends[i * d + j] = bends[j * d + i] =
          (this.masses[cell] / (size * size)) * potential.curvature(centre, i, j);
    for (let a = cell * size; a < (cell + 1) * size; a++)
      for (let b = 0; b < size; b++)
        for (let i = 0; i < d; i++)
          for (let j = 0; j < d; j++)
            csr.value[places[a * size + b] + i * strides[nodes[a]] + j] += bends[i * d + j];
  }
}
