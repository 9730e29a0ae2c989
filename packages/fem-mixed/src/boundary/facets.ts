// The parts of a mesh's boundary that conditions apply to.
import type { OptionPath } from "@np/core";
import { facetQuadrature, type Quadrature, type Space } from "@np/core/elements";
import { boundaryGroup, bounds, cellShapes, type CellBlock, type Mesh } from "@np/core/mesh";
import { selectPoints, type Region } from "@np/core/points";

/** A name for a facet that does not depend on the order of its nodes. */
export function facetKey(nodes: Int32Array): string {
  return nodes.toSorted().join();
}

/** The nodes of each facet in turn. */
export function* eachFacet(blocks: readonly CellBlock[]): Iterable<Int32Array> {
  for (const { type, nodes } of blocks) {
    const size = cellShapes[type].nodes;
    for (let at = 0; at < nodes.length; at += size) yield nodes.subarray(at, at + size);
  }
}

/** The facets whose nodes pass a test. */
export function facetsWhere(
  blocks: readonly CellBlock[],
  holds: (nodes: Int32Array) => boolean,
): CellBlock[] {
  return blocks.flatMap((block) => {
    const kept = [...eachFacet([block])].filter(holds).flatMap((nodes) => [...nodes]);
    return kept.length ? [{ type: block.type, nodes: Int32Array.from(kept) }] : [];
  });
}

/** The facets of the boundary, without those that periodic axes join. */
export function openSurface(mesh: Mesh, periodic: readonly number[]): CellBlock[] {
  const { dimension, coordinates } = mesh;
  const box = bounds(mesh);
  const isJoined = (nodes: Int32Array, axis: number): boolean => {
    const slack = 1e-9 * (box[1][axis] - box[0][axis]);
    return box.some((corner) =>
      nodes.every((node) => Math.abs(coordinates[node * dimension + axis] - corner[axis]) <= slack),
    );
  };
  const { facets } = boundaryGroup(mesh);
  return facetsWhere(facets, (nodes) => !periodic.some((axis) => isJoined(nodes, axis)));
}

/**
 * The facets of a surface that lie in a region: a named group's own, since its points may span
 * others too, or else all those whose nodes do.
 */
export function facetsIn(
  mesh: Mesh,
  surface: readonly CellBlock[],
  region: Region,
  path: OptionPath,
): CellBlock[] {
  const named = mesh.groups.flatMap(({ name, facets = [] }) => (name === region ? facets : []));
  const own = new Set(Array.from(eachFacet(named), facetKey));
  if (own.size) return facetsWhere(surface, (nodes) => own.has(facetKey(nodes)));
  const inside = new Set(selectPoints(mesh, region, path));
  return facetsWhere(surface, (nodes) => nodes.every((node) => inside.has(node)));
}

/** Quadrature on some facets of the boundary. It follows the space's mesh. */
export function quadratureOn(
  space: Space,
  facets: readonly CellBlock[],
  degree?: number,
): Quadrature {
  if (!facets.length) return { space, forEach() {} };
  const group = { name: "facets", points: new Int32Array(), cells: new Int32Array(), facets };
  const named = { ...space, mesh: { ...space.mesh, groups: [group] } };
  return { space, forEach: facetQuadrature(named, { group: group.name, degree }).forEach };
}
