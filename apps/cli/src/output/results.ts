import type { Case, Summary } from "@np/cases";
import { formatNumber, scalarNames, type History, type Snapshot } from "@np/core";
import { vtuSeries, writeCsv, writePvd, type Frame } from "@np/io";
import { Report } from "@np/plot";
import { constants, deflateSync } from "node:zlib";
import { counted } from "../print.js";
import type { ResultFolder } from "./folder.js";
import { preview } from "./preview.js";

/** The list of frames grows with each one, so it is written this often at most. */
const LIST_MILLISECONDS = 1000;

/** Computed values hardly repeat but in runs, and looking only for runs is several times faster. */
const deflate = (bytes: Uint8Array, level: number = 1): Uint8Array =>
  deflateSync(bytes, { level, strategy: constants.Z_RLE, chunkSize: 1 << 18 });

/** One line on how a run ended. */
export function headline(summary: Summary): string {
  const { model, method, status, reason, points, steps, time, seconds } = summary;
  const ending = reason ? `${status}, as ${reason}` : status;
  const reach = steps ? `, ${counted(steps, "step")} to t = ${formatNumber(time)}` : "";
  const taken = formatNumber(seconds.setup + seconds.solve, 2);
  return `${model} (${method}) ${ending}: ${points} points${reach}, ${taken} s`;
}

/** The summary's numbers, by heading. */
export function tables({
  probes,
  errors,
  misfits = {},
  diagnostics,
}: Summary): Record<string, Record<string, number>> {
  const norms = Object.entries(errors).flatMap(([name, { l2, max }]) => [
    [`${name} L2 error`, l2],
    [`${name} max error`, max],
  ]);
  const gaps = Object.entries(misfits).map(([name, { rms }]) => [`${name} misfit (rms)`, rms]);
  return {
    Probes: probes,
    Errors: Object.fromEntries([...norms, ...gaps]),
    Diagnostics: diagnostics,
  };
}

/** Writes the files of a run: frames as they come, and the rest at the end. */
export class Results {
  private readonly frames: Frame[] = [];
  private readonly report: Report;
  private readonly vtu = vtuSeries({ deflate });
  private listed = -Infinity;
  private last?: Snapshot;

  constructor(
    private readonly folder: ResultFolder,
    private readonly loaded: Case,
  ) {
    this.report = new Report({ deflate, isosurface: loaded.problem.isosurface });
  }

  addFrame(snapshot: Snapshot): void {
    const { time } = (this.last = snapshot);
    const file = `frames/fields_${String(this.frames.length).padStart(4, "0")}.vtu` as const;
    this.folder.write(file, this.vtu(snapshot));
    this.frames.push({ time, file });
    if (performance.now() - this.listed >= LIST_MILLISECONDS) this.listFrames();
    this.report.add(snapshot);
  }

  /** Writes everything but the frames. */
  finish(summary: Summary, history: History, about: { title: string; source: string }): void {
    const { folder, last, loaded } = this;
    this.listFrames();
    folder.write("summary.json", `${JSON.stringify(summary, null, 2)}\n`);
    folder.write("history.csv", writeCsv(history));
    const shown = last ? scalarNames(last) : [];
    const wanted = loaded.problem.highlight?.(summary.diagnostics);
    const field = shown.find((name) => name === wanted) ?? shown[0];
    if (last) folder.write("preview.png", preview(loaded, last, field, history));
    const { warnings, error } = summary;
    const page = {
      ...about,
      field,
      axis: loaded.problem.axis,
      measured: Object.fromEntries(
        Object.entries(loaded.measured).map(([name, points]) => [`probes.${name}`, points]),
      ),
      subtitle: headline(summary),
      tables: tables(summary),
      history,
      warnings,
      error,
    };
    folder.write("report.html", this.report.html(page));
  }

  private listFrames(): void {
    this.folder.write("fields.pvd", writePvd(this.frames));
    this.listed = performance.now();
  }
}
