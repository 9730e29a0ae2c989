import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { groupOfSides, groupSides, pointCells } from "./adjacency.js";
import type { CellBlock, CellType, Group, Mesh, Point } from "./api.js";
import { cellBasis, sampleBasis } from "./basis.js";
import { cellShapes } from "./cell-types.js";
import {
  isNodeSet,
  nodesOf,
  cellCount,
  cellDimension,
  distinct,
  numberedBlocks,
  requireCells,
} from "./cells.js";
import { pointCount } from "./coordinates.js";
import { cellHalves, turnTetrahedra } from "./halves.js";
import { referenceCells } from "./reference-cells.js";
import { siteAt, SiteTable } from "./sites.js";

/** What becomes of a cell: its children's type, and their nodes on its reference cell. */
type Plan = (type: CellType) => { type: CellType; children: (readonly Point[])[] };

/** Replaces cells by their children. Old points keep their numbers; neighbours share new ones. */
class Subdivider {
  readonly coordinates: number[];
  private readonly sites = new SiteTable();
  private readonly pointOfSite: number[] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly plan: Plan,
  ) {
    this.coordinates = Array.from(mesh.coordinates);
    for (const { type, nodes } of mesh.cells) {
      const { nodes: size, corners } = cellShapes[type];
      const sites = referenceCells[type].positions.map((xi) => siteAt(type, xi));
      for (let at = 0; at < nodes.length; at += size) {
        for (let n = corners; n < size; n++) {
          this.pointOfSite[this.sites.add(nodes, at, sites[n])] = nodes[at + n];
        }
      }
    }
  }

  /** The children of a block. A new point joins each of the `sets` that holds all its parents. */
  divide({ type, nodes }: CellBlock, sets: readonly Set<number>[] = []): CellBlock {
    const { dimension } = this.mesh;
    const size = cellShapes[type].nodes;
    const planned = this.plan(type);
    const all = planned.children.flat();
    const places = [...new Map(all.map((xi) => [xi.join(), xi])).values()];
    const picks = all.map((xi) => places.findIndex((place) => place.join() === xi.join()));
    const sites = places.map((xi) => siteAt(type, xi));
    const weights = places.map((xi) => sampleBasis(cellBasis(type), xi).values);
    const points = new Int32Array(places.length);
    const divided = new Int32Array((nodes.length / size) * picks.length);
    for (let at = 0, filled = 0; at < nodes.length; at += size) {
      for (let k = 0; k < places.length; k++) {
        const { corners } = sites[k];
        if (corners.length === 1) {
          points[k] = nodes[at + corners[0]];
          continue;
        }
        const site = this.sites.add(nodes, at, sites[k]);
        if (site === this.pointOfSite.length) {
          this.pointOfSite.push(this.coordinates.length / dimension);
          this.addPoint(nodes, at, weights[k], corners[0]);
        }
        points[k] = this.pointOfSite[site];
        for (const set of sets) {
          if (corners.every((corner) => set.has(nodes[at + corner]))) set.add(points[k]);
        }
      }
      for (const pick of picks) divided[filled++] = points[pick];
    }
    return { type: planned.type, nodes: divided };
  }

  /** Sums from a corner of the new point's own edge or face, so that a flat face stays exactly flat. */
  private addPoint(nodes: Int32Array, at: number, weights: Float64Array, corner: number): void {
    const { dimension, coordinates } = this.mesh;
    for (let a = 0; a < dimension; a++) {
      const from = coordinates[nodes[at + corner] * dimension + a];
      let offset = 0;
      for (let n = 0; n < weights.length; n++) {
        offset += weights[n] * (coordinates[nodes[at + n] * dimension + a] - from);
      }
      this.coordinates.push(from + offset);
    }
  }
}

function subdivide(mesh: Mesh, plan: Plan): Mesh {
  const divider = new Subdivider(mesh, plan);
  const before = numberedBlocks(mesh);
  const loose = mesh.groups.map((group) => isNodeSet(before, group));
  // A set of nodes on the boundary grows along it alone, never across a corner or a thin part.
  const around = loose.includes(true) ? pointCells(mesh) : undefined;
  const traces = mesh.groups.map((group, g) =>
    loose[g] ? groupOfSides(mesh, "", groupSides(mesh, group, around).flat()).facets : [],
  );
  const sets = mesh.groups.map((group, g) =>
    loose[g] && !traces[g].length ? new Set(group.points) : undefined,
  );
  const growing = sets.filter((set) => set !== undefined);
  const cells = mesh.cells.map((block) => divider.divide(block, growing));
  const after = numberedBlocks({ cells });
  const firstChild = new Int32Array(cellCount(mesh) + 1);
  before.forEach(({ first, end }, b) => {
    const brood = (after[b].end - after[b].first) / (end - first || 1);
    for (let cell = first; cell < end; cell++) firstChild[cell + 1] = firstChild[cell] + brood;
  });
  const groups = mesh.groups.map((group, g): Group => {
    const children: number[] = [];
    for (const cell of group.cells) {
      for (let child = firstChild[cell]; child < firstChild[cell + 1]; child++)
        children.push(child);
    }
    const facets = group.facets?.map((block) => divider.divide(block));
    const traced = traces[g].map((block) => divider.divide(block));
    const points = distinct([
      sets[g] ? [...sets[g]] : group.points,
      ...[...(facets ?? []), ...traced].map(({ nodes }) => nodes),
      ...(loose[g] ? [] : nodesOf(after, children)),
    ]);
    return {
      name: group.name,
      points,
      cells: Int32Array.from(children),
      ...(facets && { facets }),
    };
  });
  const coordinates = Float64Array.from(divider.coordinates);
  return { dimension: mesh.dimension, coordinates, cells, groups };
}

/**
 * Halves every edge, `times` times over. Groups are kept, points keep their numbers, and the new
 * points of second-order cells follow their curves.
 */
export function refineMesh(mesh: Mesh, times: number = 1): Mesh {
  requireCount(times, ["times"], 0);
  requireCells(mesh, "refinement");
  const growth = 2 ** (cellDimension(mesh) * times);
  const entries = mesh.cells.reduce((sum, { nodes }) => sum + nodes.length, 0);
  if (Math.max(entries, pointCount(mesh) * mesh.dimension * 4) * growth > 4e8) {
    const reason = `would make ${cellCount(mesh) * growth} cells, too many to hold; refine less`;
    throw new InputError(reason, ["times"]);
  }
  for (let k = 0; k < times; k++) {
    const cells = mesh.cells.map((block) => turnTetrahedra(mesh, block));
    mesh = subdivide({ ...mesh, cells }, (type) => ({ type, children: cellHalves(type) }));
  }
  return mesh;
}

/** How {@link secondOrderMesh} treats quadrilaterals and hexahedra. */
export interface SecondOrderOptions {
  /** Make quad8 and hex20 in place of quad9 and hex27. @defaultValue false */
  serendipity?: boolean;
}

/** Gives first-order cells nodes in the middle of their edges. Groups and point numbers are kept. */
export function secondOrderMesh(mesh: Mesh, options: SecondOrderOptions = {}): Mesh {
  requireKnownKeys(options, ["serendipity"]);
  requireCells(mesh, "raising the order");
  const raised: Partial<Record<CellType, CellType>> = {
    line2: "line3",
    tri3: "tri6",
    tet4: "tet10",
    quad4: options.serendipity ? "quad8" : "quad9",
    hex8: options.serendipity ? "hex20" : "hex27",
  };
  return subdivide(mesh, (old) => {
    const type = raised[old] ?? old;
    return { type, children: [referenceCells[type].positions] };
  });
}
