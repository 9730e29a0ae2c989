import { Newton } from "@np/core/newton";
import { multiply, type Csr } from "@np/core/sparse";
import type { Scales } from "../flow/api.js";
import { Geometry } from "../simplex/geometry.js";
import { NodeMatrix, type Solver } from "../simplex/node-matrix.js";
import type { CellMeans } from "./integrals.js";
import type { Rates } from "./rates.js";

/** Which of the coupled schemes to take. */
export interface Coupling {
  readonly implicit: boolean;
  readonly modified: boolean;
}

/**
 * The implicit and the modified schemes, which solve for ρ̇, v and λ together:
 *
 *     M ρ̇ + G v = 0,    D v − Gᵀλ = force,    ∫f′(ρ)φ − M λ = 0,    with G = ∫ρφ∇φ.
 *
 * The implicit step takes the last integral with the new density on the new cells. A node's
 * unknowns and equations are in that order. On the front ρ̇ = 0 and the last equation is missing;
 * the plain schemes also have λ = 0 there, and the modified ones find it from the first equation.
 */
export class CoupledStep {
  /** Unknowns per node. */
  private readonly width: number;
  private readonly matrix: NodeMatrix;
  /** The terms that are linear in the unknowns. */
  private readonly linear: Csr;
  private readonly solver: Solver;
  private readonly newton: Newton;
  private readonly held: Uint8Array;
  /** The size of each kind of unknown in a cell, so that pivoting does not depend on units. */
  private readonly units: number[];
  private readonly unknowns: Float64Array;
  /** The cells, the positions and the density at the end of the step. */
  private readonly ahead: Geometry;
  private readonly x: Float64Array;
  private readonly density: Float64Array;
  private readonly curvatures = new Float64Array(16);
  /** The step, or 0 if the scheme is explicit. */
  private lead = 0;

  constructor(
    private readonly rates: Rates,
    /** For the density at the end of the step. */
    private readonly means: CellMeans,
    private readonly coupling: Coupling,
    scales: Scales,
  ) {
    const { mesh } = rates;
    const { dimension: d, geometry, front } = mesh;
    const width = (this.width = d + 2);
    this.matrix = new NodeMatrix(geometry, width);
    this.linear = { ...this.matrix.csr, value: this.matrix.csr.value.slice() };
    this.solver = this.matrix.generalSolver();
    this.unknowns = new Float64Array(width * front.length);
    this.held = new Uint8Array(this.unknowns.length).map((_, k) => {
      const [node, slot] = [Math.floor(k / width), k % width];
      if (slot > 0 && slot <= d) return mesh.held[node * d + slot - 1];
      return slot === 0 || !coupling.modified ? front[node] : 0;
    });
    const spacing = scales.length / geometry.volumes.length ** (1 / d);
    this.units = [scales.density / spacing, ...new Array<number>(d).fill(1), spacing];
    this.ahead = new Geometry(mesh.copy());
    this.x = this.ahead.x;
    this.density = rates.density.slice();
    const sizes = [scales.density, ...new Array<number>(d).fill(scales.length), Infinity];
    this.newton = new Newton({
      size: this.unknowns.length,
      residual: (out, z) => this.residual(out, z),
      linearise: () => this.linearise(),
      solve: (update, b) => {
        this.solver.solve(update, b);
        for (let k = 0; k < update.length; k++) update[k] *= this.units[k % width];
      },
      updateSize: (_, update) => {
        let largest = 0;
        for (let k = 0; k < update.length; k++)
          largest = Math.max(largest, (this.lead * Math.abs(update[k])) / sizes[k % width]);
        return largest;
      },
      reuseJacobian: true,
    });
  }

  /** After `Rates.assemble`, improves guesses of v and ρ̇ until they are those of a step of `dt`. */
  solve(velocity: Float64Array, rate: Float64Array, dt: number): void {
    const { unknowns: z, width, rates } = this;
    const d = width - 2;
    this.lead = this.coupling.implicit ? dt : 0;
    this.assemble();
    for (let node = 0; node < rate.length; node++) {
      z[node * width] = rate[node];
      for (let i = 0; i < d; i++) z[node * width + 1 + i] = velocity[node * d + i];
      z[node * width + d + 1] = rates.means.pressure(rates.density[node]);
    }
    if (!this.look(z)) z.fill(0);
    this.newton.solve(z);
    for (let node = 0; node < rate.length; node++) {
      rate[node] = z[node * width];
      for (let i = 0; i < d; i++) velocity[node * d + i] = z[node * width + 1 + i];
    }
  }

  private assemble(): void {
    const { mesh, shares, mass, friction } = this.rates;
    const { nodes, size, slopes, dimension: d } = mesh.geometry;
    const { places, strides } = this.matrix;
    const value = this.linear.value.fill(0);
    const last = d + 1;
    for (let a = 0, pair = 0; a < nodes.length; a++) {
      const stride = strides[nodes[a]];
      const onFront = mesh.front[nodes[a]];
      const balance = onFront ? last * stride : 0;
      for (let b = a - (a % size), end = b + size; b < end; b++, pair++) {
        const place = places[pair];
        const overlap = mass.csr.value[mass.places[pair]];
        value[place + balance] = overlap;
        if (!onFront) value[place + last * stride + last] = -overlap;
        for (let i = 0; i < d; i++) {
          value[place + balance + 1 + i] += shares[a] * slopes[b * d + i];
          value[place + (1 + i) * stride + 1 + i] = friction.csr.value[mass.places[pair]];
          value[place + (1 + i) * stride + last] -= shares[b] * slopes[a * d + i];
        }
      }
    }
  }

  /** Finds the state at the end of the step. False if a cell is inside out there. */
  private look(z: Float64Array): boolean {
    const { width, lead, x, density } = this;
    const { mesh, density: now } = this.rates;
    const d = width - 2;
    for (let node = 0; node < now.length; node++) {
      density[node] = now[node] + lead * z[node * width];
      for (let i = 0; i < d; i++)
        x[node * d + i] = mesh.x[node * d + i] + lead * z[node * width + 1 + i];
    }
    return this.ahead.measure(x) < 0;
  }

  private residual(out: Float64Array, z: Float64Array): void {
    if (!this.look(z)) return void out.fill(NaN);
    const { width, means, held } = this;
    const { mesh, force } = this.rates;
    const { nodes, size, volumes, dimension: d } = this.ahead;
    multiply(out, this.linear, z);
    means.evaluate(this.density);
    for (let cell = 0, k = 0; cell < volumes.length; cell++)
      for (let a = 0; a < size; a++, k++)
        if (!mesh.front[nodes[k]]) out[nodes[k] * width + d + 1] += volumes[cell] * means.slopes[k];
    for (let node = 0; node < mesh.front.length; node++)
      for (let i = 0; i < d; i++) out[node * width + 1 + i] -= force[node * d + i];
    for (let k = 0; k < out.length; k++) if (held[k]) out[k] = 0;
  }

  private linearise(): void {
    const { matrix, means, curvatures, lead, units, width } = this;
    const { nodes, size, volumes, slopes, dimension: d } = this.ahead;
    const { value, column } = matrix.csr;
    value.set(this.linear.value);
    for (let cell = 0, first = 0; lead > 0 && cell < volumes.length; cell++, first += size) {
      means.curvatures(curvatures, cell, this.density);
      for (let a = 0; a < size; a++) {
        const node = nodes[first + a];
        for (let b = 0; b < size && !this.rates.mesh.front[node]; b++) {
          const row = matrix.places[(first + a) * size + b] + (d + 1) * matrix.strides[node];
          value[row] += lead * volumes[cell] * curvatures[a * size + b];
          for (let i = 0; i < d; i++)
            value[row + 1 + i] += lead * means.slopes[first + a] * slopes[(first + b) * d + i];
        }
      }
    }
    for (let k = 0; k < value.length; k++) value[k] *= units[column[k] % width];
    matrix.hold(this.held);
    this.solver.factor();
  }
}
