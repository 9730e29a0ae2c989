import { InputError, SolveError } from "@np/core";
import { maxNorm } from "@np/core/dense";
import type { Mesh } from "@np/core/mesh";
import { requireKnownKeys } from "@np/core/options";
import { Warnings } from "@np/core/stepping";
import type { Iteration, Solution, State, SteadyProblem } from "@np/core";
import type { SteadyGranularFlowOptions } from "../api.js";
import { readBody } from "../body.js";
import { readConditions } from "../conditions.js";
import { checkRigid, inertialRate } from "../material.js";
import { requireRoom } from "../memory.js";
import { readMethod } from "../method.js";
import { firstGuess } from "./first-guess.js";
import type { Flow } from "./flow.js";
import { gaussPoints, type GaussPoints } from "./gauss-points.js";
import { SteadyNewton } from "./newton.js";
import { Pace } from "./pace.js";
import { steadyResults } from "./results.js";
import { readSection, type Section } from "./section.js";

const KEYS = ["domain", "geometry", "material", "gravity", "boundary", "method"] as const;
const FIELDS = ["velocity", "fluidity", "pressure", "stressRatio", "shearRate", "reaction"];
const CELLS = "the steady method needs line2, tri3, quad4 or hex8 cells, so mesh with those";

/** Under loads alone, a flow with a smaller inertial number than this has come to rest. */
const AT_REST = 1e-12;

class SteadyFlow implements Iteration, SteadyProblem {
  iterations = 0;
  readonly mesh: Mesh;
  readonly bytes: number;
  readonly fields: readonly string[];
  private readonly notices = new Warnings();
  private readonly section: Section;
  private readonly points: GaussPoints;
  private readonly newton: SteadyNewton;
  private flow: Flow;
  private readonly pace = new Pace();
  private readonly meanRatio: boolean;
  private readonly tolerance: number;
  private readonly maxIterations: number;
  /** The relative size of the last update. */
  private change = 1;

  constructor(options: SteadyGranularFlowOptions) {
    requireKnownKeys(options, KEYS);
    const body = readBody(options, ["line2", "tri3", "quad4", "hex8"], CELLS);
    if (body.grains.local) {
      const reason =
        "the steady method needs the nonlocal law; use the transient one for the local";
      throw new InputError(reason, ["material", "type"]);
    }
    const { stressRatio, tolerance, maxIterations } = readMethod(
      options.method,
      "steady",
      body.grains,
    );
    checkRigid(options.material, this.notices);
    this.mesh = body.mesh;
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
    this.bytes = requireRoom(body.mesh, 2);
    this.fields = body.axisymmetric ? [...FIELDS, "angularVelocity", "torque"] : FIELDS;
    this.section = readSection(body, readConditions(options.boundary, body), this.notices);
    this.points = gaussPoints(this.section);
    this.meanRatio = stressRatio === "mean";
    this.newton = new SteadyNewton(this.section, this.points, this.meanRatio);
    this.flow = firstGuess(this.section, this.points, this.meanRatio);
    this.noticeRest();
  }

  get done(): boolean {
    return this.change <= this.tolerance && this.pace.haste === 1;
  }

  get progress(): number {
    return Math.max(0, Math.min(1, Math.log(this.change) / Math.log(this.tolerance)));
  }

  get warnings(): readonly string[] {
    return this.notices.messages;
  }

  advance(): void {
    const { iterations, change } = this;
    try {
      this.change =
        iterations < this.maxIterations ? this.newton.iterate(this.flow, this.pace) : NaN;
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      this.change = NaN;
    }
    if (Number.isNaN(this.change)) {
      const mend = `try ${this.meanRatio ? "" : "stressRatio: mean, "}finer cells in the shear band or more maxIterations`;
      const reason = `no steady flow was found in ${iterations} iterations; ${mend}`;
      throw new SolveError(reason, { residual: change });
    }
    this.iterations++;
    if (this.pace.slowDown(this.change) || this.takeDetour()) this.change = 1;
    this.noticeRest();
  }

  diagnostics(): Record<string, number> {
    return { change: this.change, maxFluidity: maxNorm(this.flow.fluidity) };
  }

  solution(): Solution {
    const { section, points, flow, iterations, change, warnings } = this;
    // An unfinished flow says nothing about the mesh.
    const results = steadyResults(section, points, flow, this.done ? this.notices : new Warnings());
    return { ...results, diagnostics: { ...results.diagnostics, iterations, change }, warnings };
  }

  solve(): Solution {
    while (!this.done) this.advance();
    return this.solution();
  }

  save(): State {
    const { flow, pace, iterations, change } = this;
    const [speed, fluidity, ratio] = [flow.speed, flow.fluidity, flow.ratio].map((a) => a.slice());
    return {
      speed,
      fluidity,
      ratio,
      ...pace.state,
      iterations,
      change,
      warnings: this.notices.save(),
    };
  }

  restore(state: State): void {
    for (const key of ["speed", "fluidity", "ratio"] as const)
      this.flow[key].set(state[key] as Float64Array);
    for (const key of Object.keys(this.pace.state) as (keyof Pace["state"])[])
      this.pace.state[key] = state[key] as number;
    this.iterations = state.iterations as number;
    this.change = state.change as number;
    this.notices.restore(state.warnings as Uint8Array);
  }

  /** Starts afresh from a faster flow, if walls drive this one so slowly that the iteration stalls. */
  private takeDetour(): boolean {
    const { section, points, meanRatio, pace } = this;
    if (this.done || !pace.needsDetour || section.commonSpeed !== undefined) return false;
    const { grains } = section.body;
    const shearRate =
      grains.staticFriction * maxNorm(firstGuess(section, points, meanRatio).fluidity);
    if (!pace.startDetour(shearRate / inertialRate(grains, maxNorm(points.pressure)))) return false;
    this.flow = firstGuess(section, points, meanRatio, pace.haste);
    return true;
  }

  /** Ends the iteration if no wall drives the grains and their flow has died out. */
  private noticeRest(): void {
    const { section, flow } = this;
    const slowest = AT_REST * inertialRate(section.body.grains, maxNorm(this.points.pressure));
    if (section.commonSpeed === undefined || maxNorm(flow.fluidity) >= slowest) return;
    flow.speed.fill(section.commonSpeed);
    flow.fluidity.fill(0);
    this.change = 0;
    this.notices.add(
      "at rest",
      "the grains bear their loads and do not flow; the stress shown is one of many that hold them",
    );
  }
}

/** Checks a {@link steadyGranularFlow}, to be solved later or an iteration at a time. */
export function prepareSteadyGranularFlow(
  options: SteadyGranularFlowOptions,
): SteadyProblem & Iteration {
  return new SteadyFlow(options);
}

/**
 * The steady flow of rigid grains along a channel or around an axis, on any cross-section, without
 * stepping in time. The pressure is hydrostatic, and a side without a condition is a smooth wall.
 * @throws `SolveError` if it does not converge.
 */
export function steadyGranularFlow(options: SteadyGranularFlowOptions): Solution {
  return new SteadyFlow(options).solve();
}
