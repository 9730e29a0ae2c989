import { InputError } from "@np/core";
import { maxNorm } from "@np/core/dense";
import {
  cellCentroids,
  cellCount,
  cellShapes,
  pointCount,
  readPoint,
  type Mesh,
  type Positions,
} from "@np/core/mesh";
import { finiteValue, requireKnownKeys, requireNonNegative } from "@np/core/options";
import { regionCondition, type Region } from "@np/core/points";
import type { OptionPath, Varying } from "@np/core";
import { nonNegativeValue } from "../boundary/values.js";
import type { PorousMediumFemOptions } from "./api.js";
import { CUTOFF } from "./network.js";

/** The starting density at the first `count` of some places, and 0 at the rest. */
export function startingDensity(density: Varying, places: Positions, count: number): Float64Array {
  const path = ["initial", "density"];
  const values = new Float64Array(pointCount(places));
  const x: number[] = [];
  for (let node = 0; node < count; node++)
    values[node] = finiteValue(density, readPoint(x, places, node), 0, path);
  // A formula that vanishes at a node may miss 0 by rounding.
  const rounding = CUTOFF * maxNorm(values);
  return values.map((value, node) => {
    if (value >= -rounding) return Math.max(0, value);
    return nonNegativeValue(value, readPoint(x, places, node), 0, path);
  });
}

/** The cells of a group that has some; else those whose centroid and points lie in the region. */
function cellsIn(mesh: Mesh, centroids: Float64Array, region: Region, path: OptionPath): number[] {
  const named = mesh.groups.flatMap(({ name, cells }) => (name === region ? [...cells] : []));
  if (named.length) return named;
  const holds = regionCondition(mesh, region, path);
  const centres = { dimension: mesh.dimension, coordinates: centroids };
  const found: number[] = [];
  const x: number[] = [];
  let cell = 0;
  for (const { type, nodes } of mesh.cells) {
    const size = cellShapes[type].nodes;
    for (let at = 0; at < nodes.length; at += size, cell++) {
      readPoint(x, centres, cell);
      if (nodes.subarray(at, at + size).every((point) => holds(x, point))) found.push(cell);
    }
  }
  if (found.length) return found;
  throw new InputError("holds no cell; widen it, or name a group of cells", path);
}

/** The permeability of each cell. */
export function cellPermeability(
  mesh: Mesh,
  option: PorousMediumFemOptions["permeability"] = 1,
): Float64Array {
  const values = new Float64Array(cellCount(mesh)).fill(1);
  if (typeof option === "number") return values.fill(requireNonNegative(option, ["permeability"]));
  const centres = { dimension: mesh.dimension, coordinates: cellCentroids(mesh) };
  const x: number[] = [];
  const assign = (cells: Iterable<number>, value: Varying, path: OptionPath): void => {
    for (const cell of cells)
      values[cell] = nonNegativeValue(value, readPoint(x, centres, cell), 0, path);
  };
  if (!Array.isArray(option)) assign(values.keys(), option as Varying, ["permeability"]);
  else {
    option.forEach((entry: { region: Region; value: Varying }, k) => {
      const path = ["permeability", k];
      requireKnownKeys(entry, ["region", "value"], path);
      const cells = cellsIn(mesh, centres.coordinates, entry.region, [...path, "region"]);
      assign(cells, entry.value, [...path, "value"]);
    });
  }
  return values;
}
