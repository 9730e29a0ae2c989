import { SolveError, type State } from "@np/core";
import type { Body } from "../body.js";
import { loadGauge } from "../loading/load-gauge.js";
import { Equilibrium, STRIDE } from "./equilibrium.js";
import type { Scheme } from "./scheme.js";

/** Tolerance of the solves on the way to a step's last one. */
const ROUGH = 1e-3;
/** A step that takes a bond further than this past its limit is cut, so that no peak load is missed. */
const OVERSHOOT = 1.03;
/** A step this much shorter than the longest is taken whatever happens, as at a jump in the load. */
const SHORTEST = 1 / 256;
/** Bonds this close to the most overloaded one break with it. */
const TOGETHER = 0.92;
/** In spacings: an obstacle that moves no further stays outside the points that it pushes. */
const OBSTACLE_STRIDE = 0.5;

/** Load steps, each solved to equilibrium. Bonds break worst first, with the body relaxing in between. */
export class Static implements Scheme {
  readonly stableStep = Infinity;
  readonly suggestedStep = Infinity;
  private readonly equilibrium: Equilibrium;
  /** Displacement per time in the last step in which nothing broke, to predict the next. */
  private readonly rate: Float64Array;
  private readonly gauge: () => Record<string, number>;
  private longestStep = 0;

  constructor(
    private readonly body: Body,
    private readonly tolerance: number,
    maxIterations: number,
  ) {
    this.equilibrium = new Equilibrium(body, maxIterations);
    this.rate = body.vector();
    this.gauge = loadGauge(body);
  }

  step(dt: number): void {
    const { body, rate } = this;
    const before = { ...body.save(), ...this.save() };
    const { broken } = body.bonds;
    this.longestStep = Math.max(this.longestStep, dt);
    try {
      this.advance(dt);
    } catch (error) {
      body.restore(before);
      this.restore({ ...before, longestStep: this.longestStep });
      throw error;
    }
    const start = before.displacement as Float64Array;
    const smooth = body.bonds.broken === broken;
    for (let k = 0; k < rate.length; k++)
      rate[k] = smooth ? (body.displacement[k] - start[k]) / dt : 0;
  }

  diagnostics(): Record<string, number> {
    return { ...this.gauge(), iterations: this.equilibrium.iterations };
  }

  save(): State {
    const { forceScale, iterations } = this.equilibrium;
    return { rate: this.rate.slice(), longestStep: this.longestStep, forceScale, iterations };
  }

  restore(state: State): void {
    this.rate.set(state.rate as Float64Array);
    this.longestStep = state.longestStep as number;
    this.equilibrium.forceScale = state.forceScale as number;
    this.equilibrium.iterations = state.iterations as number;
  }

  private advance(dt: number): void {
    const { body, equilibrium, tolerance } = this;
    const { bonds, displacement, force } = body;
    const t = body.time + dt;
    const rough = Math.max(tolerance, ROUGH);
    if (!this.moveObstacles(dt, rough))
      body.all.combine(displacement, displacement, [dt, this.rate]);
    this.moveGrips(t, rough);
    equilibrium.solve(t, rough);
    if (bonds.overload > OVERSHOOT && dt > SHORTEST * this.longestStep) {
      throw new SolveError("the step passes the load at which bonds break; take a shorter one", {
        time: t,
        retryable: true,
      });
    }
    for (let settled = false; !settled || bonds.overload > 0;) {
      settled = bonds.overload === 0;
      if (!settled)
        body.evaluate(force, displacement, t, {
          breaking: true,
          overload: TOGETHER * bonds.overload,
        });
      equilibrium.solve(t, settled ? tolerance : rough);
    }
    body.commit(t);
  }

  /** Takes all but the last stride of a step in which an obstacle could jump into the body, and says if so. */
  private moveObstacles(dt: number, tolerance: number): boolean {
    const { contact, time } = this.body;
    const travels = contact?.obstacles.map((obstacle) => obstacle.travel(time + dt)) ?? [];
    const strides = Math.ceil(
      Math.max(0, ...travels) / (OBSTACLE_STRIDE * this.equilibrium.spacing),
    );
    for (let stride = 1; stride < strides; stride++) {
      const t = time + (dt * stride) / strides;
      this.moveGrips(t, tolerance);
      this.equilibrium.solve(t, tolerance);
    }
    return strides > 1;
  }

  /** Brings the constraints to time t in strides, since one jump could carry them through the body. */
  private moveGrips(t: number, tolerance: number): void {
    const { constraints, displacement } = this.body;
    const read = (): Float64Array =>
      Float64Array.from(constraints.indices, (index) => displacement[index]);
    const from = read();
    constraints.place(displacement, t);
    const to = read();
    const distance = to.reduce((most, end, k) => Math.max(most, Math.abs(end - from[k])), 0);
    const strides = Math.ceil(distance / (STRIDE * this.equilibrium.spacing));
    for (let stride = 1; stride < strides; stride++) {
      constraints.indices.forEach(
        (index, k) => (displacement[index] = from[k] + (stride / strides) * (to[k] - from[k])),
      );
      this.equilibrium.solve(t, tolerance);
    }
    constraints.place(displacement, t);
  }
}
