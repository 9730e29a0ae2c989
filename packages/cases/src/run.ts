import { SolveError, type History } from "@np/core";
import { together } from "@np/core/ranks";
import type { Backend } from "./backend.js";
import { CaseRun, type Outcome, type RunCaseOptions } from "./case-run.js";
import type { Case } from "./load.js";
import { fieldErrors, type FieldError } from "./results/errors.js";
import { misfits, type Misfit } from "./results/measured.js";

/** What a run came to. Only a completed or stopped one has probes and errors, and a failed one no diagnostics. */
export interface Summary {
  readonly model: string;
  readonly method: string;
  /** What took the steps: `cpu`, or a backend of gpu.js. */
  readonly backend: Backend;
  /** Only if the body was split: over how many processes. */
  readonly ranks?: number;
  /** `stopped` is a result before the end time, such as a steady state, or one short of its tolerance. */
  readonly status: "completed" | "stopped" | "failed" | "interrupted";
  /** Why it stopped. */
  readonly reason?: string;
  /** Why it failed. */
  readonly error?: string;
  /** The last time that was reached. */
  readonly time: number;
  /** Steps, or iterations. */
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

function solve(running: CaseRun, { problem, time }: Case): Promise<Outcome> {
  if ("solve" in problem) return running.steady(problem.solve());
  if ("iteration" in problem) return running.iterative(problem.iteration);
  return running.transient(problem.simulation, time ?? { end: 0 });
}

/** A state can stay finite while its totals overflow. */
function requireFiniteTotals({ status, diagnostics }: Outcome): void {
  const [name, value] = Object.entries(diagnostics).find(([, v]) => !Number.isFinite(v)) ?? [];
  if (status !== "completed" || name === undefined) return;
  throw new SolveError(
    `${name} is ${value}; check the size of the case's numbers, or take units that bring them nearer 1`,
  );
}

/**
 * Runs a loaded case. A failed solve does not throw: it gives the status `failed`, and the history so far.
 * The ranks of a split case all get the whole body's summary and history, and end together.
 */
export async function runCase(
  loaded: Case,
  options: RunCaseOptions = {},
): Promise<{ summary: Summary; history: History }> {
  const { model, method, backend, points, problem, measured, communicator } = loaded;
  const running = new CaseRun(loaded, options);
  const { history } = running;
  let outcome: Omit<Outcome, "status"> & Pick<Summary, "status" | "error">;
  try {
    const solved = await together(communicator, () => solve(running, loaded));
    requireFiniteTotals(solved);
    outcome = solved;
  } catch (error) {
    if (!(error instanceof SolveError)) throw loaded.file.locate(error);
    const solver =
      "simulation" in problem
        ? problem.simulation
        : "iteration" in problem
          ? problem.iteration
          : undefined;
    outcome = {
      status: "failed",
      error: error.message,
      diagnostics: {},
      warnings: solver?.warnings ?? [],
    };
  }
  const { status, reason, error, diagnostics, warnings, last } = outcome;
  const seconds = { setup: loaded.seconds, solve: running.seconds };
  const summary: Summary = {
    model,
    method,
    backend,
    ...(communicator && { ranks: communicator.size }),
    status,
    ...(reason && { reason }),
    ...(error && { error }),
    time: running.time,
    steps: running.steps,
    points,
    diagnostics,
    probes: last ? running.probes.read(last) : {},
    errors: last ? fieldErrors(last, loaded.commonOn(last.mesh).exact ?? {}) : {},
    ...(last && Object.keys(measured).length > 0 && { misfits: misfits(history, loaded) }),
    warnings: running.warnings(warnings),
    seconds,
  };
  return { summary, history };
}
