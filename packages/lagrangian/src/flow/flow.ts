import { InputError } from "@np/core";
import { meshBox } from "@np/core/generators";
import { bounds, type Box, type Dimension, type Mesh } from "@np/core/mesh";
import {
  formatNumber,
  formatPoint,
  requireChoice,
  requireCount,
  requireKnownKeys,
  withinOption,
} from "@np/core/options";
import { grid, gridSize, type GridOptions } from "@np/core/points";
import { Warnings } from "@np/core/stepping";
import { requireMemory } from "@np/core/wasm";
import type { Energy, EnergyOptions } from "../energy/api.js";
import { readEnergy, type Extent } from "../energy/energy.js";
import type { Flow, Grid, FlowOptions } from "./api.js";
import { flowBytes } from "./memory.js";
import { survey } from "./survey.js";

/** The keys of {@link FlowOptions}. */
export const FLOW_KEYS = ["domain", "geometry", "initial", "boundary", "threads"] as const;

const SIMPLICES = ["line2", "tri3", "tet4"] as const;
/** By the power of r in the volume element. */
const GEOMETRIES = ["plane", "axisymmetric", "spherical"] as const;
/** Points at which the forces are sampled for the time scale. */
const PROBES = 64;

function checkGrid(options: GridOptions): Grid {
  requireKnownKeys(options, ["box", "cells", "spacing"]);
  const checked = grid(options);
  const count = gridSize(checked);
  requireMemory(flowBytes(checked.dimension, count), `${count} cells`, "give fewer", [
    options.cells ? "cells" : "spacing",
  ]);
  return { box: options.box, cells: checked.cells };
}

const longestSide = ([min, max]: Box): number => Math.max(...max.map((v, k) => v - min[k]));

function readRadial([min]: Box, geometry: FlowOptions["geometry"] = "plane"): number {
  const radial = GEOMETRIES.indexOf(requireChoice(geometry, GEOMETRIES, ["geometry"]));
  if (radial && min.length > 1)
    throw new InputError("makes x a radius, so it needs a domain of one dimension", ["geometry"]);
  if (radial && min[0] < 0) {
    const reason = `makes x a radius, but the domain starts at ${formatNumber(min[0])}; start it at 0 or beyond`;
    throw new InputError(reason, ["geometry"]);
  }
  return radial;
}

/** The time in which the strongest of the forces carries matter across the support. */
function crossingTime(energy: Energy, [min, max]: Box, { length, density }: Extent): number {
  const { internal, potential, interaction, speed } = energy;
  let force = (internal?.stiffness(density) ?? 0) / length;
  const mass = density * length ** min.length;
  for (let k = 0; k < PROBES; k++) {
    const share = (k + 0.5) / PROBES;
    const x = min.map((low, axis) => low + share * (max[axis] - low));
    const pulls = x.map((_, axis) => potential?.slope(x, axis) ?? 0);
    if (!pulls.every(Number.isFinite))
      throw new InputError(`has no finite slope at ${formatPoint(x)}`, ["potential"]);
    const pair = share * mass * Math.abs(interaction?.slope(share * length) ?? 0);
    force = Math.max(force, Math.hypot(...pulls), pair);
  }
  // Where nothing pushes, any time will do.
  return force > 0 ? length / (force * (speed?.(density) ?? 1)) : 1;
}

/** Checks what all methods share. */
export function readFlow(model: Flow["model"], options: FlowOptions & EnergyOptions): Flow {
  const { boundary = "walls", threads } = options;
  if (typeof options.domain !== "object" || options.domain === null)
    throw new InputError("give a mesh, or { box, cells }", ["domain"]);
  const given = options.domain;
  const domain = "coordinates" in given ? given : withinOption(["domain"], () => checkGrid(given));
  const box = "coordinates" in domain ? bounds(domain) : domain.box;
  const dimension = box[0].length as Dimension;
  requireKnownKeys(options.initial, ["density"], ["initial"]);
  const { initial, peak: density, support } = survey(domain, box, options.initial.density);
  const length = longestSide(support) || longestSide(box);
  const energy = readEnergy(options, { length: longestSide(box), density });
  let mesh: Mesh | undefined;
  return {
    model,
    dimension,
    radial: readRadial(box, options.geometry),
    box,
    grid: "coordinates" in domain ? undefined : domain,
    get mesh() {
      if ("coordinates" in domain) return domain;
      return (mesh ??= meshBox({ ...domain, element: SIMPLICES[dimension - 1] }));
    },
    initial,
    boundary: requireChoice(boundary, ["walls", "free"], ["boundary"]),
    energy,
    scales: { length, density, time: crossingTime(energy, support, { length, density }) },
    threads: threads === undefined ? undefined : requireCount(threads, ["threads"]),
    warnings: new Warnings(),
  };
}
