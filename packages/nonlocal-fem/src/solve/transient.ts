import type { Snapshot, State, Varying } from "@np/core";
import { addScaled, setScaled } from "@np/core/dense";
import { readPoint } from "@np/core/mesh";
import type { Guarantee, Scheme } from "@np/core/stepping";
import type { NonlocalOperator } from "../operator/api.js";
import { rowsOperator } from "../operator/sparse.js";
import { finiteValues, type Data } from "../problem/data.js";
import type { LinearSolver, SolverParts } from "./linear.js";
import { fieldsOf, totalsOf } from "./results.js";

/** The share of a step after which both stages have the same matrix. */
const STAGE = 2 - Math.SQRT2;

/**
 * d/dt (M u) + A u = F by TR-BDF2: a trapezoidal stage, then one of BDF2. It is of second order, also
 * when the layer's values move, and damps the short waves however long the step.
 */
export class Diffusion implements Scheme {
  readonly order = 2;
  readonly guarantees: readonly Guarantee[];
  /** At all points. */
  private readonly u: Float64Array;
  private readonly massProduct: NonlocalOperator;
  // On the free points: their values, a right-hand side, M u at the start of the step, and room.
  private readonly x: Float64Array;
  private readonly right: Float64Array;
  private readonly before: Float64Array;
  private readonly work: Float64Array;

  constructor(
    private readonly parts: SolverParts,
    private readonly solver: LinearSolver,
    private readonly data: Data,
    initial: Varying,
  ) {
    const { body, local } = parts;
    const start = finiteValues(initial, ["initial", "u"]);
    this.u = data.startingValues.slice();
    for (const point of body.free) this.u[point] = start(readPoint([], body.mesh, point), 0);
    this.massProduct = rowsOperator(local.mass, body.free);
    [this.x, this.right, this.before, this.work] = [0, 1, 2, 3].map(
      () => new Float64Array(body.free.length),
    );
    const why = (): string => "the quadrature is too coarse; leave the method's options out";
    this.guarantees = data.isZero ? [{ of: "energy", is: "falling", why }] : [];
  }

  get driven(): boolean {
    return !this.data.isSteady;
  }

  advance(dt: number, time: number): void {
    const { u, right, before, work } = this;
    const shift = 2 / (STAGE * dt);
    this.massProduct(before, u);
    this.data.load(right, time);
    this.parts.operator(work, u);
    addScaled(right, -1, work);
    addScaled(right, shift, before);
    this.solveStage(shift, time + STAGE * dt);

    const weight = shift / (STAGE * (2 - STAGE));
    this.massProduct(work, u);
    setScaled(right, weight, work);
    addScaled(right, -weight * (1 - STAGE) ** 2, before);
    this.solveStage(shift, time + dt);
  }

  state(): State {
    return { u: this.u };
  }

  load(state: State): void {
    this.u.set(state.u as Float64Array);
  }

  watched(): readonly Float64Array[] {
    return [this.u];
  }

  timeScale(): number {
    return 1 / this.parts.quadrature.saturation;
  }

  diagnostics(): Record<string, number> {
    return { ...totalsOf(this.u, this.parts.local.mass), ...this.parts.quadrature.settings };
  }

  snapshot(fields?: readonly string[]): Omit<Snapshot, "time"> {
    return fieldsOf(this.u, this.parts.body, fields);
  }

  /** Solves (A + shift M) u = right + F, with the source and the layer's values at `time`. */
  private solveStage(shift: number, time: number): void {
    const { u, x, right, work, data } = this;
    const { free } = this.parts.body;
    data.load(work, time);
    addScaled(right, 1, work);
    for (let k = 0; k < free.length; k++) {
      x[k] = u[free[k]];
      u[free[k]] = 0;
    }
    if (!data.isSteady) data.fix(u, time);
    this.parts.operator(work, u);
    addScaled(right, -1, work);
    this.massProduct(work, u);
    addScaled(right, -shift, work);
    this.solver.solve(x, right, shift);
    for (let k = 0; k < free.length; k++) u[free[k]] = x[k];
  }
}
