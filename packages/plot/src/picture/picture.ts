import { scalarField, type Snapshot } from "@np/core";
import { formatNumber, requireCount, requireKnownKeys } from "@np/core/options";
import { Camera } from "../body/camera.js";
import { bodyDrawer } from "../body/draw.js";
import { Canvas, INK, TITLE_HEIGHT } from "./canvas.js";
import { chart } from "./chart.js";
import { colourScale } from "./colours.js";
import { curveOf } from "./curve.js";
import { marks } from "./marks.js";
import { along } from "./ticks.js";

/** Options of {@link picture}. */
export interface PictureOptions {
  /** A field, or a component such as `displacement.y`. A vector shows its length. */
  field: string;
  /** Pixels along the longer side of the body. @defaultValue 800 */
  size?: number;
  /** What the coordinate of a 1D snapshot stands for. @defaultValue "x" */
  axis?: string;
  /** For 3D cells: shows the surface half-way up the field's range, not the outside. @defaultValue false */
  isosurface?: boolean;
}

function drawBody(snapshot: Snapshot, { field, isosurface }: PictureOptions, size: number): Canvas {
  const camera = new Camera(snapshot, size);
  const draw = bodyDrawer(snapshot, camera, isosurface);
  const { raster, values, range } = draw(scalarField(snapshot, field));
  const scale = colourScale(range);
  const tall = Math.max(camera.height, 240);
  const bar = marks(scale.range);
  const barLeft = Math.max(camera.width, 260) + 10;
  const canvas = new Canvas(barLeft + bar.width + 44, tall + TITLE_HEIGHT);
  const left = (barLeft - 10 - camera.width) >> 1;
  const top = TITLE_HEIGHT + ((tall - camera.height) >> 1);
  raster.shown.forEach((entry, pixel) => {
    if (entry < 0) return;
    const [x, y] = [left + (pixel % camera.width), top + Math.floor(pixel / camera.width)];
    canvas.blend(x, y, scale.colour(values[entry]));
    if (raster.light) canvas.blend(x, y, [0, 0, 0], 1 - raster.light[pixel] / 255);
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
  requireKnownKeys(options, ["field", "size", "axis", "isosurface"]);
  const { field, axis = "x" } = options;
  const size = requireCount(options.size ?? 800, ["size"], 100);
  const title = snapshot.time ? `${field} at t = ${formatNumber(snapshot.time)}` : field;
  if (snapshot.mesh.dimension === 1)
    return chart({ title, axis, series: [curveOf(snapshot, field)], size });
  const canvas = drawBody(snapshot, options, size);
  canvas.text(title, canvas.width / 2, TITLE_HEIGHT / 2, 0.5);
  return canvas.png();
}
