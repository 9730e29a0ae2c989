import { interpolateRdBu, interpolateViridis } from "d3-scale-chromatic";

/** Red, green and blue from 0 to 255. */
export type Colour = readonly [number, number, number];

/** Colours that tell the curves of a chart apart. */
// prettier-ignore
export const STROKES: readonly Colour[] = [
  [33, 102, 172], [214, 96, 77], [27, 158, 119], [123, 50, 148], [230, 171, 2], [102, 102, 102],
];

/** The lowest and the highest of some values. */
export type Range = readonly [min: number, max: number];

/** The range of the finite values; [0, 0] if there are none. */
export function rangeOf(values: ArrayLike<number>): Range {
  let [min, max] = [Infinity, -Infinity];
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? [min, max] : [0, 0];
}

/** 256 colours, evenly spread over a range. */
export interface ColourScale {
  readonly range: Range;
  colour(value: number): Colour;
}

function palette(interpolate: (share: number) => string): Colour[] {
  return Array.from({ length: 256 }, (_, k) => {
    const text = interpolate(k / 255);
    const [r, g, b] = text.startsWith("#")
      ? [1, 3, 5].map((at) => parseInt(text.slice(at, at + 2), 16))
      : (text.match(/\d+/g) ?? []).map(Number);
    return [r, g, b];
  });
}

/** Blue to red about zero for values of both signs, and viridis for the rest. */
export function colourScale([low, high]: Range): ColourScale {
  const reach = Math.max(-low, high);
  const signed = Math.min(-low, high) > 0.05 * reach;
  // Rounding errors on a constant are not worth a rainbow.
  const top = high - low > 1e-11 * reach ? high : low + (reach || 1);
  const [min, max] = signed ? [-reach, reach] : [low, top];
  const colours = palette(signed ? (share) => interpolateRdBu(1 - share) : interpolateViridis);
  const level = (value: number): number => Math.round((255 * (value - min)) / (max - min)) || 0;
  return {
    range: [min, max],
    colour: (value) => colours[Math.max(0, Math.min(255, level(value)))],
  };
}
