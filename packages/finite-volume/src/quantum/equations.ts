import type { Entries } from "../grid/direct.js";
import { faceWeights } from "../grid/faces.js";
import type { QuantumPotential } from "./energy.js";
import type { QuantumProblem } from "./problem.js";

/** The equations u − uⁿ + dt W⁻¹ L H(u) = 0 of an implicit step, with L the outflow at the mobility. */
export class StepEquations {
  /** uⁿ. */
  readonly old: Float64Array;
  /** √u, where the Jacobian is taken. */
  readonly roots: Float64Array;
  dt = 0;
  private time = 0;
  /** Whether the mobility follows the new state. */
  private readonly moving: boolean;
  /** 1/(W √u) and 1/(W u). */
  private readonly perRoot: Float64Array;
  private readonly perMass: Float64Array;
  private readonly relative: Float64Array;
  private readonly response: Float64Array;
  private lower?: Int32Array;

  /** @param mobility The weights of L, which this keeps up to date. */
  constructor(
    private readonly problem: QuantumProblem,
    private readonly potential: QuantumPotential,
    private readonly mobility: Float64Array,
  ) {
    this.moving = problem.method.name === "fully-implicit";
    const { kernels } = problem;
    [this.old, this.roots, this.perRoot, this.perMass, this.relative, this.response] = Array.from(
      { length: 6 },
      () => kernels.array(),
    );
  }

  /** Sets up the step from `density` that ends at `time`, with the mobility of `mobile`. */
  begin(density: Float64Array, dt: number, time: number, mobile: Float64Array = density): void {
    this.old.set(density);
    [this.dt, this.time] = [dt, time];
    faceWeights(this.mobility, this.problem.faces, mobile);
  }

  readonly residual = (out: Float64Array, u: Float64Array): void => {
    const { old, mobility, potential, response } = this;
    const { faces, kernels } = this.problem;
    potential.update(u, this.time);
    if (this.moving) faceWeights(mobility, faces, u);
    const terms = { scale: this.dt, factors: kernels.inverseVolumes, keep: -1, base: old };
    kernels.outflow(response, mobility, potential.values, terms);
    for (let i = 0; i < u.length; i++) out[i] = u[i] + response[i];
  };

  /** Takes the Jacobian at u, where the residual was found last. */
  linearise(u: Float64Array): void {
    const { roots, perRoot, perMass } = this;
    const { inverseVolumes } = this.problem.kernels;
    for (let i = 0; i < u.length; i++) {
      roots[i] = Math.sqrt(u[i]);
      perRoot[i] = inverseVolumes[i] / roots[i];
      perMass[i] = inverseVolumes[i] / u[i];
    }
  }

  /** The Jacobian times a change of u, with both divided by √u, and in the kernels' memory. */
  multiply(out: Float64Array, change: Float64Array): void {
    const { dt, relative, response } = this;
    const { kernels, temperature } = this.problem;
    kernels.divide(relative, change, this.roots);
    const ofPotential = { scale: 1, factors: this.perMass, keep: temperature, base: relative };
    kernels.outflow(response, this.potential.curvatures, relative, ofPotential);
    const ofDensity = { scale: dt, factors: this.perRoot, keep: 1, base: change };
    kernels.outflow(out, this.mobility, response, ofDensity);
    if (this.moving) this.addTransport(out, change);
  }

  /** The Jacobian for the unknowns δu/u, with its rows times the volumes. */
  readonly entries: Entries = (add) => {
    const { roots, perMass, dt, mobility } = this;
    const { faces, temperature } = this.problem;
    const { size, dimension, volumes } = this.problem.grid;
    const { values, curvatures } = this.potential;
    const lower = (this.lower ??= this.lowerFaces());
    // Around one node: itself and its neighbours, with their entries in L and in ∂H/∂(ln u).
    const count = 2 * dimension + 1;
    const nodes = new Int32Array(count);
    const [flows, responses] = [new Float64Array(count), new Float64Array(count)];
    for (let i = 0; i < size; i++) {
      const u = roots[i] * roots[i];
      nodes[0] = i;
      flows[0] = 0;
      responses[0] = temperature;
      for (let k = 1; k < count; k++) {
        const own = ((k - 1) >> 1) * size + i;
        const face = k & 1 ? own : lower[own];
        nodes[k] = face < 0 ? i : k & 1 ? faces.upper[face] : face % size;
        flows[k] = face < 0 ? 0 : -dt * mobility[face];
        responses[k] = face < 0 ? 0 : -curvatures[face] * perMass[i];
        flows[0] -= flows[k];
        responses[0] -= responses[k];
        if (!this.moving || face < 0) continue;
        const carried = 0.5 * dt * faces.conductances[face] * u * (values[i] - values[nodes[k]]);
        add(i, i, carried);
        add(nodes[k], i, -carried);
      }
      add(i, i, volumes[i] * u);
      for (let row = 0; row < count; row++)
        for (let k = 0; k < count; k++) add(nodes[row], nodes[k], flows[row] * responses[k]);
    }
  };

  /** Adds the loss of density that a change of the mobility brings. */
  private addTransport(out: Float64Array, change: Float64Array): void {
    const { size, upper, conductances } = this.problem.faces;
    const { values } = this.potential;
    const { roots, perRoot } = this;
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        const j = upper[face];
        const mean = 0.5 * (change[i] * roots[i] + change[j] * roots[j]);
        const flow = this.dt * conductances[face] * mean * (values[i] - values[j]);
        out[i] += flow * perRoot[i];
        out[j] -= flow * perRoot[j];
      }
    }
  }

  /** For each axis and node, the face below the node, or −1 on a wall. */
  private lowerFaces(): Int32Array {
    const { size, upper } = this.problem.faces;
    const lower = new Int32Array(upper.length).fill(-1);
    upper.forEach((j, face) => {
      if (j !== face % size) lower[face - (face % size) + j] = face;
    });
    return lower;
  }
}
