import { scalarNames, type History, type Snapshot } from "@np/core";
import type { PointSet } from "@np/core/points";
import { vtuSeries, writeCsv, writePvd, writePvtu, type Frame } from "@np/io";
import { Report } from "@np/plot";
import type { Case } from "../load.js";
import type { Summary } from "../run.js";
import { Overview } from "./overview.js";
import { preview } from "./preview.js";
import { headline, tables } from "./words.js";

/** The list of frames grows with each one, so it is written this often at most. */
const LIST_MILLISECONDS = 1000;

/** Where the files of a run go. */
export interface ResultSink {
  /** `name` is a path with forward slashes. A file may be written again. */
  write(name: string, contents: Uint8Array | string): void;
  /** Compresses bytes into a zlib stream. @defaultValue a portable one */
  deflate?(bytes: Uint8Array): Uint8Array;
}

/** The files of one frame. */
export interface FrameFiles {
  /** The one to open: a VTU, or the PVTU of a split run. */
  readonly whole: string;
  /** The VTU of each rank. Unless the run is split, that is the whole. */
  readonly pieces: readonly string[];
}

/** The files of a case's frame, counted from 0. */
export function frameFiles({ communicator }: Case, frame: number): FrameFiles {
  const name = `fields_${String(frame).padStart(4, "0")}`;
  if (!communicator) return { whole: `frames/${name}.vtu`, pieces: [`frames/${name}.vtu`] };
  const pieces = Array.from(
    { length: communicator.size },
    (_, rank) => `ranks/${rank}/${name}.vtu`,
  );
  return { whole: `frames/${name}.pvtu`, pieces };
}

/** The field that says most about a result: the model's choice, or else the first. */
export function mainField(
  { problem }: Case,
  snapshot: Snapshot,
  diagnostics: Summary["diagnostics"],
): string {
  const names = scalarNames(snapshot);
  const wanted = problem.highlight?.(diagnostics);
  return names.find((name) => name === wanted) ?? names[0];
}

/**
 * Writes the files of a run: frames as they come, and the rest at the end. In a split run all ranks make
 * the same calls; each writes its pieces of the frames, and rank 0 everything else.
 */
export class ResultFiles {
  private readonly frames: Frame[] = [];
  private readonly report: Report;
  private readonly vtu: (snapshot: Snapshot) => Uint8Array;
  private readonly rank: number;
  private readonly overview?: Overview;
  private listed = -Infinity;
  private last?: Snapshot;

  constructor(
    private readonly loaded: Case,
    private readonly sink: ResultSink,
  ) {
    const { deflate } = sink;
    this.report = new Report({ deflate, isosurface: loaded.problem.isosurface });
    this.vtu = vtuSeries({ deflate });
    this.rank = loaded.communicator?.rank ?? 0;
    this.overview = loaded.communicator && new Overview(loaded.problem.mesh as PointSet);
  }

  /** Writes the next frame. */
  addFrame(snapshot: Snapshot): void {
    const { whole, pieces } = frameFiles(this.loaded, this.frames.length);
    this.sink.write(pieces[this.rank], this.vtu(snapshot));
    // This hears from every rank, so no file names a piece that is yet to be written.
    this.addWrittenFrame(snapshot);
    if (this.overview && this.rank === 0)
      this.sink.write(
        whole,
        writePvtu(
          snapshot,
          pieces.map((piece) => `../${piece}`),
        ),
      );
    if (performance.now() - this.listed >= LIST_MILLISECONDS) this.listFrames();
  }

  /** Takes in the next frame, whose file is there already. */
  addWrittenFrame(snapshot: Snapshot): void {
    this.last = this.overview?.of(snapshot) ?? snapshot;
    const { whole: file } = frameFiles(this.loaded, this.frames.length);
    this.frames.push({ time: snapshot.time, file });
    if (this.rank === 0) this.report.add(this.last);
  }

  /** Brings the list of frames up to date. */
  listFrames(): void {
    if (this.rank === 0) this.sink.write("fields.pvd", writePvd(this.frames));
    this.listed = performance.now();
  }

  /** Writes everything but the frames. `source` is the case's text. */
  finish(summary: Summary, history: History, about: { title: string; source: string }): void {
    if (this.rank > 0) return;
    const { sink, last, loaded } = this;
    const { problem } = loaded;
    const { status, diagnostics, warnings, error } = summary;
    this.listFrames();
    sink.write("summary.json", `${JSON.stringify(summary, null, 2)}\n`);
    sink.write("history.csv", writeCsv(history));
    const attachments = status === "completed" ? problem.attachments : {};
    for (const [name, make] of Object.entries(attachments ?? {})) sink.write(name, make());
    const field = last && mainField(loaded, last, diagnostics);
    if (last && field) sink.write("preview.png", preview(loaded, last, field, history));
    const measured = Object.entries(loaded.measured).map(([name, points]) => [
      `probes.${name}`,
      points,
    ]);
    const page = {
      ...about,
      field,
      axis: problem.axis,
      measured: Object.fromEntries(measured),
      subtitle: headline(summary),
      tables: tables(summary),
      history,
      warnings,
      error,
    };
    sink.write("report.html", this.report.html(page));
  }
}
