import { SolveError, type State } from "@np/core";
import { LinearStep } from "../linear/linear-step.js";
import type { Data, Problem } from "../problem/api.js";
import { sum } from "../space/tables.js";
import { integral } from "../space/space.js";
import type { Arena } from "./arena.js";
import { CellPass, type Unknowns } from "./cell-pass.js";
import { layout, type Layout } from "./layout.js";
import { rebalanced, stepFactor, WARM_ITERATIONS, type Steps } from "./steps.js";

/** A residual this many times the inputs' own size comes only from divergence. */
const DIVERGED = 1e6;

/** Allocates the unknowns of a discretisation, all zero. */
export function allocateUnknowns(
  problem: Problem,
  data: Data,
  allocate: (length: number) => Float64Array,
): Unknowns {
  const { space, timeCells, targets } = data;
  const { species, nodeRow, stateRow } = layout(
    problem.physics,
    space.domain.cellDimension,
    space.degree,
    timeCells,
  );
  return {
    state: allocate(space.weights.length * stateRow),
    potential: allocate(space.nodes * nodeRow),
    residual: allocate(space.nodes * nodeRow),
    ends: allocate(space.weights.length * (species + (targets ? species : 3))),
  };
}

/**
 * The primal-dual iteration on one discretisation. With the relaxation ω, the primal step is followed by
 *   φ ← φ − σ_φ A⁻¹ r(2u − (2 − ω) u_old),
 * where r is the defect of the continuity equations. For ω = 1 this φ is the paper's extrapolated one.
 */
export class Level {
  readonly layout: Layout;
  readonly history: Record<"cost" | "change" | "residual", number[]> = {
    cost: [],
    change: [],
    residual: [],
  };
  private readonly pass: CellPass;
  private readonly linear: LinearStep;
  private readonly mass: number;
  /** The energy of a defect as large as the inputs. */
  private readonly inputEnergy: number;
  /** What the datum of the entropy takes off J. */
  private readonly costDatum: number;
  /** Whether the unknowns come from a coarser solution. */
  private warm = false;
  /** The factors on the steps in the last iteration and in the next. */
  private factors = [1, 1];
  private balance = 1;
  /** J of the present unknowns. */
  private objective = 0;

  constructor(
    arena: Arena,
    readonly problem: Problem,
    readonly data: Data,
    readonly unknowns: Unknowns,
    private readonly steps: Steps,
  ) {
    const { space, timeCells, inputs, targets } = data;
    const { weights, duration } = problem.physics;
    this.layout = layout(problem.physics, space.domain.cellDimension, space.degree, timeCells);
    this.pass = new CellPass(arena, problem, data, this.layout, unknowns, steps);
    this.linear = new LinearStep(arena, problem, data, this.layout, unknowns, steps);
    const weighted = (map: (value: number) => number): number =>
      sum(inputs.map((values, i) => weights[i] * integral(space, values.map(map))));
    this.mass = weighted((value) => value) / weights.length;
    this.inputEnergy = (weighted((value) => value * value) * duration * steps.flux) / steps.density;
    this.costDatum =
      duration *
      sum(inputs.map((values, i) => weights[i] * steps.entropyDatum[i] * integral(space, values)));

    const width = unknowns.ends.length / space.weights.length;
    [...inputs, ...(targets ?? [])].forEach((values, i) =>
      values.forEach((value, point) => (unknowns.ends[point * width + i] = value)),
    );
  }

  /** Starts from paths that rest at the inputs, and from their mean as the barycenter. */
  startAtRest(): void {
    const { inputs, targets, space } = this.data;
    const { species, timeSpan, stateRow } = this.layout;
    const { state, ends } = this.unknowns;
    const { weights } = this.problem.physics;
    this.begin(false);
    for (let point = 0; point < space.weights.length; point++) {
      for (let i = 0, at = point * stateRow; i < species; i++, at += timeSpan) {
        state.fill(this.bounded(inputs[i][point]), at, at + timeSpan);
        if (!targets)
          ends[point * (species + 3) + species] += (weights[i] * inputs[i][point]) / species;
      }
    }
  }

  /** Sets the first steps, once the unknowns have their starting values. */
  begin(warm: boolean): void {
    this.warm = warm;
    this.factors = [this.factorAt(0), this.factorAt(0)];
  }

  private factorAt(iteration: number): number {
    if (!this.steps.scheduled) return 1;
    return this.balance * stepFactor(iteration + (this.warm ? WARM_ITERATIONS : 0));
  }

  save(): State {
    const { potential, state, ends } = this.unknowns;
    const arrays = { potential, state, ends, ...this.history, factors: this.factors };
    const copies = Object.entries(arrays).map(
      ([name, values]) => [name, new Float64Array(values)] as const,
    );
    return {
      ...Object.fromEntries(copies),
      warm: +this.warm,
      balance: this.balance,
      objective: this.objective,
    };
  }

  restore(saved: State): void {
    const array = (name: string): Float64Array => saved[name] as Float64Array;
    for (const name of ["potential", "state", "ends"] as const)
      this.unknowns[name].set(array(name));
    for (const name of ["cost", "change", "residual"] as const)
      this.history[name] = [...array(name)];
    [this.factors, this.warm, this.balance] = [
      [...array("factors")],
      saved.warm === 1,
      Number(saved.balance),
    ];
    this.objective = Number(saved.objective);
  }

  bounded(density: number): number {
    const { floor, ceiling } = this.problem.settings;
    return Math.min(Math.max(density, floor), ceiling);
  }

  /** The density of a species at a Gauss point and time. */
  density(point: number, species: number, timeIndex: number): number {
    const { stateRow, timeSpan } = this.layout;
    return this.bounded(this.unknowns.state[point * stateRow + species * timeSpan + timeIndex]);
  }

  /** How far the mass of a species goes: the duration times its root mean square speed. */
  travel(species: number): number {
    const { species: count, timePoints, timeSpan, stateRow } = this.layout;
    const { weights, line, degree, domain } = this.data.space;
    const { state } = this.unknowns;
    let mass = 0;
    let squares = 0;
    for (let point = 0; point < weights.length; point++) {
      for (let t = 0; t < timePoints; t++) {
        const own = weights[point] * line.weights[t % degree] * this.density(point, species, t);
        mass += own;
        for (let a = 1; a <= domain.cellDimension; a++)
          squares += own * state[point * stateRow + (a * count + species) * timeSpan + t] ** 2;
      }
    }
    return this.problem.physics.duration * Math.sqrt(squares / mass);
  }

  /** The barycenter at the Gauss points. */
  barycenter(): Float64Array {
    const { species } = this.layout;
    return this.data.space.weights.map((_, point) =>
      this.bounded(this.unknowns.ends[point * (species + 3) + species]),
    );
  }

  /** The greater of the last change and residual. */
  get error(): number {
    const { change, residual } = this.history;
    return Math.max(change.at(-1) ?? Infinity, residual.at(-1) ?? Infinity);
  }

  iterate(): void {
    const { history, steps, data, problem } = this;
    const { relaxation, stepProduct, linearStep } = problem.settings;
    const first = history.cost.length === 0;
    const [before, factor] = this.factors;
    this.balance = rebalanced(this.balance, factor, history);
    const after = this.factorAt(history.cost.length + 1);
    // Half of the extrapolation belongs to the next iteration, and takes its dual step.
    const shares: [number, number] = [1 + factor / after, first ? 0 : relaxation - 2];
    // A warm potential has been extrapolated already.
    if (first && this.warm) shares[0]--;
    const { cost, pathChange, endChange } = this.pass.run({
      factor,
      growth: factor / before,
      relaxation,
      shares,
      first,
    });
    const { work, energy } = this.linear.apply(-stepProduct / (factor * steps.flux));
    const sharesTotal = shares[0] + shares[1];
    // J alone is off by as much as the continuity equations are; the Lagrangian only by the square.
    const lagrangian = (shares[0] * cost + shares[1] * this.objective - work) / sharesTotal;
    this.objective = cost;
    this.factors = [factor, after];
    const residual = Math.sqrt(Math.abs(energy) / this.inputEnergy) / sharesTotal;
    if (!(residual < DIVERGED && Number.isFinite(cost))) {
      const mend =
        linearStep === "sweep" ? "use linearStep: exact" : "leave the steps at their defaults";
      throw new SolveError(`the iteration diverged in step ${history.cost.length + 1}; ${mend}`, {
        residual,
      });
    }
    const change = data.targets
      ? pathChange / (problem.physics.duration * data.inputs.length)
      : endChange;
    history.cost.push(lagrangian + this.costDatum);
    history.change.push(change / this.mass);
    history.residual.push(residual);
  }
}
