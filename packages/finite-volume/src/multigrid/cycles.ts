import { SolveError } from "@np/core";
import { taskCount } from "../grid/tasks.js";
import type { MixtureWorkspace } from "../mixture/workspace.js";
import type { Accuracy, LinearSolver, Tie } from "./api.js";
import type { Level } from "./level.js";

const MAX_ITERATIONS = 400;

/**
 * Conjugate gradients with a W-cycle. It stops on the largest entry of the preconditioned residual,
 * which estimates the error itself. A norm of the residual would not see the rows of a species that
 * is fifteen decades below the others.
 */
export class MultigridSolver implements LinearSolver {
  private readonly x: Float64Array;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly work: Float64Array;
  private readonly parts: Float64Array;
  private readonly tasks: number;

  constructor(
    private readonly workspace: MixtureWorkspace,
    private readonly finest: Level,
    private readonly nodes: number,
    private readonly ties: readonly Tie[],
  ) {
    const { length } = finest.diagonal;
    [this.x, this.residual, this.direction, this.work] = [0, 1, 2, 3].map(() =>
      workspace.float64(length),
    );
    this.tasks = taskCount(length, 32_768);
    this.parts = workspace.float64(2 * this.tasks);
  }

  factor(): void {
    this.finest.factor();
  }

  solve(out: Float64Array, b: Float64Array, accuracy: Accuracy): number {
    const { workspace, finest, tasks, x, residual } = this;
    const [r, p, z] = [residual.byteOffset, this.direction.byteOffset, this.work.byteOffset];
    x.fill(0);
    this.direction.fill(0);
    residual.set(b);
    let previous = Infinity;
    let allowed = 0;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      this.spread(residual);
      finest.cycle(z, r);
      this.equalise(this.work);
      const [energy, error] = this.measure(r, z);
      if (iteration === 0) allowed = accuracy(error);
      if (!Number.isFinite(energy)) break;
      if (error <= allowed) {
        for (let i = 0; i < x.length; i++) out[i] = x[i] + this.work[i];
        return iteration + 1;
      }
      workspace.parallel("turn", { tasks }, tasks, x.length, p, z, energy / previous);
      previous = energy;
      finest.product(z, p, 0);
      const step = energy / this.measure(p, z)[0];
      workspace.parallel("advance", { tasks }, tasks, x.length, x.byteOffset, p, r, z, step);
    }
    throw new SolveError("the multigrid iteration did not converge", { retryable: true });
  }

  /** x · y and max |y|. */
  private measure(x: number, y: number): [number, number] {
    const { tasks, parts } = this;
    this.workspace.parallel("measure", { tasks }, tasks, this.x.length, x, y, parts.byteOffset);
    let [dot, most] = [0, 0];
    for (let at = 0; at < parts.length; at += 2) {
      dot += parts[at];
      most = Math.max(most, parts[at + 1]);
    }
    return [dot, most];
  }

  /** Gives tied nodes their mean value. */
  private equalise(values: Float64Array): void {
    for (const { nodes, shares } of this.ties) {
      for (let first = 0; first < values.length; first += this.nodes) {
        let mean = 0;
        for (let k = 0; k < nodes.length; k++) mean += shares[k] * values[first + nodes[k]];
        for (let k = 0; k < nodes.length; k++) values[first + nodes[k]] = mean;
      }
    }
  }

  /** The transpose of {@link equalise}: tied nodes have one equation, the sum of their own. */
  private spread(values: Float64Array): void {
    for (const { nodes, shares } of this.ties) {
      for (let first = 0; first < values.length; first += this.nodes) {
        let total = 0;
        for (let k = 0; k < nodes.length; k++) total += values[first + nodes[k]];
        for (let k = 0; k < nodes.length; k++) values[first + nodes[k]] = shares[k] * total;
      }
    }
  }
}
