import { addScaled } from "@np/core/dense";
import type { Drift } from "../simplex/drift.js";
import { MassMatrix } from "../simplex/mass-matrix.js";
import type { SimplexMesh } from "../simplex/simplex-mesh.js";
import { cornerMasses, type CellMeans } from "./integrals.js";

/**
 * The matrices of a state, and the rates that the explicit scheme gives it:
 * M λ = ∫f′φ, then D v = ∫(ρλ − f)∇φ, then M ρ̇ = −∫ρφ div v.
 */
export class Rates {
  /** M = ∫φφ, for the nodes off the front. */
  readonly mass: MassMatrix;
  /** D = ∫ρφφ. */
  readonly friction: MassMatrix;
  /** The means of ρφ, by cell and corner. */
  readonly shares: Float64Array;
  /** The part of D v that does not depend on λ: −∫f∇φ − ∫ρφ∇V. */
  readonly force: Float64Array;
  /** λ. */
  readonly pressure: Float64Array;
  private readonly nodal: Float64Array;
  private readonly work: Float64Array;
  private readonly drag: Float64Array;
  private readonly stresses: Float64Array;

  constructor(
    readonly mesh: SimplexMesh,
    readonly density: Float64Array,
    /** They must be those of `density`. */
    readonly means: CellMeans,
    readonly drift?: Drift,
  ) {
    const { geometry, x } = mesh;
    this.mass = new MassMatrix(geometry, 1, mesh.front);
    this.friction = new MassMatrix(geometry, mesh.dimension, mesh.held);
    this.shares = new Float64Array(geometry.nodes.length);
    [this.force, this.work, this.drag] = [0, 1, 2].map(() => new Float64Array(x.length));
    [this.pressure, this.nodal] = [0, 1].map(() => new Float64Array(density.length));
    this.stresses = new Float64Array(geometry.volumes.length);
  }

  /** Fills in the matrices and the force for the present state. */
  assemble(): void {
    const { density, drift, work, nodal } = this;
    const { geometry } = this.mesh;
    this.mass.assemble();
    // An undershoot below 0 must not make friction negative.
    for (let node = 0; node < density.length; node++) nodal[node] = Math.abs(density[node]);
    this.friction.assembleLinear(nodal);
    cornerMasses(this.shares, geometry, density);
    geometry.addForces(this.force.fill(0), this.means.energies, -1);
    if (!drift) return;
    this.friction.multiply(this.drag, drift.add(work.fill(0), 1));
    addScaled(this.force, 1, this.drag);
  }

  /** After {@link assemble}, finds λ. */
  findPressure(): Float64Array {
    const { nodal, pressure, means, density } = this;
    const { nodes, size, volumes } = this.mesh.geometry;
    nodal.fill(0);
    for (let cell = 0, k = 0; cell < volumes.length; cell++)
      for (let a = 0; a < size; a++, k++) nodal[nodes[k]] += volumes[cell] * means.slopes[k];
    for (let node = 0; node < density.length; node++)
      pressure[node] = means.pressure(density[node]);
    this.mass.factor();
    this.mass.solve(pressure, nodal);
    return pressure;
  }

  /** After {@link assemble}, improves guesses of v and ρ̇ until they are the explicit rates. */
  solve(velocity: Float64Array, rate: Float64Array): void {
    const { nodal, shares, stresses, work } = this;
    const { geometry } = this.mesh;
    const { nodes, size } = geometry;
    const pressure = this.findPressure();
    for (let cell = 0, k = 0; cell < stresses.length; cell++) {
      let sum = 0;
      for (let a = 0; a < size; a++, k++) sum += shares[k] * pressure[nodes[k]];
      stresses[cell] = sum;
    }
    work.set(this.force);
    geometry.addForces(work, stresses, 1);
    this.friction.factor();
    this.friction.solve(velocity, work);
    nodal.fill(0);
    for (let cell = 0, k = 0; cell < stresses.length; cell++) {
      const growth = geometry.growth(cell, velocity);
      for (let a = 0; a < size; a++, k++) nodal[nodes[k]] -= shares[k] * growth;
    }
    this.mass.solve(rate, nodal);
  }
}
