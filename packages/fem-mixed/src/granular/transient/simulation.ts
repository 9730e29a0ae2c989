import { InputError } from "@np/core";
import { maxNorm } from "@np/core/dense";
import { requireKnownKeys, requirePositive } from "@np/core/options";
import { STEP_TOLERANCE, stepsIn, Warnings } from "@np/core/stepping";
import { SolveError, type Snapshot, type State } from "@np/core";
import type { GranularFlow, GranularFlowOptions } from "../api.js";
import { readBody, type Body } from "../body.js";
import { changesInTime, readConditions } from "../conditions.js";
import { inertialRate, readModuli } from "../material.js";
import { requireRoom } from "../memory.js";
import { readMethod } from "../method.js";
import { MovingWall } from "../wall.js";
import {
  checkConsolidation,
  checkProgress,
  Distortion,
  distorted,
  requirePressure,
} from "./checks.js";
import { Equations } from "./equations.js";
import { IncrementSolver } from "./increment-solver.js";
import { Motion } from "./motion.js";
import { Results } from "./results.js";
import { CELL, restingState, type BedState, type Increment } from "./state.js";
import { freeSurfaceLoads } from "./surface-loads.js";

// prettier-ignore
const KEYS = ["domain", "geometry", "sector", "material", "gravity", "boundary", "method"] as const;
const CELLS =
  "the transient method needs quad4 or hex8 cells, so mesh with those (in Gmsh, with Recombine)";

/** Increments grow while Newton's method needs fewer factorisations than this. */
const EASY = 8;
const [GROWTH, CUT, MOST_CUTS] = [1.5, 4, 16];

/** The plastic strain of a first-order step whose relative error is `tolerance`. */
const strainFor = (tolerance: number): number => Math.sqrt(2 * tolerance);

/** A bound grows if it held an increment back: cutting a step evenly may use only half of it. */
const grown = (bound: number, used: number): number =>
  used > 0.49 * bound ? GROWTH * bound : bound;

class Bed implements GranularFlow {
  readonly bytes: number;
  readonly driven: boolean;
  readonly warnings: readonly string[];
  private readonly notices = new Warnings();
  private readonly body: Body;
  private readonly state: BedState;
  private readonly increment: Increment;
  private readonly motion: Motion;
  private readonly equations: Equations;
  private readonly solver: IncrementSolver;
  private readonly wall: MovingWall;
  private readonly results: Results;
  private readonly distortion: Distortion;
  /** The state when the step in hand began. */
  private readonly before: BedState;
  /** −ln J of the loosest cell after consolidation. */
  private readonly leastCompression: number;
  private totals: Record<string, number>;
  private control = {
    time: 0,
    relativeRate: Infinity,
    /** The longest that the next increment may last, and the furthest that a wall may go in it. */
    longest: Infinity,
    reach: Infinity,
    /** The last increment, and the top speed of the walls in it. */
    last: 0,
    wallSpeed: 0,
    distortedCell: -1,
    increments: 0,
    linearSolves: 0,
    factorisations: 0,
  };

  constructor(options: GranularFlowOptions) {
    requireKnownKeys(options, KEYS);
    const body = (this.body = readBody(options, ["quad4", "hex8"], CELLS));
    const moduli = readModuli(options.material);
    const { stressRatio, tolerance, reuseJacobian } = readMethod(
      options.method,
      "transient",
      body.grains,
    );
    const components = body.grains.local ? 3 : 4;
    this.bytes = requireRoom(body.mesh, components);
    this.warnings = this.notices.messages;
    const conditions = readConditions(options.boundary, body);
    this.driven = changesInTime(conditions);
    const state = (this.state = restingState(body));
    this.before = restingState(body);
    const values = new Float64Array(components * body.space.size);
    const increment = (this.increment = { components, values, dt: 0, time: 0 });
    const motion = (this.motion = new Motion(body, conditions, state, components));
    const loads = [...conditions.loads, ...freeSurfaceLoads(body, conditions, this.notices)];
    this.equations = new Equations(body, moduli, loads, state, increment, stressRatio === "mean");
    const settings = { tolerance, reuseJacobian };
    this.solver = new IncrementSolver(body, state, increment, motion, this.equations, settings);
    this.wall = new MovingWall(body, motion.moving);
    this.wall.checkBoundaryLayer(
      (point) => conditions.fluidity.get(point)?.value === 0,
      this.notices,
    );
    this.results = new Results(body, moduli, state, motion, this.wall);
    this.distortion = new Distortion(body, this.equations.cells);

    this.consolidate();
    checkConsolidation(body, moduli, state, this.notices);
    this.totals = this.results.totals();
    // The first increment is well short of yield, or of the time in which a yielding bed relaxes.
    const { minPressure, maxStressRatio } = this.totals;
    this.leastCompression = minPressure / moduli.bulkModulus;
    const strain = minPressure / moduli.shearModulus;
    const instant = strain / inertialRate(body.grains, minPressure);
    this.control.reach = 0.05 * body.grains.grainDiameter * strain;
    this.control.wallSpeed = motion.prescribe(this.solver.prescribed, 0, instant) / instant;
    if (maxStressRatio > body.grains.staticFriction) this.control.longest = instant;
  }

  get time(): number {
    return this.control.time;
  }

  get relativeRate(): number {
    return this.control.relativeRate;
  }

  get newtonUpdates(): readonly number[] {
    return [...this.solver.updates];
  }

  /** Covers `dt` in as many equal increments as Newton's method and the tolerance need. */
  step(dt: number, tolerance?: number): void {
    requirePositive(dt, ["step"]);
    const { state, before } = this;
    const start = { ...this.control };
    copyState(before, state);
    try {
      for (let left = dt; left > 0;) left -= this.advance(left, tolerance);
    } catch (error) {
      this.restore({ ...before, ...start, factoredStep: 0, warnings: this.notices.save() });
      if (!(error instanceof InputError && start.time > 0)) throw error;
      // A condition has gone bad with time, and the run so far is worth keeping.
      throw new SolveError(error.message, { time: start.time });
    }
    const { control, totals: earlier } = this;
    control.time = start.time + dt;
    const totals = (this.totals = this.results.totals());
    const stress = Math.abs(totals.maxStressRatio / earlier.maxStressRatio - 1) || 0;
    control.relativeRate = Math.max(stress, this.rateChange()) / dt;
    checkProgress(this.wall, totals, control, this.notices);
  }

  suggestedStep(tolerance: number = STEP_TOLERANCE): number {
    const { longest, reach, wallSpeed } = this.control;
    return Math.min(longest, reach / wallSpeed, strainFor(tolerance) / this.shearRate());
  }

  diagnostics(): Record<string, number> {
    const { increments, linearSolves, factorisations } = this.control;
    return { ...this.totals, increments, linearSolves, factorisations };
  }

  snapshot(fields?: readonly string[]): Snapshot {
    return this.results.snapshot(this.time, fields);
  }

  save(): State {
    return {
      ...copyState(restingState(this.body), this.state),
      ...this.control,
      ...this.solver.save(),
      warnings: this.notices.save(),
    };
  }

  restore(state: State): void {
    copyState(this.state, state as BedState);
    for (const key of Object.keys(this.control) as (keyof Bed["control"])[])
      this.control[key] = state[key] as number;
    this.solver.restore(state);
    this.notices.restore(state.warnings as Uint8Array);
    this.equations.moveMesh();
    this.totals = this.results.totals();
  }

  /** Loads the bed elastically, with the walls at rest and no fluidity. */
  private consolidate(): void {
    this.motion.prescribe(this.solver.prescribed, 0, 0);
    if (this.solver.attempt()) {
      const mend =
        "see that walls hold every part of it, and that the moduli far exceed the pressure";
      throw new InputError(`the bed finds no equilibrium under its loads; ${mend}`, ["boundary"]);
    }
    this.equations.commit();
    this.motion.commit(this.increment, false);
  }

  /** Takes one increment of the time that is left, and returns its length. */
  private advance(left: number, tolerance?: number): number {
    const { control, increment, solver, motion } = this;
    if (control.distortedCell >= 0) throw distorted(this.body, control.distortedCell, control.time);
    const accurate = tolerance ? strainFor(tolerance) / this.shearRate() : Infinity;
    for (let cuts = 0; ; cuts++) {
      let dt = left / stepsIn(left, Math.min(control.longest, 2 * accurate));
      let travel = motion.prescribe(solver.prescribed, control.time, dt);
      // A wall that jumps cannot be slowed by a shorter step, so this does not go on for ever.
      for (let tries = 0; tries < 3 && travel > 1.01 * control.reach; tries++) {
        dt = left / stepsIn(left, (dt * control.reach) / travel);
        travel = motion.prescribe(solver.prescribed, control.time, dt);
      }
      [increment.dt, increment.time] = [dt, control.time + dt];
      const failure = solver.attempt();
      control.linearSolves += solver.work.solves;
      control.factorisations += solver.work.factorisations;
      if (!failure) {
        this.accept(travel, dt === left && cuts === 0);
        requirePressure(this.body, this.state, this.leastCompression, control.time);
        return dt;
      }
      if (cuts === MOST_CUTS || control.time + dt / CUT === control.time) {
        const reason =
          `no equilibrium was found however short the step; the grains may have lost their ` +
          `pressure, as behind a wall that draws back, or the loads may be more than they can bear`;
        throw new SolveError(reason, { time: control.time, residual: failure.residual });
      }
      control.longest = dt / CUT;
    }
  }

  private accept(travel: number, endsStep: boolean): void {
    const { control, increment } = this;
    const { dt } = increment;
    // A sudden short step shifts the stress a little, and that elastic motion would swamp the creep.
    const sliver = endsStep && dt < control.last / 2 && dt < control.longest / 2;
    this.equations.commit();
    this.motion.commit(increment, !sliver);
    control.last = dt;
    const easy = this.solver.work.factorisations < EASY;
    control.longest = easy ? grown(control.longest < Infinity ? control.longest : dt, dt) : dt;
    if (easy) control.reach = grown(control.reach, travel);
    control.time += dt;
    control.wallSpeed = travel / dt;
    control.increments++;
    control.distortedCell = this.distortion.worstCell();
  }

  private shearRate(): number {
    const { means } = this.state;
    let most = 0;
    for (let at = CELL.shearRate; at < means.length; at += CELL.size)
      most = Math.max(most, means[at]);
    return most;
  }

  /** Whether the last increment's plastic strain was more than round-off beside the elastic one. */
  private flows(): boolean {
    return this.shearRate() * this.control.last > 1e-9 * maxNorm(this.state.logVolume);
  }

  /** The relative change of the velocities and of the fluidity in the last step. */
  private rateChange(): number {
    const { state, before, motion } = this;
    let [moved, moving, flowed, flowing] = [0, Number.MIN_VALUE, 0, Number.MIN_VALUE];
    for (let point = 0; point < state.fluidity.length; point++) {
      for (let k = 3 * point; k < 3 * point + 3; k++) {
        const arm = motion.arm(point, k % 3);
        moved = Math.max(moved, arm * Math.abs(state.rate[k] - before.rate[k]));
        moving = Math.max(moving, arm * Math.abs(state.rate[k]));
      }
      flowed = Math.max(flowed, Math.abs(state.fluidity[point] - before.fluidity[point]));
      flowing = Math.max(flowing, state.fluidity[point]);
    }
    // A bed at rest has velocities of round-off only.
    return this.flows() || this.control.wallSpeed > 0
      ? Math.max(moved / moving, flowed / flowing)
      : 0;
  }
}

function copyState(to: BedState, from: BedState): BedState {
  for (const key of Object.keys(to) as (keyof BedState)[]) to[key].set(from[key]);
  return to;
}

/**
 * Dense granular flow by finite-strain elements with nodal fluidity (Henann and Kamrin, 2016): bricks
 * in 3D, or quadrilaterals on a section that also moves out of its plane. It returns the bed
 * consolidated under its loads, with the walls about to start.
 */
export function granularFlow(options: GranularFlowOptions): GranularFlow {
  return new Bed(options);
}
