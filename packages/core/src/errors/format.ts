import { distance } from "fastest-levenshtein";

/** A number as messages and labels show it: a few digits, with an exponent when far from 1. */
export function formatNumber(value: number, digits: number = 4): string {
  if (!Number.isFinite(value) || value === 0) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const plain = Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6;
  return plain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

/** A position as `(x, y, z)`. */
export function formatPoint(point: ArrayLike<number>): string {
  return `(${Array.from(point, (value) => formatNumber(value)).join(", ")})`;
}

/** A size in decimal megabytes or gigabytes. */
export function formatBytes(bytes: number): string {
  const [size, unit] = bytes < 1e9 ? [bytes / 1e6, "MB"] : [bytes / 1e9, "GB"];
  return `${formatNumber(size, 3)} ${unit}`;
}

/** The mend for an unknown name: the nearest valid one, or all of them if none is near. */
export function suggest(name: string, valid: readonly string[]): string {
  const gaps = valid.map((choice) => distance(name.toLowerCase(), choice.toLowerCase()));
  const least = Math.min(...gaps);
  const near = least <= Math.min(Math.max(2, name.length / 3), name.length - 1);
  if (near) return `did you mean "${valid[gaps.indexOf(least)]}"?`;
  return valid.length ? `use one of ${valid.join(", ")}` : "none is defined";
}
