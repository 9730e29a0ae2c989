import { InputError, type State } from "@np/core";
import { formatNumber } from "@np/core/options";
import { vacuumSlope } from "../energy/internal.js";
import { INITIAL_DENSITY, type Flow } from "../flow/api.js";
import type { Edge, Interval } from "./support.js";

/**
 * What an end does: it stays at a wall, is held while it waits, moves as a front of zero density,
 * or carries mass and moves under its own forces, as where the density jumps.
 */
export const [WALL, HELD, FRONT, LOADED] = [0, 1, 2, 3];

/** An end of an interval. */
export interface End {
  node: number;
  /** +1 at a left end, −1 at a right one. */
  readonly inward: 1 | -1;
  readonly edge: Edge;
  /** One of {@link WALL}, {@link HELD}, {@link FRONT} and {@link LOADED}. */
  role: number;
  /** Whether it was flat at the start, so that it waits. */
  flat: boolean;
}

/** Refuses a free end that the schemes on a line cannot move. */
function checkFreeEnd(flow: Flow, x: number, edge: Edge): void {
  const { internal, speed } = flow.energy;
  const at = `at ${formatNumber(x)}`;
  if (internal && vacuumSlope(internal, flow.scales.density) === -Infinity) {
    const reason = `the support ends ${at}, but this diffusion is infinitely fast in a vacuum and has no front; use walls, and add a thin layer such as 1e-8 of the peak to the density`;
    throw new InputError(reason, flow.boundary === "free" ? ["boundary"] : INITIAL_DENSITY);
  }
  if (edge === "jump" && flow.box.some(([side]) => side === x) && flow.initial([x]) > 0) {
    const reason = `is ${formatNumber(flow.initial([x]))} ${at}, and must be 0 on a free boundary; widen the domain until it holds the whole support, or use walls`;
    throw new InputError(reason, INITIAL_DENSITY);
  }
  const ratio = speed ? speed(0) / speed(flow.scales.density) : 1;
  if (edge !== "jump" && !(ratio > 1e-12 && ratio < 1e12)) {
    const reason = `has no finite, positive slope at density 0, so the front ${at} has no speed; use walls and a density that is positive up to them`;
    throw new InputError(reason, ["mobility"]);
  }
}

/**
 * Nodes that move with the mass, in rising order. Cell j lies between nodes j and j + 1; one without
 * mass is the void between two intervals. After merges only the first `count` nodes are in use.
 */
export class Line {
  count: number;
  /** Steps taken. */
  steps = 0;
  readonly x: Float64Array;
  /** Positions before the step that is under way. */
  readonly old: Float64Array;
  /** Over the last step. */
  readonly velocity: Float64Array;
  readonly start: Float64Array;
  readonly startDensity: Float64Array;
  readonly nodeMass: Float64Array;
  readonly cellMass: Float64Array;
  /** Left and right, for each interval in turn. */
  readonly ends: readonly End[];

  /** @param sampling Whether a cell's mass comes from the density at its nodes or at its middle. */
  constructor(flow: Flow, intervals: readonly Interval[], sampling: "nodes" | "middles") {
    const count = (this.count = intervals.reduce((sum, { nodes }) => sum + nodes.length, 0));
    const zeros = (): Float64Array => new Float64Array(count);
    [this.x, this.old, this.velocity, this.start] = [zeros(), zeros(), zeros(), zeros()];
    [this.startDensity, this.nodeMass, this.cellMass] = [zeros(), zeros(), zeros()];
    let first = 0;
    this.ends = intervals.flatMap(({ nodes, ends, edges }) => {
      this.start.set(nodes, first);
      const pair = ([1, -1] as const).map((inward, side): End => {
        const [node, edge] = [first + side * (nodes.length - 1), edges[side]];
        if (ends[side] === "wall") return { node, inward, edge, role: WALL, flat: false };
        checkFreeEnd(flow, this.start[node], edge);
        return { node, inward, edge, role: edge === "jump" ? LOADED : FRONT, flat: false };
      });
      this.weigh(flow, pair, sampling);
      first += nodes.length;
      return pair;
    });
    this.x.set(this.start);
    this.old.set(this.start);
  }

  private weigh(flow: Flow, ends: readonly End[], sampling: "nodes" | "middles"): void {
    const { start, startDensity: u, nodeMass, cellMass } = this;
    const [first, last] = ends.map(({ node }) => node);
    const point = [0];
    const density = (x: number): number => ((point[0] = x), flow.initial(point));
    const requireMatter = (value: number, x: number): number => {
      if (value > 0) return value;
      const reason = `is 0 at ${formatNumber(x)}, inside the support, where no matter would mark the place; add a thin layer such as 1e-8 of the peak`;
      throw new InputError(reason, INITIAL_DENSITY);
    };
    for (let i = first + 1; i < last; i++) {
      u[i] = density(start[i]);
      if (sampling === "nodes") requireMatter(u[i], start[i]);
    }
    for (const { node, inward, edge, role } of ends) {
      const inside = start[node] + 1e-9 * (start[node + inward] - start[node]);
      if (role === WALL) u[node] = density(start[node]);
      if (edge === "jump") u[node] ||= density(inside);
    }
    for (let j = first; j < last; j++) {
      const [width, middle] = [start[j + 1] - start[j], (start[j] + start[j + 1]) / 2];
      const mean = sampling === "nodes" ? (u[j] + u[j + 1]) / 2 : density(middle);
      cellMass[j] = width * requireMatter(mean, middle);
      for (let i = j; i <= j + 1; i++)
        nodeMass[i] += (width * (sampling === "nodes" ? u[i] : mean)) / 2;
    }
  }

  /** Writes the density in each cell, at the positions `x`. */
  cellDensities(out: Float64Array, x = this.x): Float64Array {
    const { cellMass, count } = this;
    for (let j = 0; j < count - 1; j++) out[j] = cellMass[j] / (x[j + 1] - x[j]);
    return out;
  }

  /** Writes each node's mass over the length that it stands for, at the positions `x`. */
  nodeDensities(out: Float64Array, x = this.x): Float64Array {
    const { nodeMass, cellMass, count } = this;
    for (let i = 1; i < count - 1; i++) out[i] = (2 * nodeMass[i]) / (x[i + 1] - x[i - 1]);
    for (const end of this.ends) {
      const { node, inward } = end;
      // An end without mass that is pressed against a wall has the density of its cell.
      const pressed = end.role === WALL && nodeMass[node] === 0;
      const mass = pressed ? cellMass[endCell(end)] : 2 * nodeMass[node];
      out[node] = mass / Math.abs(x[node + inward] - x[node]);
    }
    return out;
  }

  /** What steps change; with `merging`, masses and labels too. */
  state(prefix: string, merging: boolean): State {
    const ends = new Int32Array(2 * this.ends.length);
    this.ends.forEach(({ node, role }, k) => ([ends[2 * k], ends[2 * k + 1]] = [node, role]));
    const arrays = this.changing(merging).map((name) => [prefix + name, this[name]] as const);
    return {
      ...Object.fromEntries(arrays),
      [`${prefix}ends`]: ends,
      [`${prefix}steps`]: this.steps,
    };
  }

  /** Copies a {@link state} back in. */
  load(state: State, prefix: string, merging: boolean): void {
    for (const name of this.changing(merging)) this[name].set(state[prefix + name] as Float64Array);
    const ends = state[`${prefix}ends`] as Int32Array;
    this.ends.forEach((end, k) => ([end.node, end.role] = [ends[2 * k], ends[2 * k + 1]]));
    this.count = ends[ends.length - 2] + 1;
    this.steps = state[`${prefix}steps`] as number;
  }

  private changing(merging: boolean): readonly (typeof ARRAYS)[number][] {
    return merging ? ARRAYS : ARRAYS.slice(0, 2);
  }
}

const ARRAYS = ["x", "velocity", "start", "startDensity", "nodeMass", "cellMass"] as const;

/** The cell at an end. */
export function endCell({ node, inward }: End): number {
  return inward > 0 ? node : node - 1;
}

/** Whether the step leaves an end where it is. */
export function isFixed({ role }: End): boolean {
  return role === WALL || role === HELD;
}
