import type { Entries } from "../grid/direct.js";
import { addOutflow, faceWeights } from "../grid/faces.js";
import type { QuantumPotential } from "./energy.js";
import type { QuantumProblem } from "./problem.js";

/** The equations u − uⁿ + dt W⁻¹ L H(u) = 0 of an implicit step, with L the outflow at the mobility. */
export class StepEquations {
  /** uⁿ. */
  readonly old: Float64Array;
  dt = 0;
  private time = 0;
  /** Whether the mobility follows the new state. */
  private readonly moving: boolean;
  /** The u of the latest residual, at which the Jacobian is taken. */
  private readonly u: Float64Array;
  /** 1/(W u). */
  private readonly inverseMass: Float64Array;
  private readonly given: Float64Array;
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
    this.old = new Float64Array(problem.grid.size);
    this.u = kernels.array();
    [this.inverseMass, this.given, this.relative, this.response] = [0, 1, 2, 3].map(() =>
      kernels.array(),
    );
  }

  /** Sets up the step from `density` that ends at `time`, with the mobility of `mobile`. */
  begin(density: Float64Array, dt: number, time: number, mobile: Float64Array = density): void {
    this.old.set(density);
    [this.dt, this.time] = [dt, time];
    faceWeights(this.mobility, this.problem.faces, mobile);
  }

  readonly residual = (out: Float64Array, u: Float64Array): void => {
    const { old, dt, mobility, potential } = this;
    const { faces, grid, kernels } = this.problem;
    this.u.set(u);
    kernels.divide(this.inverseMass, kernels.inverseVolumes, this.u);
    potential.update(u, this.time);
    if (this.moving) faceWeights(mobility, faces, u);
    addOutflow(out.fill(0), faces, mobility, potential.values);
    for (let i = 0; i < u.length; i++) out[i] = u[i] - old[i] + (dt * out[i]) / grid.volumes[i];
  };

  /** The Jacobian times a change of u. */
  multiply(out: Float64Array, change: Float64Array): void {
    const { dt, given, relative, response, inverseMass } = this;
    const { kernels, temperature } = this.problem;
    const { inverseVolumes } = kernels;
    given.set(change);
    kernels.divide(relative, given, this.u);
    const ofPotential = { scale: 1, factors: inverseMass, keep: temperature, base: relative };
    kernels.outflow(response, this.potential.curvatures, relative, ofPotential);
    const ofDensity = { scale: dt, factors: inverseVolumes, keep: 1, base: given };
    kernels.outflow(relative, this.mobility, response, ofDensity);
    out.set(relative);
    if (this.moving) this.addTransport(out, given);
  }

  /** The Jacobian for the unknowns δu/u, with its rows times the volumes. */
  readonly entries: Entries = (add) => {
    const { u, dt, mobility } = this;
    const { faces, temperature } = this.problem;
    const { size, dimension, volumes } = this.problem.grid;
    const { values, curvatures } = this.potential;
    const lower = (this.lower ??= this.lowerFaces());
    // Around one node: itself and its neighbours, with their entries in L and in ∂H/∂(ln u).
    const count = 2 * dimension + 1;
    const nodes = new Int32Array(count);
    const [flows, responses] = [new Float64Array(count), new Float64Array(count)];
    for (let i = 0; i < size; i++) {
      nodes[0] = i;
      flows[0] = 0;
      responses[0] = temperature;
      for (let k = 1; k < count; k++) {
        const own = ((k - 1) >> 1) * size + i;
        const face = k & 1 ? own : lower[own];
        nodes[k] = face < 0 ? i : k & 1 ? faces.upper[face] : face % size;
        flows[k] = face < 0 ? 0 : -dt * mobility[face];
        responses[k] = face < 0 ? 0 : -curvatures[face] / (volumes[i] * u[i]);
        flows[0] -= flows[k];
        responses[0] -= responses[k];
        if (!this.moving || face < 0) continue;
        const carried = 0.5 * dt * faces.conductances[face] * u[i] * (values[i] - values[nodes[k]]);
        add(i, i, carried);
        add(nodes[k], i, -carried);
      }
      add(i, i, volumes[i] * u[i]);
      for (let row = 0; row < count; row++)
        for (let k = 0; k < count; k++) add(nodes[row], nodes[k], flows[row] * responses[k]);
    }
  };

  /** Adds the loss of density that a change of the mobility brings. */
  private addTransport(out: Float64Array, change: Float64Array): void {
    const { size, upper, conductances } = this.problem.faces;
    const { values } = this.potential;
    const { volumes } = this.problem.grid;
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        const j = upper[face];
        const flow = 0.5 * conductances[face] * (change[i] + change[j]) * (values[i] - values[j]);
        out[i] += (this.dt * flow) / volumes[i];
        out[j] -= (this.dt * flow) / volumes[j];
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
