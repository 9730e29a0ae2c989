import { SolveError, type State } from "@np/core";
import { integral, restoreMass } from "../grid/mass.js";

/** A density that takes backward Euler steps. */
export interface FirstOrderFlow {
  readonly density: Float64Array;
  readonly volumes: Float64Array;
  /** Whether the energy ought to fall. */
  readonly dissipates: boolean;
  /** Steps the density. What the step would take from the old state, it takes from a `forecast`. */
  eulerStep(dt: number, time: number, forecast?: Float64Array): void;
  /** Brings all that follows from the density up to date with it. */
  refresh(): void;
  energy(): number;
}

/** Extrapolation leaves a value at least this share of itself. */
const KEPT = 0.1;
/** A step this many times the last one has nothing to learn from the past. */
const FRESH_START = 5;

/** The weights with which the polynomial through values that lie `spans` back reaches the present. */
function lagrange(spans: readonly number[]): number[] {
  return spans.map((own, k) =>
    spans.reduce((weight, span, j) => (j === k ? weight : (weight * span) / (span - own)), 1),
  );
}

/**
 * Backward differences of order 2 or 3, with the guarantees of backward Euler. Such a step is a
 * shorter Euler step from a blend of past states, and the blend is kept positive. If that step fails
 * or raises the energy, a plain one takes its place.
 */
export class Multistep {
  /** Earlier states end to end, newest first. */
  private readonly past: Float64Array;
  /** How long before the present each was; 0 where there is none yet. */
  private readonly ages: Float64Array;
  private readonly present: Float64Array;
  private readonly forecast: Float64Array;

  constructor(
    private readonly flow: FirstOrderFlow,
    private readonly order: number,
  ) {
    const size = flow.density.length;
    this.past = new Float64Array(order * size);
    this.ages = new Float64Array(order);
    [this.present, this.forecast] = [0, 1].map(() => new Float64Array(size));
  }

  advance(dt: number, time: number): void {
    const { flow, past, ages, present } = this;
    present.set(flow.density);
    if (dt > FRESH_START * ages[0]) ages.fill(0);
    if (ages[0] === 0) flow.eulerStep(dt, time);
    else if (!this.attempt(dt, time)) {
      flow.density.set(present);
      flow.refresh();
      flow.eulerStep(dt, time);
    }
    past.copyWithin(present.length, 0).set(present);
    for (let k = ages.length - 1; k > 0; k--) ages[k] = ages[k - 1] && ages[k - 1] + dt;
    ages[0] = dt;
  }

  state(): State {
    return { past: this.past, ages: this.ages };
  }

  load(state: State): void {
    this.past.set(state.past as Float64Array);
    this.ages.set(state.ages as Float64Array);
  }

  private attempt(dt: number, time: number): boolean {
    const { flow, forecast } = this;
    const before = flow.dissipates ? flow.energy() : 0;
    const known = [dt, ...this.ages.filter((age) => age > 0).map((age) => age + dt)];
    const spans = known.slice(0, this.order);
    const shorter = 1 / spans.reduce((sum, span) => sum + 1 / span, 0);
    this.blend(forecast, lagrange(known));
    this.blend(
      flow.density,
      lagrange(spans).map((weight, k) => (weight * shorter) / spans[k]),
    );
    try {
      flow.eulerStep(shorter, time + dt - shorter, forecast);
    } catch (failure) {
      if (failure instanceof SolveError) return false;
      throw failure;
    }
    return !flow.dissipates || flow.energy() <= before + 1e-14 * Math.abs(before);
  }

  /** Weighs the present and the past states. The weights add up to 1. */
  private blend(out: Float64Array, weights: readonly number[]): void {
    const { past, present } = this;
    const { volumes } = this.flow;
    const size = present.length;
    const first = weights[1];
    const second = weights[2] ?? 0;
    const third = weights[3] ?? 0;
    const oldest = (this.order - 1) * size;
    let added = 0;
    for (let i = 0; i < size; i++) {
      const now = present[i];
      const change =
        first * (past[i] - now) +
        second * (past[size + i] - now) +
        third * (past[oldest + i] - now);
      const shortfall = now < 0 ? 0 : (KEPT - 1) * now - change;
      out[i] = shortfall > 0 ? KEPT * now : now + change;
      if (shortfall > 0) added += volumes[i] * shortfall;
    }
    if (added > 0) restoreMass(out, volumes, integral(volumes, out) - added);
  }
}
