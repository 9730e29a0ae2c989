import { boundaryGroup, cellShapes, materialMesh, PointLocator, readPoint } from "@np/core/mesh";
import type { CellBlock, Group, Mesh, Point } from "@np/core/mesh";
import { pointSize, type PointSet } from "@np/core/points";
import { Halo, Ranks } from "@np/core/ranks";
import { nearestSearch } from "../data/nearest.js";

/** Samples of a facet per lattice spacing: enough to reach every point that lies against it. */
const SAMPLES = 3;
/** A piece of a mesh that is further than this many spacings from the lattice was too thin to fill. */
const REACH = 2;

/** The corner nodes of each cell. */
function cornersOf(blocks: readonly CellBlock[]): Int32Array[] {
  return blocks.flatMap(({ type, nodes }) => {
    const { nodes: size, corners } = cellShapes[type];
    return Array.from({ length: nodes.length / size }, (_, k) =>
      nodes.subarray(k * size, k * size + corners),
    );
  });
}

/** Visits places at most `gap` apart on a node, an edge, a triangle or a quadrilateral. */
function sample(corners: readonly Point[], gap: number, visit: (x: Point) => void): void {
  // Each of these is a quadrilateral, some of whose corners coincide.
  const [a, b = a, c = b, d = a] = corners;
  const length = (p: Point, q: Point): number => Math.hypot(...p.map((x, axis) => x - q[axis]));
  const across = Math.ceil(Math.max(length(a, b), length(d, c)) / gap) || 1;
  const along = Math.ceil(Math.max(length(a, d), length(b, c)) / gap) || 1;
  for (let u = 0.5 / across; u < 1; u += 1 / across) {
    for (let v = 0.5 / along; v < 1; v += 1 / along) {
      visit(
        a.map((_, k) => (1 - v) * ((1 - u) * a[k] + u * b[k]) + v * ((1 - u) * d[k] + u * c[k])),
      );
    }
  }
}

/**
 * The groups of a mesh on a lattice that fills it. Cells give the points within them, and facets the
 * one layer against them, however coarse the mesh. A set of nodes stands for the cells and boundary
 * facets that it spans, or else for the point nearest to each node.
 */
export function latticeGroups(points: PointSet, source: Mesh): Group[] {
  const mesh = materialMesh(source);
  const spacing = points.lattice?.grid.spacing ?? [pointSize(points.dimension, points.volumes[0])];
  const reach = REACH * Math.max(...spacing);
  // On a rank, the point nearest to a place may be another's.
  const { held } = new Halo(points, 2 * reach);
  const ranks = new Ranks(held);
  const nearest = nearestSearch(held, reach, (point) => ranks.order(point));
  const locator = new PointLocator(mesh);
  const all = Int32Array.from(points.volumes.keys());
  const x: number[] = [];
  // Without a guess, a point on the face between two cells gets the same one however the body is split.
  const cellOf = all.map((point) => locator.locate(readPoint(x, points, point)));

  const extent = (group: Group): { cells: Iterable<number>; pieces: Int32Array[] } => {
    if (group.cells.length || group.facets)
      return { cells: group.cells, pieces: cornersOf(group.facets ?? []) };
    const nodes = new Set(group.points);
    const spanned = (corners: Int32Array): boolean => corners.every((node) => nodes.has(node));
    const cells = cornersOf(mesh.cells).flatMap((corners, cell) =>
      spanned(corners) ? [cell] : [],
    );
    const facets = cornersOf(boundaryGroup(mesh).facets ?? []).filter(spanned);
    const covered = new Set(facets.flatMap((corners) => [...corners]));
    const loose = [...nodes].filter((node) => !covered.has(node));
    // Along a curved boundary a set may span a sliver of a cell by chance, with no node inside.
    return {
      cells: loose.length ? cells : [],
      pieces: [...facets, ...loose.map((node) => Int32Array.of(node))],
    };
  };

  return mesh.groups.map((group) => {
    const { cells, pieces } = extent(group);
    const [inside, against] = [new Set(cells), new Set<number>()];
    for (const piece of pieces) {
      const corners = Array.from(piece, (node) => readPoint([], mesh, node));
      sample(corners, Math.min(...spacing) / SAMPLES, (place) => against.add(nearest(place)));
    }
    const members = all.filter((point) => inside.has(cellOf[point]) || against.has(point));
    return { name: group.name, points: members, cells: new Int32Array() };
  });
}
