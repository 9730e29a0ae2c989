import { SolveError, type State } from "@np/core";
import { addScaled, setScaled } from "@np/core/dense";
import type { Field } from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import type { Guarantee } from "@np/core/stepping";
import type { InternalEnergy } from "../energy/api.js";
import type { Flow } from "../flow/api.js";
import { Drift } from "../simplex/drift.js";
import type { SimplexMesh } from "../simplex/simplex-mesh.js";
import { SimplexScheme } from "../simplex/simplex-scheme.js";
import { CoupledStep, type Coupling } from "./coupled-step.js";
import { CellMeans } from "./integrals.js";
import { Rates } from "./rates.js";

/** Which scheme to take. */
export interface Settings extends Coupling {
  readonly exactMass: boolean;
}

/** One step may change the mass, or take a density below 0, by this share of its size. */
const JUMP = 0.01;
/** The explicit step is stable up to this many relaxation times h²/D, by linear analysis in 1D. */
const STABLE = 2 / 3;

/**
 * The moving finite elements of Xiao and Xu, from Onsager's variational principle: the nodes follow
 * the flow, and carry a density that is linear in each cell and 0 on the front.
 */
export class MovingMeshScheme extends SimplexScheme {
  readonly order = 1;
  readonly guarantees: readonly Guarantee[];
  protected readonly stability: number;
  private readonly means: CellMeans;
  private readonly rates: Rates;
  private readonly coupled?: CoupledStep;
  /** ρ̇ in the last step. */
  private readonly rate: Float64Array;
  /** ∫ρφ for each node. */
  private readonly moments: Float64Array;
  /** The diffusivity at each node. */
  private readonly stiffness: Float64Array;

  constructor(
    flow: Flow,
    mesh: SimplexMesh,
    protected readonly density: Float64Array,
    private readonly internal: InternalEnergy,
    private readonly settings: Settings,
  ) {
    super(flow, mesh);
    const { potential } = flow.energy;
    const means = (): CellMeans =>
      new CellMeans(mesh.geometry, internal, flow, mesh.frontNodes.length > 0);
    this.means = means();
    this.rates = new Rates(
      mesh,
      density,
      this.means,
      potential && new Drift(potential, mesh.geometry),
    );
    if (settings.implicit || settings.modified)
      this.coupled = new CoupledStep(this.rates, means(), settings, flow.scales);
    [this.rate, this.moments, this.stiffness] = [0, 1, 2].map(() => density.map(() => 0));
    // Linearised, the implicit step is a θ-method with θ = (m − 2)/(m − 1).
    const isFree = settings.implicit && (internal.power?.exponent ?? 0) >= 3;
    this.stability = isFree ? Infinity : STABLE;
    const energy: Guarantee = {
      of: "energy",
      is: "falling",
      slack: 1e-8,
      why: () => "shorten the step, or try the method variational",
    };
    this.guarantees = [
      settings.exactMass
        ? { of: "mass", is: "constant", why: () => "cells have lost their digits" }
        : {
            of: "mass",
            is: "constant",
            slack: 0.01,
            why: () => "shorten the step, refine the mesh at the front, or set exactMass",
          },
      {
        of: "min",
        is: "nonNegative",
        scale: () => flow.scales.density,
        why: () =>
          `moving-mesh does not keep the density positive, and counts it as 0 in the energy near ${formatPoint(mesh.place(this.lowest()))}; the method variational does`,
      },
      ...(potential ? [] : [energy]),
    ];
    this.refresh();
    this.begin("point");
  }

  private refresh(): void {
    const { density, stiffness, internal } = this;
    this.means.evaluate(density);
    for (let node = 0; node < density.length; node++)
      stiffness[node] = internal.stiffness(Math.max(density[node], 0));
  }

  protected diffusivity(cell: number): number {
    const { nodes, size } = this.mesh.geometry;
    let largest = 0;
    for (let k = cell * size; k < (cell + 1) * size; k++)
      largest = Math.max(largest, this.stiffness[nodes[k]]);
    return largest;
  }

  /** The node with the least density. */
  private lowest(): number {
    return this.density.reduce((best, value, node, all) => (value < all[best] ? node : best), 0);
  }

  private mass(): number {
    const { density } = this;
    const { nodes, size, volumes } = this.mesh.geometry;
    let sum = 0;
    for (let cell = 0, k = 0; cell < volumes.length; cell++)
      for (let a = 0; a < size; a++) sum += volumes[cell] * density[nodes[k++]];
    return sum / size;
  }

  /** Finds the velocity and ρ̇ for a step. */
  private findRates(velocity: Float64Array, rate: Float64Array, dt: number): void {
    try {
      if (this.coupled) this.coupled.solve(velocity, rate, dt);
      else this.rates.solve(velocity, rate);
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      const { mesh, density } = this;
      const [node, cell] = [this.lowest(), mesh.mostSqueezed()];
      const cause =
        density[node] < 0
          ? `the density has fallen to ${formatNumber(density[node])} at ${formatPoint(mesh.place(node))}`
          : `the cells are most squeezed at ${formatPoint(mesh.geometry.centre([], cell))}`;
      const failure = { residual: error.residual, retryable: this.settings.implicit };
      const reason = `the velocity cannot be found: ${cause}; try the method variational`;
      throw new SolveError(reason, failure);
    }
  }

  protected move(dt: number): void {
    const { mesh, density, rate, rates, moments } = this;
    const before = this.mass();
    rates.drift?.check(dt);
    rates.assemble();
    if (this.settings.exactMass) rates.mass.multiply(moments, density);
    this.findRates(mesh.velocity, rate, dt);
    addScaled(mesh.x, dt, mesh.velocity);
    addScaled(density, dt, rate);
    this.remeasure();
    if (this.settings.exactMass) {
      // M(x)ρ stays as it was. What the front's own hat functions gain or lose is shared out.
      rates.mass.assemble();
      rates.mass.factor();
      rates.mass.solve(density, moments);
      setScaled(density, before / this.mass(), density);
    }
    const plunge = -JUMP * this.flow.scales.density;
    for (let node = 0; node < density.length; node++) {
      if (density[node] >= 0 || dt * rate[node] > plunge) continue;
      const reason = `the density turns negative at ${formatPoint(mesh.place(node))}; try the method variational`;
      throw new SolveError(reason, { retryable: true });
    }
    if (!(Math.abs(this.mass() - before) <= JUMP * before))
      throw new SolveError("the mass jumps; try the method variational", { retryable: true });
    this.refresh();
  }

  protected startingVelocity(): Float64Array {
    const velocity = this.mesh.velocity.map(() => 0);
    this.rates.assemble();
    this.findRates(velocity, new Float64Array(this.rate.length), 0);
    return velocity;
  }

  protected totals(): Record<string, number> {
    const { means, mesh } = this;
    const { volumes } = mesh.geometry;
    const { potential } = this.flow.energy;
    const mass = this.mass();
    let energy = means.linear * mass;
    for (let cell = 0; cell < volumes.length; cell++)
      energy += volumes[cell] * means.energies[cell];
    if (potential) {
      this.rates.mass.assemble();
      this.rates.mass.multiply(this.moments, this.density);
      this.moments.forEach(
        (moment, node) => (energy += moment * potential.value(mesh.place(node))),
      );
    }
    return { mass, energy };
  }

  protected fields(): Record<string, () => Field> {
    const { mesh, rates } = this;
    return {
      density: () => mesh.field(this.density),
      pressure: () => {
        rates.assemble();
        return mesh.field(rates.findPressure());
      },
    };
  }

  state(): State {
    return { ...this.mesh.state(), density: this.density, densityRate: this.rate };
  }

  protected reload(state: State): void {
    this.density.set(state.density as Float64Array);
    this.rate.set(state.densityRate as Float64Array);
    this.refresh();
  }
}
