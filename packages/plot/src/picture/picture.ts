import { formatNumber, InputError, requireCount, requireKnownKeys, scalarField } from "@np/core";
import type { Snapshot } from "@np/core";
import { Canvas, INK, LETTER_WIDTH } from "./canvas.js";
import { colourScale, rangeOf, type Colour, type Range } from "./colours.js";
import { curveOf, type Curve } from "./curve.js";
import { padded, tickLabels, ticks } from "./ticks.js";
import { FACE_LIGHT, View } from "./view.js";

/** Options of {@link picture}. */
export interface PictureOptions {
  /** A field, or a component such as `displacement.y`. A vector shows its length. */
  field: string;
  /** Pixels along the longer side of the body. @defaultValue 800 */
  size?: number;
  /** What the coordinate of a 1D snapshot stands for. @defaultValue "x" */
  axis?: string;
}

const TITLE_HEIGHT = 44;
const GRID: Colour = [226, 229, 233];
const LINE: Colour = [33, 102, 172];

/** The place of a value between two pixels. */
function along([min, max]: Range, first: number, last: number): (value: number) => number {
  return (value) => first + ((last - first) * (value - min)) / (max - min);
}

/** The ticks of a range with their labels, and the pixels that the longest label takes. */
function marks(range: Range): { labelled: [number, string][]; width: number } {
  const values = ticks(range);
  const labels = tickLabels(values);
  return {
    labelled: values.map((value, k) => [value, labels[k]]),
    width: LETTER_WIDTH * Math.max(6, ...labels.map(({ length }) => length)),
  };
}

function drawCurve({ x, y }: Curve, size: number, axis: string): Canvas {
  const [xRange, yRange] = [padded(rangeOf(x), 0), padded(rangeOf(y), 0.05)];
  const [xMarks, yMarks] = [marks(xRange), marks(yRange)];
  const [left, top] = [yMarks.width + 24, TITLE_HEIGHT];
  const [right, bottom] = [left + size, top + Math.round(0.55 * size)];
  const canvas = new Canvas(right + 40, bottom + 50);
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
  for (let k = 1; k < x.length; k++) {
    if (Number.isFinite(y[k - 1] + y[k]))
      canvas.line(column(x[k - 1]), row(y[k - 1]), column(x[k]), row(y[k]), LINE);
  }
  return canvas;
}

/** The values on a 2D or 3D snapshot's points. */
export function pointValues(snapshot: Snapshot, name: string): Float64Array {
  const { location, values } = scalarField(snapshot, name);
  if (location === "point") return values;
  throw new InputError(
    `"${name}" lives on cells, and only values on points are drawn; view it in ParaView`,
  );
}

function drawBody(snapshot: Snapshot, name: string, size: number): Canvas {
  const values = pointValues(snapshot, name);
  const scale = colourScale(rangeOf(values));
  const view = new View(snapshot, size);
  const { points, faces } = view.draw(snapshot);
  const tall = Math.max(view.height, 240);
  const bar = marks(scale.range);
  const barLeft = Math.max(view.width, 260) + 10;
  const canvas = new Canvas(barLeft + bar.width + 44, tall + TITLE_HEIGHT);
  const left = (barLeft - 10 - view.width) >> 1;
  const top = TITLE_HEIGHT + ((tall - view.height) >> 1);
  points.forEach((point, pixel) => {
    if (point < 0) return;
    const [x, y] = [left + (pixel % view.width), top + Math.floor(pixel / view.width)];
    canvas.blend(x, y, scale.colour(values[point]));
    if (faces) canvas.blend(x, y, [0, 0, 0], 1 - FACE_LIGHT[faces[pixel]]);
  });

  const barHeight = Math.min(360, tall - 40);
  const barTop = TITLE_HEIGHT + ((tall - barHeight) >> 1);
  const valueAt = along([0, barHeight - 1], scale.range[1], scale.range[0]);
  for (let y = 0; y < barHeight; y++)
    canvas.fill(barLeft, barTop + y, 18, 1, scale.colour(valueAt(y)));
  const row = along(scale.range, barTop + barHeight - 1, barTop);
  for (const [tick, label] of bar.labelled) {
    canvas.fill(barLeft + 18, Math.round(row(tick)), 5, 1, INK);
    canvas.text(label, barLeft + 28, row(tick));
  }
  return canvas;
}

/** A PNG of one field: a curve in 1D, and otherwise the displaced body with a colour bar. */
export function picture(snapshot: Snapshot, options: PictureOptions): Uint8Array {
  requireKnownKeys(options, ["field", "size", "axis"]);
  const { field, axis = "x" } = options;
  const size = requireCount(options.size ?? 800, ["size"], 100);
  const canvas =
    snapshot.mesh.dimension === 1
      ? drawCurve(curveOf(snapshot, field), size, axis)
      : drawBody(snapshot, field, size);
  const title = snapshot.time ? `${field} at t = ${formatNumber(snapshot.time)}` : field;
  canvas.text(title, canvas.width / 2, TITLE_HEIGHT / 2, 0.5);
  return canvas.png();
}
