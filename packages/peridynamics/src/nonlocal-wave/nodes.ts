import { InputError } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { requireChoice, requireFinite, requireKnownKeys } from "@np/core/options";
import { periodicAxes } from "@np/core/points";
import { requireMemory } from "@np/core/wasm";
import { lineMesh, readInterval, type Interval } from "../bar/interval.js";
import type { WaveBoundary, NonlocalWaveOptions } from "./api.js";
import type { Method } from "./method.js";

/** The nodes that move, and what lies beyond them. All have the same weight. */
export interface Nodes {
  readonly interval: Interval;
  readonly size: number;
  readonly positions: Float64Array;
  /** Where the nodes lie within a cell, as shares of it. Node i has the phase i mod their number. */
  readonly phases: readonly number[];
  /** The length that a node stands for. */
  readonly weight: number;
  readonly periodic: boolean;
  /** The displacement of each end that is clamped. */
  readonly clamps: readonly [left: number | undefined, right: number | undefined];
  /** The nodes that move, and a clamped one on either side where the scheme has one there. */
  readonly mesh: Mesh;
  /** Estimated memory of a simulation on them. */
  readonly bytes: number;
  /** Copies values onto the mesh, with `ends` at its clamped nodes. */
  show(values: Float64Array, ends?: Nodes["clamps"]): Float64Array;
}

/** Vectors, transform buffers and tables. */
const BYTES_PER_NODE = 250;
const GAUSS_PHASES = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];

function readClamps(boundary: NonlocalWaveOptions["boundary"] = "free"): Nodes["clamps"] {
  const clamps: [number | undefined, number | undefined] = [undefined, undefined];
  if (boundary === "free") return clamps;
  if (!Array.isArray(boundary)) {
    throw new InputError('give "free", or a list such as [{ region: "xMin", value: 0 }]', [
      "boundary",
    ]);
  }
  boundary.forEach((end: WaveBoundary, index) => {
    requireKnownKeys(end, ["region", "value"], ["boundary", index]);
    const region = requireChoice(
      end.region,
      ["xMin", "xMax", "layer"],
      ["boundary", index, "region"],
    );
    const value = requireFinite(end.value ?? 0, ["boundary", index, "value"]);
    if (region !== "xMax") clamps[0] = value;
    if (region !== "xMin") clamps[1] = value;
  });
  return clamps;
}

function readPeriodic({ domain, boundary }: NonlocalWaveOptions, spectral: boolean): boolean {
  const path = ["domain", "periodic"];
  const periodic = periodicAxes(domain.periodic ?? spectral, 1, path).length > 0;
  if (spectral && !periodic) {
    throw new InputError(
      'is false, and Fourier modes are periodic; use the space "midpoint"',
      path,
    );
  }
  if (periodic && boundary !== undefined) {
    const kind = spectral ? "spectral" : "periodic";
    throw new InputError(`a ${kind} bar has no ends; remove this`, ["boundary"]);
  }
  return periodic;
}

/** Checks the domain and its ends, and places the nodes of a space scheme. */
export function placeNodes(options: NonlocalWaveOptions, space: Method["space"]): Nodes {
  const interval = readInterval(options.domain, ["periodic"]);
  const { start, cells, spacing } = interval;
  const periodic = readPeriodic(options, space === "spectral");
  const clamps = readClamps(options.boundary);
  const gauss = space === "gauss";
  const phases = gauss ? GAUSS_PHASES : [0];
  const count = gauss ? 2 * cells : periodic ? cells : cells + 1;
  const bytes = BYTES_PER_NODE * count;
  requireMemory(bytes, `${count} nodes`, "use fewer cells", ["domain"]);

  const all = new Float64Array(count).map(
    (_, i) => start + spacing * (Math.floor(i / phases.length) + phases[i % phases.length]),
  );
  if (count === cells + 1 && !gauss) all[cells] = interval.end;
  const [before, after] = clamps.map((value) => (gauss || value === undefined ? 0 : 1));
  const weight = spacing / phases.length;
  return {
    interval,
    size: count - before - after,
    positions: all.slice(before, count - after),
    phases,
    weight,
    periodic,
    clamps,
    bytes,
    mesh: lineMesh(all, new Float64Array(count).fill(weight)),
    show(values, [left = 0, right = 0] = [0, 0]) {
      const shown = new Float64Array(count).fill(left, 0, before).fill(right, count - after);
      shown.set(values, before);
      return shown;
    },
  };
}
