import { InputError } from "@np/core";
import { requireChoice, requireKnownKeys } from "@np/core/options";
import type { Condition, Region } from "@np/core/points";
import { sampler } from "../bar/data.js";
import type { StateBasedBoundary } from "./api.js";

/** The data on the nodes around the unknowns. */
export interface Collar {
  /** Adds `weight` times the data at a time to a vector on all nodes. */
  addTo(out: Float64Array, weight: number, time: number): void;
}

function condition(region: Region, entry: number, width: number): Condition {
  if (typeof region === "function") return region;
  const name = requireChoice(
    region,
    ["layer", "all", "xMin", "xMax"],
    ["boundary", entry, "region"],
  );
  return (_, node) => name !== (node < width ? "xMax" : "xMin");
}

/** Shares out the first and the last `width` nodes among the entries of `boundary`. */
export function readCollar(
  boundary: readonly StateBasedBoundary[],
  positions: Float64Array,
  width: number,
): Collar {
  if (!Array.isArray(boundary)) {
    throw new InputError('give a list, such as [{ region: "layer", value: 0 }]', ["boundary"]);
  }
  const nodes = Int32Array.from({ length: 2 * width }, (_, k) =>
    k < width ? k : positions.length - 2 * width + k,
  );
  const owner = new Int32Array(nodes.length).fill(-1);
  boundary.forEach((entry: StateBasedBoundary, index) => {
    requireKnownKeys(entry, ["region", "value"], ["boundary", index]);
    const holds = condition(entry.region, index, width);
    nodes.forEach((node, k) => {
      if (holds([positions[node]], node)) owner[k] = index;
    });
    if (!owner.includes(index)) {
      const reason = "holds no node of the collars, which reach two horizons out from the ends";
      throw new InputError(`${reason}; move or widen it`, ["boundary", index, "region"]);
    }
  });
  const parts = boundary.map(({ value }: StateBasedBoundary, index) => {
    const own = nodes.filter((_, k) => owner[k] === index);
    const places = Float64Array.from(own, (node) => positions[node]);
    return { own, sample: sampler(value, places, ["boundary", index, "value"]) };
  });
  return {
    addTo(out, weight, time) {
      for (const { own, sample } of parts) {
        const values = sample(time);
        for (let k = 0; k < own.length; k++) out[own[k]] += weight * values[k];
      }
    },
  };
}
