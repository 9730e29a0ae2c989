// The multi-time-step Runge-Kutta schemes of Liu, Sun, Tian, Don and Ju (arXiv:2401.04966). The coarse
// points step first, seeing a Taylor series of their fine neighbours; the fine points then take their
// substeps, seeing a polynomial through their coarse neighbours. Only displacements cross over.
import { formatNumber, type State } from "@np/core";
import { readPoint } from "@np/core/mesh";
import { regionCondition, type Region } from "@np/core/points";
import type { Body } from "../body.js";
import { CrackFollower } from "./follower.js";
import { RungeKuttaStages } from "./runge-kutta.js";
import type { Scheme, Warn } from "./scheme.js";
import { Split } from "./split.js";

/** Checked options of the method. */
export interface Multirate {
  readonly order: 3 | 4;
  readonly substeps: number;
  readonly fine?: Region;
  readonly follow: boolean;
}

/** Turns the paper's differences f into dtᵏ times the derivatives ü, u⃛, …: its (20) and (24). */
// prettier-ignore
const DERIVATIVES = {
  3: [[6 / 5, 2 / 5, 0], [12 / 5, -6 / 5, 0], [0, 0, 0]],
  4: [[8 / 9, 37 / 54, -7 / 54], [8 / 3, -13 / 9, 1 / 9], [8 / 3, -22 / 9, 10 / 9]],
};

/** Earlier levels that a step needs. Until it has them, the whole body takes the substeps. */
const LEVELS = 2;
/** The fourth-order scheme grows by 7e-6 a step at ω dt = 1, and faster beyond. */
const LONG_RUN = 10_000;

/** Runge-Kutta with substeps in a fine region. */
export class MultiTimeStep implements Scheme {
  readonly stableStep: number;
  readonly suggestedStep: number;
  private readonly stages: RungeKuttaStages;
  private readonly split: Split;
  private readonly given: Uint8Array;
  private readonly follower?: CrackFollower;
  private readonly coarseFrequency: number;
  private readonly substepForce: Float64Array;
  /** The force one step back, and the velocity one and two steps back. */
  private readonly lastForce: Float64Array;
  private velocities: [Float64Array, Float64Array];
  /** Per ghost of the fine side, u and its first four derivatives at the start of the step. */
  private polynomials = new Float64Array(0);
  private readonly lostAtStart: Int32Array;
  /** Slots that are or were an end of a bond with a fine point. */
  private readonly everNear: Uint8Array;
  private levels = 0;
  private lastStep = 0;
  private riskySteps = 0;

  constructor(
    private readonly body: Body,
    frequency: number,
    private readonly options: Multirate,
    private readonly warn: Warn,
  ) {
    const { order, substeps, fine, follow } = options;
    const { domain } = body.rules;
    this.stages = new RungeKuttaStages(body, order);
    this.substepForce = body.vector();
    this.lastForce = body.vector();
    this.velocities = [body.vector(), body.vector()];
    this.given = new Uint8Array(body.layout.slots);
    if (fine !== undefined) {
      const isFine = regionCondition(domain, fine, ["method", "fine"]);
      const x: number[] = [];
      body.layout.slotOf.forEach(
        (slot, point) => (this.given[slot] = +isFine(readPoint(x, domain, point), point)),
      );
    }
    const split = (this.split = new Split(body));
    this.lostAtStart = body.bonds.store.lost.slice();
    this.everNear = new Uint8Array(body.layout.slots);
    this.assign(this.given);
    if (follow) this.follower = new CrackFollower(body);
    else if (split.share === 0)
      warn("no fine", "the fine region holds no point, so every step is coarse");
    if (split.share > 0.5)
      warn(
        "share",
        "over half of the points are fine; runge-kutta at the fine step costs about the same",
      );

    // A stiff part lifts the coarse limit only if it lies a horizon inside the fine region.
    this.coarseFrequency =
      split.share > 0 ? body.highestFrequency(split.reach(split.others(this.given))) : frequency;
    const fastest = Math.max(this.coarseFrequency, frequency / substeps);
    this.stableStep = this.stages.tableau.limit / fastest;
    this.suggestedStep = 1 / fastest;
  }

  step(dt: number): void {
    const { body, split, options } = this;
    const followed = this.follower?.look();
    if (followed) this.assign(followed.map((mark, slot) => mark | this.given[slot]));
    if (Math.abs(dt - this.lastStep) > 1e-9 * dt) this.levels = 0;
    this.lastStep = dt;
    const substeps = split.share > 0 ? options.substeps : 1;
    if (substeps > 1 && split.share < 1 && this.levels === LEVELS) return this.splitStep(dt);
    this.remember();
    for (let k = 0; k < substeps; k++) this.stages.step(dt / substeps);
  }

  diagnostics(): Record<string, number> {
    return { fineShare: this.split.share };
  }

  save(): State {
    const { levels, lastStep, riskySteps } = this;
    const [lastVelocity, olderVelocity] = this.velocities.map((velocity) => velocity.slice());
    const arrays = {
      lastVelocity,
      olderVelocity,
      lastForce: this.lastForce.slice(),
      fine: this.split.marks.slice(),
    };
    return { levels, lastStep, riskySteps, ...arrays, ...this.follower?.save() };
  }

  restore(state: State): void {
    this.levels = state.levels as number;
    this.lastStep = state.lastStep as number;
    this.riskySteps = state.riskySteps as number;
    this.velocities[0].set(state.lastVelocity as Float64Array);
    this.velocities[1].set(state.olderVelocity as Float64Array);
    this.lastForce.set(state.lastForce as Float64Array);
    this.lostAtStart.set(this.body.bonds.store.lost);
    this.assign(state.fine as Uint8Array);
    this.follower?.restore(state);
  }

  private assign(fine: Uint8Array): void {
    this.split.assign(fine);
    this.split.fineReach.forEach((mark, slot) => (this.everNear[slot] |= mark));
  }

  /** Stores the present level, before the body leaves it. */
  private remember(): void {
    const { all, velocity, force } = this.body;
    this.velocities = [this.velocities[1], this.velocities[0]];
    all.copy(this.velocities[0], velocity);
    all.copy(this.lastForce, force);
    this.levels = Math.min(LEVELS, this.levels + 1);
  }

  private splitStep(dt: number): void {
    const { body, stages, split } = this;
    const { substeps } = this.options;
    const start = body.time;
    const { broken } = body.bonds;
    this.advanceCoarse(dt);
    const { entries, subset } = split.fine;
    const short = dt / substeps;
    for (let k = 0; k < substeps; k++) {
      const t = start + k * short;
      const surround = (stage: Float64Array, w1: number, w2: number, w3: number): void =>
        this.interpolate(stage, k * short, w1, w2, w3);
      if (k > 0) {
        entries.copy(stages.stage, body.displacement);
        surround(stages.stage, 0, 0, 0);
        body.constraints.place(stages.stage, t);
        body.evaluate(
          this.substepForce,
          stages.stage,
          t,
          { subset, breaking: split.marks },
          entries,
        );
      }
      stages.advance(
        { entries, subset, surround },
        k > 0 ? this.substepForce : body.force,
        t,
        short,
      );
    }
    stages.finish(start + dt);
    this.watch(dt, body.bonds.broken > broken);
  }

  /** Steps the coarse points, and fits the polynomials through those that the fine ones feel. */
  private advanceCoarse(dt: number): void {
    const { displacement: u, velocity: v, force, inverseMass, time } = this.body;
    const { coarse, fine } = this.split;
    if (this.polynomials.length < 5 * fine.ghosts.length)
      this.polynomials = new Float64Array(5 * fine.ghosts.length);
    const { polynomials: p, lastForce } = this;
    const [lastV, olderV] = this.velocities;
    fine.ghosts.forEach((i, g) => {
      p[5 * g] = u[i];
      p[5 * g + 1] = v[i];
      p[5 * g + 3] = (v[i] - lastV[i]) / dt;
      p[5 * g + 4] = (lastV[i] - olderV[i]) / dt;
    });
    const jerks = new Float64Array(coarse.ghosts.length).map(
      (_, g) => (force[coarse.ghosts[g]] - lastForce[coarse.ghosts[g]]) / dt,
    );
    this.remember();
    const surround = (stage: Float64Array, w1: number, w2: number, w3: number): void =>
      coarse.ghosts.forEach(
        (i, g) => (stage[i] = u[i] + w1 * v[i] + inverseMass[i] * (w2 * force[i] + w3 * jerks[g])),
      );
    this.stages.advance(
      { entries: coarse.entries, subset: coarse.subset, surround },
      force,
      time,
      dt,
    );

    const rows = DERIVATIVES[this.options.order];
    fine.ghosts.forEach((i, g) => {
      const bend = (u[i] - p[5 * g] - dt * p[5 * g + 1]) / (dt * dt);
      const recent = p[5 * g + 3];
      const earlier = p[5 * g + 4];
      for (let k = 0, scale = 1; k < 3; k++, scale /= dt) {
        p[5 * g + 2 + k] = scale * (rows[k][0] * bend + rows[k][1] * recent + rows[k][2] * earlier);
      }
    });
  }

  /** Sets a stage on the fine side's ghosts, from their polynomials' derivatives a time s into the step. */
  private interpolate(stage: Float64Array, s: number, w1: number, w2: number, w3: number): void {
    const p = this.polynomials;
    const c1 = s + w1;
    const c2 = s ** 2 / 2 + w1 * s + w2;
    const c3 = s ** 3 / 6 + (w1 * s ** 2) / 2 + w2 * s + w3;
    const c4 = s ** 4 / 24 + (w1 * s ** 3) / 6 + (w2 * s ** 2) / 2 + w3 * s;
    this.split.fine.ghosts.forEach((i, g) => {
      stage[i] =
        p[5 * g] + c1 * p[5 * g + 1] + c2 * p[5 * g + 2] + c3 * p[5 * g + 3] + c4 * p[5 * g + 4];
    });
  }

  private watch(dt: number, broke: boolean): void {
    const swing = this.coarseFrequency * dt;
    if (this.options.order === 4 && swing > 1.001 && ++this.riskySteps > LONG_RUN) {
      this.warn(
        "growth",
        `order 4 gains energy slowly at ω dt = ${formatNumber(swing, 3)}; for so long a run, use order 3 or a step under ${formatNumber(dt / swing, 2)}`,
      );
    }
    const { lost } = this.body.bonds.store;
    if (
      broke &&
      lost.some((count, slot) => count > this.lostAtStart[slot] && !this.everNear[slot])
    ) {
      this.warn("coarse", "bonds broke outside the fine region; widen it, or set follow: true");
    }
  }
}
