import type { Operator } from "@np/core/dense";
import type { SmoothFunction } from "../energy/api.js";
import type { Flow } from "../flow/api.js";
import type { KernelSums } from "../interaction/line-sums.js";
import type { FrontRow, Rows, Rule } from "../line/api.js";
import { endCell, FRONT, type End, type Line } from "../line/line.js";
import { alongLine, EnergySum, frontHead, nearEnd, writePressures } from "../line/terms.js";
import { CellInteraction, type Timing } from "./cell-interaction.js";
import type { Regulariser } from "./regulariser.js";

const BIAS =
  "the elastic regulariser pulls the grid back to its start, which biases a run as long as this; check that a smaller epsilon changes little";

/** The checked options of flow-dynamic on a line. */
export interface LineSettings {
  /** The share of the forces that is taken at the new time: 1, or ½ for Crank-Nicolson. */
  readonly newShare: number;
  readonly lumped: boolean;
  readonly timing: Timing;
  readonly regulariser?: Regulariser;
  /** Whether to say so once an elastic regulariser is strained. */
  readonly warnsOfBias: boolean;
}

/**
 * Cells of fixed mass whose centres feel friction, the potential and the interaction (Cheng, Liu,
 * Chen and Shen 2025). Each of a cell's two nodes bears half of that force.
 */
export class FlowDynamicRule implements Rule {
  readonly order: number;
  readonly falling: Rule["falling"];
  private readonly potential?: SmoothFunction;
  private readonly interaction?: CellInteraction;
  private readonly head: (density: number) => number;
  /** Per cell: friction per mass, and the parts of its force and its stress from the old time. */
  private readonly resistance: Float64Array;
  private readonly laggedSlope: Float64Array;
  private readonly laggedStress: Float64Array;
  /** The regulariser's stress per change of width. */
  private readonly elasticity: Float64Array;
  private readonly densities: Float64Array;
  private dt = 0;

  constructor(
    private readonly flow: Flow,
    private readonly line: Line,
    private readonly settings: LineSettings,
    sums: (kernel: SmoothFunction) => KernelSums,
  ) {
    const { potential, interaction, speed } = flow.energy;
    const { newShare, timing, regulariser } = settings;
    const zeros = (): Float64Array => new Float64Array(line.count);
    [this.resistance, this.laggedSlope, this.laggedStress] = [zeros(), zeros(), zeros()];
    [this.elasticity, this.densities] = [zeros(), zeros()];
    this.potential = potential && alongLine(potential);
    this.interaction =
      interaction && new CellInteraction(line, interaction, sums(interaction), timing);
    this.head = frontHead(flow);
    this.order = newShare < 1 && !speed && (!interaction || timing === "implicit") ? 2 : 1;
    const elastic = regulariser?.kind === "elastic";
    const doubts = [
      newShare < 1 && "the law is not proved for Crank-Nicolson",
      interaction && "the law is not proved with an interaction",
      elastic && regulariser.constant === undefined && "the elastic regulariser does work",
    ];
    this.falling = {
      of: elastic && regulariser.constant !== undefined ? "regularisedEnergy" : "energy",
      doubt: doubts.find((doubt) => typeof doubt === "string"),
    };
  }

  prepare(dt: number, friction: Float64Array): void {
    const { line, potential, interaction, resistance, laggedSlope, laggedStress } = this;
    const { old, start, startDensity, cellMass, count } = line;
    const { internal, speed } = this.flow.energy;
    const { newShare, lumped, regulariser } = this.settings;
    const oldShare = 1 - newShare;
    const epsilon = regulariser?.strength(dt) ?? 0;
    this.dt = dt;
    interaction?.prepare(oldShare > 0 || line.ends.some(({ role }) => role === FRONT));
    friction.fill(0);
    for (let j = 0; j < count - 1; j++) {
      if (cellMass[j] === 0) continue;
      const width = old[j + 1] - old[j];
      const h = start[j + 1] - start[j];
      resistance[j] = 1 / (speed ? dt * speed(cellMass[j] / width) : dt);
      if (lumped) {
        friction[j] += (resistance[j] * h * startDensity[j]) / 2;
        friction[j + 1] += (resistance[j] * h * startDensity[j + 1]) / 2;
      }
      this.elasticity[j] = (regulariser?.weighted ? (epsilon * cellMass[j]) / h : epsilon) / h;
      if (this.settings.warnsOfBias && epsilon > 0 && Math.abs(width - h) > h / 2)
        this.flow.warnings.add("elastic", BIAS);
      if (oldShare === 0) continue;
      laggedStress[j] = oldShare * (internal?.pressure(cellMass[j] / width) ?? 0);
      const slope = potential?.slope((old[j] + old[j + 1]) / 2) ?? 0;
      laggedSlope[j] = oldShare * (slope + (interaction?.lagged[j] ?? 0));
    }
  }

  stress(stress: Float64Array, stiffness: Float64Array): void {
    const { line, laggedStress, elasticity } = this;
    const { newShare, regulariser } = this.settings;
    writePressures(line, this.flow.energy.internal, newShare, stress, stiffness);
    if (!regulariser && newShare === 1) return;
    const [x, rest] = [line.x, regulariser?.kind === "elastic" ? line.start : line.old];
    for (let j = 0; j < line.count - 1; j++) {
      stress[j] += laggedStress[j] - elasticity[j] * (x[j + 1] - x[j] - (rest[j + 1] - rest[j]));
      stiffness[j] += elasticity[j];
    }
  }

  addForces({ residual, lower, diagonal, upper }: Rows): void {
    const { potential, interaction, resistance, laggedSlope } = this;
    const { x, old, cellMass, count } = this.line;
    const { newShare, lumped } = this.settings;
    interaction?.update();
    for (let j = 0; j < count - 1; j++) {
      if (cellMass[j] === 0) continue;
      let curvature = lumped ? 0 : resistance[j];
      let slope = (curvature * (x[j] - old[j] + (x[j + 1] - old[j + 1]))) / 2 + laggedSlope[j];
      if (potential) {
        slope += newShare * potential.slope((x[j] + x[j + 1]) / 2);
        curvature += newShare * potential.curvature((x[j] + x[j + 1]) / 2);
      }
      if (interaction) {
        slope += newShare * interaction.slope[j];
        curvature += newShare * interaction.curvature[j];
      }
      const force = (cellMass[j] * slope) / 2;
      const stiffness = (cellMass[j] * curvature) / 4;
      residual[j] += force;
      residual[j + 1] += force;
      diagonal[j] += stiffness;
      diagonal[j + 1] += stiffness;
      upper[j] += stiffness;
      lower[j + 1] += stiffness;
    }
  }

  frontRow(end: End): FrontRow {
    const { line, potential } = this;
    const { x, old } = line;
    const { node, inward } = end;
    const { internal, speed } = this.flow.energy;
    const { newShare } = this.settings;
    const [before, after] = [nearEnd(line, end, old), nearEnd(line, end, x)];
    // The implicit step lags the density beside the front, and Crank-Nicolson averages it all.
    const push = this.head((newShare < 1 ? after : before).density) / after.width;
    const thinning = newShare < 1 ? (internal?.stiffness(after.density) ?? 0) / after.width : 0;
    const stiffness = (newShare * (push + thinning)) / after.width;
    const resistance = 1 / (this.dt * (speed?.(0) ?? 1));
    const slope = (place: number, force: number): number =>
      inward * force + (potential?.slope(place) ?? 0);
    return [
      resistance * (x[node] - old[node]) +
        newShare * slope(x[node], push) +
        (1 - newShare) * slope(old[node], this.head(before.density) / before.width) +
        this.interactionAt(end),
      resistance + stiffness + newShare * (potential?.curvature(x[node]) ?? 0),
      -stiffness,
    ];
  }

  coupling(): Operator | undefined {
    const { interaction, line } = this;
    if (!interaction?.couples) return undefined;
    return (out, change) => {
      const fall = interaction.fall(change);
      out.fill(0);
      for (let j = 0; j < line.count - 1; j++) {
        const force = (this.settings.newShare * line.cellMass[j] * fall[j]) / 2;
        out[j] -= force;
        out[j + 1] -= force;
      }
      for (const { node, role } of line.ends) if (role === FRONT) out[node] = 0;
    };
  }

  density(): ReturnType<Rule["density"]> {
    return { location: "cell", values: this.line.cellDensities(this.densities) };
  }

  energies(): ReturnType<Rule["energies"]> {
    const { line, potential } = this;
    const { x, start, cellMass, count } = line;
    const { regulariser } = this.settings;
    const sum = new EnergySum().addInternal(line, this.flow.energy.internal);
    for (let j = 0; potential && j < count - 1; j++)
      if (cellMass[j] > 0) sum.add(cellMass[j] * potential.value((x[j] + x[j + 1]) / 2));
    this.interaction?.addEnergy(sum);
    const { energy } = sum;
    if (regulariser?.kind !== "elastic" || regulariser.constant === undefined)
      return { energy, size: sum.size };
    for (let j = 0; j < count - 1; j++) {
      const h = start[j + 1] - start[j];
      const weight = regulariser.weighted ? cellMass[j] / h : +(cellMass[j] > 0);
      sum.add((regulariser.constant * weight * (x[j + 1] - x[j] - h) ** 2) / (2 * h));
    }
    return { energy, regularisedEnergy: sum.energy, size: sum.size };
  }

  /** A singular kernel has no sum on a node, so it is drawn out from the two nearest centres. */
  private interactionAt(end: End): number {
    if (!this.interaction) return 0;
    const { lagged } = this.interaction;
    const [first, second] = [1, 2].map(
      (cells) => nearEnd(this.line, end, this.line.old, cells).width,
    );
    const cell = endCell(end);
    return lagged[cell] + ((lagged[cell] - lagged[cell + end.inward]) * first) / second;
  }
}
