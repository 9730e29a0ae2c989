import { recordHistory, run, SolveError } from "@np/core";
import type { History, Observer, Runnable, Simulation, Snapshot, Solution } from "@np/core";
import type { Case } from "./load.js";
import { fieldErrors, type FieldError } from "./results/errors.js";
import { misfits, type Misfit } from "./results/measured.js";
import { Probes } from "./results/probes.js";

/** What a run came to. Only a completed or stopped one has probes and errors, and a failed one no diagnostics. */
export interface Summary {
  readonly model: string;
  readonly method: string;
  /** `stopped` is a result before the end time, such as a steady state. */
  readonly status: "completed" | "stopped" | "failed" | "interrupted";
  /** Why it stopped. */
  readonly reason?: string;
  /** Why it failed. */
  readonly error?: string;
  /** The last time that was reached. */
  readonly time: number;
  readonly steps: number;
  readonly points: number;
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly probes: Readonly<Record<string, number>>;
  readonly errors: Readonly<Record<string, FieldError>>;
  /** Only if the case has measured points. */
  readonly misfits?: Readonly<Record<string, Misfit>>;
  readonly warnings: readonly string[];
  /** Wall-clock time. Neither includes frames, histories and probes. */
  readonly seconds: { readonly setup: number; readonly solve: number };
}

/** Options of {@link runCase}. */
export interface RunCaseOptions {
  /** Takes each frame, with the fields that the case asks for. */
  onFrame?(snapshot: Snapshot): void | Promise<void>;
  observers?: readonly Observer[];
  /** Ends the run after the current step. */
  signal?: AbortSignal;
}

/**
 * Rows of history. A row costs a pass over the points, as an explicit step does, so a large body
 * gets fewer. A solver without a time scale takes few, costly steps, and each may hold a peak.
 */
function historyRows(simulation: Simulation, points: number): number {
  if (simulation.suggestedStep() === Infinity) return 10_000;
  return Math.round(Math.min(1000, Math.max(200, 2e7 / points)));
}

type Outcome = Pick<Summary, "status" | "reason" | "diagnostics" | "warnings"> & {
  last?: Snapshot;
};

/** One run of a case. It keeps what it has gathered if the solve fails. */
class CaseRun {
  readonly history: History = {};
  readonly probes: Probes;
  time = 0;
  steps = 0;
  outputSeconds = 0;

  constructor(
    private readonly loaded: Case,
    private readonly options: RunCaseOptions,
  ) {
    this.probes = new Probes(
      (mesh) => loaded.commonOn(mesh).probes ?? {},
      loaded.problem.emptyOutside,
    );
  }

  async steady(solution: Solution): Promise<Outcome> {
    const { fields: wanted } = this.loaded;
    const fields = Object.entries(solution.fields).filter(
      ([name]) => wanted?.includes(name) ?? true,
    );
    await this.output(() =>
      this.options.onFrame?.({ ...solution, fields: Object.fromEntries(fields) }),
    );
    for (const [name, value] of Object.entries({ time: solution.time, ...solution.diagnostics }))
      this.history[name] = [value];
    return {
      status: "completed",
      diagnostics: solution.diagnostics,
      warnings: solution.warnings,
      last: solution,
    };
  }

  async transient(simulation: Simulation, time: NonNullable<Case["time"]>): Promise<Outcome> {
    const { loaded, options } = this;
    const { probes: probed, exact } = loaded.needs;
    const probeColumns = (state: Runnable): Record<string, number> => {
      const values = probed.length ? Object.entries(this.probes.read(state.snapshot(probed))) : [];
      return Object.fromEntries(values.map(([name, value]) => [`probes.${name}`, value]));
    };
    const rows = historyRows(simulation, loaded.points);
    const record = recordHistory(this.history, { rows, extra: probeColumns });
    const write: Observer = (event) =>
      this.output(async () => {
        const { time, steps, frame } = event;
        [this.time, this.steps] = [time, steps];
        await record(event);
        if (frame) await options.onFrame?.({ ...simulation.snapshot(loaded.fields), time });
      });
    const observers = [write, ...(options.observers ?? [])];
    const { status, reason } = await run(simulation, {
      ...time,
      observers,
      signal: options.signal,
    });
    const measured = status === "interrupted" ? [] : [...new Set([...probed, ...exact])];
    return {
      status,
      reason,
      diagnostics: simulation.diagnostics(),
      warnings: simulation.warnings,
      last: measured.length ? { ...simulation.snapshot(measured), time: this.time } : undefined,
    };
  }

  /** Keeps the time that output takes out of the solve's. */
  private async output(work: () => void | Promise<void>): Promise<void> {
    const start = performance.now();
    await work();
    this.outputSeconds += (performance.now() - start) / 1000;
  }
}

/** Runs a loaded case. A failed solve does not throw: it gives the status `failed`, and the history so far. */
export async function runCase(
  loaded: Case,
  options: RunCaseOptions = {},
): Promise<{ summary: Summary; history: History }> {
  const { model, method, points, problem, time } = loaded;
  const start = performance.now();
  const running = new CaseRun(loaded, options);
  let outcome: Outcome;
  let failure: { error?: string } = {};
  try {
    outcome = await ("solve" in problem
      ? running.steady(problem.solve())
      : running.transient(problem.simulation, time ?? { end: 0 }));
  } catch (error) {
    if (!(error instanceof SolveError)) throw loaded.file.locate(error);
    outcome = {
      status: "failed",
      diagnostics: {},
      warnings: "simulation" in problem ? problem.simulation.warnings : [],
    };
    failure = { error: error.message };
  }
  const { status, reason, diagnostics, warnings, last } = outcome;
  const summary: Summary = {
    model,
    method,
    status,
    ...(reason && { reason }),
    ...failure,
    time: running.time,
    steps: running.steps,
    points,
    diagnostics,
    probes: last ? running.probes.read(last) : {},
    errors: last ? fieldErrors(last, loaded.commonOn(last.mesh).exact ?? {}) : {},
    ...(last &&
      Object.keys(loaded.measured).length > 0 && { misfits: misfits(running.history, loaded) }),
    warnings: [...(problem.warnings ?? []), ...warnings],
    seconds: {
      setup: loaded.seconds,
      solve: (performance.now() - start) / 1000 - running.outputSeconds,
    },
  };
  return { summary, history: running.history };
}
