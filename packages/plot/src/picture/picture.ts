import { formatNumber, InputError, requireCount, requireKnownKeys, scalarField } from "@np/core";
import type { Snapshot } from "@np/core";
import { Canvas, INK, LETTER_WIDTH } from "./canvas.js";
import { colourScale, rangeOf, ticks, type Colour, type Range } from "./colours.js";
import { curveOf, type Curve } from "./curve.js";
import { FACE_LIGHT, View } from "./view.js";

/** Options of {@link picture}. */
export interface PictureOptions {
  /** A field, or a component such as `displacement.y`. A vector shows its length. */
  field: string;
  /** Pixels along the longer side of the body. @defaultValue 800 */
  size?: number;
}

const TITLE_HEIGHT = 44;
const LABEL_WIDTH = 10 * LETTER_WIDTH;
const GRID: Colour = [226, 229, 233];
const LINE: Colour = [33, 102, 172];

/** The place of a value between two pixels. */
function along([min, max]: Range, first: number, last: number): (value: number) => number {
  return (value) => first + ((last - first) * (value - min)) / (max - min);
}

function padded([min, max]: Range, share: number): Range {
  const pad = share * (max - min) || (max > min ? 0 : Math.abs(max) || 1);
  return [min - pad, max + pad];
}

function drawCurve({ x, y }: Curve, size: number): Canvas {
  const canvas = new Canvas(size + LABEL_WIDTH + 50, Math.round(0.55 * size) + TITLE_HEIGHT + 50);
  const [left, right, top, bottom] = [
    LABEL_WIDTH + 10,
    canvas.width - 40,
    TITLE_HEIGHT,
    canvas.height - 50,
  ];
  const [xRange, yRange] = [padded(rangeOf(x), 0), padded(rangeOf(y), 0.05)];
  const [column, row] = [along(xRange, left, right), along(yRange, bottom, top)];
  for (const tick of ticks(xRange)) {
    canvas.fill(Math.round(column(tick)), top, 1, bottom - top, GRID);
    canvas.text(formatNumber(tick), column(tick), bottom + 14, 0.5);
  }
  for (const tick of ticks(yRange)) {
    canvas.fill(left, Math.round(row(tick)), right - left, 1, GRID);
    canvas.text(formatNumber(tick), left - 8, row(tick), 1);
  }
  canvas.fill(left, bottom, right - left, 1, INK);
  canvas.text("x", (left + right) / 2, bottom + 34, 0.5);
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
  const canvas = new Canvas(Math.max(view.width, 260) + LABEL_WIDTH + 50, tall + TITLE_HEIGHT);
  const top = TITLE_HEIGHT + ((tall - view.height) >> 1);
  points.forEach((point, pixel) => {
    if (point < 0) return;
    const [x, y] = [pixel % view.width, top + Math.floor(pixel / view.width)];
    canvas.blend(x, y, scale.colour(values[point]));
    if (faces) canvas.blend(x, y, [0, 0, 0], 1 - FACE_LIGHT[faces[pixel]]);
  });

  const barHeight = Math.min(360, tall - 40);
  const [barLeft, barTop] = [
    canvas.width - LABEL_WIDTH - 40,
    TITLE_HEIGHT + ((tall - barHeight) >> 1),
  ];
  const valueAt = along([0, barHeight - 1], scale.range[1], scale.range[0]);
  for (let y = 0; y < barHeight; y++)
    canvas.fill(barLeft, barTop + y, 18, 1, scale.colour(valueAt(y)));
  const row = along(scale.range, barTop + barHeight - 1, barTop);
  for (const tick of ticks(scale.range)) {
    canvas.fill(barLeft + 18, Math.round(row(tick)), 5, 1, INK);
    canvas.text(formatNumber(tick), barLeft + 28, row(tick));
  }
  return canvas;
}

/** A PNG of one field: a curve in 1D, and otherwise the displaced body with a colour bar. */
export function picture(snapshot: Snapshot, options: PictureOptions): Uint8Array {
  requireKnownKeys(options, ["field", "size"]);
  const { field } = options;
  const size = requireCount(options.size ?? 800, ["size"], 100);
  const canvas =
    snapshot.mesh.dimension === 1
      ? drawCurve(curveOf(snapshot, field), size)
      : drawBody(snapshot, field, size);
  const title = snapshot.time ? `${field} at t = ${formatNumber(snapshot.time)}` : field;
  canvas.text(title, canvas.width / 2, TITLE_HEIGHT / 2, 0.5);
  return canvas.png();
}
