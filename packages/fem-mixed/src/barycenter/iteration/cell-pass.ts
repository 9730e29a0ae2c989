// Sets up kernels/barycenter/cells.ts, which makes the primal step and the residual for the dual one.
import { denseTranspose, range, type Dense } from "@np/core/dense";
import type { Schedule } from "@np/core/wasm";
import { MOBILITIES, type Data, type Physics, type Problem } from "../problem/api.js";
import { entryOf, matrixOf, sum } from "../space/tables.js";
import { MAX_TASKS, type Arena } from "./arena.js";
import type { Layout } from "./layout.js";
import type { Steps } from "./steps.js";
import { cellTasks } from "./tasks.js";

/** Densities in space and time that are worth a task. */
const TASK_POINTS = 1024;

/** All that the iteration carries from one step to the next. */
export interface Unknowns {
  /** By node: the extrapolated multipliers φ. */
  readonly potential: Float64Array;
  /** By node: the defect of the continuity equations. It is zero between iterations. */
  readonly residual: Float64Array;
  /** By Gauss point: densities, velocities and sources at all Gauss times. */
  readonly state: Float64Array;
  /** By Gauss point: the inputs, and then the targets, or the barycenter and two numbers that go with it. */
  readonly ends: Float64Array;
}

/** What changes from pass to pass. */
export interface PassOptions {
  /** The factor on all steps, and its ratio to the last one. */
  readonly factor: number;
  readonly growth: number;
  readonly relaxation: number;
  /** The residual is that of these multiples of the new and the old unknowns. */
  readonly shares: readonly [number, number];
  readonly first: boolean;
}

/** Integrals over the new unknowns. */
export interface PassSums {
  readonly cost: number;
  /** L1 changes of the paths and of the barycenter. */
  readonly pathChange: number;
  readonly endChange: number;
}

/** The maps from a node's lanes to ∂φ/∂t and Γᵀφ, and to φ, at the Gauss times; then their weighted transposes. */
function timeMaps(physics: Physics, data: Data, layout: Layout, timeWeights: number[]): Dense[] {
  const { species, reactions, timeNodes, timePoints, timeSpan, nodeRow } = layout;
  const { degree, line } = data.space;
  const inTime = (local: Dense, lane: number, node: number): number => {
    const q = lane % timeSpan;
    const j = (node % timeNodes) - (q - (q % degree));
    return q < timePoints && j >= 0 && j <= degree ? entryOf(local, q % degree, j) : 0;
  };
  const map = (
    rows: number,
    factor: (row: number, i: number) => number,
    local: (row: number) => Dense,
  ): Dense =>
    matrixOf(rows * timeSpan, nodeRow, (lane, node) => {
      const [row, i] = [Math.floor(lane / timeSpan), Math.floor(node / timeNodes)];
      return i < species ? factor(row, i) * inTime(local(row), lane, node) : 0;
    });
  const perTime = data.timeCells / physics.duration;
  const rates = map(
    species + reactions,
    (row, i) => (row < species ? perTime * +(row === i) : entryOf(physics.gamma, i, row - species)),
    (row) => (row < species ? line.slopes : line.values),
  );
  const values = map(
    species,
    (row, i) => +(row === i),
    () => line.values,
  );
  const tested = (forward: Dense): Dense =>
    matrixOf(nodeRow, forward.rows, (node, lane) => {
      const weight = physics.weights[Math.floor(lane / timeSpan)] ?? 1;
      return weight * timeWeights[lane % timeSpan] * entryOf(forward, lane, node);
    });
  return [rates, values, tested(rates), tested(values)];
}

/** For each side of each reaction, its species with their shares; for each species, the sides that it is on. */
function reactionLists({ gamma }: Physics, { species, reactions }: Layout): [number, number][][][] {
  const shares = range(2 * reactions).map((side) => {
    const amounts = range(species).map((i) =>
      Math.max(0, (side % 2 ? -1 : 1) * entryOf(gamma, i, side >> 1)),
    );
    return amounts.map((amount) => amount && amount / sum(amounts));
  });
  const entries = (row: number[]): [number, number][] =>
    [...row.entries()].filter(([, share]) => share);
  return [shares.map(entries), range(species).map((i) => entries(shares.map((side) => side[i])))];
}

export class CellPass {
  private readonly fixed: number[];
  private readonly plan: Float64Array;
  private readonly schedule: Schedule;
  private readonly sums: Float64Array;
  private readonly taskTables: [stretches: number, order: number];
  private readonly scratch: number;

  constructor(
    private readonly arena: Arena,
    { physics, settings }: Problem,
    data: Data,
    layout: Layout,
    unknowns: Unknowns,
    private readonly steps: Steps,
  ) {
    const { space, timeCells } = data;
    const { degree, line, domain } = space;
    const { species, reactions, timePoints, timeSpan, nodeRow } = layout;
    const d = domain.cellDimension;
    const timeWeights = range(timeSpan).map((q) =>
      q < timePoints ? (line.weights[q % degree] * physics.duration) / timeCells : 0,
    );
    const bases = range(d).flatMap((a) => {
      const width = domain.grid?.spacing[a] ?? 1;
      const both = [
        line.values,
        { ...line.slopes, value: line.slopes.value.map((slope) => slope / width) },
      ];
      return [...both.map((matrix) => denseTranspose(matrix)), ...both].flatMap(({ value }) => [
        ...value,
      ]);
    });
    const [sides, roles] = reactionLists(physics, layout).map((lists) => arena.lists(lists));
    // In the order of kernels/barycenter/plan.ts.
    this.fixed = Object.values({
      dimension: d,
      degree,
      species,
      reactions,
      nodeSpan: 8 * layout.timeNodes,
      nodeRow: 8 * nodeRow,
      timeSpan: 8 * timeSpan,
      stateRow: 8 * layout.stateRow,
      potential: unknowns.potential.byteOffset,
      residual: unknowns.residual.byteOffset,
      state: unknowns.state.byteOffset,
      ends: unknowns.ends.byteOffset,
      cellNodes: arena.integers(space.cellNodes),
      pointWeights: arena.doubles(space.weights),
      metric: space.metric ? arena.doubles(space.metric) : 0,
      bases: arena.doubles(bases),
      laneMaps: arena.integers(
        timeMaps(physics, data, layout, timeWeights).map((map) => arena.laneMap(map)),
      ),
      timeWeights: arena.doubles(timeWeights),
      speciesWeights: arena.doubles(physics.weights),
      entropies: arena.doubles([...physics.beta, ...steps.entropyDatum]),
      sides,
      roles,
      pureTransport: +layout.pureTransport,
      freeEnd: +!data.targets,
      mobilityKind: MOBILITIES.indexOf(physics.mobility),
      alpha: physics.alpha,
      lowest: settings.floor,
      highest: settings.ceiling,
    });
    this.plan = arena.float64(this.fixed.length + 9);
    this.plan.set(this.fixed);

    const count = Math.max(1, (space.weights.length * species * timeSpan) / TASK_POINTS);
    const { order, stretches, waitsFor } = cellTasks(
      space,
      2 ** Math.floor(Math.log2(Math.min(count, MAX_TASKS))),
    );
    this.schedule = arena.schedule(waitsFor);
    this.taskTables = [arena.integers(stretches), arena.integers(order)];
    this.sums = arena.float64(4 * waitsFor.length);
    const slices = sum(range(d).map((a) => (d + 1) * degree * (degree + 1) ** a));
    const gaussLanes = degree * timeSpan * (species * (d + 1) + reactions);
    this.scratch = arena.scratch(8 + nodeRow * ((degree + 1) ** d + slices) + gaussLanes);
  }

  /** Makes the primal step, and adds to the residual. */
  run({ factor, growth, relaxation, shares, first }: PassOptions): PassSums {
    const { plan, sums } = this;
    const { density, flux, source, end } = this.steps;
    const steps = [density, flux, source, end].map((step) => factor * step);
    plan.set([...steps, growth, relaxation, ...shares, +first], this.fixed.length);
    this.arena.parallel(
      "passCells",
      this.schedule,
      plan.byteOffset,
      ...this.taskTables,
      sums.byteOffset,
      this.scratch,
    );
    let [cost, pathChange, endChange] = [0, 0, 0];
    for (let at = 0; at < sums.length; at += 4) {
      cost += sums[at];
      pathChange += sums[at + 1];
      endChange += sums[at + 2];
    }
    return { cost, pathChange, endChange };
  }
}
