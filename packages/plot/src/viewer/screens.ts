import { element } from "@np/build/element";
import { colourScale, rangeOf, type ColourScale, type Range } from "../picture/colours.js";
import { tickLabels, ticks } from "../picture/ticks.js";
import type { BodyFrame, CurveFrame, ReportData } from "../report/data.js";
import { pixelLevels, unpack } from "../report/unpack.js";
import { chart } from "./charts.js";

/** Shows a field of one frame, on a scale that covers the given frames. */
export type Screen = (
  frame: number,
  field: string,
  scaledTo: readonly number[],
) => void | Promise<void>;

function showScale(bar: HTMLElement, { range: [min, max], colour }: ColourScale): void {
  const stops = Array.from(
    { length: 33 },
    (_, k) => `rgb(${colour(min + (k / 32) * (max - min)).join()})`,
  );
  bar.style.background = `linear-gradient(to top, ${stops.join()})`;
  const values = ticks([min, max]);
  const labels = tickLabels(values).map((text, k) => {
    const label = element("span", {}, text);
    label.style.bottom = `${(100 * (values[k] - min)) / (max - min)}%`;
    return label;
  });
  bar.replaceChildren(...labels);
}

/** A 2D or 3D body with its colour bar. */
export function bodyScreen(parent: HTMLElement, { frames }: ReportData): Screen {
  const bodies = frames as readonly BodyFrame[];
  // A moving mesh has a window for each frame, and the screen holds them all.
  const [left, right] = rangeOf(bodies.flatMap(({ window: [x, , wide] }) => [x, x + wide]));
  const [low, top] = rangeOf(bodies.flatMap(({ window: [, y, , tall] }) => [y, y - tall]));
  const zoom = Math.max(bodies[0].width, bodies[0].height) / Math.max(right - left, top - low);
  const canvas = element("canvas", {
    width: Math.round(zoom * (right - left)),
    height: Math.round(zoom * (top - low)),
  });
  const bar = element("div", { className: "bar" });
  parent.append(element("div", { className: "body" }, element("div", {}, canvas), bar));
  let latest = 0;
  return async (frame, field, scaledTo) => {
    const request = ++latest;
    const { layers, rasters, width, height, window } = bodies[frame];
    const packedLight = rasters[layers[field].raster].light;
    const [levels, light] = await Promise.all([
      pixelLevels(bodies[frame], field),
      packedLight ? unpack(packedLight) : undefined,
    ]);
    const scale = colourScale(rangeOf(scaledTo.flatMap((k) => bodies[k].layers[field].range)));
    const [min, max] = layers[field].range;
    const colours = Array.from({ length: 256 }, (_, level) =>
      scale.colour(min + ((level - 1) / 254) * (max - min)),
    );
    const image = new ImageData(width, height);
    levels.forEach((level, pixel) => {
      if (level === 0) return;
      for (let k = 0; k < 3; k++)
        image.data[4 * pixel + k] = colours[level][k] * (light ? light[pixel] / 255 : 1);
      image.data[4 * pixel + 3] = 255;
    });
    const bitmap = await createImageBitmap(image);
    const context = canvas.getContext("2d");
    if (request !== latest || !context) return;
    const [x, y, wide, tall] = window;
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(bitmap, zoom * (x - left), zoom * (top - y), zoom * wide, zoom * tall);
    showScale(bar, scale);
  };
}

/** A 1D field as a curve. */
export function curveScreen(parent: HTMLElement, { frames, axis }: ReportData): Screen {
  const curves = (frames as readonly CurveFrame[]).map((frame) => frame.curves);
  let [span, range]: Range[] = [
    [0, 1],
    [0, 1],
  ];
  const plot = chart(parent.appendChild(element("div")), axis, ["value"], 400, {
    x: () => span,
    y: () => range,
  });
  return (frame, field, scaledTo) => {
    span = rangeOf(scaledTo.flatMap((k) => rangeOf(curves[k][field].x)));
    range = rangeOf(scaledTo.flatMap((k) => rangeOf(curves[k][field].y)));
    plot.setData([curves[frame][field].x, curves[frame][field].y]);
  };
}
