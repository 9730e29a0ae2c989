import { recordHistory, run, SolveError } from "@np/core";
import type { History, Observer, Runnable, Simulation, Snapshot, Solution } from "@np/core";
import { wholeField, type Case } from "./load.js";
import { fieldErrors, type FieldError } from "./results/errors.js";
import { Probes } from "./results/probes.js";

/** What a run came to. Only a completed one has probes and errors, and a failed one no diagnostics. */
export interface Summary {
  readonly model: string;
  readonly method: string;
  readonly status: "completed" | "failed" | "interrupted";
  /** Why it failed. */
  readonly error?: string;
  /** The last time that was reached. */
  readonly time: number;
  readonly steps: number;
  readonly points: number;
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly probes: Readonly<Record<string, number>>;
  readonly errors: Readonly<Record<string, FieldError>>;
  readonly warnings: readonly string[];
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

type Outcome = Pick<Summary, "status" | "diagnostics" | "warnings"> & { last?: Snapshot };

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
    this.probes = new Probes((mesh) => loaded.commonOn(mesh).probes ?? {});
  }

  async steady(solution: Solution): Promise<Outcome> {
    const { fields: wanted } = this.loaded;
    const fields = Object.entries(solution.fields).filter(
      ([name]) => wanted?.includes(name) ?? true,
    );
    await this.frame(() => ({ ...solution, fields: Object.fromEntries(fields) }));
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
    const { probes = {}, exact = {} } = loaded.commonOn(loaded.problem.mesh);
    const asked = Object.values(probes).map(({ field }) => field);
    const known = asked.length ? Object.keys(simulation.snapshot().fields) : [];
    const probed = [...new Set(asked.map((name) => wholeField(name, known)))];
    const probeColumns = (state: Runnable): Record<string, number> => {
      const values = probed.length ? Object.entries(this.probes.read(state.snapshot(probed))) : [];
      return Object.fromEntries(values.map(([name, value]) => [`probes.${name}`, value]));
    };
    const frames: Observer = async ({ time, steps, frame }) => {
      [this.time, this.steps] = [time, steps];
      if (frame) await this.frame(() => ({ ...simulation.snapshot(loaded.fields), time }));
    };
    const observers = [
      recordHistory(this.history, { extra: probeColumns }),
      frames,
      ...(options.observers ?? []),
    ];
    const { status } = await run(simulation, { ...time, observers, signal: options.signal });
    const measured = status !== "interrupted" && Object.keys({ ...probes, ...exact }).length > 0;
    return {
      status: status === "interrupted" ? status : "completed",
      diagnostics: simulation.diagnostics(),
      warnings: simulation.warnings,
      last: measured ? { ...simulation.snapshot(), time: this.time } : undefined,
    };
  }

  private async frame(snapshot: () => Snapshot): Promise<void> {
    const start = performance.now();
    await this.options.onFrame?.(snapshot());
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
  const { status, diagnostics, warnings, last } = outcome;
  const summary: Summary = {
    model,
    method,
    status,
    ...failure,
    time: running.time,
    steps: running.steps,
    points,
    diagnostics,
    probes: last ? running.probes.read(last) : {},
    errors: last ? fieldErrors(last, loaded.commonOn(last.mesh).exact ?? {}) : {},
    warnings: [...(problem.warnings ?? []), ...warnings],
    seconds: {
      setup: loaded.seconds,
      solve: (performance.now() - start) / 1000 - running.outputSeconds,
    },
  };
  return { summary, history: running.history };
}
