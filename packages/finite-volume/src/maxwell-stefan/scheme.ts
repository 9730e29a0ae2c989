import type { Snapshot, State } from "@np/core";
import { extremes } from "@np/core/dense";
import type { Field } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { pickFields, type Guarantee, type Scheme } from "@np/core/stepping";
import { nodePoint } from "../grid/grid.js";
import { mixtureDiagnostics, totaller } from "../mixture/totals.js";
import { mixtureWorkspace, partsOf } from "../mixture/workspace.js";
import { TRACE } from "./composition.js";
import { flowFields } from "./fields.js";
import { ImplicitStep } from "./implicit-step.js";
import type { Problem } from "./problem.js";

/** Maxwell–Stefan diffusion by backward Euler steps. */
export class MaxwellStefanScheme implements Scheme {
  readonly order = 1;
  readonly guarantees: readonly Guarantee[];
  readonly driven: boolean;
  private readonly values: Float64Array;
  private readonly densities: Float64Array[];
  /** Room for the densities without the held nodes, if those change in time. */
  private readonly unheld?: Float64Array[];
  private readonly names: string[];
  private readonly implicit: ImplicitStep;
  private readonly total: ReturnType<typeof totaller>;
  /** Δt × this is the step in units of the time to diffuse across a cell. */
  private readonly cellRate: number;
  private dissipation = 0;
  private energyScale = 0;

  constructor(private readonly problem: Problem) {
    const { species, present, initial, grid, volumes, total, held } = problem;
    const workspace = mixtureWorkspace(problem.threads);
    this.names = present.map((i) => species[i]);
    this.values = workspace.float64(present.length * grid.size);
    this.densities = partsOf(this.values, present.length);
    this.densities.forEach((values, i) => values.set(initial[i]));
    this.driven = held.some(({ steady }) => !steady);
    if (this.driven) this.unheld = this.densities.map((values) => values.slice());
    this.hold(0);
    this.implicit = new ImplicitStep(workspace, problem);
    this.total = totaller(workspace, volumes);
    this.cellRate =
      problem.largestDiffusivity / extremes(total).min / Math.min(...grid.spacing) ** 2;

    const why = (): string => "rounding grows with the step, so shorten time.step";
    const masses = ["mass", ...this.names.map((name) => `mass.${name}`)];
    const closed: Guarantee[] = [
      ...masses.map((of): Guarantee => ({ of, is: "constant", why })),
      { of: "energy", is: "falling", slack: 1e-11, scale: () => this.energyScale, why },
    ];
    this.guarantees = [
      ...(held.length ? [] : closed),
      { of: "sum", is: "constant", why },
      { of: "min", is: "positive", why },
    ];
  }

  advance(dt: number, time: number): void {
    if (time === 0) this.checkStep(dt);
    if (this.driven) this.hold(time + dt);
    this.dissipation = this.implicit.advance(this.values, dt);
  }

  checkStep(dt: number): void {
    const { predicted, hadZeros, warnings } = this.problem;
    if (predicted || !hadZeros || dt * this.cellRate <= 2) return;
    const found = `the step is ${formatNumber(dt * this.cellRate, 2)} times h²/D, so fronts lag where a species is absent`;
    warnings.add(
      "lag",
      `${found}; use the predicted mobility, or a step below ${formatNumber(1 / this.cellRate, 2)}`,
    );
  }

  state(): State {
    return { densities: this.values, dissipation: this.dissipation };
  }

  load(state: State): void {
    this.values.set(state.densities as Float64Array);
    this.dissipation = state.dissipation as number;
  }

  watched(): readonly Float64Array[] {
    const { unheld, densities, problem } = this;
    if (!unheld) return densities;
    // A held composition has no error, and may jump however short the step.
    unheld.forEach((values, i) => {
      values.set(densities[i]);
      for (const { nodes } of problem.held) for (const node of nodes) values[node] = 0;
    });
    return unheld;
  }

  timeScale(): number {
    return 1 / this.cellRate;
  }

  diagnostics(): Record<string, number> {
    const totals = this.densities.map(this.total);
    const energy = totals.reduce((sum, { entropy }) => sum + entropy, 0);
    this.energyScale = totals.reduce((sum, { magnitude, mass }) => sum + magnitude + mass, 0);
    const diagnostics = mixtureDiagnostics(this.names, totals, energy);
    for (const name of this.problem.species) diagnostics[`mass.${name}`] ??= 0;
    return { ...diagnostics, sum: this.worstSum(), dissipation: this.dissipation };
  }

  snapshot(names?: readonly string[]): Omit<Snapshot, "time"> {
    const { problem, values } = this;
    const { species, present, view, grid, faces } = problem;
    const { transport } = this.implicit;
    let frozen = false;
    const faceFluxes = (i: number): Float64Array => {
      if (i < 0) return new Float64Array(faces.upper.length);
      if (!frozen) {
        transport.freeze(values, 1);
        transport.takeLogarithms(values);
      }
      frozen = true;
      return transport.faceFluxes(i);
    };
    const [own, flows]: Record<string, () => Field>[] = [{}, {}];
    species.forEach((name, k) => {
      const i = present.indexOf(k);
      const density = this.densities[i] ?? new Float64Array(grid.size);
      own[name] = () => view.field(density);
      Object.assign(
        flows,
        flowFields(problem, name, density, () => faceFluxes(i)),
      );
    });
    return { mesh: view.mesh, fields: pickFields({ ...own, ...flows }, names) };
  }

  /** Gives the held nodes their composition at a time. */
  private hold(time: number): void {
    const { held, present, grid, total } = this.problem;
    const x: number[] = [];
    for (const { nodes, fractions } of held) {
      for (const node of nodes) {
        const all = fractions(nodePoint(x, grid, node), time);
        present.forEach(
          (k, i) => (this.densities[i][node] = Math.max(all[k], TRACE) * total[node]),
        );
      }
    }
  }

  /** The sum of the fractions at the node where it is furthest from 1. */
  private worstSum(): number {
    const { values } = this;
    const { total } = this.problem;
    let worst = 0;
    for (let node = 0; node < total.length; node++) {
      let sum = 0;
      for (let i = node; i < values.length; i += total.length) sum += values[i];
      const miss = sum / total[node] - 1;
      if (Math.abs(miss) > Math.abs(worst)) worst = miss;
    }
    return 1 + worst;
  }
}
