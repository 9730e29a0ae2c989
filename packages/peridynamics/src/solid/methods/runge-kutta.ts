import type { Body } from "../body.js";
import type { Subset } from "../bonds/bonds.js";
import type { Entries, Term } from "../vectors.js";
import type { Scheme } from "./scheme.js";

/** A tableau in which each stage uses only the one before it, at `nodes[j]` of the step. */
interface Tableau {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  /** The largest stable ω dt. */
  readonly limit: number;
}

const TABLEAUX: Record<3 | 4, Tableau> = {
  3: { nodes: [0, 2 / 3, 2 / 3], weights: [1 / 4, 3 / 8, 3 / 8], limit: Math.sqrt(3) },
  4: { nodes: [0, 1 / 2, 1 / 2, 1], weights: [1 / 6, 1 / 3, 1 / 3, 1 / 6], limit: 2 * Math.SQRT2 },
};

/** Part of a body that is advanced alone. */
export interface Part {
  readonly entries: Entries;
  readonly subset?: Subset;
  /** Sets the stage displacement d₀ + w₁ d₁ + w₂ d₂ + w₃ d₃ on the points around the part, where dₖ is the k-th time derivative. */
  surround?(stage: Float64Array, w1: number, w2: number, w3: number): void;
}

/** The stages of a Runge-Kutta step on ü = a(u, t), with the velocity stages eliminated. */
export class RungeKuttaStages {
  readonly tableau: Tableau;
  /** The displacement of the current stage. */
  readonly stage: Float64Array;
  private readonly forces: Float64Array[];

  constructor(
    private readonly body: Body,
    readonly order: 3 | 4,
  ) {
    this.tableau = TABLEAUX[order];
    this.stage = body.vector();
    this.forces = Array.from({ length: order - 1 }, () => body.vector());
  }

  /** Advances a part's displacement and velocity from t, given the force at t. Breaks no bond. */
  advance(part: Part, startForce: Float64Array, t: number, dt: number): void {
    const { body, stage, order } = this;
    const { displacement, velocity, inverseMass } = body;
    const { nodes, weights } = this.tableau;
    const { entries, subset } = part;
    const forces = [startForce, ...this.forces];
    for (let j = 1; j < order; j++) {
      const w1 = nodes[j] * dt;
      const w2 = w1 * nodes[j - 1] * dt;
      entries.combine(
        stage,
        displacement,
        [w1, velocity],
        inverseMass,
        j > 1 ? [[w2, forces[j - 2]]] : [],
      );
      part.surround?.(stage, w1, w2, j > 2 ? w2 * nodes[j - 2] * dt : 0);
      body.constraints.place(stage, t + w1);
      body.evaluate(forces[j], stage, t + w1, { subset }, entries);
    }
    const drifts = forces
      .slice(0, -1)
      .map((force, j): Term => [weights[j + 1] * nodes[j + 1] * dt * dt, force]);
    entries.combine(displacement, displacement, [dt, velocity], inverseMass, drifts);
    entries.combine(
      velocity,
      velocity,
      null,
      inverseMass,
      forces.map((force, j) => [weights[j] * dt, force]),
    );
  }

  /** Ends a step: places the constraints, breaks bonds, and finds the force for the next. */
  finish(t: number): void {
    const { body } = this;
    body.constraints.place(body.displacement, t);
    body.evaluate(body.force, body.displacement, t, { breaking: true });
    body.commit(t);
  }

  /** One step of the whole body. */
  step(dt: number): void {
    const { body } = this;
    this.advance({ entries: body.all }, body.force, body.time, dt);
    this.finish(body.time + dt);
  }
}

/** Single-rate Runge-Kutta of order 3 or 4. */
export function rungeKutta(body: Body, frequency: number, order: 3 | 4): Scheme {
  const stages = new RungeKuttaStages(body, order);
  return {
    stableStep: stages.tableau.limit / frequency,
    suggestedStep: 1 / frequency,
    step: (dt) => stages.step(dt),
  };
}
