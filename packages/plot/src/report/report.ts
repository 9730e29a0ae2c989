import { scalarNames, type History, type Snapshot } from "@np/core";
import { formatNumber } from "@np/core/options";
import { viewer } from "../generated/viewer.js";
import { curveOf } from "../picture/curve.js";
import { BodyFrames } from "./body-frames.js";
import type { BodyFrame, CurveFrame, Measured, ReportData } from "./data.js";

/** How a {@link Report} draws and stores its frames. */
export interface FrameOptions {
  /** For 3D cells: shows the surface half-way up a field's range, not the outside. @defaultValue false */
  isosurface?: boolean;
  /** Compresses bytes into a zlib stream, as Node's `deflateSync` does. @defaultValue a portable one */
  deflate?: (bytes: Uint8Array) => Uint8Array;
}

/** What a report says besides its frames. All text is shown as text. */
export interface ReportOptions {
  title: string;
  /** A line under the title. */
  subtitle?: string;
  /** The field to show first. @defaultValue the first one */
  field?: string;
  /** What the coordinate of 1D frames stands for. @defaultValue "x" */
  axis?: string;
  /** Columns to chart against the first one. */
  history?: History;
  /** Points to draw on the charts, by the name of their column. */
  measured?: Readonly<Record<string, Measured>>;
  /** Shown as an alert above everything else. */
  error?: string;
  warnings?: readonly string[];
  /** Tables of named numbers, by heading. */
  tables?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** The case file or program behind the run. */
  source?: string;
}

/** Past either limit, every other frame is dropped, so that the page stays quick to open. */
const MAX_FRAMES = 100;
const MAX_BYTES = 24e6;

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

function table(heading: string, rows: Readonly<Record<string, number>>): string {
  const cells = Object.entries(rows).map(([name, value]) => {
    const shown = Number.isSafeInteger(value) ? String(value) : formatNumber(value, 6);
    return `<tr><th>${escape(name)}</th><td>${shown}</td></tr>`;
  });
  return cells.length ? `<h2>${escape(heading)}</h2><table>${cells.join("")}</table>` : "";
}

/** Gathers the frames of a run into one HTML page that plays them and needs no network. */
export class Report {
  private frames: { frame: BodyFrame | CurveFrame; bytes: number }[] = [];
  private fields: string[] = [];
  private readonly bodies: BodyFrames;
  private offered = 0;
  private stride = 1;
  /** The latest snapshot if it fell between two kept ones: the last frame is always shown. */
  private skipped?: Snapshot;

  constructor(options: FrameOptions = {}) {
    this.bodies = new BodyFrames(options.isosurface, options.deflate);
  }

  /** Adds a frame. The first one fixes the list of fields. */
  add(snapshot: Snapshot): void {
    if (this.offered === 0) this.fields = scalarNames(snapshot);
    this.skipped = this.offered++ % this.stride ? snapshot : undefined;
    if (this.skipped) return;
    const frame = this.render(snapshot);
    this.frames.push({ frame, bytes: JSON.stringify(frame).length });
    const bytes = this.frames.reduce((sum, kept) => sum + kept.bytes, 0);
    if ((this.frames.length > MAX_FRAMES || bytes > MAX_BYTES) && this.frames.length % 2) {
      this.frames = this.frames.filter((_, k) => k % 2 === 0);
      this.stride *= 2;
    }
  }

  /** The page, with the frames so far. */
  html({
    title,
    subtitle = "",
    field,
    axis = "x",
    history = {},
    measured = {},
    error,
    warnings = [],
    tables = {},
    source,
  }: ReportOptions): string {
    const { fields, skipped } = this;
    const data: ReportData = {
      field: fields.find((name) => name === field) ?? fields[0],
      axis,
      fields,
      frames: [
        ...this.frames.map(({ frame }) => frame),
        ...(skipped ? [this.render(skipped)] : []),
      ],
      measured,
      history,
    };
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${escape(title)}</title>
<style>${viewer.style}</style>
</head>
<body>
<h1>${escape(title)}</h1>
<p class="subtitle">${escape(subtitle)}</p>
${error ? `<p class="alert error" role="alert">${escape(error)}</p>` : ""}
${warnings.map((warning) => `<p class="alert">${escape(warning)}</p>`).join("\n")}
<main>
<section id="player"></section>
<aside>${Object.entries(tables)
      .map(([heading, rows]) => table(heading, rows))
      .join("")}</aside>
</main>
<section id="charts"></section>
${source ? `<details><summary>Case file</summary><pre>${escape(source)}</pre></details>` : ""}
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${viewer.script}</script>
</body>
</html>
`;
  }

  private render(snapshot: Snapshot): BodyFrame | CurveFrame {
    if (snapshot.mesh.dimension > 1) return this.bodies.render(snapshot, this.fields);
    const curves = this.fields.map((name) => [name, curveOf(snapshot, name)]);
    return { time: snapshot.time, curves: Object.fromEntries(curves) };
  }
}
