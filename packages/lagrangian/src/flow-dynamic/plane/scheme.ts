import { SolveError, type Snapshot, type State } from "@np/core";
import { addScaled, dot, setScaled } from "@np/core/dense";
import { pointField, type Field } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { pickFields, type Guarantee, type Scheme } from "@np/core/stepping";
import type { Flow } from "../../flow/api.js";
import { warnOfCollapse } from "../../flow/critical-mass.js";
import { failedStep, mishapAt } from "../../flow/stops.js";
import { Forces } from "./forces.js";
import { Friction } from "./friction.js";
import { Minimiser } from "./minimiser.js";
import type { Settings } from "./settings.js";
import type { Sheet } from "./sheet.js";
import { Stability } from "./stability.js";
import { requireUnfolded, watchEdge, watchTangle } from "./watch.js";

/** A chosen explicit step keeps this far below its bound, which holds for frozen coefficients. */
const SAFETY = 0.8;
/** The implicit step is solved to this share of a cell. */
const TOLERANCE = 1e-10;
/** `elastic` is warned of once it has stored this share of the energy that was set free. */
const BIAS = 0.1;

/**
 * The flow map on a rectangle, equations (3.18) to (3.31) of Cheng, Liu, Chen and Shen:
 *
 *     ρ₀ (x − xᵏ)/Δt − εΔ(x − xᵏ or x) + δE/δx = 0,
 *
 * with the last term at xᵏ or, but for the interaction, at x.
 */
export class PlaneScheme implements Scheme {
  readonly order = 1;
  readonly guarantees: Guarantee[];
  private readonly displacement: Float64Array;
  private readonly velocity: Float64Array;
  /** The last ε. */
  private strength = 0;
  private readonly forces: Forces;
  private readonly friction: Friction;
  private readonly stability?: Stability;
  private readonly minimiser?: Minimiser;
  /** The slope of the interaction energy at the present places. */
  private readonly pull: Float64Array;
  /** The slopes that a step takes at the old places. */
  private readonly lagged: Float64Array;
  private readonly step: Float64Array;
  private readonly moved: Float64Array;
  private readonly work: Float64Array;
  /** ρ₀ times the place, which sees a drift that leaves the density as it is. */
  private readonly moments: Float64Array;
  private totals: Record<string, number> = {};
  private energySize = 0;
  private readonly firstEnergy: number;

  constructor(
    private readonly flow: Flow,
    private readonly sheet: Sheet,
    private readonly settings: Settings,
  ) {
    const vector = (): Float64Array => new Float64Array(2 * sheet.size);
    [this.displacement, this.velocity, this.pull, this.lagged] = [
      vector(),
      vector(),
      vector(),
      vector(),
    ];
    [this.step, this.moved, this.work, this.moments] = [vector(), vector(), vector(), vector()];
    const { internal, interaction } = flow.energy;
    const { implicit, weighted, elastic, constant } = settings;
    this.forces = new Forces(flow, sheet, settings.form);
    this.friction = new Friction(sheet, weighted);
    if (implicit) this.minimiser = new Minimiser(2 * sheet.size);
    else if (internal) this.stability = new Stability(sheet, internal, weighted);
    this.survey();
    this.firstEnergy = this.totals.energy;
    watchEdge(flow, sheet, this.displacement, 0);
    warnOfCollapse(flow, this.totals.mass);
    const assured = implicit && !interaction && (constant || !elastic);
    this.guarantees = [
      { of: "mass", is: "constant", slack: 1e-12, why: () => "the grid is nearly folded" },
      {
        of: elastic ? "regularisedEnergy" : "energy",
        is: "falling",
        slack: assured ? 1e-12 : 1e-4,
        scale: () => this.energySize,
        why: () => "the step or the cells are too coarse for these forces; refine them",
      },
    ];
  }

  advance(dt: number, time: number): void {
    const { sheet, settings, displacement, step, lagged, friction, flow } = this;
    requireUnfolded(flow, sheet, displacement, this.totals.max);
    const viscosity = this.viscosityFor(dt, time);
    friction.prepare(viscosity);
    this.strength = viscosity / dt;
    lagged.set(this.pull);
    if (settings.elastic) {
      // The step's own share of the stretch is in the friction matrix.
      friction.stretch(this.work, displacement);
      addScaled(lagged, this.strength, this.work);
    }
    if (this.minimiser) this.solveImplicit(this.minimiser, dt);
    else {
      this.forces.addLocal(lagged, displacement);
      friction.solve(step, lagged);
      setScaled(step, -dt, step);
    }
    addScaled(displacement, 1, step);
    sheet.deform(displacement);
    const node = sheet.tightest();
    if (!(sheet.determinant[node] > 0)) {
      addScaled(displacement, -1, step);
      throw failedStep(flow, mishapAt(flow, this.totals.max), sheet.place([], displacement, node));
    }
    setScaled(this.velocity, 1 / dt, step);
    this.survey();
    watchEdge(flow, sheet, displacement, time + dt);
    watchTangle(flow, sheet, displacement, time + dt);
    const { energy, regularisedEnergy } = this.totals;
    if (
      settings.elastic &&
      regularisedEnergy - energy > BIAS * Math.abs(this.firstEnergy - energy)
    ) {
      flow.warnings.add(
        "elastic",
        `by t = ${formatNumber(time + dt)} the regulariser elastic holds the flow back noticeably, ` +
          `since it pulls the grid to its start; use increment, or a smaller epsilon`,
      );
    }
  }

  state(): State {
    return { displacement: this.displacement, velocity: this.velocity, strength: this.strength };
  }

  load(state: State): void {
    this.displacement.set(state.displacement as Float64Array);
    this.velocity.set(state.velocity as Float64Array);
    this.strength = state.strength as number;
    this.survey();
  }

  watched(): readonly Float64Array[] {
    return [this.sheet.density, this.moments];
  }

  timeScale(): number {
    return this.flow.scales.time / 10;
  }

  longestStep(): number {
    const { stability, settings } = this;
    if (!stability) return Infinity;
    const dt = settings.constant ? 1 : stability.longestStep(0, 0);
    return SAFETY * stability.longestStep(settings.epsilon(dt), settings.viscosity);
  }

  diagnostics(): Record<string, number> {
    return this.totals;
  }

  snapshot(fields?: readonly string[]): Omit<Snapshot, "time"> {
    const { mesh, size, density, determinant, shares, cellArea } = this.sheet;
    const byPoint = (values: Float64Array): Float64Array =>
      values.map((_, k) => values[(k & 1) * size + (k >> 1)]);
    const field = (values: Float64Array): Field => pointField(values, values.length / size);
    const all = {
      density: () => field(density.slice()),
      velocity: () => field(byPoint(this.velocity)),
      start: () => field(mesh.coordinates.slice()),
      determinant: () => field(determinant.slice()),
    };
    const coordinates = byPoint(this.displacement).map((shift, k) => mesh.coordinates[k] + shift);
    const volumes = determinant.map((det, node) => det * shares[node] * cellArea);
    return { mesh: { ...mesh, coordinates, volumes }, fields: pickFields(all, fields) };
  }

  /** η = εΔt for a step. */
  private viscosityFor(dt: number, time: number): number {
    const { settings, stability } = this;
    const least = stability?.leastEpsilon(dt) ?? 0;
    if (settings.automatic) {
      // Raised in doublings, so that the factors last.
      const doublings = Math.ceil(Math.log2((least * dt) / settings.viscosity));
      return settings.viscosity * 2 ** Math.max(0, doublings);
    }
    const epsilon = settings.epsilon(dt);
    if (stability && epsilon < least) {
      this.flow.warnings.add(
        "stability",
        () =>
          `at t = ${formatNumber(time)} the step is beyond the explicit limit ` +
          `${formatNumber(stability.longestStep(epsilon, 0), 2)}; shorten it, raise epsilon to ` +
          `${formatNumber(least, 2)} with the regulariser increment, or use stepping: implicit`,
      );
    }
    return epsilon * dt;
  }

  /** Finds the step d that minimises d·(ρ₀ + ηL)d/(2Δt) + E(xᵏ + d), with the rest linear in d. */
  private solveImplicit(minimiser: Minimiser, dt: number): void {
    const { sheet, forces, friction, displacement, moved, work, step, lagged } = this;
    const objective = {
      evaluate(gradient: Float64Array, d: Float64Array): number {
        moved.set(displacement);
        addScaled(moved, 1, d);
        sheet.deform(moved);
        const energy = forces.localEnergy(moved);
        if (!Number.isFinite(energy)) return Infinity;
        friction.resist(work, d);
        gradient.set(lagged);
        addScaled(gradient, 1 / dt, work);
        forces.addLocal(gradient, moved);
        return energy + dot(lagged, d) + dot(work, d) / (2 * dt);
      },
      noise: (): number => (1e-13 * this.energySize) / sheet.cellArea,
      precondition(out: Float64Array, load: Float64Array): void {
        friction.solve(out, load);
        setScaled(out, dt, out);
      },
    };
    if (minimiser.minimise(step.fill(0), objective, TOLERANCE * Math.sqrt(sheet.cellArea))) return;
    const node = sheet.tightest();
    if (sheet.determinant[node] < 0.01)
      throw failedStep(
        this.flow,
        mishapAt(this.flow, this.totals.max),
        sheet.place([], displacement, node),
      );
    throw new SolveError("the implicit step does not converge", { retryable: true });
  }

  /** Brings all that follows from the displacement up to date. */
  private survey(): void {
    const { sheet, forces, displacement, moments, work } = this;
    const { size, initial, density, determinant, shares, cellArea, mesh, box } = sheet;
    sheet.deform(displacement);
    this.stability?.update();
    let mass = 0;
    let support = 0;
    let min = Infinity;
    let max = 0;
    for (let node = 0; node < size; node++) {
      const area = shares[node] * determinant[node] * cellArea;
      mass += area * density[node];
      if (initial[node] > 0) support += area;
      min = Math.min(min, density[node]);
      max = Math.max(max, density[node]);
      for (let axis = 0; axis < 2; axis++) {
        const x = mesh.coordinates[2 * node + axis] - (box[0][axis] + box[1][axis]) / 2;
        const at = axis * size + node;
        moments[at] = (initial[node] * (x + displacement[at])) / this.flow.scales.length;
      }
    }
    const pairs = forces.interaction(this.pull, displacement);
    const energy = cellArea * (forces.localEnergy(displacement) + pairs);
    this.energySize = cellArea * (forces.magnitude + Math.abs(pairs));
    this.totals = {
      mass,
      energy,
      min,
      max,
      support,
      minDeterminant: determinant[sheet.tightest()],
    };
    if (!this.settings.elastic) return;
    this.friction.stretch(work, displacement);
    this.totals.regularisedEnergy =
      energy + (this.strength * cellArea * dot(work, displacement)) / 2;
  }
}
