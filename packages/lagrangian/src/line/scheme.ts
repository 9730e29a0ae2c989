import type { Snapshot, State } from "@np/core";
import { formatPoint } from "@np/core/options";
import { resolvingStep, Stepper, type Guarantee, type Scheme } from "@np/core/stepping";
import type { Flow } from "../flow/api.js";
import { warnOfCollapse } from "../flow/critical-mass.js";
import { endOfRun, failedStep } from "../flow/stops.js";
import { lineSums, type KernelSums } from "../interaction/line-sums.js";
import type { SmoothFunction } from "../energy/api.js";
import type { Rule } from "./api.js";
import { Gauge } from "./gauge.js";
import { Line, WALL } from "./line.js";
import { FEWEST_MERGED } from "./merge.js";
import { slidingRate } from "./sliding.js";
import { lineSnapshot } from "./snapshot.js";
import { LineSolver } from "./solver.js";
import { findSupport, gradeAtJumps, requireCells, type Interval } from "./support.js";
import { Fronts, type WaitingOptions } from "./waiting.js";

/** A density this many times the starting peak has blown up: in general, and above the critical mass. */
const [BLOW_UP, FORESEEN_BLOW_UP] = [1e6, 1e3];
/** Fronts touch when the void between them is this share of the cells beside it. */
const CONTACT = 0.01;
/** Merging ends when an interval has shrunk to this share of the starting length. */
const GATHERED = 1e-5;
/** An energy that is not proved to fall may rise by this share of its size without a warning. */
const DOUBTFUL_SLACK = 1e-5;

/** One scheme on a line. */
export interface LineMethod extends WaitingOptions {
  readonly sampling: "nodes" | "middles";
  /** Nodes that come this close become one. @defaultValue never */
  readonly mergeDistance?: number;
  /** Makes the scheme's rule for a line, given the means to sum a kernel over it. */
  rule(line: Line, sums: (kernel: SmoothFunction) => KernelSums): Rule;
}

/** What the schemes on a line have in common: state, fronts, diagnostics and stops. */
class LineScheme implements Scheme {
  readonly order: number;
  readonly guarantees: Guarantee[];
  private readonly solver: LineSolver;
  private readonly line: Line;
  private readonly fronts: Fronts;
  private readonly merging: boolean;
  /** The ends that started free. */
  private readonly free: number[];
  private readonly gauge: Gauge;
  private readonly highestDensity: number;
  private energySize = 0;

  constructor(
    private readonly flow: Flow,
    intervals: readonly Interval[],
    method: LineMethod,
  ) {
    const capacity = intervals.reduce((sum, { nodes }) => sum + nodes.length, 0);
    const sums = lineSums(capacity, flow.scales.length, flow.threads);
    const solverOn = (nodes: readonly Interval[]): LineSolver => {
      const line = new Line(flow, nodes, method.sampling);
      return new LineSolver(flow, line, method.rule(line, sums), method.mergeDistance ?? 0);
    };
    this.solver = solverOn(intervals);
    const { line, rule } = this.solver;
    this.line = line;
    this.order = rule.order;
    this.merging = !!method.mergeDistance;
    this.free = line.ends.flatMap(({ role }, k) => (role === WALL ? [] : [k]));
    this.fronts = new Fronts(flow, line, intervals, solverOn, method);
    this.gauge = new Gauge(line, !this.merging);

    this.guarantees = [
      { of: "mass", is: "constant", why: () => "cells keep their mass, so this is a fault" },
      { of: "min", is: "nonNegative", why: () => "cells stay in order, so this is a fault" },
    ];
    if (rule.falling) {
      const { of, doubt = this.free.length > 0 && "the law is not proved for free ends" } =
        rule.falling;
      this.guarantees.push({
        of,
        is: "falling",
        slack: doubt ? DOUBTFUL_SLACK : undefined,
        scale: () => this.energySize,
        why: () => `${doubt || "a term is not convex"}; take shorter steps, or more cells`,
      });
    }
    const collapses = warnOfCollapse(flow, this.gauge.mass);
    this.highestDensity = flow.scales.density * (collapses ? FORESEEN_BLOW_UP : BLOW_UP);
  }

  advance(dt: number, time: number): void {
    const { flow, line } = this;
    const touching = this.narrowVoid(CONTACT);
    if (touching !== undefined) throw endOfRun(flow, "contact", [line.x[touching]]);
    if (!this.merging && this.gauge.peak > this.highestDensity)
      throw endOfRun(flow, "blowUp", [line.x[this.gauge.densest]]);
    this.solver.step(dt);
    const crossed = this.narrowVoid(0);
    if (crossed !== undefined) throw failedStep(flow, "contact", [line.old[crossed]]);
    this.fronts.advance(dt, time);
    this.gauge.read();
    const [[low], [high]] = flow.box;
    const outside = [line.x[0], line.x[line.count - 1]].find(
      (x, side) => this.startsInside(side) && (x < low || x > high),
    );
    if (outside !== undefined)
      flow.warnings.add(
        "outside",
        `a front leaves the domain at ${formatPoint([outside])}; it is followed on, since the boundary is free`,
      );
  }

  state(): State {
    return { ...this.line.state("", this.merging), ...this.fronts.state(this.merging) };
  }

  load(state: State): void {
    this.line.load(state, "", this.merging);
    this.fronts.load(state, this.merging);
    this.gauge.read();
  }

  watched(): Float64Array[] {
    return [this.gauge.values];
  }

  timeScale(): number {
    return this.flow.scales.time / 100;
  }

  longestStep(tolerance: number): number {
    return Math.min(
      this.solver.rule.longestStep?.() ?? Infinity,
      this.fronts.longestStep(),
      resolvingStep(slidingRate(this.flow, this.line), tolerance, this.order),
    );
  }

  checkStep(dt: number): void {
    this.solver.rule.checkStep?.(dt);
  }

  stopped(): string | undefined {
    const { x, ends } = this.line;
    for (let k = 0; this.merging && k < ends.length; k += 2) {
      const left = ends[k].node;
      const right = ends[k + 1].node;
      if (right - left <= FEWEST_MERGED || x[right] - x[left] < GATHERED * this.flow.scales.length)
        return `the mass has gathered in a point at ${formatPoint([x[left + 1]])}`;
    }
    return undefined;
  }

  diagnostics(): Record<string, number> {
    const { x, nodeMass, cellMass, ends, count } = this.line;
    const { size, ...energies } = this.solver.rule.energies();
    this.energySize = size;
    const { location, values } = this.solver.rule.density();
    let mass = 0;
    let heaviest = 0;
    let min = Infinity;
    let max = 0;
    let support = 0;
    for (let i = 0; i < count; i++) {
      mass += nodeMass[i];
      if (nodeMass[i] > heaviest) heaviest = nodeMass[i];
      if (location === "cell" && cellMass[i] === 0) continue;
      if (values[i] < min) min = values[i];
      if (values[i] > max) max = values[i];
    }
    for (const { node, inward } of ends) support -= inward * x[node];
    return {
      mass,
      ...energies,
      min,
      max,
      support,
      ...(this.free.length > 0 && this.frontDiagnostics()),
      ...(this.merging && { pointMass: count < x.length ? heaviest : 0 }),
    };
  }

  snapshot(names?: readonly string[]): Omit<Snapshot, "time"> {
    return lineSnapshot(this.line, this.solver.rule, names);
  }

  private frontDiagnostics(): Record<string, number> {
    const { x, ends, count } = this.line;
    const { rested } = this.fronts;
    return {
      leftFront: x[0],
      rightFront: x[count - 1],
      waitingTime: Math.min(...this.free.map((k) => rested[k])),
      ...(this.free.length > 1 &&
        ends.some(({ flat }) => flat) && {
          leftWaitingTime: rested[this.free[0]],
          rightWaitingTime: rested[this.free[this.free.length - 1]],
        }),
    };
  }

  /** A domain that ends where the support does only says where the density starts. */
  private startsInside(side: number): boolean {
    const { start, count } = this.line;
    const margin = Math.abs(start[side * (count - 1)] - this.flow.box[side][0]);
    return margin > 1e-3 * this.flow.scales.length;
  }

  /** The left node of a void that is no wider than a share of the cells beside it. */
  private narrowVoid(share: number): number | undefined {
    const { x, ends } = this.line;
    return ends.find(
      ({ node, inward }, k) =>
        inward < 0 &&
        k < ends.length - 1 &&
        x[node + 1] - x[node] <= (share * (x[node + 2] - x[node - 1])) / 2,
    )?.node;
  }
}

/** Meshes the support of a 1D flow, and simulates it with the method that is made for that mesh. */
export function simulateLine(
  flow: Flow,
  methodFor: (intervals: readonly Interval[]) => LineMethod,
): Stepper {
  const found = findSupport(flow);
  const intervals = flow.grid && flow.energy.internal ? found.map(gradeAtJumps) : found;
  requireCells(intervals);
  return new Stepper(new LineScheme(flow, intervals, methodFor(intervals)), flow.warnings);
}
