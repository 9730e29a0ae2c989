// The multi-time-step Runge-Kutta schemes of Liu, Sun, Tian, Don and Ju (arXiv:2401.04966). The coarse
// points step first, seeing a Taylor series of their fine neighbours; the fine points then take their
// substeps, seeing a polynomial through their coarse neighbours. Only displacements cross over.
import type { State } from "@np/core";
import { readPoint } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { regionCondition, type Region } from "@np/core/points";
import type { Body } from "../body.js";
import { CrackFollower } from "./follower.js";
import { Ghosts, type GhostMotion } from "./ghosts.js";
import { RungeKuttaStages, type Part } from "./runge-kutta.js";
import type { Scheme, Warn } from "./scheme.js";
import { Split, type Side } from "./split.js";

/** Checked options of the method. */
export interface Multirate {
  readonly order: 3 | 4;
  readonly substeps: number;
  readonly fine?: Region;
  readonly follow: boolean;
}

/** Earlier levels that a step needs. Until it has them, the whole body takes the substeps. */
const LEVELS = 2;
/** The fourth-order scheme grows by 7e-6 a step at ω dt = 1, and faster beyond. */
const LONG_RUN = 10_000;

/** One byte per slot, 1 on the points of a region. */
export function markRegion({ layout, rules: { domain } }: Body, region?: Region): Uint8Array {
  const marks = new Uint8Array(layout.slots);
  if (region === undefined) return marks;
  const holds = regionCondition(domain, region, ["method", "fine"]);
  const x: number[] = [];
  layout.slotOf.forEach((slot, point) => {
    if (holds(readPoint(x, domain, point), point)) marks[slot] = 1;
  });
  return marks;
}

/** A side among its ghosts, for a step that starts a time s into the coarse one. */
function among({ entries, subset }: Side, ghosts: GhostMotion, s: number): Part {
  return { entries, subset, surround: (stage, w1, w2, w3) => ghosts.place(stage, s, w1, w2, w3) };
}

/** Runge-Kutta with substeps in a fine region. */
export class MultiTimeStep implements Scheme {
  readonly stableStep: number;
  readonly suggestedStep: number;
  private readonly stages: RungeKuttaStages;
  private readonly split: Split;
  private readonly ghosts: Ghosts;
  private readonly follower?: CrackFollower;
  private readonly coarseFrequency: number;
  private readonly substepForce: Float64Array;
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
    this.stages = new RungeKuttaStages(body, order);
    this.substepForce = body.vector();
    const split = (this.split = new Split(body));
    const given = markRegion(body, fine);
    this.assign(given);
    this.ghosts = new Ghosts(body, split, order, follow ? body.all : split.border());
    if (follow) this.follower = new CrackFollower(body, given);
    if (split.share === 0 && (fine !== undefined || !follow))
      warn("no fine", "the fine region holds no point; move or widen it");

    // A stiff part lifts the coarse limit only if it lies a horizon inside the fine region.
    if (split.share === 0) this.coarseFrequency = frequency;
    else if (split.share === 1) this.coarseFrequency = frequency / substeps;
    else this.coarseFrequency = body.highestFrequency(split.coarse.reached);
    const fastest = Math.max(this.coarseFrequency, frequency / substeps);
    this.stableStep = this.stages.tableau.limit / fastest;
    this.suggestedStep = 1 / fastest;
  }

  step(dt: number): void {
    const { split } = this;
    const followed = this.follower?.look(this.coarseFrequency * dt);
    if (followed) this.assign(followed);
    if (Math.abs(dt - this.lastStep) > 1e-9 * dt) this.levels = 0;
    this.lastStep = dt;
    const substeps = split.share > 0 ? this.options.substeps : 1;
    const coarseBreaks = split.coarseBreaks();
    // While the whole body takes the substeps, it does not matter where bonds break.
    const allFine = substeps === this.options.substeps && (substeps === 1 || this.levels < LEVELS);
    if (allFine || split.share === 0 || split.share === 1) {
      this.ghosts.remember();
      for (let k = 0; k < substeps; k++) this.stages.step(dt / substeps);
    } else this.splitStep(dt);
    this.levels = Math.min(LEVELS, this.levels + 1);
    if (!allFine && split.coarseBreaks() !== coarseBreaks) {
      const mend = this.follower ? "add that place to fine" : "widen it, or set follow: true";
      this.warn("coarse", `bonds broke outside the fine region; ${mend}`);
    }
  }

  diagnostics(): Record<string, number> {
    return { fineShare: this.split.share };
  }

  save(): State {
    const { levels, lastStep, riskySteps } = this;
    return { levels, lastStep, riskySteps, ...this.ghosts.save(), ...this.follower?.save() };
  }

  restore(state: State): void {
    this.levels = state.levels as number;
    this.lastStep = state.lastStep as number;
    this.riskySteps = state.riskySteps as number;
    this.ghosts.restore(state);
    if (!this.follower) return;
    this.follower.restore(state);
    this.assign(this.follower.fineSlots());
  }

  private assign(fine: Uint8Array): void {
    this.split.assign(fine);
    if (this.split.share <= 0.5) return;
    this.warn(
      "share",
      "over half of the points are fine; runge-kutta at the fine step costs about the same",
    );
  }

  private splitStep(dt: number): void {
    const { body, stages, split, ghosts, substepForce } = this;
    const { substeps } = this.options;
    const start = body.time;
    ghosts.extrapolate(dt);
    ghosts.remember();
    stages.advance(among(split.coarse, ghosts.ofCoarse, 0), body.force, start, dt);
    ghosts.fit(dt);

    const { entries, subset } = split.fine;
    const short = dt / substeps;
    stages.advance(among(split.fine, ghosts.ofFine, 0), body.force, start, short);
    for (let k = 1; k < substeps; k++) {
      const t = start + k * short;
      entries.copy(stages.stage, body.displacement);
      ghosts.ofFine.place(stages.stage, k * short, 0, 0, 0);
      body.constraints.place(stages.stage, t);
      body.evaluate(substepForce, stages.stage, t, { subset, breaking: split.marks }, entries);
      stages.advance(among(split.fine, ghosts.ofFine, k * short), substepForce, t, short);
    }
    stages.finish(start + dt);
    this.watchGrowth(dt);
  }

  private watchGrowth(dt: number): void {
    const phase = this.coarseFrequency * dt;
    if (this.options.order === 3 || phase <= 1.001 || ++this.riskySteps <= LONG_RUN) return;
    this.warn(
      "growth",
      `order 4 gains energy slowly at ω dt = ${formatNumber(phase, 3)}; for so long a run, ` +
        `use order 3 or a step under ${formatNumber(dt / phase, 2)}`,
    );
  }
}
