import { requirePositive } from "../options/checks.js";
import { InputError, SolveError } from "../errors/errors.js";
import { formatNumber } from "../errors/format.js";
import type { Simulation, Snapshot, State } from "../simulation/api.js";
import { STEP_TOLERANCE } from "../simulation/run.js";
import type { Scheme } from "./api.js";
import { Monitor } from "./monitor.js";
import { Trend } from "./trend.js";
import { Warnings } from "./warnings.js";

/** The next step aims a little below the tolerance, so that few are undone. */
const SAFETY = 0.85;
const [MOST_GROWTH, MOST_SHRINKING] = [2, 0.2];
/** A step is undone if its error is this many times the tolerance. */
const REFUSAL = 4;

type Store = Record<string, State[string]>;

/** Copies a state, into the arrays of an earlier copy where they fit. */
function copyState(store: Store, state: State): Store {
  for (const name in state) {
    const [value, kept] = [state[name], store[name]];
    if (typeof value === "number") store[name] = value;
    else if (typeof kept === "object" && kept.length === value.length) kept.set(value);
    else store[name] = value.slice();
  }
  return store;
}

/**
 * A simulation made of a {@link Scheme}. It undoes a failed step, chooses steps by their estimated
 * error, and checks the scheme's guarantees after every step.
 */
export class Stepper implements Simulation {
  time = 0;
  relativeRate = Infinity;
  readonly warnings: readonly string[];
  private readonly monitor: Monitor;
  private readonly trend: Trend;
  private readonly before: Store = {};
  private totals: Record<string, number>;
  /** The last step, its estimated error, and the order of that error in the step. */
  private readonly last = new Float64Array(3);

  /** @param notices Shared with the scheme, if that has warnings of its own. */
  constructor(
    private readonly scheme: Scheme,
    private readonly notices = new Warnings(),
  ) {
    this.warnings = notices.messages;
    this.totals = scheme.diagnostics();
    this.monitor = new Monitor(scheme.guarantees, this.totals, notices);
    this.trend = new Trend(scheme.order, scheme.watched());
  }

  get driven(): boolean {
    return this.scheme.driven ?? false;
  }

  get stopped(): string | undefined {
    return this.scheme.stopped?.();
  }

  step(dt: number, tolerance?: number): void {
    requirePositive(dt, ["step"]);
    const { scheme, trend, time } = this;
    copyState(this.before, scheme.state());
    let error: number;
    try {
      scheme.advance(dt, time);
      error = trend.error(scheme.watched(), dt);
      if (!Number.isFinite(error))
        throw new SolveError("the solution is no longer finite", { retryable: true });
      if (tolerance !== undefined && error > REFUSAL * tolerance) {
        const reason = `the error of a step stays above the tolerance ${formatNumber(tolerance)}`;
        throw new SolveError(reason, { residual: error, retryable: true });
      }
    } catch (failure) {
      scheme.load(this.before);
      // An option that was sound at the start has gone bad with time, and the run so far is worth keeping.
      if (failure instanceof InputError && time > 0)
        throw new SolveError(failure.message, { time });
      if (!(failure instanceof SolveError) || failure.time !== undefined) throw failure;
      const { reason, residual, retryable } = failure;
      throw new SolveError(reason, { time, residual, retryable });
    }
    this.last.set([dt, error, Math.max(2, trend.errorOrder)]);
    this.relativeRate = trend.change(scheme.watched()) / dt;
    trend.push(scheme.watched(), dt);
    this.time += dt;
    this.totals = scheme.diagnostics();
    this.monitor.check(this.totals, this.time);
  }

  suggestedStep(tolerance = STEP_TOLERANCE): number {
    const [dt, error, order] = this.last;
    const longest = this.scheme.longestStep?.(tolerance, this.time) ?? Infinity;
    if (dt === 0) return Math.min(longest, Math.sqrt(tolerance) * this.scheme.timeScale());
    const factor = SAFETY * (tolerance / error) ** (1 / order);
    return Math.min(longest, dt * Math.min(MOST_GROWTH, Math.max(MOST_SHRINKING, factor)));
  }

  checkStep(dt: number): void {
    this.scheme.checkStep?.(dt);
  }

  diagnostics(): Record<string, number> {
    return { ...this.totals, ...this.monitor.worst() };
  }

  snapshot(fields?: readonly string[]): Snapshot {
    return { ...this.scheme.snapshot(fields), time: this.time };
  }

  save(): State {
    const { time, relativeRate: rate, last, monitor } = this;
    const own = { time, "step.rate": rate, "step.last": last, "step.records": monitor.records };
    return {
      ...copyState({}, { ...this.scheme.state(), ...own }),
      ...this.trend.save(),
      "step.warnings": this.notices.save(),
    };
  }

  restore(state: State): void {
    this.scheme.load(state);
    this.trend.restore(state);
    this.notices.restore(state["step.warnings"] as Uint8Array);
    this.time = state.time as number;
    this.relativeRate = state["step.rate"] as number;
    this.last.set(state["step.last"] as Float64Array);
    this.monitor.records.set(state["step.records"] as Float64Array);
    this.totals = this.scheme.diagnostics();
  }
}

/**
 * The step at which a scheme of an order follows a process of this rate to about the tolerance. It is
 * for `longestStep`, where a disturbance grows that is still too small for error control to see.
 */
export function resolvingStep(rate: number, tolerance: number, order: number): number {
  return rate > 0 ? (2 * tolerance ** (1 / (order + 1))) / rate : Infinity;
}
