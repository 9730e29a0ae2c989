import { SolveError } from "@np/core";
import { tridiagonal } from "@np/core/banded";
import { Newton } from "@np/core/newton";
import type { Flow } from "../flow/api.js";
import { failedStep, mishapAt } from "../flow/stops.js";
import type { Rows, Rule } from "./api.js";
import { FRONT, isFixed, WALL, type End, type Line } from "./line.js";
import { LinearSolver } from "./linear.js";
import { mergeClosed } from "./merge.js";

/** Newton's method stops after an update that changes no cell by more than this share. */
const TOLERANCE = 1e-7;
/** Updates below this that no longer shrink are rounding. A cell about to close has almost no stiffness. */
const [NOISE, MERGING_NOISE] = [1e-5, 1e-3];
/** The share of its width that a cell may lose in one update, without and with merging. */
const [MOST_LOSS, MOST_MERGING_LOSS] = [0.9, 0.5];

/** The implicit step that all schemes on a line share: Newton's method on a tridiagonal system. */
export class LineSolver {
  private readonly rows: Rows;
  private readonly friction: Float64Array;
  private readonly stress: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly newton: Newton;
  /** The share of the latest update that may be taken, and the cell that limits it. */
  private share = 1;
  private tightest = -1;
  private lastSize = Infinity;
  private converged = false;

  /** @param mergeDistance Nodes that come this close are merged; 0 for never. */
  constructor(
    private readonly flow: Flow,
    readonly line: Line,
    readonly rule: Rule,
    private readonly mergeDistance: number,
  ) {
    const size = line.x.length;
    const zeros = (): Float64Array => new Float64Array(size);
    [this.friction, this.stress, this.stiffness] = [zeros(), zeros(), zeros()];
    this.rows = { ...tridiagonal(size), residual: zeros() };
    const linear = new LinearSolver(line, this.rows);
    this.newton = new Newton({
      size,
      // Nothing reads the residual after the last update, and it may cost a pair sum.
      residual: (out) => (this.converged ? out.fill(0) : out.set(this.assemble())),
      linearise: () => linear.factor(),
      solve: (update, b) => {
        linear.solve(update, b, rule.coupling?.());
        for (const end of line.ends) if (isFixed(end)) update[end.node] = 0;
      },
      updateSize: (_, update) => {
        const size = this.measure(update);
        const stalled = size < (mergeDistance ? MERGING_NOISE : NOISE) && size > this.lastSize / 2;
        this.lastSize = size;
        this.converged = size <= TOLERANCE || stalled;
        return this.converged ? 0 : size;
      },
      limitStep: () => this.share,
      tolerance: TOLERANCE,
      maxIterations: mergeDistance ? 120 : 60,
    });
  }

  /** Moves the line on by `dt`. After a `SolveError` its state must be loaded again. */
  step(dt: number): void {
    const { line, rule } = this;
    const { x, old, velocity } = line;
    old.set(x);
    this.predict(dt);
    do {
      rule.prepare(dt, this.friction);
      this.solve();
    } while (this.merge() || this.stopAtWalls());
    for (let i = 0; i < line.count; i++) velocity[i] = (x[i] - old[i]) / dt;
    line.steps++;
  }

  /** Starts from where the last velocity leads, if that is far from closing a cell. */
  private predict(dt: number): void {
    const { x, velocity, ends, count } = this.line;
    const move = this.rows.residual;
    for (let i = 0; i < count; i++) move[i] = dt * velocity[i];
    for (const end of ends) if (isFixed(end)) move[end.node] = 0;
    for (let j = 0; j < count - 1; j++) if (move[j] - move[j + 1] > (x[j + 1] - x[j]) / 2) return;
    for (let i = 0; i < count; i++) x[i] += move[i];
  }

  private solve(): void {
    [this.converged, this.tightest, this.lastSize] = [false, -1, Infinity];
    try {
      this.newton.solve(this.line.x);
    } catch (error) {
      throw error instanceof SolveError && this.tightest >= 0 ? this.closed(this.tightest) : error;
    }
  }

  private closed(cell: number): SolveError {
    const { old, cellMass } = this.line;
    const density = cellMass[cell] / (old[cell + 1] - old[cell]);
    return failedStep(this.flow, mishapAt(this.flow, density), [old[cell]]);
  }

  private merge(): boolean {
    const merged = this.mergeDistance > 0 && mergeClosed(this.line, this.mergeDistance);
    if (typeof merged === "object") throw this.closed(merged.cell);
    return merged;
  }

  /** Pins a front that has passed a wall there. Returns whether the step must be solved again. */
  private stopAtWalls(): boolean {
    const { flow, line } = this;
    if (flow.boundary !== "walls") return false;
    const wall = ({ inward }: End): number => flow.box[inward > 0 ? 0 : 1][0];
    const passed = [line.ends[0], line.ends[line.ends.length - 1]].filter(
      (end) => end.inward * (line.x[end.node] - wall(end)) < 0,
    );
    if (passed.length === 0) return false;
    line.x.set(line.old);
    for (const end of passed) end.role = WALL;
    for (const end of line.ends) if (end.role === WALL) line.x[end.node] = wall(end);
    return true;
  }

  /** The largest relative change that an update makes to a cell. Also finds the share to take. */
  private measure(update: Float64Array): number {
    const { x, cellMass, count } = this.line;
    const { mergeDistance } = this;
    const mostLoss = mergeDistance ? MOST_MERGING_LOSS : MOST_LOSS;
    // Changes that are lost in the rounding of the positions count as none.
    const floor = (8 * Number.EPSILON * Math.max(-x[0], x[count - 1])) / TOLERANCE;
    let size = Math.abs(update[0]) / (this.flow.scales.length + floor);
    let loss = mostLoss;
    let tightest = -1;
    for (let j = 0; j < count - 1; j++) {
      if (cellMass[j] === 0) continue;
      const width = x[j + 1] - x[j];
      const change = update[j + 1] - update[j];
      if (Math.abs(change) > size * (width + floor)) size = Math.abs(change) / (width + floor);
      if (-change <= loss * width) continue;
      loss = -change / width;
      tightest = j;
    }
    this.share = mostLoss / loss;
    if (tightest < 0) return size;
    this.tightest = tightest;
    // A cell that is about to close ends the iteration, which goes on once its nodes are one.
    return (1 - mostLoss) * (x[tightest + 1] - x[tightest]) < mergeDistance ? 0 : Math.max(size, 1);
  }

  private assemble(): Float64Array {
    const { line, rule, rows, friction, stress, stiffness } = this;
    const { x, old, count } = line;
    const { lower, diagonal, upper, residual } = rows;
    rule.stress(stress, stiffness);
    stress[count - 1] = stiffness[count - 1] = 0;
    for (let i = 0, leftStress = 0, leftStiffness = 0; i < count; i++) {
      residual[i] = friction[i] * (x[i] - old[i]) + (stress[i] - leftStress);
      lower[i] = -leftStiffness;
      diagonal[i] = friction[i] + (leftStiffness + stiffness[i]);
      upper[i] = -stiffness[i];
      leftStress = stress[i];
      leftStiffness = stiffness[i];
    }
    rule.addForces?.(rows);
    for (const end of line.ends) {
      if (isFixed(end)) this.hold(end.node);
      else if (end.role === FRONT) this.writeFront(end);
    }
    for (let i = count; i < x.length; i++) this.hold(i);
    return residual;
  }

  private hold(node: number): void {
    const { lower, diagonal, upper, residual } = this.rows;
    lower[node] = upper[node] = residual[node] = 0;
    diagonal[node] = 1;
  }

  private writeFront(end: End): void {
    const { lower, diagonal, upper, residual } = this.rows;
    const [inner, outer] = end.inward > 0 ? [upper, lower] : [lower, upper];
    const [value, own, next, beyond = 0] = this.rule.frontRow(end);
    const [node, neighbour] = [end.node, end.node + end.inward];
    // A third entry is cancelled with the neighbour's row, so the matrix stays tridiagonal.
    const multiple = beyond && beyond / inner[neighbour];
    residual[node] = value - multiple * residual[neighbour];
    diagonal[node] = own - multiple * outer[neighbour];
    inner[node] = next - multiple * diagonal[neighbour];
    outer[node] = 0;
  }
}
