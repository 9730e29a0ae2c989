import { recordHistory, run, SolveError } from "@np/core";
import { Ranks } from "@np/core/ranks";
import { appendRow, yieldIfDue } from "@np/core/stepping";
import type {
  History,
  Iteration,
  Observer,
  RunEvent,
  Runnable,
  Snapshot,
  Solution,
} from "@np/core";
import type { Checkpoint } from "@np/io";
import { takeCheckpoint } from "./checkpoint/resume.js";
import { Schedule } from "./checkpoint/schedule.js";
import type { Case } from "./load.js";
import { Probes } from "./results/probes.js";

/** Where a run stands. For an iteration, `steps` counts iterations and `time` is absent. */
export interface Progress {
  readonly time?: number;
  readonly steps: number;
  /** Share of the run that is done, from 0 to 1. */
  readonly progress: number;
  readonly warnings: readonly string[];
  /** The history so far. It keeps growing. */
  readonly history: History;
}

/** Options of {@link runCase}. */
export interface RunCaseOptions {
  /** Takes each frame, with the fields that the case asks for. */
  onFrame?(snapshot: Snapshot): void | Promise<void>;
  /** Told after every step, or batch of iterations. The run waits for it. */
  onProgress?(progress: Progress): void | Promise<void>;
  /** Takes a checkpoint when one is due, when the run is interrupted, and at its end time. */
  onCheckpoint?(checkpoint: Checkpoint): void | Promise<void>;
  /** Ends the run after the current step, on all ranks if it fires on one. */
  signal?: AbortSignal;
}

/** How a solve ended, with the fields that probes and errors are taken from. */
export interface Outcome {
  readonly status: "completed" | "stopped" | "interrupted";
  readonly reason?: string;
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
  readonly last?: Snapshot;
}

/**
 * Rows of history. A row costs a pass over the points, as an explicit step does, so a large body
 * gets fewer. A solver without a time scale takes few, costly steps, and each may hold a peak.
 */
function historyRows(simulation: Runnable, points: number): number {
  if (simulation.suggestedStep() === Infinity) return 10_000;
  return Math.round(Math.min(1000, Math.max(200, 2e7 / points)));
}

/** One run of a case. It keeps what it has gathered if the solve fails. */
export class CaseRun {
  readonly history: History;
  readonly probes: Probes;
  time: number;
  steps: number;
  private readonly frames: number[];
  private readonly start = performance.now();
  private outputMilliseconds = 0;

  constructor(
    private readonly loaded: Case,
    private readonly options: RunCaseOptions,
  ) {
    const { resumed, problem } = loaded;
    this.history = structuredClone(resumed?.history ?? {});
    this.frames = [...(resumed?.frames ?? [])];
    [this.time, this.steps] = [resumed?.position?.time ?? 0, resumed?.position?.steps ?? 0];
    this.probes = new Probes((mesh) => loaded.commonOn(mesh).probes ?? {}, problem.emptyOutside);
  }

  /** Spent on solving, in this sitting and those before it. */
  get seconds(): number {
    const now = (performance.now() - this.start - this.outputMilliseconds) / 1000;
    return now + (this.loaded.resumed?.seconds ?? 0);
  }

  /** The solver's warnings, after those of the case and of earlier sittings. */
  warnings(own: readonly string[]): string[] {
    const { warnings, resumed } = this.loaded;
    // A solver that does not save its warnings gives one again, with other figures.
    const wording = (warning: string): string => warning.replace(/[\d.e+-]*\d/g, "");
    const earlier = resumed?.warnings ?? [];
    const known = new Set(earlier.map(wording));
    const fresh = own.filter((warning) => !known.has(wording(warning)));
    return [...new Set([...warnings, ...earlier, ...fresh])];
  }

  async steady(solution: Solution, frames: Iterable<Snapshot> = [solution]): Promise<Outcome> {
    const { fields: wanted } = this.loaded;
    await this.output(async () => {
      for (const frame of frames) {
        const fields = Object.entries(frame.fields).filter(
          ([name]) => wanted?.includes(name) ?? true,
        );
        await this.frame({ ...frame, fields: Object.fromEntries(fields) });
      }
    });
    const { time, diagnostics, warnings } = solution;
    if (!this.steps)
      for (const [name, value] of Object.entries({ time, ...diagnostics }))
        this.history[name] = [value];
    return { status: "completed", diagnostics, warnings, last: solution };
  }

  async iterative(iteration: Iteration): Promise<Outcome> {
    const { history, options } = this;
    const schedule = new Schedule(this.loaded.checkpointEvery, iteration.iterations);
    this.steps = iteration.iterations;
    while (!iteration.done) {
      iteration.advance();
      const { iterations: steps, progress, warnings, done } = iteration;
      this.steps = steps;
      await this.output(async () => {
        appendRow(history, { iteration: steps, ...iteration.diagnostics() });
        await options.onProgress?.({ steps, progress, warnings, history });
        await yieldIfDue();
      });
      const interrupted = options.signal?.aborted && !done;
      if (interrupted || (schedule.reached(steps) && !done))
        await this.checkpoint(schedule, warnings);
      if (interrupted)
        return { status: "interrupted", diagnostics: iteration.diagnostics(), warnings };
    }
    const { stopped: reason } = iteration;
    const outcome = await this.steady(iteration.solution(), iteration.frames?.());
    return reason ? { ...outcome, status: "stopped", reason } : outcome;
  }

  async transient(simulation: Runnable, time: NonNullable<Case["time"]>): Promise<Outcome> {
    const { loaded, options, history } = this;
    const { probes: probed, exact } = loaded.needs;
    const from = loaded.resumed?.position;
    const extra = (state: Runnable): Record<string, number> => {
      const values = probed.length ? Object.entries(this.probes.read(state.snapshot(probed))) : [];
      return Object.fromEntries(values.map(([name, value]) => [`probes.${name}`, value]));
    };
    const rows = historyRows(simulation, loaded.points);
    const record = recordHistory(history, { rows, extra, after: from && from.time / time.end });
    const schedule = new Schedule(loaded.checkpointEvery, this.time);
    const ranks = new Ranks(loaded.problem.mesh);
    const agreedStop = new AbortController();
    let latest: RunEvent | undefined;
    const write = async (event: RunEvent): Promise<void> => {
      await record(event);
      if (event.frame) {
        const snapshot = { ...simulation.snapshot(loaded.fields), time: event.time };
        await this.frame(loaded.problem.frame?.(snapshot) ?? snapshot);
      }
    };
    const observer: Observer = async (event) => {
      // Waiting for a device is part of the solve, so it comes before the row that needs it.
      if (Math.floor(event.progress * rows) > Math.floor((latest?.progress ?? 0) * rows))
        await simulation.fetch?.();
      const { time, steps, progress, position } = (latest = event);
      [this.time, this.steps] = [time, steps];
      await this.output(async () => {
        await write(event);
        await options.onProgress?.({
          time,
          steps,
          progress,
          warnings: simulation.warnings,
          history,
        });
      });
      // Ranks hear a signal, and read the clock, at different steps.
      const [due, stop] = ranks.maxima(
        [schedule.reached(time), options.signal?.aborted].map((flag) => +!!flag),
      );
      if (stop) agreedStop.abort();
      if (!due || progress >= 1) return;
      await simulation.fetch?.();
      await this.checkpoint(schedule, simulation.warnings, position);
    };
    // It comes after the last checkpoint, since an unbroken run would not have it.
    const partingFrame = (): Promise<void> =>
      this.output(() => (latest && !latest.frame ? write({ ...latest, frame: true }) : undefined));

    const { status, reason } = await run(simulation, {
      ...time,
      from,
      observers: [observer],
      signal: loaded.communicator ? agreedStop.signal : options.signal,
    }).catch(async (error: unknown) => {
      // A solver that measures its steps has undone the failed one, so its state is still sound.
      if (error instanceof SolveError && simulation.relativeRate !== undefined)
        await partingFrame();
      throw error;
    });
    await this.checkpoint(schedule, simulation.warnings, latest?.position ?? from);
    await partingFrame();
    const measured = status === "interrupted" ? [] : [...new Set([...probed, ...exact])];
    const last = measured.length
      ? { ...simulation.snapshot(measured), time: this.time }
      : undefined;
    return {
      status,
      reason,
      diagnostics: simulation.diagnostics(),
      warnings: simulation.warnings,
      last,
    };
  }

  private async frame(snapshot: Snapshot): Promise<void> {
    await this.options.onFrame?.(snapshot);
    this.frames.push(snapshot.time);
  }

  private async checkpoint(
    schedule: Schedule,
    warnings: readonly string[],
    position?: RunEvent["position"],
  ): Promise<void> {
    const { loaded, options, frames, history, seconds } = this;
    const begun = performance.now();
    await this.output(async () => {
      const gathered = {
        position,
        frames: [...frames],
        history,
        warnings: this.warnings(warnings),
        seconds,
      };
      if (options.onCheckpoint) await options.onCheckpoint(await takeCheckpoint(loaded, gathered));
    });
    schedule.written(begun);
  }

  /** Keeps the time that output takes out of the solve's. */
  private async output(work: () => void | Promise<void>): Promise<void> {
    const start = performance.now();
    await work();
    this.outputMilliseconds += performance.now() - start;
  }
}
