import type { State } from "../simulation/api.js";

/** An array smaller than this share of the largest is judged as if it had that size. */
const TRACE = 1e-3;

/**
 * The last few states of a run. How far a new state lies from the polynomial through them
 * estimates the error of its step, with no further solve (Milne's device).
 */
export class Trend {
  /** Earlier states, newest first, each with its arrays end to end. */
  private states: Float64Array[] = [];
  /** How long before the newest state each one was. */
  private ages: number[] = [];

  constructor(
    private readonly order: number,
    start: readonly Float64Array[],
  ) {
    this.push(start, 0);
  }

  /** Order in `dt` of what {@link error} returns now. It is lower until enough states are known. */
  get errorOrder(): number {
    return this.states.length;
  }

  /** Relative L2 error of a step of `dt` that led to `arrays`; 0 if their size has changed. */
  error(arrays: readonly Float64Array[], dt: number): number {
    const { states, ages } = this;
    if (totalLength(arrays) !== states[0].length) return 0;
    const weights = ages.map((age, k) =>
      ages.reduce((w, other, j) => (j === k ? w : (w * (dt + other)) / (other - age)), 1),
    );
    let first = 0;
    const squares = arrays.map((values) => {
      const sums = squaresOf(values, first, states, weights);
      first += values.length;
      return sums;
    });
    const floor = TRACE ** 2 * Math.max(...squares.map(({ size }) => size)) || Number.MIN_VALUE;
    const miss = Math.sqrt(
      Math.max(...squares.map(({ gap, size }) => gap / Math.max(size, floor))),
    );
    // The miss is the step's error plus the polynomial's, which grows with the time that it spans.
    const estimate = (miss * dt) / (dt + ages[ages.length - 1]);
    if (states.length > 1 || !Number.isFinite(estimate)) return estimate;
    // With one state the miss is the whole change, and a first-order error is half its square. From
    // a state of zeros that change is 100% however short the step, and tells nothing.
    return states[0].some((value) => value !== 0) ? estimate ** 2 / 2 : 0;
  }

  /** The largest change from the newest state to `arrays`, relative to their largest value. */
  change(arrays: readonly Float64Array[]): number {
    const [last] = this.states;
    if (totalLength(arrays) !== last.length) return Infinity;
    let change = 0;
    let size = Number.MIN_VALUE;
    let at = 0;
    for (const values of arrays) {
      for (let i = 0; i < values.length; i++, at++) {
        const step = Math.abs(values[i] - last[at]);
        const value = Math.abs(values[i]);
        if (step > change) change = step;
        if (value > size) size = value;
      }
    }
    return change / size;
  }

  /** Adds the state after a step of `dt`. One of another size, as after a merge, starts afresh. */
  push(arrays: readonly Float64Array[], dt: number): void {
    const length = totalLength(arrays);
    if (this.states[0]?.length !== length) [this.states, this.ages] = [[], []];
    const newest =
      (this.states.length > this.order ? this.states.pop() : undefined) ?? new Float64Array(length);
    let first = 0;
    for (const values of arrays) {
      newest.set(values, first);
      first += values.length;
    }
    this.states.unshift(newest);
    this.ages = [0, ...this.ages.map((age) => age + dt)].slice(0, this.states.length);
  }

  save(): State {
    const states = this.states.map((values, k) => [`trend.${k}`, values.slice()] as const);
    return { "trend.ages": Float64Array.from(this.ages), ...Object.fromEntries(states) };
  }

  restore(state: State): void {
    this.ages = [...(state["trend.ages"] as Float64Array)];
    this.states = this.ages.map((_, k) => (state[`trend.${k}`] as Float64Array).slice());
  }
}

/** The sums of squares of some values, and of their gap to a blend of states, which hold them from `first` on. */
function squaresOf(
  values: Float64Array,
  first: number,
  states: readonly Float64Array[],
  weights: readonly number[],
): { gap: number; size: number } {
  // The usual states are named, since a loop over so few would take most of the time.
  const [a, b = a, c = a, d = a] = states;
  const wa = weights[0];
  const wb = weights[1] ?? 0;
  const wc = weights[2] ?? 0;
  const wd = weights[3] ?? 0;
  let gap = 0;
  let size = 0;
  for (let i = 0, at = first; i < values.length; i++, at++) {
    let miss = values[i] - wa * a[at] - wb * b[at] - wc * c[at] - wd * d[at];
    for (let k = 4; k < weights.length; k++) miss -= weights[k] * states[k][at];
    gap += miss * miss;
    size += values[i] * values[i];
  }
  return { gap, size };
}

function totalLength(arrays: readonly Float64Array[]): number {
  return arrays.reduce((sum, { length }) => sum + length, 0);
}
