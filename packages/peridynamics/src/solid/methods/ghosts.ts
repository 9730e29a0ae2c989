import type { State } from "@np/core";
import type { Body } from "../body.js";
import type { Entries } from "../vectors.js";
import type { Split } from "./split.js";

/** Turns the differences f into dtᵏ times the derivatives ü, u⃛, …: (20) and (24) of the paper. */
// prettier-ignore
const DERIVATIVES = {
  3: [[6 / 5, 2 / 5, 0], [12 / 5, -6 / 5, 0], [0, 0, 0]],
  4: [[8 / 9, 37 / 54, -7 / 54], [8 / 3, -13 / 9, 1 / 9], [8 / 3, -22 / 9, 10 / 9]],
};

/** Doubles per ghost: u and its first four time derivatives. */
const TERMS = 5;

/** The motion of one side's ghosts during a step, as Taylor polynomials about its start. */
export class GhostMotion {
  indices: Int32Array = new Int32Array(0);
  derivatives: Float64Array = new Float64Array(0);

  /** Makes room for the given entries, and returns {@link derivatives}. */
  cover(indices: Int32Array): Float64Array {
    if (indices !== this.indices) this.derivatives = new Float64Array(TERMS * indices.length);
    this.indices = indices;
    return this.derivatives;
  }

  /** Sets the stage d₀ + w₁ d₁ + w₂ d₂ + w₃ d₃, from the derivatives dₖ a time s into the step. */
  place(stage: Float64Array, s: number, w1: number, w2: number, w3: number): void {
    const { indices, derivatives: d } = this;
    const c1 = s + w1;
    const c2 = s ** 2 / 2 + w1 * s + w2;
    const c3 = s ** 3 / 6 + (w1 * s ** 2) / 2 + w2 * s + w3;
    const c4 = s ** 4 / 24 + (w1 * s ** 3) / 6 + (w2 * s ** 2) / 2 + w3 * s;
    for (let g = 0, at = 0; g < indices.length; g++, at += TERMS) {
      stage[indices[g]] = d[at] + c1 * d[at + 1] + c2 * d[at + 2] + c3 * d[at + 3] + c4 * d[at + 4];
    }
  }
}

/** What each side of a split body sees of the other, and the earlier levels that this takes. */
export class Ghosts {
  /** The fine points around the coarse ones, extrapolated. */
  readonly ofCoarse: GhostMotion = new GhostMotion();
  /** The coarse points around the fine ones, interpolated. */
  readonly ofFine: GhostMotion = new GhostMotion();
  private readonly lastForce: Float64Array;
  private lastVelocity: Float64Array;
  private olderVelocity: Float64Array;

  /** Levels are kept on the entries `kept`, which must hold every ghost that there will be. */
  constructor(
    private readonly body: Body,
    private readonly split: Split,
    private readonly order: 3 | 4,
    private readonly kept: Entries,
  ) {
    this.lastForce = body.vector();
    this.lastVelocity = body.vector();
    this.olderVelocity = body.vector();
  }

  /** Stores the present level, before the body leaves it. */
  remember(): void {
    [this.lastVelocity, this.olderVelocity] = [this.olderVelocity, this.lastVelocity];
    this.kept.copy(this.lastVelocity, this.body.velocity);
    this.kept.copy(this.lastForce, this.body.force);
  }

  /** Before the coarse step: completes {@link ofCoarse}, and notes the differences for {@link fit}. */
  extrapolate(dt: number): void {
    const { displacement: u, velocity: v, force, inverseMass } = this.body;
    const { lastForce, lastVelocity, olderVelocity } = this;
    const { coarse, fine } = this.split;
    const d = this.ofCoarse.cover(coarse.ghosts);
    for (let g = 0, at = 0; g < coarse.ghosts.length; g++, at += TERMS) {
      const i = coarse.ghosts[g];
      d[at] = u[i];
      d[at + 1] = v[i];
      d[at + 2] = inverseMass[i] * force[i];
      d[at + 3] = (inverseMass[i] * (force[i] - lastForce[i])) / dt;
    }
    const f = this.ofFine.cover(fine.ghosts);
    for (let g = 0, at = 0; g < fine.ghosts.length; g++, at += TERMS) {
      const i = fine.ghosts[g];
      f[at] = u[i];
      f[at + 1] = v[i];
      f[at + 3] = (v[i] - lastVelocity[i]) / dt;
      f[at + 4] = (lastVelocity[i] - olderVelocity[i]) / dt;
    }
  }

  /** After the coarse step: completes {@link ofFine}, whose polynomials end where that step did. */
  fit(dt: number): void {
    const { displacement: u } = this.body;
    const { indices, derivatives: d } = this.ofFine;
    const rows = DERIVATIVES[this.order];
    for (let g = 0, at = 0; g < indices.length; g++, at += TERMS) {
      const bend = (u[indices[g]] - d[at] - dt * d[at + 1]) / (dt * dt);
      const recent = d[at + 3];
      const earlier = d[at + 4];
      for (let k = 0, scale = 1; k < 3; k++, scale /= dt) {
        d[at + 2 + k] = scale * (rows[k][0] * bend + rows[k][1] * recent + rows[k][2] * earlier);
      }
    }
  }

  save(): State {
    return {
      lastForce: this.lastForce.slice(),
      lastVelocity: this.lastVelocity.slice(),
      olderVelocity: this.olderVelocity.slice(),
    };
  }

  restore(state: State): void {
    for (const key of ["lastForce", "lastVelocity", "olderVelocity"] as const)
      this[key].set(state[key] as Float64Array);
  }
}
