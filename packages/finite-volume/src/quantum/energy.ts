import { integral } from "../grid/mass.js";
import type { QuantumEnergy } from "./api.js";
import { potentialScale, type QuantumProblem } from "./problem.js";

/** The share of ψ(r) = (r − 1)²/2 in an energy; the rest is (r − 1)²/(2r). */
const FORWARD_SHARE: Record<Exclude<QuantumEnergy, "central">, number> = {
  forward: 1,
  backward: 0,
  symmetric: 0.5,
};

/**
 * The energy b Σ C a ψ(r) + Σ w u (T (ln u − 1) + V) and its derivatives. A face of conductance C has
 * the value a below it and r a above it.
 */
export class QuantumPotential {
  /** H: the derivative of the energy by the mass at each node. */
  readonly values: Float64Array;
  /**
   * b C ψ″ r² a on each face. In terms of z = δu/u, the Hessian of the Fisher information is the
   * outflow with these weights.
   */
  readonly curvatures: Float64Array;
  /** b times the Fisher information. */
  private fisher = 0;

  constructor(private readonly problem: QuantumProblem) {
    this.values = problem.kernels.array();
    this.curvatures = problem.kernels.array(problem.grid.dimension);
  }

  /** Evaluates everything at the density u, with the external potential of a time. */
  update(u: Float64Array, time: number): void {
    const { values, problem } = this;
    const { method, temperature, bohm } = problem;
    const { volumes } = problem.grid;
    values.fill(0);
    const sum =
      method.energy === "central"
        ? this.addCentral(u)
        : this.addOneSided(u, FORWARD_SHARE[method.energy]);
    this.fisher = bohm * sum;
    const external = problem.potential.at(time);
    for (let i = 0; i < u.length; i++) values[i] = (bohm * values[i]) / volumes[i] + external[i];
    if (temperature) for (let i = 0; i < u.length; i++) values[i] += temperature * Math.log(u[i]);
  }

  /** The energy at the u of the last update, and the size of its terms. It overwrites `work`. */
  energy(u: Float64Array, time: number, work: Float64Array): { energy: number; size: number } {
    const { temperature, grid, potential } = this.problem;
    const external = potential.at(time);
    const least = potentialScale(this.problem);
    let size = this.fisher;
    for (let i = 0; i < u.length; i++) {
      const entropy = temperature ? temperature * (Math.log(u[i]) - 1) : 0;
      work[i] = u[i] * (entropy + external[i]);
      size += grid.volumes[i] * u[i] * (least + Math.abs(entropy) + Math.abs(external[i]));
    }
    return { energy: this.fisher + integral(grid.volumes, work), size };
  }

  /** The forward ψ divides by the lower value, and the backward one by the upper. */
  private addOneSided(u: Float64Array, forward: number): number {
    const { values, curvatures } = this;
    const { size, upper, conductances } = this.problem.faces;
    const { bohm } = this.problem;
    const backward = 1 - forward;
    let sum = 0;
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        const j = upper[face];
        const gap = u[j] - u[i];
        // r − 1 and 1 − 1/r, each without cancellation.
        const up = gap / u[i];
        const down = gap / u[j];
        const ahead = forward * conductances[face];
        const behind = backward * conductances[face];
        sum += 0.5 * gap * (ahead * up + behind * down);
        values[i] -= ahead * up * (1 + 0.5 * up) + behind * down;
        values[j] += ahead * up + behind * down * (1 - 0.5 * down);
        curvatures[face] = bohm * (ahead * u[j] * (1 + up) + behind * u[i] * (1 - down));
      }
    }
    return sum;
  }

  /** The central ψ divides by the mean. */
  private addCentral(u: Float64Array): number {
    const { values, curvatures } = this;
    const { size, upper, conductances } = this.problem.faces;
    const { bohm } = this.problem;
    let sum = 0;
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        const j = upper[face];
        const inverse = 1 / (u[i] + u[j]);
        const slope = (u[j] - u[i]) * inverse;
        const harmonic = u[i] * inverse * u[j];
        const conductance = conductances[face];
        sum += conductance * slope * (u[j] - u[i]);
        values[i] -= conductance * slope * (2 + slope);
        values[j] += conductance * slope * (2 - slope);
        curvatures[face] = 8 * bohm * conductance * harmonic * inverse * harmonic;
      }
    }
    return sum;
  }
}
