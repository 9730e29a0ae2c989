import { formatNumber, formatPoint, InputError, requireFinite } from "@np/core";
import type { OptionPath, Varying } from "@np/core";
import { nodePoint, type TensorGrid } from "./grid.js";

/** Writes the finite values of an option at the nodes over `out`, and returns `out`. */
export function sample(
  out: Float64Array,
  grid: TensorGrid,
  value: Varying,
  path: OptionPath,
  time: number = 0,
): Float64Array {
  if (typeof value !== "function") return out.fill(requireFinite(value, path));
  const x: number[] = [];
  for (let i = 0; i < grid.size; i++) {
    out[i] = value(nodePoint(x, grid, i), time);
    if (Number.isFinite(out[i])) continue;
    const when = time ? ` and t = ${formatNumber(time)}` : "";
    throw new InputError(`is ${out[i]} at ${formatPoint(x)}${when}; it must be finite`, path);
  }
  return out;
}

/** The starting values of a density, which is refused where it is negative. Values down to `-slack` count as 0. */
export function sampleDensity(
  grid: TensorGrid,
  value: Varying,
  path: OptionPath,
  slack: number = 0,
): Float64Array {
  const values = sample(new Float64Array(grid.size), grid, value, path);
  const node = values.findIndex((density) => density < -slack);
  if (node < 0) return slack ? values.map((density) => Math.max(0, density)) : values;
  const found = `is ${formatNumber(values[node])} at ${formatPoint(nodePoint([], grid, node))}`;
  throw new InputError(`${found}; it cannot be negative, so take max(0, …) of it`, path);
}

/** Σ volume × value, summed in blocks so that rounding stays far below a drift worth reporting. */
export function integral(volumes: Float64Array, values: Float64Array): number {
  let total = 0;
  for (let first = 0; first < volumes.length; first += 1024) {
    const end = Math.min(first + 1024, volumes.length);
    let sum = 0;
    for (let i = first; i < end; i++) sum += volumes[i] * values[i];
    total += sum;
  }
  return total;
}

/** The least and the greatest of some values. */
export function extremes(values: Float64Array): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return { min, max };
}

/**
 * Makes `density` add up to `mass`, with each node taking a share in proportion to its size, so that
 * none changes sign. Returns that relative change.
 */
export function restoreMass(density: Float64Array, volumes: Float64Array, mass: number): number {
  let gross = 0;
  for (let i = 0; i < density.length; i++) gross += volumes[i] * Math.abs(density[i]);
  const share = gross === 0 ? 0 : (mass - integral(volumes, density)) / gross;
  for (let i = 0; i < density.length; i++) density[i] += share * Math.abs(density[i]);
  return share;
}
