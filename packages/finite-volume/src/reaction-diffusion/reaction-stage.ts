import { InputError, SolveError } from "@np/core";
import { extremes } from "@np/core/dense";
import { formatNumber, formatPoint, isSteady } from "@np/core/options";
import { nodePoint, type TensorGrid } from "../grid/grid.js";
import { sample } from "../grid/sample.js";
import { taskCount } from "../grid/tasks.js";
import { BLOCK, type MixtureWorkspace } from "../mixture/workspace.js";
import type { Network, Side } from "./network.js";

/** How a reaction stage is taken. */
export interface StageSettings {
  readonly variational: boolean;
  readonly order: number;
  /** Internal energies, if Patankar's scheme is to be held to a falling free energy. */
  readonly energies?: Float64Array;
  /** The value that stands for an absent species. */
  readonly floor: number;
}

/** What a stage met. */
export interface StageReport {
  /** Nodes at which the corrector failed, so that the predictor stands. */
  readonly lowered: number;
  /** The stage's length times the fastest rate of relaxation. */
  readonly stiffness: number;
}

/** Doubles of scratch memory that a task needs for each node of a block. */
export function scratchPerNode(species: number, reactions: number): number {
  return 10 * species + 8 * reactions + Math.min(species, reactions) ** 2 + 3;
}

/** The reactions of every node over a span of time, each node on its own. */
export class ReactionStage {
  private readonly sides: readonly Side[];
  private readonly tasks: number;
  private readonly coefficients: Float64Array;
  /** Each side's constant, or its largest value if it varies. */
  private readonly constants: Float64Array;
  private readonly fields: (Float64Array | undefined)[];
  private readonly addresses: Int32Array;
  private readonly energies?: Float64Array;
  private readonly scratch: Float64Array;
  private readonly reports: Float64Array;

  constructor(
    private readonly workspace: MixtureWorkspace,
    private readonly grid: TensorGrid,
    network: Network,
    private readonly settings: StageSettings,
  ) {
    const sides = (this.sides = network.flat());
    const species = sides[0].coefficients.length;
    this.tasks = taskCount(grid.size, 1024);
    this.coefficients = workspace.float64(sides.flatMap(({ coefficients }) => coefficients));
    this.constants = workspace.float64(
      sides.map(({ constant }) => (typeof constant === "number" ? constant : 0)),
    );
    this.fields = sides.map(({ constant }) =>
      typeof constant === "number" ? undefined : workspace.float64(grid.size),
    );
    this.addresses = workspace.int32(this.fields.map((field) => field?.byteOffset ?? 0));
    this.energies = settings.energies && workspace.float64(settings.energies);
    const block = Math.min(BLOCK, grid.size + (grid.size % 2));
    this.scratch = workspace.float64(this.tasks * block * scratchPerNode(species, network.length));
    this.reports = workspace.float64(3 * this.tasks);
    sides.forEach((_, side) => this.sampleConstant(side, 0));
  }

  /** For each reaction, about how fast it changes a mixture of these concentrations, per unit time. */
  speeds(concentrations: readonly number[]): number[] {
    const { sides, constants } = this;
    const speeds = sides.map(({ coefficients }, side) => {
      const other = sides[side ^ 1].coefficients;
      const rate = coefficients.reduce(
        (r, count, i) => r * concentrations[i] ** count,
        constants[side],
      );
      const consumed = coefficients.map(
        (count, i) => (count * Math.max(0, count - other[i])) / concentrations[i],
      );
      return (
        rate *
        Math.max(
          1 / Math.max(...concentrations),
          consumed.reduce((a, b) => a + b),
        )
      );
    });
    return speeds.flatMap((speed, side) => (side % 2 ? [] : [speed + speeds[side + 1]]));
  }

  /** ∂(dcᵢ/dt)/∂cⱼ for a mixture of these positive concentrations, with each constant at its largest. */
  jacobian(concentrations: readonly number[], time: number): number[][] {
    const { sides, constants } = this;
    this.sampleConstants(time);
    const matrix = concentrations.map(() => concentrations.map(() => 0));
    sides.forEach(({ coefficients }, side) => {
      const made = sides[side ^ 1].coefficients;
      coefficients.forEach((count, j) => {
        if (count === 0) return;
        const slope = coefficients.reduce(
          (product, power, i) => product * concentrations[i] ** (i === j ? power - 1 : power),
          count * constants[side],
        );
        matrix.forEach((row, i) => (row[j] += (made[i] - coefficients[i]) * slope));
      });
    });
    return matrix;
  }

  /** Advances `values`, which lie in the workspace, from `time` by `tau`. `theta` is τ/t_ref. */
  advance(values: Float64Array, time: number, tau: number, theta: number): StageReport {
    const { tasks, sides, reports, scratch } = this;
    const { variational, floor } = this.settings;
    const order = Math.min(2, this.settings.order);
    const { size } = this.grid;
    this.sampleConstants(time + tau / 2);
    // prettier-ignore
    this.workspace.parallel(
      "react", { tasks }, tasks, size, values.byteOffset, values.length / size, sides.length / 2,
      this.coefficients.byteOffset, this.constants.byteOffset, this.addresses.byteOffset,
      this.energies?.byteOffset ?? 0, Number(variational), order, tau, theta, floor,
      scratch.byteOffset, scratch.byteLength / tasks, reports.byteOffset,
    );
    let lowered = 0;
    let stiffness = 0;
    for (let at = 0; at < reports.length; at += 3) {
      if (reports[at]) {
        const reason =
          "the reactions have no solution within reach; a concentration may be blowing up";
        throw new SolveError(reason, { retryable: true });
      }
      lowered += reports[at + 1];
      stiffness = Math.max(stiffness, reports[at + 2]);
    }
    return { lowered, stiffness };
  }

  private sampleConstants(time: number): void {
    this.sides.forEach(
      ({ constant }, side) => isSteady(constant) || this.sampleConstant(side, time),
    );
  }

  private sampleConstant(side: number, time: number): void {
    const [field, { constant, path }] = [this.fields[side], this.sides[side]];
    if (!field) return;
    const { min, max } = extremes(sample(field, this.grid, constant, path, time));
    this.constants[side] = max;
    if (min >= 0) return;
    const place = formatPoint(nodePoint([], this.grid, field.indexOf(min)));
    const found = `is ${formatNumber(min)} at ${place} and t = ${formatNumber(time)}`;
    throw new InputError(`${found}; a rate constant cannot be negative`, path);
  }
}
