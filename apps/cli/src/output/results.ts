import type { Case, Summary } from "@np/cases";
import { formatNumber, scalarNames, type History, type Snapshot } from "@np/core";
import {
  vtuSeries,
  writeCheckpoint,
  writeCsv,
  writePvd,
  type Checkpoint,
  type Frame,
} from "@np/io";
import { Report } from "@np/plot";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateSync } from "node:zlib";
import { counted } from "../print.js";
import { CHECKPOINT, frameFile, ResultFolder } from "./folder.js";
import { preview } from "./preview.js";
import { writtenFrame } from "./written-frame.js";

/** The list of frames grows with each one, so it is written this often at most. */
const LIST_MILLISECONDS = 1000;

/** Computed values hardly repeat but in runs, and looking only for runs is several times faster. */
const deflate = (bytes: Uint8Array, level: number = 1): Uint8Array =>
  deflateSync(bytes, { level, strategy: constants.Z_RLE, chunkSize: 1 << 18 });

/** One line on how a run ended. */
export function headline(summary: Summary): string {
  const { model, method, status, reason, points, steps, time, seconds } = summary;
  const ending = reason ? `${status}, as ${reason}` : status;
  const work = time
    ? `${counted(steps, "step")} to t = ${formatNumber(time)}`
    : counted(steps, "iteration");
  const reach = steps ? `, ${work}` : "";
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
  private readonly folder: ResultFolder;
  private readonly frames: Frame[];
  private readonly report: Report;
  private readonly vtu = vtuSeries({ deflate });
  private listed = -Infinity;
  private last?: Snapshot;

  /** Makes room in the folder at `path`. A resumed case keeps the frames that its checkpoint knows. */
  constructor(
    path: string,
    private readonly loaded: Case,
  ) {
    const { problem, resumed } = loaded;
    this.frames = (resumed?.frames ?? []).map((time, k) => ({ time, file: frameFile(k) }));
    const keep = resumed && [CHECKPOINT, ...this.frames.map(({ file }) => file)];
    this.folder = new ResultFolder(path, { further: Object.keys(problem.attachments ?? {}), keep });
    this.report = new Report({ deflate, isosurface: problem.isosurface });
    if (resumed) this.listFrames();
    for (const { time, file } of this.frames) {
      this.last = writtenFrame(join(path, file), time, problem.mesh);
      this.report.add(this.last);
    }
  }

  addFrame(snapshot: Snapshot): void {
    const { time } = (this.last = snapshot);
    const file = frameFile(this.frames.length);
    this.folder.write(file, this.vtu(snapshot));
    this.frames.push({ time, file });
    if (performance.now() - this.listed >= LIST_MILLISECONDS) this.listFrames();
    this.report.add(snapshot);
  }

  async addCheckpoint(checkpoint: Checkpoint): Promise<void> {
    this.listFrames();
    this.folder.write(CHECKPOINT, await writeCheckpoint(checkpoint));
  }

  /** Writes everything but the frames. */
  finish(summary: Summary, history: History, about: { title: string; source: string }): void {
    const { folder, last, loaded } = this;
    this.listFrames();
    folder.write("summary.json", `${JSON.stringify(summary, null, 2)}\n`);
    folder.write("history.csv", writeCsv(history));
    const attachments = summary.status === "completed" ? loaded.problem.attachments : {};
    for (const [name, make] of Object.entries(attachments ?? {})) folder.write(name, make());
    // A finished iteration cannot be taken further, and its checkpoint may be large.
    if (!loaded.time && summary.status === "completed")
      rmSync(join(folder.path, CHECKPOINT), { force: true });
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
