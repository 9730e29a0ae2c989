import { SolveError } from "@np/core";
import { dot, maxNorm } from "@np/core/dense";
import { Newton } from "@np/core/newton";
import type { MassMatrix } from "../simplex/mass-matrix.js";
import type { SimplexMesh } from "../simplex/simplex-mesh.js";
import { NodeMatrix, type Solver } from "../simplex/node-matrix.js";
import type { CellEnergy } from "./cell-energy.js";
import { DiscreteGradient } from "./discrete-gradient.js";

/** An update may leave a cell no less than this share of its volume. */
const LEAST_VOLUME = 0.1;
const ARMIJO = 1e-4;
/** A fall of J below this share of the energy's terms is lost in rounding. */
const NOISE = 1e-11;
const MAX_HALVINGS = 40;

/**
 * Solves M (u − anchor)/τ + ∇E(x + u) = 0 for the displacement u by Newton's method. That is the
 * minimum of J(u) = |u − anchor|²_M/(2τ) + E(x + u), and every update lowers J. With a discrete
 * gradient in the place of ∇E there is no J, and updates only keep the cells sound.
 */
export class ImplicitStep {
  /** Zero for backward Euler. */
  readonly anchor: Float64Array;
  private readonly matrix: NodeMatrix;
  private readonly solver: Solver;
  private readonly newton: Newton;
  private readonly gradient?: DiscreteGradient;
  private readonly trial: Float64Array;
  private readonly lag: Float64Array;
  private readonly drag: Float64Array;
  private readonly volumes: Float64Array;
  private tau = 0;
  private noise = 0;
  /** −∇J · update, and J at the last update that was accepted. */
  private descent = 0;
  private level = 0;
  /** Whether the last visit was to where the next residual will be asked for. */
  private isVisited = false;

  constructor(
    private readonly mesh: SimplexMesh,
    private readonly energy: CellEnergy,
    private readonly friction: MassMatrix,
    /** The size of the support. */
    length: number,
    discrete: boolean,
  ) {
    const size = mesh.x.length;
    [this.anchor, this.trial, this.lag, this.drag] = [0, 1, 2, 3].map(() => new Float64Array(size));
    this.volumes = new Float64Array(energy.masses.length);
    this.matrix = new NodeMatrix(mesh.geometry, mesh.dimension);
    this.solver = discrete ? this.matrix.generalSolver() : this.matrix.symmetricSolver();
    if (discrete) this.gradient = new DiscreteGradient(energy, length);
    this.newton = new Newton({
      size,
      residual: (out, u) => this.residual(out, u),
      linearise: () => this.orConvex(() => this.linearise(true)),
      solve: (update, b) => {
        this.orConvex(() => this.solver.solve(update, b), update, b);
        this.descent = dot(update, b);
      },
      limitStep: (u, update) => this.search(u, update),
      updateSize: (_, update) => maxNorm(update) / length,
      reuseJacobian: true,
    });
  }

  /**
   * Improves the guess `u`, whose held components stay as they are.
   * @param optional Whether to start from 0 instead if the guess raises J.
   */
  solve(u: Float64Array, tau: number, optional: boolean): void {
    this.tau = tau;
    const still = optional ? this.objective(u, u, -1) : NaN;
    this.level = this.objective(u, u, 0);
    if (optional && !(this.level <= still)) this.level = this.objective(u.fill(0), u, 0);
    this.noise = NOISE * this.energy.scale();
    this.isVisited = !Number.isNaN(this.level);
    this.newton.solve(u);
  }

  /** Whether E(x + u) − E(x) ≤ −|u|²_M/(2 dt), as it is after backward Euler. Clears the anchor. */
  dissipates(u: Float64Array, dt: number, before: number): boolean {
    this.tau = dt;
    this.anchor.fill(0);
    return this.objective(u, u, 0) <= before + this.noise / 100;
  }

  /** Measures the cells at u + share update, and finds the friction there. False if one inverts. */
  private visit(u: Float64Array, update: Float64Array, share: number): boolean {
    const { trial, lag, anchor } = this;
    const { x, geometry } = this.mesh;
    for (let k = 0; k < x.length; k++) {
      const shift = u[k] + share * update[k];
      trial[k] = x[k] + shift;
      lag[k] = (shift - anchor[k]) / this.tau;
    }
    this.friction.multiply(this.drag, lag);
    return geometry.measure(trial) < 0;
  }

  private objective(u: Float64Array, update: Float64Array, share: number): number {
    if (!this.visit(u, update, share)) return NaN;
    return (this.tau * dot(this.lag, this.drag)) / 2 + this.energy.value();
  }

  private residual(out: Float64Array, u: Float64Array): void {
    const { held, x } = this.mesh;
    const isSound = this.isVisited || this.visit(u, u, 0);
    this.isVisited = false;
    if (!isSound) return void out.fill(NaN);
    out.set(this.drag);
    if (this.gradient) this.gradient.add(out, x, u);
    else this.energy.addGradient(out);
    for (let k = 0; k < out.length; k++) if (held[k]) out[k] = 0;
  }

  private linearise(whole: boolean): void {
    const { matrix, tau } = this;
    const d = this.mesh.dimension;
    const { rows, rowStart, column, value } = matrix.csr;
    this.energy.hessian(matrix, whole);
    // A coordinate's quotient sees those before it at their new places, and half of its own move.
    for (let i = 0, k = 0; this.gradient && i < rows; i++)
      for (; k < rowStart[i + 1]; k++) value[k] *= column[k] < i ? 1 : column[k] === i ? 0.5 : 0;
    const scalar = this.friction.csr;
    for (let node = 0; node < scalar.rows; node++) {
      for (let i = 0; i < d; i++) {
        let at = rowStart[node * d + i] + i;
        for (let k = scalar.rowStart[node]; k < scalar.rowStart[node + 1]; k++, at += d)
          value[at] += scalar.value[k] / tau;
      }
    }
    matrix.hold(this.mesh.held);
    this.solver.factor();
  }

  /** If the Hessian proves indefinite in `attempt`, goes on with its convex part. */
  private orConvex(attempt: () => void, update?: Float64Array, b?: Float64Array): void {
    try {
      attempt();
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      this.linearise(false);
      if (update && b) this.solver.solve(update, b);
    }
  }

  private search(u: Float64Array, update: Float64Array): number {
    const { volumes: now } = this.mesh.geometry;
    const { volumes: before, descent } = this;
    before.set(now);
    for (let halvings = 0, share = 1; halvings < MAX_HALVINGS; halvings++, share /= 2) {
      const level = this.objective(u, update, share);
      let sound = !Number.isNaN(level);
      for (let cell = 0; sound && cell < now.length; cell++)
        sound = now[cell] >= LEAST_VOLUME * before[cell];
      const falls = level <= this.level - ARMIJO * share * descent + this.noise;
      if (!sound || !(falls || this.gradient)) continue;
      this.level = level;
      this.isVisited = true;
      return share;
    }
    return 0;
  }
}
