import { InputError } from "@np/core";
import type { Point } from "@np/core/mesh";
import { isSteady, requireKnownKeys, requirePositive } from "@np/core/options";
import { AXES, boxFace, selectPoints } from "@np/core/points";
import { nodePoint, requireWalls, type TensorGrid } from "../grid/grid.js";
import type { GridView } from "../grid/view.js";
import type { Tie } from "../multigrid/api.js";
import type { MaxwellStefanBoundary, MaxwellStefanOptions } from "./api.js";
import { readComposition, sumOf } from "./composition.js";

/** Nodes that are held at a composition. */
export interface Held {
  readonly nodes: Int32Array;
  readonly steady: boolean;
  /** The fractions of all species. */
  fractions(x: Point, t: number): number[];
}

/** What is not a plain wall. */
export interface Openings {
  /** Whether there is a held region or a reservoir. */
  readonly open: boolean;
  readonly held: readonly Held[];
  /** The reservoirs that touch more than one node. */
  readonly ties: readonly Tie[];
}

/** What the boundary changes. */
interface Mixture {
  readonly grid: TensorGrid;
  readonly view: GridView;
  readonly volumes: Float64Array;
  readonly densities: readonly Float64Array[];
}

function nodesOf(
  { grid, view }: Mixture,
  { region }: MaxwellStefanBoundary,
  k: number,
): Int32Array {
  const path = ["boundary", k, "region"];
  const face = typeof region === "string" ? boxFace(region) : undefined;
  if (face && grid.periodic[face.axis])
    throw new InputError(
      `${AXES[face.axis]} is periodic and has no ends; take it out of domain.periodic`,
      path,
    );
  return Int32Array.from(
    new Set(selectPoints(view.mesh, region, path).map((point) => view.nodeOf[point])),
  );
}

/** Adds a reservoir's volume to its nodes, and gives them all its composition. */
function attach({ volumes, densities }: Mixture, nodes: Int32Array, volume: number): Tie {
  const own = nodes.reduce((sum, node) => sum + volumes[node], 0);
  const shares = Float64Array.from(nodes, (node) => volumes[node] / own);
  nodes.forEach((node, k) => (volumes[node] += shares[k] * volume));
  for (const values of densities) {
    const mean = nodes.reduce((sum, node, k) => sum + shares[k] * values[node], 0);
    for (const node of nodes) values[node] = mean;
  }
  return { nodes, shares };
}

/** Checks the option `boundary`, and applies it to the starting volumes and densities. */
export function readBoundary(options: MaxwellStefanOptions, mixture: Mixture): Openings {
  const { boundary = "walls", species, totalDensity = "one" } = options;
  const [held, ties]: [Held[], Tie[]] = [[], []];
  if (boundary === "walls") {
    requireWalls(mixture.grid, options.boundary);
    return { open: false, held, ties };
  }
  if (!Array.isArray(boundary))
    throw new InputError("give walls, or a list of regions with a composition or a reservoir", [
      "boundary",
    ]);
  const { grid, densities } = mixture;
  const total = sumOf(densities);
  const owners = new Int32Array(grid.size).fill(-1);
  boundary.forEach((entry: MaxwellStefanBoundary, k) => {
    requireKnownKeys(entry, ["region", "composition", "reservoir"], ["boundary", k]);
    const { composition, reservoir } = entry;
    if (composition === undefined && reservoir === undefined)
      throw new InputError("give a composition to hold, or the volume of a reservoir", [
        "boundary",
        k,
      ]);
    const nodes = nodesOf(mixture, entry, k);
    for (const node of nodes) {
      // Where two held regions meet the later one counts, but a reservoir is all of one composition.
      const other = owners[node];
      if (other >= 0 && (reservoir ?? boundary[other].reservoir) !== undefined)
        throw new InputError(
          `shares nodes with boundary[${other}]; a reservoir must not touch another region`,
          ["boundary", k, "region"],
        );
      owners[node] = k;
    }
    if (composition !== undefined) {
      const path = ["boundary", k, "composition"];
      const fractions = readComposition(composition, species, totalDensity, path);
      for (const node of nodes)
        fractions(nodePoint([], grid, node), 0).forEach(
          (x, i) => (densities[i][node] = x * total[node]),
        );
      const steady = Object.values(composition).every(isSteady);
      if (reservoir === undefined) held.push({ nodes, steady, fractions });
    }
    if (reservoir === undefined) return;
    const tie = attach(mixture, nodes, requirePositive(reservoir, ["boundary", k, "reservoir"]));
    if (nodes.length > 1) ties.push(tie);
  });
  return { open: boundary.length > 0, held, ties };
}
