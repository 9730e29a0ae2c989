import { InputError, requireKnownKeys, type OptionPath } from "@np/core";
import { facetQuadrature, type Space } from "@np/core/elements";
import { bounds, pointCount, type Mesh } from "@np/core/mesh";
import { selectPoints } from "@np/core/points";
import type { PorousBoundary, PorousMediumFemOptions } from "./api.js";

/** A facet of the mesh, with the cell behind it. */
export interface Facet {
  readonly cell: number;
  readonly points: readonly number[];
  readonly middle: readonly number[];
  readonly area: number;
}

/** Checks the `boundary` option, and returns its entries. */
export function boundaryEntries(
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

/** The facets of a group, or of the boundary, but for those that periodic axes join. */
export function facetsOf(space: Space, periodic: readonly number[], group?: string): Facet[] {
  const [min, max] = bounds(space.mesh);
  const joined = (x: readonly number[]): boolean =>
    periodic.some((a) => Math.min(x[a] - min[a], max[a] - x[a]) <= 1e-9 * (max[a] - min[a]));
  const facets: Facet[] = [];
  facetQuadrature(space, { group, degree: 1 }).forEach((side) => {
    const { cell, nodes, values, positions, weights } = side;
    if (joined(positions[0])) return;
    const points = [...nodes].filter((_, n) => values[n] > 1e-9);
    facets.push({ cell, points, middle: [...positions[0]], area: weights[0] });
  });
  return facets;
}

function facetsWithin(
  mesh: Mesh,
  facets: readonly Facet[],
  { region }: PorousBoundary,
  path: OptionPath,
): Facet[] {
  const inside = new Uint8Array(pointCount(mesh));
  for (const point of selectPoints(mesh, region, path)) inside[point] = 1;
  return facets.filter(({ points }) => points.every((point) => inside[point]));
}

/** The facets on which something is prescribed, each once, in the order of their entries. */
export function prescribedFacets(
  space: Space,
  periodic: readonly number[],
  entries: readonly PorousBoundary[],
): (Facet & { readonly entry: number })[] {
  const { mesh } = space;
  const whole = entries.length ? facetsOf(space, periodic) : [];
  const chosen = new Map<string, Facet & { entry: number }>();
  entries.forEach((condition, entry) => {
    const path = ["boundary", entry, "region"];
    // A group's own facets, since its points may span others too.
    const group = mesh.groups.find(
      ({ name, facets }) => name === condition.region && facets?.length,
    );
    const facets = group
      ? facetsOf(space, periodic, group.name)
      : facetsWithin(mesh, whole, condition, path);
    if (facets.length === 0) {
      const which = periodic.length ? "the boundary that is not periodic" : "the boundary";
      throw new InputError(`holds no whole facet of ${which}; widen it, or name a side`, path);
    }
    for (const facet of facets) {
      const key = String(facet.points);
      chosen.delete(key);
      chosen.set(key, { ...facet, entry });
    }
  });
  return [...chosen.values()];
}
