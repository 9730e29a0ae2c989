import { InputError } from "@np/core";
import { finiteValue, formatNumber, formatPoint, requireFinite } from "@np/core/options";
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
  for (let i = 0; i < grid.size; i++)
    out[i] = finiteValue(value, nodePoint(x, grid, i), time, path);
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
