import {
  formatNumber,
  formatPoint,
  InputError,
  requireChoice,
  requireCount,
  requireKnownKeys,
  startingValue,
  withinOption,
} from "@np/core";
import { meshBox } from "@np/core/generators";
import { bounds, cellCentroids, type Box, type Dimension, type Mesh } from "@np/core/mesh";
import type { Point } from "@np/core/mesh";
import { grid, gridSize, type GridOptions } from "@np/core/points";
import { Warnings } from "@np/core/stepping";
import { requireMemory } from "@np/core/wasm";
import type { Energy, EnergyOptions } from "../energy/api.js";
import { readEnergy, type Extent } from "../energy/energy.js";
import type { Flow, Grid, SettingOptions } from "./api.js";
import { flowBytes } from "./memory.js";

/** The keys of {@link SettingOptions}. */
export const SETTING_KEYS = ["domain", "initial", "boundary", "threads"] as const;

const SIMPLICES = ["line2", "tri3", "tet4"] as const;
const DENSITY = ["initial", "density"];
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

/** Visits the points and the cell centres of a domain. */
function eachSample(domain: Grid | Mesh, visit: (x: Point) => void): void {
  if ("coordinates" in domain) {
    const x = new Array<number>(domain.dimension).fill(0);
    for (const places of [domain.coordinates, cellCentroids(domain)]) {
      for (let at = 0; at < places.length; visit(x))
        for (let axis = 0; axis < x.length; axis++) x[axis] = places[at++];
    }
    return;
  }
  const { box, cells } = domain;
  const x = [...box[0]];
  const sweep = (axis: number, shift: number): void => {
    for (let k = shift; k <= cells[axis]; k++) {
      const share = k / cells[axis];
      x[axis] = (1 - share) * box[0][axis] + share * box[1][axis];
      if (axis + 1 < x.length) sweep(axis + 1, shift);
      else visit(x);
    }
  };
  for (const shift of [0, 0.5]) sweep(0, shift);
}

const longestSide = ([min, max]: Box): number => Math.max(...max.map((v, k) => v - min[k]));

/** The largest density, and the box around the samples that hold any. */
function survey(domain: Grid | Mesh, box: Box, initial: Flow["initial"]): [number, Box] {
  const [min, max] = [[...box[1]], [...box[0]]];
  let peak = 0;
  eachSample(domain, (x) => {
    const density = initial(x);
    if (density === 0) return;
    peak = Math.max(peak, density);
    for (let axis = 0; axis < x.length; axis++) {
      min[axis] = Math.min(min[axis], x[axis]);
      max[axis] = Math.max(max[axis], x[axis]);
    }
  });
  if (peak > 0) return [peak, [min, max]];
  throw new InputError("is 0 all over the domain; move the domain, or give it more cells", DENSITY);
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
export function readFlow(model: Flow["model"], options: SettingOptions & EnergyOptions): Flow {
  const { boundary = "walls", threads } = options;
  if (typeof options.domain !== "object" || options.domain === null)
    throw new InputError("give a mesh, or { box, cells }", ["domain"]);
  const given = options.domain;
  const domain = "coordinates" in given ? given : withinOption(["domain"], () => checkGrid(given));
  const box = "coordinates" in domain ? bounds(domain) : domain.box;
  const dimension = box[0].length as Dimension;
  requireKnownKeys(options.initial, ["density"], ["initial"]);
  const start = options.initial.density;
  if (typeof start !== "number" && typeof start !== "function")
    throw new InputError("give a number, or a function of the place", DENSITY);
  const initial = (x: Point): number => {
    const density = startingValue(start, x, DENSITY);
    if (density >= 0) return density;
    // A formula that vanishes on the edge of the domain may miss zero there by rounding.
    if (x.some((v, axis) => v === box[0][axis] || v === box[1][axis])) {
      const inward = x.map((v, k) => v + 1e-12 * (box[0][k] + box[1][k] - 2 * v));
      if (startingValue(start, inward, DENSITY) >= 0) return 0;
    }
    const reason = `is ${formatNumber(density)} at ${formatPoint(x)}; a density cannot be negative, so cut it off as in max(…, 0)`;
    throw new InputError(reason, DENSITY);
  };
  const [density, support] = survey(domain, box, initial);
  const length = longestSide(support) || longestSide(box);
  const energy = readEnergy(options, { length: longestSide(box), density });
  let mesh: Mesh | undefined;
  return {
    model,
    dimension,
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
