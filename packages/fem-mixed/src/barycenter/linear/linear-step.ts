import { denseTranspose, range, type Dense } from "@np/core/dense";
import { taskCount, type Arena } from "../iteration/arena.js";
import type { Unknowns } from "../iteration/cell-pass.js";
import type { Layout } from "../iteration/layout.js";
import type { Steps } from "../iteration/steps.js";
import type { Data, Problem } from "../problem/api.js";
import { entryOf, matrixOf } from "../space/tables.js";
import type { ShiftedSolver } from "./api.js";
import { boxModes, hasAxisModes } from "./box-modes.js";
import { shiftedFactors } from "./factors.js";
import { laneModes } from "./lane-modes.js";
import { shiftedMultigrid } from "./multigrid.js";

/** Rows that `transformLanes` keeps in scratch memory. */
const SCRATCH_ROWS = 16;

/** The dual step: solves the elliptic problem in space and time for the residual, and moves the potential. */
export class LinearStep {
  private readonly solver: ShiftedSolver;
  private readonly toModes: [number, number];
  private readonly fromModes: [number, number];
  private readonly scratch: number;
  private readonly products: Float64Array;
  /** For the sweep: each species' coupling to those before it, and two vectors on the nodes. */
  private readonly sweep?: { couplings: Dense[][]; sum: Float64Array; load: Float64Array };

  constructor(
    private readonly arena: Arena,
    { physics, settings }: Problem,
    data: Data,
    private readonly layout: Layout,
    private readonly unknowns: Unknowns,
    steps: Steps,
  ) {
    const { space } = data;
    const { species: count, timeNodes, nodeRow } = layout;
    const { species, times, coupling } = laneModes(
      physics,
      data,
      steps,
      settings.linearStep === "sweep",
    );
    const lanes = (entry: (i: number, a: number, j: number, b: number) => number): Dense =>
      matrixOf(nodeRow, nodeRow, (to, from) => {
        const [i, j] = [Math.floor(to / timeNodes), Math.floor(from / timeNodes)];
        return i < count && j < count ? entry(i, to % timeNodes, j, from % timeNodes) : 0;
      });
    const mix = lanes((i, a, j, b) => (a === b ? entryOf(species, i, j) : 0));
    const inTime = lanes((i, a, j, b) => (i === j ? entryOf(times[i].vectors, a, b) : 0));
    this.toModes = [arena.laneMap(mix), arena.laneMap(inTime)];
    this.fromModes = [arena.laneMap(denseTranspose(inTime)), arena.laneMap(denseTranspose(mix))];
    this.scratch = arena.scratch(SCRATCH_ROWS * nodeRow);
    this.products = arena.float64(taskCount(unknowns.residual.length));

    const systems = {
      rows: unknowns.residual,
      width: nodeRow,
      shifts: times.flatMap(({ values }) => [...values]),
    };
    const { grid } = space.domain;
    if (settings.solver === "multigrid") this.solver = shiftedMultigrid(space, systems);
    else if (grid && hasAxisModes(space.domain, space.degree))
      this.solver = boxModes(arena, space, grid, systems);
    else this.solver = shiftedFactors(space, systems, settings.threads);
    this.sweep = coupling && {
      couplings: range(count).map((i) => range(i).map((j) => coupling(i, j))),
      sum: new Float64Array(space.nodes),
      load: new Float64Array(space.nodes),
    };
  }

  /**
   * Adds `factor` times the solution to the potential, and clears the residual. Returns the residual's
   * products with the potential as it was, and with the solution.
   */
  apply(factor: number): { work: number; energy: number } {
    const { solver, layout } = this;
    this.mapLanes(this.toModes, false, 0);
    const work = this.products.reduce((a, b) => a + b);
    solver.enter?.();
    let energy = 0;
    if (!this.sweep) energy = solver.solve(0, layout.species * layout.timeNodes);
    for (let i = 0; this.sweep && i < layout.species; i++) {
      if (i > 0) this.subtractEarlier(i, this.sweep);
      energy += solver.solve(i * layout.timeNodes, (i + 1) * layout.timeNodes);
    }
    solver.leave?.();
    this.mapLanes(this.fromModes, true, factor);
    return { work, energy };
  }

  private mapLanes(maps: [number, number], update: boolean, factor: number): void {
    const { residual, potential } = this.unknowns;
    const { nodeRow } = this.layout;
    const tasks = this.products.length;
    const rows = residual.length / nodeRow;
    this.arena.parallel(
      "transformLanes",
      { tasks },
      tasks,
      residual.byteOffset,
      rows,
      8 * nodeRow,
      ...maps,
      potential.byteOffset,
      update,
      factor,
      this.products.byteOffset,
      this.scratch,
    );
  }

  /** Moves the increments of the species that the sweep has visited to the right side. The others count as 0. */
  private subtractEarlier(
    i: number,
    { couplings, sum, load }: NonNullable<LinearStep["sweep"]>,
  ): void {
    const { residual } = this.unknowns;
    const { timeNodes, nodeRow } = this.layout;
    for (let a = 0; a < timeNodes; a++) {
      sum.fill(0);
      for (let j = 0; j < i; j++) {
        const { value } = couplings[i][j];
        for (let node = 0, at = j * timeNodes; node < sum.length; node++, at += nodeRow) {
          let total = sum[node];
          for (let b = 0; b < timeNodes; b++) total += value[a * timeNodes + b] * residual[at + b];
          sum[node] = total;
        }
      }
      if (this.solver.mass) this.solver.mass(load, sum);
      else load.set(sum);
      for (let node = 0; node < load.length; node++)
        residual[node * nodeRow + i * timeNodes + a] -= load[node];
    }
  }
}
