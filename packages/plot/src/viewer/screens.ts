import { colourScale, rangeOf, type ColourScale, type Range } from "../picture/colours.js";
import { tickLabels, ticks } from "../picture/ticks.js";
import type { BodyFrame, CurveFrame, ReportData } from "../report/data.js";
import { pixelLevels, unpack } from "../report/unpack.js";
import { chart } from "./charts.js";
import { element } from "./element.js";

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
export function bodyScreen(
  parent: HTMLElement,
  { frames, width, height, light }: ReportData,
): Screen {
  const canvas = element("canvas", { width, height });
  const bar = element("div", { className: "bar" });
  parent.append(element("div", { className: "body" }, element("div", {}, canvas), bar));
  const bodies = frames as readonly BodyFrame[];
  let latest = 0;
  return async (frame, field, scaledTo) => {
    const request = ++latest;
    const { layers, faces } = bodies[frame];
    const [levels, face] = await Promise.all([
      pixelLevels(bodies[frame], field),
      faces ? unpack(faces) : undefined,
    ]);
    if (request !== latest) return;
    const scale = colourScale(rangeOf(scaledTo.flatMap((k) => bodies[k].layers[field].range)));
    const [min, max] = layers[field].range;
    const colours = Array.from({ length: 256 }, (_, level) =>
      scale.colour(min + ((level - 1) / 254) * (max - min)),
    );
    const image = new ImageData(width, height);
    levels.forEach((level, pixel) => {
      if (level === 0) return;
      for (let k = 0; k < 3; k++)
        image.data[4 * pixel + k] = colours[level][k] * (face ? light[face[pixel]] : 1);
      image.data[4 * pixel + 3] = 255;
    });
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    showScale(bar, scale);
  };
}

/** A 1D field as a curve. */
export function curveScreen(parent: HTMLElement, { frames, axis }: ReportData): Screen {
  const curves = (frames as readonly CurveFrame[]).map((frame) => frame.curves);
  let range: Range = [0, 1];
  const plot = chart(parent.appendChild(element("div")), axis, ["value"], 400, () => range);
  return (frame, field, scaledTo) => {
    range = rangeOf(scaledTo.flatMap((k) => rangeOf(curves[k][field].y)));
    plot.setData([curves[frame][field].x, curves[frame][field].y]);
  };
}
