import type { GridShape } from "../grid/grid.js";
import type { MixtureWorkspace } from "../mixture/workspace.js";
import type { Accuracy, LinearSolver, Tie } from "./api.js";
import { MultigridSolver } from "./cycles.js";
import { Level } from "./level.js";
import { LineSolver } from "./line.js";

/** Raising a node's diagonal by this factor holds its unknowns at zero. */
const PINNING = 1e100;
/** No linear solve is asked for a smaller error in a logarithm. */
const ROUNDING = 1e-14;

/** Nodes whose unknowns are not free. */
export interface Constraints {
  /** Where the unknowns are zero. */
  readonly pinned?: ArrayLike<number>;
  readonly ties?: readonly Tie[];
}

/** A Newton update of logarithms needs no more digits than the next iteration will keep. */
export const newtonAccuracy: Accuracy = (size) => Math.max(ROUNDING, size * Math.min(0.01, size));

/** Memory of a {@link DiffusionSystem}, in bytes per node. */
export function systemBytes(dimension: number, components: number): number {
  const entries = (components * (components + 1)) / 2;
  const level = 4 * components + (dimension + 1) * entries;
  return 8 * (dimension === 1 ? 2 * level + 12 * components ** 2 : 1.4 * level + 3 * components);
}

/**
 * The matrix diag(d) + Σ_faces W (x_here − x_there) of an implicit diffusion step, with one or more
 * unknowns at each node, held one unknown after another. Entries may span any number of decades. A
 * solve takes a time in proportion to the number of nodes, whatever the step.
 */
export class DiffusionSystem {
  /** d, which must be positive. Write it before each {@link factor}. */
  readonly diagonal: Float64Array;
  /** The positive semidefinite W of each face; see {@link Level.weights}. */
  readonly weights: Float64Array;
  private readonly finest: Level;
  private readonly solver: LinearSolver;
  private readonly pinned: ArrayLike<number>;
  private readonly nodes: number;

  constructor(
    workspace: MixtureWorkspace,
    { shape, spacing, size, periodic }: GridShape,
    components: number,
    { pinned = [], ties = [] }: Constraints = {},
  ) {
    this.finest = new Level(workspace, shape, spacing, components);
    ({ diagonal: this.diagonal, weights: this.weights } = this.finest);
    [this.pinned, this.nodes] = [pinned, size];
    this.solver =
      shape.length === 1 && ties.length === 0
        ? new LineSolver(this.finest, size, periodic[0])
        : new MultigridSolver(workspace, this.finest, size, ties);
  }

  /** Writes the flow out of every node over `out`. Both arrays must lie in the workspace. */
  outflow(out: Float64Array, x: Float64Array): void {
    this.finest.product(out.byteOffset, x.byteOffset, 0, 0);
  }

  /** Takes in the present diagonal and weights. */
  factor(): void {
    const { diagonal, pinned, nodes } = this;
    for (let first = 0; first < diagonal.length; first += nodes)
      for (let k = 0; k < pinned.length; k++) diagonal[first + pinned[k]] *= PINNING;
    this.solver.factor();
  }

  /** Solves A out = b, and returns the iterations that it took. `out` may be `b`. */
  solve(out: Float64Array, b: Float64Array, accuracy: Accuracy): number {
    return this.solver.solve(out, b, accuracy);
  }
}
