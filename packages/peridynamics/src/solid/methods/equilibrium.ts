import { SolveError } from "@np/core";
import { maxNorm } from "@np/core/dense";
import { bounds } from "@np/core/mesh";
import type { Body } from "../body.js";
import { typicalSpacing } from "../bonds/build.js";

/** No point moves further in one iteration, in spacings, so that none passes through another. */
export const STRIDE = 0.2;
/** A line search ends when the slope has fallen to this share. */
const FLAT = 0.05;
const MAX_TRIALS = 20;

/**
 * Minimises the potential energy by preconditioned nonlinear conjugate gradients. It needs only force
 * sweeps, and is untroubled by loose fragments, which would make a stiffness matrix singular.
 */
export class Equilibrium {
  /** The largest load or reaction so far, as a 2-norm. */
  forceScale = 0;
  iterations = 0;
  readonly spacing: number;
  /** 1 on free entries and 0 on constrained ones. */
  private readonly free: Float64Array;
  /** The inverse of the stiffness's diagonal, on free entries. */
  private readonly compliance: Float64Array;
  private readonly direction: Float64Array;
  private readonly lastForce: Float64Array;
  /** Unbalanced force that rounding alone leaves. */
  private readonly noise: number;
  /** The diagonal of the body's bounding box. */
  private readonly extent: number;

  constructor(
    private readonly body: Body,
    private readonly maxIterations: number,
  ) {
    const { layout, bonds, inverseMass } = body;
    [this.free, this.compliance, this.direction, this.lastForce] = [0, 1, 2, 3].map(() =>
      body.vector(),
    );
    this.spacing = typicalSpacing(body.rules.domain);
    const [min, max] = bounds(body.rules.domain);
    this.extent = Math.hypot(...max.map((high, axis) => high - min[axis]));
    // The trace serves every axis: it is never zero, as a diagonal entry is across a thin sheet.
    const trace = new Float64Array(layout.slots);
    for (let axis = 0; axis < layout.dimension; axis++) {
      bonds.tally(this.direction, "stiffness", axis);
      layout.slotOf.forEach(
        (slot, point) => (trace[slot] += this.direction[layout.index(point, axis)]),
      );
    }
    const stiffest = maxNorm(trace);
    body.forEachEntry((index, slot) => {
      this.free[index] = +(inverseMass[index] > 0);
      this.compliance[index] = this.free[index] / (trace[slot] || stiffest);
    });
    this.noise = 1e-16 * stiffest * this.spacing * Math.sqrt(layout.size);
  }

  /** Moves the free points until the unbalanced force is within a share of the loads. Breaks no bond. */
  solve(t: number, tolerance: number): void {
    const { body, direction, lastForce, compliance, free } = this;
    const { all, force, displacement } = body;
    body.evaluate(force, displacement, t);
    const first = Math.sqrt(all.inner(force, force, free));
    const farthest = maxNorm(displacement) + 2 * this.extent;
    let [length, lastSquare] = [1, 0];
    for (let iteration = 0; ; iteration++, this.iterations++) {
      const residual = Math.sqrt(all.inner(force, force, free));
      // A rigid move ends with no load at all, and is measured against its start.
      const scale = Math.max(this.forceScale, this.applied(), 1e-3 * first);
      if (residual <= tolerance * scale + this.noise) break;
      const adrift = iteration % 64 === 0 && maxNorm(displacement) > farthest;
      if (adrift || iteration === this.maxIterations || !Number.isFinite(residual)) {
        const reason =
          `no equilibrium after ${iteration} iterations; support every loaded part, drive a breaking ` +
          "body by displacement rather than force, or raise maxIterations";
        throw new SolveError(reason, { time: t, residual: residual / scale });
      }
      // Polak-Ribière, restarted whenever it would not lead downhill.
      const square = all.inner(force, force, compliance);
      const beta = iteration
        ? Math.max(0, (square - all.inner(force, lastForce, compliance)) / lastSquare)
        : 0;
      all.combine(direction, null, beta ? [beta, direction] : null, compliance, [[1, force]]);
      if (all.inner(direction, force) < 0.1 * square)
        all.combine(direction, null, null, compliance, [[1, force]]);
      all.copy(lastForce, force);
      lastSquare = square;
      length = this.search(t, length);
    }
    this.forceScale = Math.max(this.forceScale, this.applied());
  }

  /** The 2-norm of the loads, the reactions and the obstacles' forces. */
  private applied(): number {
    const { force, constraints, loads, contact } = this.body;
    let square = 0;
    for (const index of constraints.indices) square += force[index] ** 2;
    for (const { forces } of loads) for (const part of forces) square += part ** 2;
    for (const obstacle of contact?.obstacles ?? []) square += Math.hypot(...obstacle.force) ** 2;
    return Math.sqrt(square);
  }

  /** Moves along the direction to where the force across it vanishes, and returns how far. */
  private search(t: number, guess: number): number {
    const { body, direction } = this;
    const { all, force, displacement } = body;
    const farthest = (STRIDE * this.spacing) / maxNorm(direction);
    const first = all.inner(direction, force);
    let low = { at: 0, pull: first };
    let high: typeof low | undefined;
    let here = 0;
    for (let trial = 0, next = Math.min(guess, farthest); trial < MAX_TRIALS; trial++) {
      all.combine(displacement, displacement, [next - here, direction]);
      body.evaluate(force, displacement, t);
      here = next;
      const reached = { at: here, pull: all.inner(direction, force) };
      if (Math.abs(reached.pull) <= FLAT * first || (reached.pull > 0 && here >= farthest)) break;
      const other = reached.pull > 0 ? (high ?? low) : low;
      if (reached.pull > 0) low = reached;
      else high = reached;
      const secant = here + (reached.pull * (here - other.at)) / (other.pull - reached.pull);
      // Contact bends the force, and then secants alone would creep up on the root from one side.
      if (high) next = trial % 3 === 2 ? (low.at + high.at) / 2 : secant;
      else next = Math.min(farthest, secant > here ? secant : 4 * here);
    }
    return here;
  }
}
