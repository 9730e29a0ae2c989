import type { Snapshot, State } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { requireCount } from "@np/core/options";
import type { TransportSolution, TransportSolver } from "./api.js";
import { Arena } from "./iteration/arena.js";
import type { Unknowns } from "./iteration/cell-pass.js";
import { coarsen, prolong } from "./iteration/coarse.js";
import { allocateUnknowns, Level } from "./iteration/level.js";
import { chooseSteps } from "./iteration/steps.js";
import type { Data, Problem } from "./problem/api.js";
import { fieldNames, solutionOf } from "./results.js";
import { View } from "./space/view.js";

/** A coarse level needs no more accuracy than its discretisation has. */
const [COARSE_TOLERANCE, COARSE_ITERATIONS] = [2e-4, 250];
/** Each level takes about this share of the time of the next. */
const LEVEL_SHARE = 0.2;
/** `advance` updates about this many numbers, in at most this many iterations. */
const [BATCH_DOUBLES, BATCH_ITERATIONS] = [1e7, 10];

/** Hands out the parts of an idle array while they last, and then new memory. */
function borrowing(arena: Arena, idle: Float64Array): (length: number) => Float64Array {
  let used = 0;
  return (length) => {
    if (used + length > idle.length) return arena.float64(length);
    const part = idle.subarray(used, used + length);
    used += 8 * Math.ceil(length / 8);
    return part;
  };
}

/** Reserves the memory of all levels, and returns a builder for each, the finest first. */
function planLevels(problem: Problem): (() => Level)[] {
  const arena = new Arena(problem.settings.threads);
  const steps = chooseSteps(problem);
  const builders: (() => Level)[] = [];
  let allocate = (length: number): Float64Array => arena.float64(length);
  for (let data: Data | undefined = problem.data; data;) {
    const [own, unknowns]: [Data, Unknowns] = [data, allocateUnknowns(problem, data, allocate)];
    builders.push(() => new Level(arena, problem, own, unknowns, steps));
    // The coarser levels live in the finest one's residual, which is not needed until they are done.
    if (data === problem.data) allocate = borrowing(arena, unknowns.residual);
    data = problem.settings.start === "coarse" ? coarsen(data) : undefined;
  }
  return builders;
}

/** Runs the levels of a problem, from the coarsest to the one that was asked for. */
export class Solver implements TransportSolver {
  iterations = 0;
  progress = 0;
  private view?: View;
  private level?: Level;
  private builders: (() => Level)[] = [];
  /** Levels that are finer than the present one. */
  private depth = 0;

  constructor(private readonly problem: Problem) {}

  get mesh(): Mesh {
    return this.fineView().mesh;
  }

  get fields(): string[] {
    return fieldNames(this.problem.data);
  }

  get bytes(): number {
    return this.problem.bytes;
  }

  get warnings(): readonly string[] {
    return this.done ? this.solution().warnings : this.problem.warnings;
  }

  get done(): boolean {
    return this.level !== undefined && this.depth === 0 && this.isFinished(this.level);
  }

  get stopped(): string | undefined {
    const short = this.done && this.current().error > this.tolerance;
    return short ? "it reached its limit of iterations before its tolerance" : undefined;
  }

  iterate(count: number): void {
    if (count !== Infinity) requireCount(count, ["count"]);
    for (let made = 0; made < count && !this.done; made++) {
      let level = this.current();
      if (this.isFinished(level)) level = this.refine(level);
      level.iterate();
      this.iterations++;
      this.progress = this.done ? 1 : Math.max(this.progress, this.estimateProgress(level));
    }
  }

  solve(): TransportSolution {
    this.iterate(Infinity);
    return this.solution();
  }

  advance(): void {
    const { length } = this.current().unknowns.state;
    this.iterate(Math.min(BATCH_ITERATIONS, Math.ceil(BATCH_DOUBLES / length)));
  }

  diagnostics(): Record<string, number> {
    const { cost, change, residual } = this.current().history;
    return {
      cost: cost.at(-1) ?? NaN,
      change: change.at(-1) ?? NaN,
      residual: residual.at(-1) ?? NaN,
    };
  }

  solution(): TransportSolution {
    const level = this.current();
    const isFinest = this.depth === 0;
    let coarseView: View | undefined;
    const view = (): View =>
      isFinest ? this.fineView() : (coarseView ??= new View(level.data.space));
    return solutionOf(level, view, { isFinest, iterations: this.iterations });
  }

  *frames(intervals: number = 20): Iterable<Snapshot> {
    const solution = this.solution();
    requireCount(intervals, ["intervals"]);
    for (let n = 0; n <= intervals; n++) yield solution.at(solution.time * (n / intervals));
  }

  save(): State {
    const level = this.current().save();
    return { ...level, depth: this.depth, iterations: this.iterations, progress: this.progress };
  }

  restore(state: State): void {
    [this.depth, this.iterations, this.progress] = [
      state.depth,
      state.iterations,
      state.progress,
    ].map(Number);
    this.builders = planLevels(this.problem);
    this.level = this.builders[this.depth]();
    this.level.restore(state);
  }

  private fineView(): View {
    return (this.view ??= new View(this.problem.data.space));
  }

  private current(): Level {
    if (this.level) return this.level;
    this.builders = planLevels(this.problem);
    this.depth = this.builders.length - 1;
    this.level = this.builders[this.depth]();
    this.level.startAtRest();
    return this.level;
  }

  private refine(coarse: Level): Level {
    const fine = (this.level = this.builders[--this.depth]());
    prolong(fine, coarse);
    fine.unknowns.residual.fill(0);
    return fine;
  }

  private get tolerance(): number {
    return Math.max(this.problem.settings.tolerance, this.depth ? COARSE_TOLERANCE : 0);
  }

  private get maxIterations(): number {
    return Math.min(this.problem.settings.maxIterations, this.depth ? COARSE_ITERATIONS : Infinity);
  }

  private isFinished({ error, history }: Level): boolean {
    return error <= this.tolerance || history.cost.length >= this.maxIterations;
  }

  /** The error falls about as 1/n². */
  private estimateProgress({ error, history }: Level): number {
    const byError = Math.sqrt(this.tolerance / error);
    const share = Math.min(0.99, Math.max(byError, history.cost.length / this.maxIterations));
    const before = this.depth === this.builders.length - 1 ? 0 : LEVEL_SHARE;
    return (before + (1 - before) * share) * LEVEL_SHARE ** this.depth;
  }
}
