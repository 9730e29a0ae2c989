import { addScaled, dot, maxNorm, setScaled } from "@np/core/dense";
import { pointField } from "@np/core/mesh";
import {
  isSteady,
  requireChoice,
  requireKnownKeys,
  requireMethod,
  requirePositive,
} from "@np/core/options";
import { pickFields } from "@np/core/stepping";
import type { Simulation, Snapshot, State } from "@np/core";
import { readInitial } from "../bar/data.js";
import { perStep, restoreArrays, stepFailure } from "../bar/stepping.js";
import type { CollocationInTimeMethod, StateBasedBarInTimeOptions } from "./api.js";
import { Bar, PROBLEM_KEYS } from "./bar.js";
import { MODEL_KEYS } from "./model.js";
import { METHOD_KEYS, readSolver, sineEigenvalues, type Solve } from "./solver.js";

/**
 * Both schemes solve (ρ + c𝒜) a = load − 𝒜ū for an acceleration, so that the solver's tolerance does
 * not pile up over the steps. They differ in c, in ū and in what `rate` means.
 */
class MovingBar implements Simulation {
  time = 0;
  readonly warnings: readonly string[];
  readonly bytes: number;
  readonly driven: boolean;
  private lastStep = 0;
  private readonly bar: Bar;
  private readonly density: number;
  private readonly threeLevel: boolean;
  private readonly solverFor: (weight: number) => Solve;
  private readonly usualStep: number;
  private readonly displacement: Float64Array;
  /** The velocity; in the three-level scheme, its mean over the last step. */
  private readonly rate: Float64Array;
  private readonly acceleration: Float64Array;
  private readonly trial: Float64Array;
  private readonly forces: Float64Array;
  private readonly full: Float64Array;
  private readonly inner: Float64Array;

  constructor(options: StateBasedBarInTimeOptions) {
    requireKnownKeys(options, [...MODEL_KEYS, ...PROBLEM_KEYS, "density", "initial"]);
    const keys = { collocation: [...METHOD_KEYS, "stepping"] };
    const method = requireMethod<CollocationInTimeMethod>(options.method, keys, "collocation");
    const schemes = ["trapezoid", "three-level"];
    this.threeLevel =
      requireChoice(method.stepping ?? "trapezoid", schemes, ["method", "stepping"]) ===
      "three-level";
    const density = (this.density = requirePositive(options.density, ["density"]));
    const bar = (this.bar = new Bar(options));
    this.warnings = bar.warnings.messages;
    this.bytes = bar.stencil.bytes;
    const { load = 0, boundary = [] } = options;
    this.driven = ![load, ...boundary.map(({ value }) => value)].every(isSteady);
    const solver = readSolver(bar, method);
    this.solverFor = perStep((weight) => solver(density, weight));

    const initial = readInitial(options.initial, bar.inner(bar.positions));
    this.displacement = initial.displacement;
    this.rate = initial.velocity;
    this.acceleration = new Float64Array(bar.unknowns);
    this.trial = new Float64Array(bar.unknowns);
    this.forces = new Float64Array(bar.unknowns);
    this.full = new Float64Array(bar.positions.length);
    this.inner = bar.inner(this.full);
    bar.warnOfJump(this.extend(0));

    const crossing = bar.model.spacing * Math.sqrt(density / bar.stencil.discreteModulus);
    const highest = Math.sqrt(maxNorm(sineEigenvalues(bar)) / density);
    this.usualStep = Math.min(crossing, 0.5 / highest);
  }

  step(dt: number): void {
    requirePositive(dt, ["step"]);
    try {
      this.advance(dt);
    } catch (error) {
      throw stepFailure(error, this.time);
    }
    this.acceleration.set(this.trial);
    this.time += dt;
    this.lastStep = dt;
    this.bar.warnOfJump(this.extend(0));
  }

  suggestedStep(): number {
    return this.usualStep;
  }

  diagnostics(): Record<string, number> {
    const { bar, rate } = this;
    const kineticEnergy = (this.density * bar.model.spacing * dot(rate, rate)) / 2;
    let strainEnergy = bar.strainEnergy(this.extend(0));
    if (this.threeLevel) {
      strainEnergy = (strainEnergy + bar.strainEnergy(this.extend(this.lastStep))) / 2;
    }
    const lag = this.threeLevel ? this.lastStep : 0;
    const load = bar.load(Math.max(0, this.time - lag));
    const work = bar.model.spacing * (dot(load, this.displacement) - (lag / 2) * dot(load, rate));
    return { kineticEnergy, strainEnergy, energy: kineticEnergy + strainEnergy - work };
  }

  snapshot(fields?: readonly string[]): Snapshot {
    const { bar } = this;
    const sources = {
      displacement: () => pointField(bar.shown(this.extend(0))),
      velocity: () => pointField(bar.shown(this.velocity())),
      dilatation: () => pointField(bar.dilatation(this.extend(0))),
    };
    return { time: this.time, mesh: bar.mesh, fields: pickFields(sources, fields) };
  }

  save(): State {
    const { time, lastStep, displacement, rate, acceleration } = this;
    return {
      time,
      lastStep,
      displacement: displacement.slice(),
      rate: rate.slice(),
      acceleration: acceleration.slice(),
      warnings: this.bar.warnings.save(),
    };
  }

  restore(state: State): void {
    const { displacement, rate, acceleration } = this;
    restoreArrays(state, { displacement, rate, acceleration });
    this.time = state.time as number;
    this.lastStep = state.lastStep as number;
    this.bar.warnings.restore(state.warnings as Uint8Array);
  }

  /** All that can fail comes before the displacement and the rate are changed. */
  private advance(dt: number): void {
    const { bar, time, lastStep, displacement, rate, trial, forces, full, inner } = this;
    full.fill(0);
    inner.set(displacement);
    if (this.threeLevel) {
      // The levels before and after are weighted to centre on this one, whatever the two steps are.
      // With no step before, this is the Taylor start.
      const later = lastStep / (dt + lastStep);
      bar.collar.addTo(full, 1 - later, Math.max(0, time - lastStep));
      bar.collar.addTo(full, later, time + dt);
      bar.apply(forces, full);
      setScaled(forces, -1, forces);
      addScaled(forces, 1, bar.load(time));
      this.solve((dt * lastStep) / 2);
      addScaled(rate, (dt + lastStep) / 2, trial);
      addScaled(displacement, dt, rate);
    } else {
      addScaled(inner, dt / 2, rate);
      bar.collar.addTo(full, 0.5, time);
      bar.collar.addTo(full, 0.5, time + dt);
      bar.apply(forces, full);
      setScaled(forces, -1, forces);
      addScaled(forces, 0.5, bar.load(time));
      addScaled(forces, 0.5, bar.load(time + dt));
      this.solve((dt * dt) / 4);
      addScaled(displacement, dt, rate);
      addScaled(displacement, (dt * dt) / 2, trial);
      addScaled(rate, dt, trial);
    }
  }

  private solve(weight: number): void {
    if (weight === 0) setScaled(this.trial, 1 / this.density, this.forces);
    else this.solverFor(weight)(this.trial, this.forces);
  }

  /** The displacement on all nodes, now or (in the three-level scheme) the last step earlier. */
  private extend(earlier: number): Float64Array {
    const { full, inner } = this;
    this.bar.collar.addTo(full.fill(0), 1, Math.max(0, this.time - earlier));
    inner.set(this.displacement);
    if (earlier) addScaled(inner, -earlier, this.rate);
    return full;
  }

  /** The velocity on all nodes. The collar's is a short difference within the time reached. */
  private velocity(): Float64Array {
    const { bar, full, inner, time } = this;
    const lag = 1e-4 * (this.lastStep || this.usualStep);
    const from = Math.max(0, time - lag);
    bar.collar.addTo(full.fill(0), 1, from + lag);
    bar.collar.addTo(full, -1, from);
    setScaled(full, 1 / lag, full);
    inner.set(this.rate);
    if (this.threeLevel) addScaled(inner, this.lastStep / 2, this.acceleration);
    return full;
  }
}

/**
 * The motion of a linear state-based bar. Fields: `displacement`, `velocity` and `dilatation`.
 * Diagnostics: `kineticEnergy`, `strainEnergy` and `energy`, which also counts −∫ load · u and is
 * conserved while load and collars are steady. The three-level scheme gives them half a step back.
 */
export function stateBasedBarInTime(options: StateBasedBarInTimeOptions): Simulation {
  return new MovingBar(options);
}
