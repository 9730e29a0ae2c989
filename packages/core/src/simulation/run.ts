import { requireCount, requireKnownKeys, requirePositive } from "../errors/checks.js";
import { InputError, SolveError } from "../errors/errors.js";
import type { Observer, Runnable } from "./api.js";

/** Options of {@link run}. */
export interface RunOptions {
  /** Time to stop at. */
  end: number;
  /** Longest step. @defaultValue the simulation's suggestion, asked for before each step */
  step?: number;
  /** Frames fall exactly on the multiples of this time, and steps are shortened to meet them. */
  every?: number;
  /** Without `every`: about this many frames, on steps that they do not change. @defaultValue 20 */
  frames?: number;
  observers?: readonly Observer[];
  /** Asked after each step; true ends the run early, as at a steady state. */
  until?: (simulation: Runnable) => boolean;
  /** Ends the run after the current step. */
  signal?: AbortSignal;
}

/** How a run ended. A failed solve throws instead. */
export interface RunResult {
  /** `stopped` when `until` held, `interrupted` when the signal fired. */
  readonly status: "completed" | "stopped" | "interrupted";
  readonly time: number;
  readonly steps: number;
}

/** Relative slack, so that 0.3 / 0.1 is three steps and not four. */
const ROUNDING = 1e-9;
/** A step that still fails at a millionth of its length will not be saved by halving. */
const MAX_HALVINGS = 20;
/** Signals and messages only arrive when the event loop turns. */
const YIELD_MILLISECONDS = 100;

/** Number of equal steps, none longer than `step`, that make up `span`. */
export function stepsIn(span: number, step: number): number {
  return Math.max(1, Math.ceil((span / step) * (1 - ROUNDING)));
}

/** Checks the options of a run against a simulation, without taking a step. */
export function checkRun(simulation: Runnable, options: RunOptions): void {
  requireKnownKeys(options, ["end", "step", "every", "frames", "observers", "until", "signal"]);
  const { end, step, every, frames } = options;
  if (requirePositive(end, ["end"]) < simulation.time * (1 - ROUNDING)) {
    throw new InputError(`${end} has passed; give a time after ${simulation.time}`, ["end"]);
  }
  if (every !== undefined) requirePositive(every, ["every"]);
  if (frames !== undefined) requireCount(frames, ["frames"]);
  if (step !== undefined) {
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
async function attempt(simulation: Runnable, dt: number): Promise<SolveError | undefined> {
  try {
    await simulation.step(dt);
    return undefined;
  } catch (error) {
    if (error instanceof SolveError && error.retryable) return error;
    throw error;
  }
}

/**
 * Advances a simulation to `end`. The time up to each output is divided into equal steps; a step
 * that fails and can be retried is halved, and grows back afterwards.
 * @throws `SolveError` if a step cannot be taken. Observers have seen every state before it.
 */
export async function run(simulation: Runnable, options: RunOptions): Promise<RunResult> {
  checkRun(simulation, options);
  const { end, every, frames = 20, observers = [], until, signal } = options;
  const start = simulation.time;
  let time = start;
  let steps = 0;
  let status: RunResult["status"] | undefined;
  const share = (): number => (time >= end ? 1 : (time - start) / (end - start));
  const notify = async (frame: boolean): Promise<void> => {
    const event = { simulation, time, steps, progress: share(), frame };
    for (const observer of observers) await observer(event);
  };

  if (start >= end * (1 - ROUNDING)) status = "completed";
  await notify(true);
  if (signal?.aborted) status ??= "interrupted";
  let plan = { stop: start, longest: 0, dt: 0, left: 0 };
  let halvings = 0;
  let lastFrame = 0;
  let lastYield = performance.now();
  while (!status) {
    const wanted = options.step ?? simulation.suggestedStep();
    const longest = (wanted === Infinity ? (end - start) / frames : wanted) / 2 ** halvings;
    if (!(time + longest > time)) throw new SolveError(`the step fell to ${longest}`, { time });
    if (plan.left === 0 || longest !== plan.longest) {
      const stop = nextStop(time, options);
      const left = stepsIn(stop - time, longest);
      plan = { stop, longest, dt: (stop - time) / left, left };
    }
    const failure = await attempt(simulation, plan.dt);
    if (failure) {
      if (++halvings <= MAX_HALVINGS) continue;
      const reason = `${failure.reason}, even with the step halved ${MAX_HALVINGS} times`;
      throw new SolveError(reason, { time, residual: failure.residual });
    }
    halvings = Math.max(0, halvings - 1);
    steps++;
    time = plan.stop - --plan.left * plan.dt;

    if (performance.now() - lastYield > YIELD_MILLISECONDS) {
      await new Promise((resume) => setTimeout(resume));
      lastYield = performance.now();
    }
    if (time >= end) status = "completed";
    else if (signal?.aborted) status = "interrupted";
    else if (until?.(simulation)) status = "stopped";
    const frame = Math.floor(share() * frames * (1 + ROUNDING));
    const due = every === undefined ? frame > lastFrame : plan.left === 0;
    lastFrame = frame;
    await notify(due || status !== undefined);
  }
  return { status, time, steps };
}
