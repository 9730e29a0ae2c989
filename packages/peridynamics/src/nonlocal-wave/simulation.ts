import { InputError, SolveError, type Snapshot, type State } from "@np/core";
import { addScaled, dot, maxNorm } from "@np/core/dense";
import { pointField } from "@np/core/mesh";
import { formatNumber, isSteady, requireKnownKeys, requirePositive } from "@np/core/options";
import { pickFields, Warnings } from "@np/core/stepping";
import { readInitial, sampler, type Sampler } from "../bar/data.js";
import { restoreArrays, stepFailure } from "../bar/stepping.js";
import type { NonlocalWave, NonlocalWaveOptions, VerletLimits } from "./api.js";
import { discretise, type Discretisation } from "./discretise.js";
import { MATERIAL_KEYS, readMaterial } from "./material.js";
import { readMethod, type Method } from "./method.js";
import { Watch } from "./watch.js";
import { placeNodes, type Nodes } from "./nodes.js";
import {
  implicitMidpoint,
  trigonometric,
  verlet,
  type Load,
  type Motion,
  type Advance,
} from "./time-schemes.js";

/** ω_max dt of a suggested step, at which the second-order schemes get frequencies within 0.4%. */
const ACCURATE_ANGLE = 0.2;
/** Exact steps only serve to show the motion: this many while a long wave crosses the bar. */
const STEPS_PER_CROSSING = 100;

class WaveSimulation implements NonlocalWave {
  time = 0;
  readonly bytes: number;
  readonly driven: boolean;
  private readonly notices = new Warnings();
  readonly warnings: readonly string[] = this.notices.messages;
  private readonly method: Method;
  private readonly nodes: Nodes;
  private readonly density: number;
  private readonly space: Discretisation;
  private readonly watch: Watch;
  private readonly load: Sampler;
  private readonly advance: Advance;
  private readonly startingBound: number;
  private motion: Motion;
  private trial: Motion;

  constructor(options: NonlocalWaveOptions) {
    requireKnownKeys(options, [
      ...MATERIAL_KEYS,
      "domain",
      "load",
      "initial",
      "boundary",
      "corrections",
      "method",
    ]);
    const material = readMaterial(options);
    const method = (this.method = readMethod(options));
    const nodes = (this.nodes = placeNodes(options, method.space));
    const parts = { options, method, material, nodes, warnings: this.notices };
    this.bytes = nodes.bytes;
    this.density = material.density;
    this.motion = readInitial(options.initial, nodes.positions);
    this.trial = {
      displacement: new Float64Array(nodes.size),
      velocity: new Float64Array(nodes.size),
    };
    this.load = sampler(options.load ?? 0, nodes.positions, ["load"]);
    this.load(0);
    this.driven = !isSteady(options.load ?? 0);

    const start = this.motion.displacement;
    this.space = discretise(parts, start);
    this.watch = new Watch(parts, start);
    const crossing = this.watch.crossing(start);
    if (crossing)
      throw new InputError(`${crossing}; keep the strain above -1`, ["initial", "displacement"]);
    const { forces } = this.space;
    this.startingBound = forces.linear ? 0 : forces.stiffnessBound(start);
    if (!forces.linear && !(this.startingBound > 0 && this.startingBound < Infinity)) {
      const found = this.startingBound === 0 ? "has no stiffness" : "is not finite";
      throw new InputError(`${found} at the starting displacement; check both`, ["force"]);
    }
    this.advance = this.timeScheme();
  }

  step(dt: number): void {
    this.checkStep(dt);
    const { motion, trial, time } = this;
    trial.displacement.set(motion.displacement);
    trial.velocity.set(motion.velocity);
    try {
      this.advance(trial, time, dt);
      // The energy needs it, and not every scheme does.
      this.load(time + dt);
    } catch (error) {
      throw stepFailure(error, time);
    }
    if (!Number.isFinite(maxNorm(trial.displacement) + maxNorm(trial.velocity))) {
      const mend = "take a shorter step, or check that the force is finite and resists stretching";
      throw new SolveError(`the motion is no longer finite; ${mend}`, { time });
    }
    const crossing = this.watch.crossing(trial.displacement);
    if (crossing) throw new SolveError(`${crossing}; reduce the load or the step`, { time });
    this.motion = trial;
    this.trial = motion;
    this.time += dt;
    this.watch.observe(trial.displacement, this.time);
  }

  checkStep(dt: number): void {
    requirePositive(dt, ["step"]);
    if (this.method.name !== "verlet" || this.method.allowUnstable) return;
    const { top } = this.space.forces;
    if (dt * Math.sqrt(top.above()) <= 2 || dt * Math.sqrt(top.sharp()) <= 2 * (1 + 1e-9)) return;
    const limit = formatNumber(2 / Math.sqrt(top.sharp()), 6);
    const reason = `${formatNumber(dt, 6)} is beyond the stability limit ${limit} of "verlet"`;
    throw new InputError(`${reason}; shorten it, or use "implicit-midpoint"`, ["step"]);
  }

  suggestedStep(): number {
    const { forces, speed } = this.space;
    if (!forces.linear) {
      // Halving, and only when the bonds have stiffened, keeps the steps equal for long stretches,
      // which the energy of a symplectic scheme depends on.
      const stiffening = forces.stiffnessBound(this.motion.displacement) / this.startingBound;
      const halvings = Math.max(0, Math.floor(Math.log2(stiffening) / 2));
      return ACCURATE_ANGLE / Math.sqrt(this.startingBound) / 2 ** halvings;
    }
    const period = 1 / Math.sqrt(forces.top.above());
    if (this.method.name !== "trigonometric" || this.driven) return ACCURATE_ANGLE * period;
    const { start, end } = this.nodes.interval;
    const crossing = (end - start) / speed / STEPS_PER_CROSSING;
    return Number.isFinite(crossing) ? Math.max(crossing, ACCURATE_ANGLE * period) : period;
  }

  verletLimits(): VerletLimits {
    const highestFrequency = Math.sqrt(this.space.forces.top.sharp());
    const vonNeumann = 1 / Math.sqrt(this.space.halfRowSum() + this.method.shift / 4);
    return { highestFrequency, spectral: 2 / highestFrequency, vonNeumann };
  }

  diagnostics(): Record<string, number> {
    const { displacement, velocity } = this.motion;
    const mass = this.density * this.nodes.weight;
    const kineticEnergy = (mass * dot(velocity, velocity)) / 2;
    const strainEnergy = mass * this.space.forces.potential(displacement);
    const loadEnergy = -this.nodes.weight * dot(displacement, this.load(this.time));
    const momentum = mass * velocity.reduce((sum, value) => sum + value);
    return {
      kineticEnergy,
      strainEnergy,
      energy: kineticEnergy + strainEnergy + loadEnergy,
      momentum,
    };
  }

  snapshot(fields?: readonly string[]): Snapshot {
    const { nodes, motion } = this;
    const sources = {
      displacement: () => pointField(nodes.show(motion.displacement, nodes.clamps)),
      velocity: () => pointField(nodes.show(motion.velocity)),
    };
    return { time: this.time, mesh: nodes.mesh, fields: pickFields(sources, fields) };
  }

  save(): State {
    const { displacement, velocity } = this.motion;
    return {
      time: this.time,
      displacement: displacement.slice(),
      velocity: velocity.slice(),
      warnings: this.notices.save(),
    };
  }

  restore(state: State): void {
    restoreArrays(state, { ...this.motion });
    this.time = state.time as number;
    this.notices.restore(state.warnings as Uint8Array);
  }

  private timeScheme(): Advance {
    const { forces, range } = this.space;
    const { size } = this.nodes;
    const { name, loadRule } = this.method;
    const load: Load = {
      steady: !this.driven,
      addTo: (out, weight, time) => addScaled(out, weight / this.density, this.load(time)),
    };
    if (name === "trigonometric" && forces.linear) {
      return trigonometric(forces, load, size, loadRule === "gauss" ? 2 : 1);
    }
    return name === "verlet"
      ? verlet(forces, load, size)
      : implicitMidpoint(forces, load, size, range);
  }
}

/**
 * Waves in a bond-based peridynamic bar. Fields: `displacement` and `velocity`. Diagnostics:
 * `kineticEnergy`, `strainEnergy`, `momentum`, and `energy`, which also counts −∫ load · u.
 */
export function nonlocalWave(options: NonlocalWaveOptions): NonlocalWave {
  return new WaveSimulation(options);
}
