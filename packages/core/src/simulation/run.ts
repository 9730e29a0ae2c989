import {
  requireCount,
  requireKnownKeys,
  requirePositive,
  requireTolerance,
} from "../options/checks.js";
import { InputError, SolveError } from "../errors/errors.js";
import { formatNumber } from "../errors/format.js";
import type { Observer, Runnable, RunPosition } from "./api.js";
import { yieldIfDue } from "./yield.js";

/** Options of {@link run}. */
export interface RunOptions {
  /** Time to stop at. */
  end: number;
  /** Longest step. @defaultValue the simulation's suggestion, asked for before each step */
  step?: number;
  /** Without `step`, for solvers with error control: the relative error of one step. @defaultValue 1e-5 */
  tolerance?: number;
  /** Ends the run once the state, at its present rate, would change by less than this share over the whole run. */
  steady?: number;
  /** Frames fall exactly on the multiples of this time, and steps are shortened to meet them. */
  every?: number;
  /** Without `every`: about this many frames, on steps that they do not change. @defaultValue 20 */
  frames?: number;
  observers?: readonly Observer[];
  /** Asked after each step; true ends the run early, as at a steady state. */
  until?: (simulation: Runnable) => boolean;
  /** Ends the run after the current step. */
  signal?: AbortSignal;
  /** Goes on from an earlier run's position, to which the simulation has been restored. */
  from?: RunPosition;
}

/** How a run ended. A failed solve throws instead. */
export interface RunResult {
  /** `stopped` when it ended early for a `reason`, `interrupted` when the signal fired. */
  readonly status: "completed" | "stopped" | "interrupted";
  /** Why it stopped. */
  readonly reason?: string;
  readonly time: number;
  readonly steps: number;
}

/** The default of {@link RunOptions.tolerance}. */
export const STEP_TOLERANCE = 1e-5;
/** Relative slack, so that 0.3 / 0.1 is three steps and not four. */
const ROUNDING = 1e-9;
/** A step that still fails at a millionth of its length will not be saved by halving. */
const MAX_HALVINGS = 20;
/** The fewest steps that error control may take through data that change in time. */
const DRIVEN_STEPS = 100;

// prettier-ignore
const KEYS = ["end", "step", "tolerance", "steady", "every", "frames", "observers", "until", "signal", "from"] as const;

/** Number of equal steps, none longer than `step`, that make up `span`. */
export function stepsIn(span: number, step: number): number {
  return Math.max(1, Math.ceil((span / step) * (1 - ROUNDING)));
}

/** Checks the options of a run against a simulation, without taking a step. */
export function checkRun(simulation: Runnable, options: RunOptions): void {
  requireKnownKeys(options, KEYS);
  const { end, step, every, frames } = options;
  if (requirePositive(end, ["end"]) < simulation.time * (1 - ROUNDING)) {
    throw new InputError(`${end} has passed; give a time after ${simulation.time}`, ["end"]);
  }
  if (every !== undefined) requirePositive(every, ["every"]);
  if (frames !== undefined) requireCount(frames, ["frames"]);
  for (const key of ["tolerance", "steady"] as const) {
    if (options[key] === undefined) continue;
    requireTolerance(options[key], [key]);
    if (simulation.relativeRate === undefined)
      throw new InputError("this solver does not measure its steps; leave it out", [key]);
  }
  if (step !== undefined) {
    if (options.tolerance !== undefined)
      throw new InputError("has no effect on a fixed step; remove one of the two", ["tolerance"]);
    requirePositive(step, ["step"]);
    simulation.checkStep?.(step);
  }
}

/** The next time that a step must end on exactly. */
function nextStop(time: number, { end, every }: RunOptions): number {
  if (every === undefined) return end;
  const next = (Math.floor((time / every) * (1 + ROUNDING)) + 1) * every;
  // Rounding to 15 digits turns 3 × 0.1 into the 0.3 that was asked for.
  return next < end * (1 - ROUNDING) ? Number(next.toPrecision(15)) : end;
}

/** Tries a step. Returns the failure if a shorter step is worth trying. */
async function attempt(
  simulation: Runnable,
  dt: number,
  tolerance?: number,
): Promise<SolveError | undefined> {
  try {
    await simulation.step(dt, tolerance);
    return undefined;
  } catch (error) {
    if (error instanceof SolveError && error.retryable) return error;
    throw error;
  }
}

/** Why a run should end before its time, if it should. */
function reasonToStop(
  simulation: Runnable,
  { steady, until }: RunOptions,
  span: number,
): string | undefined {
  if (simulation.stopped) return simulation.stopped;
  if (steady && (simulation.relativeRate ?? Infinity) * span <= steady)
    return "the state is steady";
  return until?.(simulation) ? "the condition to stop holds" : undefined;
}

/**
 * Advances a simulation to `end`. The time up to each output is divided into equal steps; a step
 * that fails and can be retried is halved, and grows back afterwards.
 * @throws `SolveError` if a step cannot be taken. Observers have seen every state before it.
 */
export async function run(simulation: Runnable, options: RunOptions): Promise<RunResult> {
  checkRun(simulation, options);
  const { end, every, frames = 20, observers = [], signal, from } = options;
  const tolerance = options.step === undefined ? (options.tolerance ?? STEP_TOLERANCE) : undefined;
  const { start = simulation.time } = from ?? {};
  let { time = start, steps = 0, halvings = 0, reason } = from ?? {};
  // Steps that were planned towards another end no longer divide the time.
  let plan = from?.end === end ? from.plan : { stop: time, longest: 0, dt: 0, left: 0 };
  let status: RunResult["status"] | undefined;
  const share = (): number => (time >= end ? 1 : (time - start) / (end - start));
  const frameCount = (): number => Math.floor(share() * frames * (1 + ROUNDING));
  const position = (): RunPosition => ({ start, end, time, steps, plan, halvings, reason });
  const notify = async (frame: boolean): Promise<void> => {
    if (frame) await simulation.fetch?.();
    const event = { simulation, time, steps, progress: share(), frame, position: position() };
    for (const observer of observers) await observer(event);
  };

  const ceiling = simulation.driven ? (end - start) / DRIVEN_STEPS : Infinity;

  if (reason) status = "stopped";
  else if (time >= end * (1 - ROUNDING)) status = "completed";
  if (!from) await notify(true);
  if (signal?.aborted) status ??= "interrupted";
  while (!status) {
    const wanted = options.step ?? Math.min(ceiling, simulation.suggestedStep(tolerance));
    const longest = (wanted === Infinity ? (end - start) / frames : wanted) / 2 ** halvings;
    if (!(time + longest > time)) {
      const cause = "the solution may be blowing up, or its data may jump";
      throw new SolveError(`the step fell to ${formatNumber(longest)}; ${cause}`, { time });
    }
    if (plan.left === 0 || longest !== plan.longest) {
      const stop = nextStop(time, options);
      const left = stepsIn(stop - time, longest);
      plan = { stop, longest, dt: (stop - time) / left, left };
    }
    const failure = await attempt(simulation, plan.dt, tolerance);
    if (failure) {
      if (++halvings <= MAX_HALVINGS) continue;
      const cause = `${failure.reason}, even with the step halved ${MAX_HALVINGS} times`;
      throw new SolveError(cause, { time, residual: failure.residual });
    }
    // A solver with error control has learnt from the shorter step, and would be halved twice.
    halvings = tolerance && simulation.relativeRate !== undefined ? 0 : Math.max(0, halvings - 1);
    const framesBefore = frameCount();
    steps++;
    plan = { ...plan, left: plan.left - 1 };
    // Counting back from the stop gathers no rounding, but would lose a step that is tiny beside it.
    time = plan.left * ROUNDING > 1 ? time + plan.dt : plan.stop - plan.left * plan.dt;

    await yieldIfDue();
    if (options.until) await simulation.fetch?.();
    if (time >= end) status = "completed";
    else if ((reason = reasonToStop(simulation, options, end - start))) status = "stopped";
    const due = every === undefined ? frameCount() > framesBefore : plan.left === 0;
    await notify(due || status !== undefined);
    if (signal?.aborted) status ??= "interrupted";
  }
  await simulation.fetch?.();
  return { status, ...(reason && { reason }), time, steps };
}
