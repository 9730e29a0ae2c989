import { formatNumber } from "@np/core/options";
import type { Range } from "./colours.js";

/** About five round numbers within a range; its lower end alone if it is too narrow to label. */
export function ticks([min, max]: Range): number[] {
  const span = max - min;
  if (!(span > 1e-12 * Math.abs(max) && span > 1e-300 && span < Infinity)) return [min];
  const power = 10 ** Math.floor(Math.log10(span / 5));
  const step = power * ([1, 2, 5].find((factor) => span / (factor * power) <= 7) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, k) => (first + k) * step);
}

/** Labels in one notation, with the digits that tell evenly spaced ticks apart. */
export function tickLabels(values: readonly number[]): string[] {
  const reach = Math.max(...values.map(Math.abs));
  const needed = Math.ceil(Math.log10(reach / Math.abs(values[1] - values[0]))) + 1;
  const digits = Math.min(15, Math.max(4, needed || 0));
  const labels = values.map((value) => formatNumber(value, digits));
  if (!labels.some((label) => label.includes("e"))) return labels;
  return labels.map((label) =>
    label === "0" ? label : Number(label).toExponential().replace("e+", "e"),
  );
}

/** A range widened by a share of itself. One that is a single value, up to rounding, is given a width. */
export function padded([min, max]: Range, share: number): Range {
  const size = Math.max(Math.abs(min), Math.abs(max));
  const pad = max - min > 1e-11 * size ? share * (max - min) : size || 1;
  return [min - pad, max + pad];
}

/** The place of a value between two pixels. */
export function along([min, max]: Range, first: number, last: number): (value: number) => number {
  return (value) => first + ((last - first) * (value - min)) / (max - min);
}
