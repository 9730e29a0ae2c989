import { InputError } from "@np/core";
import type { Space } from "@np/core/elements";
import type { CellBlock } from "@np/core/mesh";
import { requireKnownKeys } from "@np/core/options";
import { facetKey, facetsIn, openSurface, quadratureOn } from "../boundary/facets.js";
import type { PorousBoundary, PorousMediumFemOptions } from "./api.js";

/** A facet of the mesh, with the cell behind it. */
export interface Facet {
  readonly cell: number;
  readonly points: Int32Array;
  readonly middle: readonly number[];
  readonly area: number;
}

/** Checks the `boundary` option, and returns its entries. */
export function readBoundary(
  boundary: PorousMediumFemOptions["boundary"] = "walls",
): readonly PorousBoundary[] {
  if (boundary === "walls" || boundary === "free") return [];
  if (!Array.isArray(boundary)) {
    const reason = "give walls, free, or a list of { region, density } and { region, flux }";
    throw new InputError(reason, ["boundary"]);
  }
  boundary.forEach((entry: PorousBoundary, k) => {
    requireKnownKeys(entry, ["region", "density", "flux"], ["boundary", k]);
    if ((entry.density === undefined) === (entry.flux === undefined))
      throw new InputError("give either density or flux", ["boundary", k]);
  });
  return boundary;
}

function measured(space: Space, blocks: readonly CellBlock[]): Facet[] {
  const facets: Facet[] = [];
  quadratureOn(space, blocks, 1).forEach(({ cell, nodes, values, positions, weights }) => {
    const points = nodes.filter((_, n) => values[n] > 1e-9);
    facets.push({ cell, points, middle: [...positions[0]], area: weights[0] });
  });
  return facets;
}

/** The facets of the boundary, but for those that periodic axes join. */
export function openFacets(space: Space, periodic: readonly number[]): Facet[] {
  return measured(space, openSurface(space.mesh, periodic));
}

/** The facets on which something is prescribed, each once, in the order of their entries. */
export function prescribedFacets(
  space: Space,
  periodic: readonly number[],
  entries: readonly PorousBoundary[],
): (Facet & { readonly entry: number })[] {
  const { mesh } = space;
  const surface = entries.length ? openSurface(mesh, periodic) : [];
  const chosen = new Map<string, Facet & { entry: number }>();
  entries.forEach(({ region }, entry) => {
    const path = ["boundary", entry, "region"];
    const facets = measured(space, facetsIn(mesh, surface, region, path));
    if (facets.length === 0) {
      const which = periodic.length ? "the boundary that is not periodic" : "the boundary";
      throw new InputError(`holds no whole facet of ${which}; widen it, or name a side`, path);
    }
    for (const facet of facets) {
      const key = facetKey(facet.points);
      chosen.delete(key);
      chosen.set(key, { ...facet, entry });
    }
  });
  return [...chosen.values()];
}
