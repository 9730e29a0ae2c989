import { InputError } from "@np/core";
import { requireCount, requireKnownKeys } from "@np/core/options";
import { Canvas, INK, LETTER_WIDTH, LINE_HEIGHT, TITLE_HEIGHT } from "./canvas.js";
import { rangeOf, STROKES, type Colour } from "./colours.js";
import { logMarks, marks } from "./marks.js";
import { along, padded } from "./ticks.js";

/** One curve of a chart. Values that are not finite leave a gap. */
export interface Series {
  /** Its entry in the legend. */
  name?: string;
  x: readonly number[];
  y: readonly number[];
  /** @defaultValue "line" */
  style?: "line" | "dots" | "both";
}

/** Options of {@link chart}. */
export interface ChartOptions {
  title: string;
  /** What the abscissa stands for. */
  axis: string;
  /** Those that share a name share a colour. */
  series: readonly Series[];
  /** Makes both axes logarithmic. @defaultValue false */
  logarithmic?: boolean;
  /** Pixels along the abscissa. @defaultValue 800 */
  size?: number;
}

const GRID: Colour = [226, 229, 233];

/** A PNG of curves on common axes. */
export function chart(options: ChartOptions): Uint8Array {
  requireKnownKeys(options, ["title", "axis", "series", "logarithmic", "size"]);
  const { title, axis, logarithmic } = options;
  const size = requireCount(options.size ?? 800, ["size"], 100);
  const series = options.series.map((curve, k) => {
    if (curve.x.length !== curve.y.length)
      throw new InputError("give as many y as x", ["series", k]);
    return logarithmic
      ? { ...curve, x: curve.x.map(Math.log10), y: curve.y.map(Math.log10) }
      : curve;
  });
  const dotted = series.some(({ style = "line" }) => style !== "line");
  const xRange = padded(rangeOf(series.flatMap(({ x }) => x)), dotted ? 0.04 : 0);
  const yRange = padded(rangeOf(series.flatMap(({ y }) => y)), 0.05);
  const [xMarks, yMarks] = [xRange, yRange].map(logarithmic ? logMarks : marks);
  const names = [...new Set(series.flatMap(({ name }) => name ?? []))];
  const [left, top] = [yMarks.width + 24, TITLE_HEIGHT];
  const [right, bottom] = [left + size, top + Math.round(0.55 * size)];
  const legend = Math.max(0, ...names.map(({ length }) => 20 + LETTER_WIDTH * length));
  const canvas = new Canvas(right + 40 + legend, bottom + 50);
  const [column, row] = [along(xRange, left, right), along(yRange, bottom, top)];
  for (const [tick, label] of xMarks.labelled) {
    canvas.fill(Math.round(column(tick)), top, 1, bottom - top, GRID);
    canvas.text(label, column(tick), bottom + 14, 0.5);
  }
  for (const [tick, label] of yMarks.labelled) {
    canvas.fill(left, Math.round(row(tick)), right - left, 1, GRID);
    canvas.text(label, left - 8, row(tick), 1);
  }
  canvas.fill(left, bottom, right - left, 1, INK);
  canvas.text(axis, (left + right) / 2, bottom + 34, 0.5);
  canvas.text(title, (left + right) / 2, TITLE_HEIGHT / 2, 0.5);
  const stroke = (k: number): Colour => STROKES[k % STROKES.length];
  names.forEach((name, k) => {
    const y = top + (k + 0.5) * (LINE_HEIGHT + 4);
    canvas.line(right + 16, y, right + 36, y, stroke(k));
    canvas.text(name, right + 44, y);
  });
  series.forEach(({ name, x, y, style = "line" }, number) => {
    const colour = stroke(name === undefined ? number : names.indexOf(name));
    for (let k = 0; k < x.length; k++) {
      if (!Number.isFinite(x[k] + y[k])) continue;
      const [across, down] = [column(x[k]), row(y[k])];
      if (style !== "line") canvas.line(across, down, across, down, colour, 9);
      if (style !== "dots" && Number.isFinite(x[k - 1] + y[k - 1]))
        canvas.line(column(x[k - 1]), row(y[k - 1]), across, down, colour);
    }
  });
  return canvas.png();
}
