import { InputError, SolveError, type State } from "@np/core";
import { setScaled } from "@np/core/dense";
import { cellField, type Field } from "@np/core/mesh";
import { formatPoint } from "@np/core/options";
import type { Guarantee } from "@np/core/stepping";
import { INITIAL_DENSITY, type Flow } from "../flow/api.js";
import { failedStep } from "../flow/stops.js";
import { Drift } from "../simplex/drift.js";
import { MassMatrix } from "../simplex/mass-matrix.js";
import type { SimplexMesh } from "../simplex/simplex-mesh.js";
import { SimplexScheme } from "../simplex/simplex-scheme.js";
import type { VariationalMethod } from "./api.js";
import { CellEnergy } from "./cell-energy.js";
import { releaseEnds } from "./held-ends.js";
import { ImplicitStep } from "./implicit-step.js";
import type { Law } from "./law.js";
import { nodalDensity } from "./nodal-density.js";

/** The choices of {@link VariationalMethod} that act during a step. */
export type Settings = Required<Pick<VariationalMethod, "stepping" | "waiting" | "walls">>;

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
  private readonly drift?: Drift;
  private readonly weights: Float64Array;
  private readonly shift: Float64Array;
  private readonly work: Float64Array;
  private lastStep = 0;

  constructor(
    flow: Flow,
    mesh: SimplexMesh,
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
      throw new InputError(reason, INITIAL_DENSITY);
    });
    const masses = this.density.map((density, cell) => density * geometry.volumes[cell]);
    // Under uniform friction the potential's force is no gradient of an energy.
    const { potential } = flow.energy;
    if (potential && law.name === "uniform") this.drift = new Drift(potential, geometry);
    this.energy = new CellEnergy(geometry, masses, law, this.drift ? undefined : potential);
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
    const falling: Guarantee = {
      of: law.name === "uniform" ? "schemeEnergy" : "energy",
      is: "falling",
      scale: () => this.energy.scale(),
      why: () => "shorten the step, or use the stepping implicit, whose energy always falls",
    };
    this.guarantees = [
      { of: "mass", is: "constant", slack: 1e-12, why: () => "cells have lost their digits" },
      { of: "min", is: "positive", why: () => "a cell has grown without bound" },
      ...(this.drift ? [] : [falling]),
    ];
    this.begin("cell");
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
    this.drift?.check(dt);
    if (this.implicit) this.displace(this.implicit, dt);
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

  /** Finds the displacement of an implicit step. */
  private displace(implicit: ImplicitStep, dt: number): void {
    const { mesh, shift, work } = this;
    const { x, velocity, held, geometry } = mesh;
    for (let k = 0; k < x.length; k++) shift[k] = held[k] ? 0 : dt * velocity[k];
    let hasLanded = false;
    if (this.order === 2 && this.lastStep > 0) {
      const before = this.energy.value();
      for (let k = 0; k < x.length; k++) work[k] = x[k] + shift[k];
      if (geometry.measure(work) < 0) {
        hasLanded = this.solve(implicit, dt, dt / this.lastStep, false);
        // Backward Euler takes over where BDF2 would lose less energy than it is sure to.
        if (this.drift || implicit.dissipates(shift, dt, before)) return;
      }
      geometry.measure(x);
    }
    this.solve(implicit, dt, 0, hasLanded);
  }

  /**
   * BDF2 is backward Euler with a shorter step from a point ahead, and friction at the new time.
   * @param ratio This step over the last, or 0 for backward Euler.
   * @returns Whether nodes have landed on a wall.
   */
  private solve(implicit: ImplicitStep, dt: number, ratio: number, hasLanded: boolean): boolean {
    const { mesh, shift } = this;
    const tau = (dt * (1 + ratio)) / (1 + 2 * ratio);
    this.assembleFriction();
    setScaled(implicit.anchor, ratio / (1 + 2 * ratio), shift);
    this.drift?.add(implicit.anchor, tau);
    try {
      implicit.solve(shift, tau, !hasLanded);
      for (; this.land(); hasLanded = true) implicit.solve(shift, tau, false);
      return hasLanded;
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      const place = mesh.geometry.centre([], mesh.mostSqueezed());
      const { reason } = failedStep(this.flow, "distortion", place);
      const failure = { residual: error.residual, retryable: true };
      throw new SolveError(`Newton's method fails: ${reason}`, failure);
    }
  }

  private land(): boolean {
    return this.mesh.land(this.shift, this.settings.walls);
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
    if (this.drift) friction.multiply(work, this.drift.add(this.shift.fill(0), -1));
    else work.fill(0);
    friction.factor();
    this.energy.addGradient(work);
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
    const { internal, potential } = this.flow.energy;
    let mass = 0;
    for (let cell = 0; cell < density.length; cell++) mass += density[cell] * volumes[cell];
    return {
      mass,
      energy: energy.value(internal?.value, potential),
      ...(this.law.name === "uniform" && !potential && { schemeEnergy: energy.value() }),
    };
  }

  protected fields(): Record<string, () => Field> {
    return {
      density: () => cellField(this.density.slice()),
      dilation: () => {
        const { geometry, startVolumes } = this.mesh;
        return cellField(geometry.volumes.map((volume, cell) => volume / startVolumes[cell]));
      },
      nodalDensity: () => this.mesh.field(nodalDensity(this.flow, this.mesh, this.energy.masses)),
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
