import { InputError, type Snapshot, type State } from "@np/core";
import { extremes } from "@np/core/dense";
import { pointField, type Field, type Mesh } from "@np/core/mesh";
import { formatNumber, ignoresTime, isSteady } from "@np/core/options";
import { pickFields, resolvingStep, type Guarantee, type Scheme } from "@np/core/stepping";
import { longestSide } from "../grid/grid.js";
import { GridView } from "../grid/view.js";
import { mixtureDiagnostics, totaller, type SpeciesTotals } from "../mixture/totals.js";
import { mixtureWorkspace, partsOf } from "../mixture/workspace.js";
import type { ConservedTotal } from "./api.js";
import { conservedTotals } from "./conserved.js";
import { hiddenRate } from "./growth.js";
import { HEAT_KERNELS } from "./heat-kernels.js";
import { HeatStep } from "./heat-step.js";
import { ImplicitDiffusion, sampleDiffusivity } from "./implicit-diffusion.js";
import { stoichiometry } from "./network.js";
import type { Problem } from "./problem.js";
import { ReactionStage } from "./reaction-stage.js";
import { Richardson } from "./richardson.js";

/** With this weight on ln(c/a) a stiff stage lands on its equilibrium; with more it falls short. */
const MOST_DAMPING = 0.5;

const ROUNDING =
  "the scheme rules that out but for rounding, so look for values near the limits of a double";

/** Strang splitting of reactions and diffusion, each of which lowers the same free energy. */
export class StrangScheme implements Scheme {
  readonly order: number;
  readonly guarantees: readonly Guarantee[];
  readonly driven: boolean;
  readonly conserved: readonly ConservedTotal[];
  private readonly values: Float64Array;
  private readonly concentrations: Float64Array[];
  /** If the mixture starts all but empty, room for the concentrations less their start. */
  private readonly gained?: Float64Array[];
  private readonly total: ReturnType<typeof totaller>;
  private readonly view: GridView;
  /** The one point of a stirred mixture. */
  private readonly vessel?: Mesh;
  private readonly stage?: ReactionStage;
  private readonly heat: HeatStep;
  private readonly implicit?: ImplicitDiffusion;
  private readonly richardson?: Richardson;
  /** How fast each reaction is at the start, and the largest diffusivity of each species. */
  private readonly speeds: number[];
  private readonly diffusivities: number[];
  /** What the last step met. */
  private stiffness = 0;
  private lowered = false;
  /** Of the present concentrations, once they have been asked for. */
  private summed?: SpeciesTotals[];
  /** The size of the terms of the last energy. */
  private energyScale = 0;

  constructor(private readonly problem: Problem) {
    const { species, grid, network, energies, diffusers, initial, variational, order, floor } =
      problem;
    const workspace = mixtureWorkspace(problem.threads);
    this.order = order;
    this.driven =
      network.flat().some(({ constant }) => !isSteady(constant)) ||
      diffusers.some(
        ({ diffusivity }) => typeof diffusivity === "function" && !ignoresTime(diffusivity, 2),
      );
    this.values = workspace.float64(species.length * grid.size);
    this.concentrations = partsOf(this.values, species.length);
    this.concentrations.forEach((values, i) => values.set(initial[i]));
    this.total = totaller(workspace, grid.volumes);
    this.view = new GridView(grid);
    if (problem.stirred) {
      const { positions, volumes } = grid;
      this.vessel = { dimension: 1, coordinates: positions[0], cells: [], groups: [], volumes };
    }
    this.heat = new HeatStep(workspace, grid);
    if (diffusers.some(({ scheme }) => scheme === "implicit"))
      this.implicit = new ImplicitDiffusion(workspace, grid);
    if (network.length > 0) {
      const guard = energies.balanced && !variational ? energies.values : undefined;
      this.stage = new ReactionStage(workspace, grid, network, {
        variational,
        order,
        floor,
        energies: guard,
      });
    }
    const peaks = initial.map((values) => extremes(values).max);
    const scant = 1e-3 * problem.largest;
    this.speeds = this.stage?.speeds(peaks.map((peak) => Math.max(peak, scant))) ?? [];
    if (peaks.every((peak) => peak < scant)) this.gained = initial.map((values) => values.slice());
    const work = new Float64Array(grid.size);
    this.diffusivities = diffusers.map(
      (diffuser, i) => extremes(sampleDiffusivity(work, grid, diffuser, initial[i], 0)).max,
    );
    if (order === 3)
      this.richardson = new Richardson(this.values, species.length, this.split.bind(this));
    this.conserved = conservedTotals(species, stoichiometry(network));
    this.guarantees = this.promises();
  }

  advance(dt: number, time: number): void {
    [this.stiffness, this.lowered] = [0, false];
    if (this.richardson) return this.extrapolate(this.richardson, dt, time);
    this.summed = undefined;
    this.split(dt, time);
  }

  /** Says where the last step was too long to be accurate. Error control makes that needless. */
  judgeStep(time: number): void {
    const { warnings } = this.problem;
    const mend = "shorten time.step, or leave it out";
    if (this.stiffness > 2) {
      const found = `a reaction stage lasts ${formatNumber(this.stiffness, 2)} times the fastest reaction's time`;
      warnings.add(
        "stiff",
        `at t = ${formatNumber(time)} ${found}, which is not resolved and may ring; ${mend}`,
      );
    }
    if (this.lowered) {
      const found =
        "a second-order stage overshot towards zero, and its first-order predictor was kept";
      warnings.add("lowered", `at t = ${formatNumber(time)} ${found}; ${mend}`);
    }
  }

  state(): State {
    return { concentrations: this.values };
  }

  load(state: State): void {
    this.values.set(state.concentrations as Float64Array);
    this.summed = undefined;
  }

  watched(): readonly Float64Array[] {
    const { gained, concentrations, problem } = this;
    if (!gained) return concentrations;
    // Beside so little, any first step would look too long. Error control knows to trust one from zeros.
    gained.forEach((values, i) => {
      for (let k = 0; k < values.length; k++)
        values[k] = concentrations[i][k] - problem.initial[i][k];
    });
    return gained;
  }

  longestStep(tolerance: number, time: number): number {
    const { problem, concentrations, diffusivities, stage } = this;
    if (!stage) return Infinity;
    try {
      const rate = hiddenRate(problem, concentrations, this.totals(), diffusivities, (c) =>
        stage.jacobian(c, time),
      );
      return resolvingStep(rate, tolerance, this.order);
    } catch (failure) {
      // A rate constant that has gone bad is for the step to report, which keeps the run so far.
      if (failure instanceof InputError) return Infinity;
      throw failure;
    }
  }

  timeScale(): number {
    const narrowest = Math.min(...this.problem.grid.spacing);
    return 1 / Math.max(...this.speeds, ...this.diffusivities.map((d) => d / narrowest ** 2));
  }

  diagnostics(): Record<string, number> {
    const totals = this.totals();
    const diagnostics = mixtureDiagnostics(this.problem.species, totals, this.energy());
    for (const { name, coefficients } of this.conserved)
      diagnostics[`total.${name}`] = coefficients.reduce(
        (sum, e, i) => sum + e * totals[i].mass,
        0,
      );
    return diagnostics;
  }

  snapshot(names?: readonly string[]): Omit<Snapshot, "time"> {
    const { species, stirred } = this.problem;
    const field = (values: Float64Array) => (): Field =>
      stirred ? pointField(values.slice()) : this.view.field(values);
    const fields = Object.fromEntries(
      species.map((name, i) => [name, field(this.concentrations[i])]),
    );
    return { mesh: this.vessel ?? this.view.mesh, fields: pickFields(fields, names) };
  }

  /** θ of a reaction stage of length τ. */
  reactionDamping(tau: number): number {
    if (!this.problem.variational || this.order === 1) return 0;
    return this.damping(tau, Math.min(...this.speeds));
  }

  private totals(): SpeciesTotals[] {
    return (this.summed ??= this.concentrations.map(this.total));
  }

  private energy(): number {
    const { values } = this.problem.energies;
    let energy = 0;
    this.energyScale = 0;
    this.totals().forEach(({ mass, entropy, magnitude }, i) => {
      energy += entropy + (values[i] - 1) * mass;
      this.energyScale += magnitude + (Math.abs(values[i]) + 1) * mass;
    });
    return energy;
  }

  private split(dt: number, time: number): void {
    if (this.problem.stirred) return this.react(time, dt);
    this.react(time, dt / 2);
    this.diffuse(time, dt);
    this.react(time + dt / 2, dt / 2);
  }

  private extrapolate(richardson: Richardson, dt: number, time: number): void {
    const before = this.energy();
    this.summed = undefined;
    richardson.advance(dt, time);
    if (!this.problem.energies.balanced || this.energy() <= before) return;
    richardson.keepHalves();
    this.summed = undefined;
  }

  private react(time: number, tau: number): void {
    if (!this.stage) return;
    const theta = this.reactionDamping(tau);
    const { stiffness, lowered } = this.stage.advance(this.values, time, tau, theta);
    this.stiffness = Math.max(this.stiffness, stiffness);
    this.lowered ||= lowered > 0;
  }

  private diffuse(time: number, dt: number): void {
    const { diffusers, grid } = this.problem;
    const longest = longestSide(grid);
    diffusers.forEach((diffuser, i) => {
      const values = this.concentrations[i];
      if (diffuser.diffusivity === 0) return;
      if (diffuser.scheme !== "implicit")
        return this.heat.advance(values, this.diffusivities[i] * dt, HEAT_KERNELS[diffuser.scheme]);
      const theta =
        this.order > 1 ? this.damping(dt, this.diffusivities[i] * (Math.PI / longest) ** 2) : 0;
      if (!this.implicit?.advance(values, diffuser, time, dt, theta, this.order))
        this.lowered = true;
    });
  }

  /**
   * θ = τ/t_ref for a stage of length τ, whose slowest process has the given speed. By default it is
   * so small on a resolved stage that it adds nothing to the leading error.
   */
  private damping(tau: number, speed: number): number {
    const { timeScale, warnings } = this.problem;
    if (timeScale === undefined) return Math.min(MOST_DAMPING, (tau * speed) ** 2);
    if (tau > timeScale) {
      const found = `a stage of ${formatNumber(tau)} is longer than method.timeScale, which slows the solution down`;
      warnings.add("damping", `${found}; raise it, or leave it out`);
    }
    return tau / timeScale;
  }

  private promises(): Guarantee[] {
    const { network, energies, floor, grid } = this.problem;
    const why = (): string => ROUNDING;
    // A total of species that are all absent is no more than the floor.
    const negligible = 1e30 * floor * grid.size * grid.volumes[0];
    const guarantees: Guarantee[] = this.conserved.map(({ name, coefficients }) => ({
      of: `total.${name}`,
      is: "constant",
      scale: () =>
        coefficients.reduce((sum, e, i) => sum + Math.abs(e) * this.totals()[i].mass, negligible),
      why,
    }));
    const closed = stoichiometry(network).every((change) => change.reduce((a, b) => a + b) === 0);
    if (closed) guarantees.push({ of: "mass", is: "constant", why });
    if (energies.balanced)
      guarantees.push({
        of: "energy",
        is: "falling",
        slack: 1e-12,
        scale: () => this.energyScale,
        why,
      });
    return [...guarantees, { of: "min", is: "positive", why }];
  }
}
