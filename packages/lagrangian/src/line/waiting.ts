import { InputError, type State } from "@np/core";
import { requireChoice } from "@np/core/options";
import type { Flow } from "../flow/api.js";
import type { WaitingTest } from "./api.js";
import { FRONT, HELD, type End, type Line } from "./line.js";
import type { LineSolver } from "./solver.js";
import type { Interval } from "./support.js";
import { frontHead, nearEnd } from "./terms.js";

/** A front is flat if its speed grows by this factor when the cells double: it vanishes with them. */
const FLAT = 1.5;
/** A flat front that is not held has left once it has crept by this share of its first cell. */
const CREEP = 0.25;
/** Speeds that differ by rounding alone are equal. */
const ROUNDING = 1 + 1e-9;
const RESOLUTION = 0.005;
const PATH = ["method", "waiting"];

/** How fronts wait. */
export interface WaitingOptions {
  waiting?: WaitingTest;
  /** Multiplies the speeds that are compared by this power of the first cell's stretch. */
  stretchPower?: number;
}

/** The same intervals with every other node, counted from the nearer end. */
function coarsen(intervals: readonly Interval[]): Interval[] {
  return intervals.map((interval) => {
    const last = interval.nodes.length - 1;
    const nodes = interval.nodes.filter((_, i) => Math.min(i, last - i) % 2 === 0);
    return { ...interval, nodes };
  });
}

/** Holds the fronts that wait, lets them go, and keeps the time that each has rested. */
export class Fronts {
  /** For each end of the line. */
  readonly rested: Float64Array;
  private readonly test: WaitingTest;
  private readonly head: (density: number) => number;
  private readonly twin?: LineSolver;

  /** @param solverOn Makes the same scheme on other nodes. */
  constructor(
    private readonly flow: Flow,
    private readonly line: Line,
    intervals: readonly Interval[],
    solverOn: (intervals: readonly Interval[]) => LineSolver,
    private readonly options: WaitingOptions,
  ) {
    const test = requireChoice(options.waiting ?? "auto", ["auto", "twin", "stride", "none"], PATH);
    this.test = test;
    this.head = frontHead(flow);
    this.rested = new Float64Array(line.ends.length);
    const fronts = flow.energy.internal ? line.ends.filter(({ role }) => role === FRONT) : [];
    const asked = test === "twin" || test === "stride";
    if (asked && fronts.length === 0)
      throw new InputError(
        "no front could wait here: that takes diffusion, and a density that falls to 0 at a free end; remove it",
        PATH,
      );
    if (asked && intervals.some(({ nodes }) => nodes.length % 2 === 0))
      throw new InputError("compares with half as many cells; give an even number of them", PATH);

    for (const end of fronts) {
      const [fine, coarse] = [this.push(line, end, 1), this.push(line, end, 2)];
      const drift = this.drift(line, end);
      const growth = Math.abs(coarse + drift) / Math.abs(fine + drift);
      end.flat = asked ? growth > ROUNDING : growth > FLAT && coarse > FLAT * fine;
      // The cells of a tail are too light to be pressed against a held end.
      if (end.flat && test !== "none" && (asked || end.edge !== "tail")) end.role = HELD;
    }
    if (test === "stride" || !this.anyHeld()) return;
    this.twin = solverOn(coarsen(intervals));
    this.twin.line.ends.forEach((end, k) => {
      [end.role, end.flat] = [line.ends[k].role, line.ends[k].flat];
    });
  }

  /** To be called after the line's own step from `time` by `dt`. */
  advance(dt: number, time: number): void {
    const { line, twin, rested } = this;
    if (this.anyHeld()) twin?.step(dt);
    line.ends.forEach((end, k) => {
      if (end.role === HELD) {
        rested[k] = time + dt;
        if (!this.mustGo(end, twin?.line.ends[k])) return;
        end.role = FRONT;
        if (twin?.line.ends[k].role === HELD) twin.line.ends[k].role = FRONT;
      } else if (end.flat && end.role === FRONT && rested[k] === time && this.creeps(end)) {
        rested[k] = time + dt;
      }
    });
  }

  /** A front leaves at the end of a step, so steps are kept a small share of the time waited. */
  longestStep(): number {
    if (!this.anyHeld()) return Infinity;
    return RESOLUTION * Math.max(this.flow.scales.time / 100, ...this.rested);
  }

  state(merging: boolean): State {
    return { rested: this.rested, ...this.twin?.line.state("twin.", merging) };
  }

  load(state: State, merging: boolean): void {
    this.rested.set(state.rested as Float64Array);
    this.twin?.line.load(state, "twin.", merging);
  }

  private anyHeld(): boolean {
    return this.line.ends.some(({ role }) => role === HELD);
  }

  /** Whether a flat front that was never held is still about where it started. */
  private creeps({ node, inward, edge }: End): boolean {
    const { x, start } = this.line;
    if (this.test !== "none" && !(this.test === "auto" && edge === "tail")) return false;
    return Math.abs(x[node] - start[node]) < CREEP * Math.abs(start[node + inward] - start[node]);
  }

  private mustGo(end: End, twinEnd?: End): boolean {
    const { line, twin } = this;
    const drift = this.drift(line, end);
    const [push, pull] =
      twin && twinEnd
        ? [this.push(twin.line, twinEnd, 1), this.drift(twin.line, twinEnd)]
        : [this.push(line, end, 2), drift];
    // A drift that has grown since the start carries the front off, whatever its slope.
    if (this.test === "auto" && Math.abs(drift) > 4 * push) return true;
    return Math.abs(push + pull) <= ROUNDING * Math.abs(this.push(line, end, 1) + drift);
  }

  /** The outward force of diffusion on a front, from the first `cells`. */
  private push(line: Line, end: End, cells: number): number {
    const { width, stretch, density } = nearEnd(line, end, line.x, cells);
    return (this.head(density) / width) * stretch ** (this.options.stretchPower ?? 0);
  }

  /** The outward force of the potential and the interaction on a front. */
  private drift({ x, nodeMass, count }: Line, { node, inward }: End): number {
    const { potential, interaction } = this.flow.energy;
    let slope = potential?.slope([x[node]], 0) ?? 0;
    for (let k = 0; interaction && k < count; k++) {
      if (k !== node)
        slope += nodeMass[k] * Math.sign(node - k) * interaction.slope(Math.abs(x[node] - x[k]));
    }
    return inward * slope;
  }
}
