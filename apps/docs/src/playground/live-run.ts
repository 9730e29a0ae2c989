import { loadCase, runCase, type Case, type CaseFiles, type Progress } from "@np/cases";
import { headline, mainField, ResultFiles, tables } from "@np/cases/output";
import { scalarNames, type Snapshot } from "@np/core";
import { formatNumber } from "@np/core/options";
import { picture } from "@np/plot";
import { strToU8, zipSync } from "fflate";
import type { Draft, Fault, RunRequest, View } from "./messages.js";

const CASE_FILE = "case.yaml";
const PIXELS = 520;
/** Pictures come this often at most, and take no more than this share of the time. */
const [VIEW_MILLISECONDS, VIEW_SHARE] = [150, 0.25];

/** A page has no folders, so a file is found by its name alone. */
function byName(files: Draft["files"]): CaseFiles {
  return { read: (path) => files.get(path.replace(/.*\//, "")), list: () => [...files.keys()] };
}

/** One run of a case, which shows itself as it goes and keeps its files in memory. */
export class LiveRun {
  private readonly written = new Map<string, Uint8Array>();
  private readonly stopper = new AbortController();
  private gate?: { closed: Promise<void>; open(): void };
  private loaded?: Case;
  private latest: Omit<View, "kind" | "fields" | "field"> = {
    status: "Setting up",
    progress: 0,
    warnings: [],
    history: {},
  };
  private last?: Snapshot;
  private chosen?: string;
  private due = 0;
  private stepping = false;

  constructor(private readonly onView: (view: View) => void) {}

  /** Whether there is anything to download. */
  get hasResults(): boolean {
    return this.written.has("summary.json");
  }

  /** Returns why the solve failed, if it did. Bad input is thrown. */
  async run({ text, files, backend }: RunRequest): Promise<Fault | undefined> {
    const loaded = await loadCase(text, { name: CASE_FILE, files: byName(files), backend });
    this.loaded = loaded;
    const write = (name: string, contents: Uint8Array | string): void =>
      void this.written.set(name, typeof contents === "string" ? strToU8(contents) : contents);
    const results = new ResultFiles(loaded, { write });
    write(CASE_FILE, text);
    const { summary, history } = await runCase(loaded, {
      onFrame: (frame) => results.addFrame((this.last = frame)),
      onProgress: (progress) => this.reached(loaded, progress),
      signal: this.stopper.signal,
    });
    results.finish(summary, history, { title: loaded.model, source: text });
    const progress = summary.status === "completed" ? 1 : this.latest.progress;
    const { warnings } = summary;
    this.latest = {
      status: headline(summary),
      progress,
      warnings,
      history,
      numbers: tables(summary),
    };
    this.show();
    return summary.error === undefined ? undefined : { message: summary.error };
  }

  /** Sends a view now, of another field if one is named. */
  show(field: string | undefined = this.chosen): void {
    const { loaded } = this;
    const begun = performance.now();
    const snapshot = loaded && this.current(loaded);
    if (!loaded || !snapshot) return;
    this.chosen = field;
    const { problem } = loaded;
    const fields = scalarNames(snapshot);
    const diagnostics = Object.entries(this.latest.history).map(([name, values]) => [
      name,
      values.at(-1),
    ]);
    const shown =
      fields.find((name) => name === field) ??
      mainField(loaded, snapshot, Object.fromEntries(diagnostics));
    const options = {
      field: shown,
      size: PIXELS,
      axis: problem.axis,
      isosurface: problem.isosurface,
    };
    // A single point has only its history to show.
    const png = loaded.points > 1 ? picture(snapshot, options) : undefined;
    this.onView({ kind: "view", ...this.latest, fields, field: shown, picture: png });
    const now = performance.now();
    this.due = now + Math.max(VIEW_MILLISECONDS, (now - begun) * (1 / VIEW_SHARE - 1));
  }

  pause(): void {
    let open = (): void => undefined;
    this.gate ??= { closed: new Promise((resolve) => (open = resolve)), open: () => open() };
  }

  continue(): void {
    this.gate?.open();
    this.gate = undefined;
  }

  /** Returns whether the run is taking steps, and so will end with the present one. */
  stop(): boolean {
    this.stopper.abort();
    this.continue();
    return this.stepping;
  }

  /** The files that the command would have written. Frames and pictures are compressed already. */
  archive(): Uint8Array {
    return zipSync(Object.fromEntries(this.written), { level: 0 });
  }

  private current({ problem, fields }: Case): Snapshot | undefined {
    if (this.hasResults || "solve" in problem) return this.last;
    const snapshot =
      "iteration" in problem ? problem.iteration.solution() : problem.simulation.snapshot(fields);
    return problem.frame?.(snapshot) ?? snapshot;
  }

  private async reached(loaded: Case, reached: Progress): Promise<void> {
    const { time, steps, progress, history } = reached;
    const { problem, backend } = loaded;
    const count =
      time === undefined ? `Iteration ${steps}` : `t = ${formatNumber(time)}, step ${steps}`;
    const { gate } = this;
    this.stepping = true;
    const status = `${gate ? "Paused: " : ""}${count}, on ${backend}`;
    this.latest = {
      status,
      progress,
      warnings: [...loaded.warnings, ...reached.warnings],
      history,
    };
    if (gate && "simulation" in problem) await problem.simulation.fetch?.();
    if (gate || performance.now() >= this.due) this.show();
    await gate?.closed;
  }
}
