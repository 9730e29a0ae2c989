import { formatPoint, InputError, SolveError, type State } from "@np/core";
import { setScaled } from "@np/core/dense";
import type { Field } from "@np/core/mesh";
import type { Guarantee } from "@np/core/stepping";
import type { Flow } from "../flow/api.js";
import { failedStep } from "../flow/stops.js";
import { MassMatrix } from "../simplex/mass-matrix.js";
import type { MovingMesh } from "../simplex/moving-mesh.js";
import { SimplexScheme } from "../simplex/simplex-scheme.js";
import type { VariationalOptions } from "./api.js";
import { CellEnergy } from "./cell-energy.js";
import { releaseEnds } from "./held-ends.js";
import { ImplicitStep } from "./implicit-step.js";
import type { Law } from "./law.js";

/** The choices of {@link VariationalOptions} that act during a step. */
export type Settings = Required<Pick<VariationalOptions, "stepping" | "waiting" | "walls">>;

/** BDF2 is safe while a step is at most this many times the last. */
const MOST_GROWTH = 2.4;
/** It starts with a step of backward Euler that is this many halvings shorter. */
const RUN_UP = 3;

/**
 * The discrete energetic variational scheme of Liu and Wang, J. Comput. Phys. 417 (2020) 109566:
 * M ẋ = −∇E(x) for the nodes of cells that each keep their mass.
 */
export class VariationalScheme extends SimplexScheme {
  readonly order: number;
  readonly guarantees: readonly Guarantee[];
  protected readonly stability: number;
  protected readonly density: Float64Array;
  private readonly energy: CellEnergy;
  private readonly friction: MassMatrix;
  private readonly implicit?: ImplicitStep;
  private readonly weights: Float64Array;
  private readonly shift: Float64Array;
  private readonly work: Float64Array;
  private lastStep = 0;

  constructor(
    flow: Flow,
    mesh: MovingMesh,
    private readonly law: Law,
    private readonly settings: Settings,
  ) {
    super(flow, mesh);
    const { geometry, dimension, x } = mesh;
    const { stepping } = settings;
    this.density = geometry.volumes.map((_, cell) => {
      const centre = geometry.centre([], cell);
      const density = flow.initial(centre);
      if (law.friction(density) > 0 && density * geometry.volumes[cell] > 0) return density;
      const reason = `vanishes in the cell at ${formatPoint(centre)}, which would have no mass; make the cells smaller, or cut off a thin tail, as in max(… - 0.001, 0)`;
      throw new InputError(reason, ["initial", "density"]);
    });
    const masses = this.density.map((density, cell) => density * geometry.volumes[cell]);
    this.energy = new CellEnergy(geometry, masses, law, flow.energy.potential);
    this.friction = new MassMatrix(geometry, dimension, mesh.held);
    this.weights = new Float64Array(masses.length);
    [this.shift, this.work] = [0, 1].map(() => new Float64Array(x.length));
    if (stepping !== "explicit") {
      const discrete = stepping === "discrete-gradient";
      const { length } = flow.scales;
      this.implicit = new ImplicitStep(mesh, this.energy, this.friction, length, discrete);
    }
    this.order = stepping === "bdf2" ? 2 : 1;
    // Each cell bounds the spectrum of M⁻¹∇²E by (d + 1)(d + 2) D Σ|∇φ|²; in 1D, τ ≤ h²/(6D).
    this.stability = this.implicit ? Infinity : 1 / ((dimension + 1) * (dimension + 2));
    this.guarantees = [
      { of: "mass", is: "constant", slack: 1e-12, why: () => "cells have lost their digits" },
      { of: "min", is: "positive", why: () => "a cell has grown without bound" },
      {
        of: law.name === "uniform" ? "schemeEnergy" : "energy",
        is: "falling",
        scale: () => this.energy.scale(),
        why: () => "shorten the step, or use the stepping implicit, whose energy always falls",
      },
    ];
    this.begin();
  }

  protected diffusivity(cell: number): number {
    return this.law.modulus(this.density[cell]) / this.law.friction(this.density[cell]);
  }

  protected move(dt: number): void {
    if (this.order === 1 || dt <= MOST_GROWTH * this.lastStep) return this.take(dt);
    this.lastStep = 0;
    this.take(dt / 2 ** RUN_UP);
    for (let k = RUN_UP; k > 0; k--) this.take(dt / 2 ** k);
  }

  private take(dt: number): void {
    const { mesh, shift, flow } = this;
    const { x, velocity, held, limits, dimension } = mesh;
    if (this.settings.waiting === "stride") releaseEnds(mesh, flow);
    if (this.implicit) this.solve(this.implicit, dt);
    else {
      this.findVelocity(velocity);
      setScaled(shift, dt, velocity);
      this.land();
    }
    for (let k = 0; k < x.length; k++) {
      velocity[k] = shift[k] / dt;
      x[k] += shift[k];
      // Rounding must not take a node that has landed past its wall.
      if (held[k] && shift[k] !== 0)
        x[k] = Math.min(Math.max(x[k], limits[0][k % dimension]), limits[1][k % dimension]);
    }
    this.lastStep = dt;
    this.remeasure();
    this.findDensity();
  }

  private solve(implicit: ImplicitStep, dt: number): void {
    const { mesh, shift, work } = this;
    const { x, velocity, held, geometry } = mesh;
    for (let k = 0; k < x.length; k++) shift[k] = held[k] ? 0 : dt * velocity[k];
    // BDF2 is backward Euler with a shorter step from a point ahead, and friction at the new time.
    let ratio = this.order === 2 && this.lastStep > 0 ? dt / this.lastStep : 0;
    if (ratio > 0) {
      for (let k = 0; k < x.length; k++) work[k] = x[k] + shift[k];
      if (geometry.measure(work) >= 0) {
        ratio = 0;
        geometry.measure(x);
      }
    }
    this.assembleFriction();
    setScaled(implicit.anchor, ratio / (1 + 2 * ratio), shift);
    const tau = (dt * (1 + ratio)) / (1 + 2 * ratio);
    implicit.vet(shift, tau);
    try {
      do implicit.solve(shift, tau);
      while (this.land());
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      const place = geometry.centre([], mesh.mostSqueezed());
      const { reason } = failedStep(this.flow, "distortion", place);
      const failure = { residual: error.residual, retryable: true };
      throw new SolveError(`Newton's method fails: ${reason}`, failure);
    }
  }

  /** Stops the nodes of the front that would pass a face of the box. Tells whether any did. */
  private land(): boolean {
    const { shift } = this;
    const { x, held, limits, frontNodes, dimension: d } = this.mesh;
    let landed = false;
    for (const node of frontNodes) {
      for (let i = 0, k = node * d; i < d; i++, k++) {
        const wanted = x[k] + shift[k];
        const allowed = Math.min(Math.max(wanted, limits[0][i]), limits[1][i]);
        if (held[k] || allowed === wanted) continue;
        shift[k] = allowed - x[k];
        held[k] = 1;
        if (this.settings.walls === "fixed") held.fill(1, node * d, (node + 1) * d);
        landed = true;
      }
    }
    return landed;
  }

  private assembleFriction(): void {
    const { weights, law } = this;
    const { masses, geometry } = this.energy;
    for (let cell = 0; cell < weights.length; cell++)
      weights[cell] = law.friction(masses[cell] / geometry.volumes[cell]);
    this.friction.assemble(weights);
  }

  /** Improves a guess until it is −M⁻¹∇E. */
  private findVelocity(velocity: Float64Array): Float64Array {
    const { work, friction } = this;
    this.assembleFriction();
    friction.factor();
    this.energy.addGradient(work.fill(0));
    setScaled(work, -1, work);
    friction.solve(velocity, work);
    return velocity;
  }

  private findDensity(): void {
    const { masses, geometry } = this.energy;
    for (let cell = 0; cell < masses.length; cell++)
      this.density[cell] = masses[cell] / geometry.volumes[cell];
  }

  protected startingVelocity(): Float64Array {
    return this.findVelocity(new Float64Array(this.shift.length));
  }

  protected totals(): Record<string, number> {
    const { density, energy } = this;
    const { volumes } = energy.geometry;
    let mass = 0;
    for (let cell = 0; cell < density.length; cell++) mass += density[cell] * volumes[cell];
    return {
      mass,
      energy: energy.value(this.flow.energy.internal?.value),
      ...(this.law.name === "uniform" && { schemeEnergy: energy.value() }),
    };
  }

  /** Equation (3.46): each node's starting density, thinned as the cells around it have grown. */
  private nodalDensity(): Float64Array {
    const { geometry, startVolumes, start, front, held, dimension: d } = this.mesh;
    const [before, now, mass] = [0, 1, 2].map(() => new Float64Array(front.length));
    geometry.nodes.forEach((node, k) => {
      const cell = Math.floor(k / geometry.size);
      before[node] += startVolumes[cell];
      now[node] += geometry.volumes[cell];
      mass[node] += this.energy.masses[cell];
    });
    const { x } = this.mesh;
    return now.map((volume, node) => {
      const from = Array.from(start.subarray(node * d, (node + 1) * d));
      if (!front[node]) return (this.flow.initial(from) * before[node]) / volume;
      const hasLanded = from.some((v, i) => held[node * d + i] && x[node * d + i] !== v);
      return hasLanded ? mass[node] / volume : 0;
    });
  }

  protected fields(): Record<string, () => Field> {
    return {
      density: () => ({ location: "cell", components: 1, values: this.density.slice() }),
      dilation: () => {
        const { geometry, startVolumes } = this.mesh;
        const values = geometry.volumes.map((volume, cell) => volume / startVolumes[cell]);
        return { location: "cell", components: 1, values };
      },
      nodalDensity: () => this.mesh.field(this.nodalDensity()),
    };
  }

  state(): State {
    return { ...this.mesh.state(), density: this.density, lastStep: this.lastStep };
  }

  protected reload(state: State): void {
    this.density.set(state.density as Float64Array);
    this.lastStep = state.lastStep as number;
  }
}
