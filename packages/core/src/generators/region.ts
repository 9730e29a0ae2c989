import { requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { boundaryGroup } from "../mesh/adjacency.js";
import type { CellType, Mesh, Point } from "../mesh/api.js";
import { cellShapes } from "../mesh/cell-types.js";
import { cellDimension, numberedBlocks } from "../mesh/cells.js";
import { pointCount, readPoint } from "../mesh/coordinates.js";
import { materialMesh } from "../mesh/material.js";
import { referenceCells } from "../mesh/reference-cells.js";
import { cutFor } from "./element.js";
import { between, cellsAround, crossing, determinant, meanOf, relax } from "./region-draft.js";
import { INSIDE, ON_EDGE, OUTSIDE, shapeOf, type Draft } from "./region-draft.js";
import { settled } from "./unit-frame.js";

/** The part of a mesh where a condition holds. */
export interface RegionMeshOptions {
  /** Cells of any types, which set the size of the new ones. Curved edges count as straight. */
  mesh: Mesh;
  /** Whether a position is in the region, such as `(x) => level(x) > 0`. */
  contains: (x: Point) => boolean;
}

/** An edge that leaves the region, `share` of the way from `inner` to `outer`. */
interface Cut {
  readonly inner: number;
  readonly outer: number;
  readonly share: number;
  /** The share for decisions, among which symmetry makes ties. */
  readonly rank: number;
}

const SIMPLICES: readonly CellType[] = ["line2", "tri3", "tet4"];
/** A node moves onto the region's edge if that is within this share of an edge, by dimension. */
const REACH = [0.5, 0.45, 0.4];
/** Within this share it is there already. */
const ROUNDING = 1e-7;
/** Within this share it moves even if that takes it off the mesh's boundary. */
const SLIVER = 0.1;

/** The cells as simplices, each with the number of the cell that it is part of. */
function simplicesOf(mesh: Mesh): { cells: number[][]; sources: number[] } {
  const [cells, sources]: [number[][], number[]] = [[], []];
  const size = mesh.dimension + 1;
  for (const { type, nodes, first, end } of numberedBlocks(mesh)) {
    const shape = cellShapes[type];
    const corners = nodes.filter((_, k) => k % shape.nodes < shape.corners);
    const block = { type: referenceCells[type].cornerType, nodes: corners };
    const cut = cutFor(SIMPLICES[mesh.dimension - 1], block).nodes;
    for (let at = 0; at < cut.length; at += size) {
      cells.push(Array.from(cut.subarray(at, at + size)));
      sources.push(first + Math.floor((at * (end - first)) / cut.length));
    }
  }
  return { cells, sources };
}

function findCuts(draft: Draft, cells: readonly number[][]): Map<number, Cut> {
  const { points, sides } = draft;
  const cuts = new Map<number, Cut>();
  for (const cell of cells) {
    for (const outer of cell) {
      if (sides[outer] !== OUTSIDE) continue;
      for (const inner of cell) {
        const key = inner * points.length + outer;
        if (sides[inner] !== INSIDE || cuts.has(key)) continue;
        const share = crossing(draft, points[inner], points[outer]);
        cuts.set(key, { inner, outer, share, rank: settled(share) });
      }
    }
  }
  return cuts;
}

/** Marks the corners on the region's edge of cells that lie inside though no corner does. */
function markEars(draft: Draft, cells: readonly number[][]): void {
  const { points, sides, contains } = draft;
  for (const cell of cells) {
    if (cell.some((node) => sides[node] === INSIDE)) continue;
    const centre = meanOf(draft, cell);
    if (!contains(centre)) continue;
    for (const node of cell)
      if (crossing(draft, centre, points[node]) > 1 - ROUNDING) sides[node] = ON_EDGE;
  }
}

/** For each point on the boundary of a mesh, the corners of the facets that meet there. */
function facetsAround(mesh: Mesh): Map<number, number[][]> {
  const around = new Map<number, number[][]>();
  for (const { type, nodes } of boundaryGroup(mesh).facets) {
    const shape = cellShapes[type];
    for (let at = 0; at < nodes.length; at += shape.nodes) {
      const facet = Array.from(nodes.subarray(at, at + shape.corners));
      for (const node of facet) if (!around.get(node)?.push(facet)) around.set(node, [facet]);
    }
  }
  return around;
}

/** Moves the nodes that are nearly on the region's edge onto it, nearest first, and lists them. */
function snap(
  draft: Draft,
  cells: readonly number[][],
  cuts: readonly Cut[],
  skin: Map<number, number[][]>,
): number[] {
  const { points, sides } = draft;
  const dimension = points[0].length;
  const start = points.slice();
  const around = cellsAround(draft, cells);
  const volume = (cell: number[], at: Point[]): number => determinant(cell.map((n) => at[n]));
  const keepsBoundary = (node: number, other: number): boolean => {
    const facets = skin.get(node) ?? [];
    if (sides[node] === OUTSIDE && facets.flat().every((n) => sides[n] !== INSIDE)) return true;
    const length = Math.hypot(...start[node].map((v, axis) => v - start[other][axis]));
    const lift = (facet: number[]): number => volume([...facet.slice(0, dimension), other], start);
    return facets.every((facet) => Math.abs(lift(facet)) <= 1e-9 * length ** dimension);
  };
  const isSound = (cell: number[]): boolean =>
    cell.every((n) => sides[n] !== INSIDE) || volume(cell, points) > 0.2 * volume(cell, start);
  const gap = ({ rank }: Cut): number => Math.min(rank, 1 - rank);
  const nearestFirst = [...cuts].sort((a, b) => gap(a) - gap(b));
  const moved: number[] = [];
  for (const lastChance of [false, true]) {
    for (const cut of nearestFirst) {
      const { inner, outer, share, rank } = cut;
      if (gap(cut) > (lastChance ? SLIVER : REACH[dimension - 1])) break;
      if (sides[inner] === ON_EDGE || sides[outer] === ON_EDGE) continue;
      const [node, other] = rank < 0.5 ? [inner, outer] : [outer, inner];
      const side = sides[node];
      if (gap(cut) > ROUNDING) {
        if (lastChance ? side === INSIDE : !keepsBoundary(node, other)) continue;
        points[node] = between(start[inner], start[outer], share);
        sides[node] = ON_EDGE;
        if (around[node].every(isSound)) moved.push(node);
        else [points[node], sides[node]] = [start[node], side];
      } else sides[node] = ON_EDGE;
    }
  }
  return moved;
}

/**
 * Meshes the part of a mesh where a condition holds, with intervals, triangles or tetrahedra.
 * Nodes near the region's edge move onto it, the cells that still cross it are cut, and those along
 * it are evened out; all others stay as they are. The region may have holes and several parts, but
 * a detail that falls between the nodes is missed. Groups keep their cells and their old points.
 */
export function meshRegion(options: RegionMeshOptions): Mesh {
  requireKnownKeys(options, ["mesh", "contains"]);
  const { contains } = options;
  if (typeof contains !== "function") throw new InputError("give a function", ["contains"]);
  const mesh = materialMesh(options.mesh);
  const { dimension } = mesh;
  if (cellDimension(mesh) !== dimension)
    throw new InputError("is a surface or a curve; give cells that fill their space", ["mesh"]);
  const count = pointCount(mesh);
  const points = Array.from({ length: count }, (_, point) => readPoint([], mesh, point));
  const sides = points.map((x) => (contains(x) ? INSIDE : OUTSIDE));
  const draft: Draft = { points, sides, contains };
  const { cells: whole, sources } = simplicesOf(mesh);
  const skin = facetsAround(mesh);
  markEars(draft, whole);
  const cuts = findCuts(draft, whole);
  const near = whole.filter((cell) => cell.some((node) => sides[node] === INSIDE));
  const changed = snap(draft, near, [...cuts.values()], skin);
  const moved = new Set(changed);

  // Every cell splits its edges in the order of their new nodes, so neighbours agree.
  const pinned = new Set(skin.keys());
  const added = new Map<number, number>();
  for (const [key, { inner, outer, share }] of [...cuts].sort((a, b) => a[1].rank - b[1].rank)) {
    if (sides[inner] === ON_EDGE || sides[outer] === ON_EDGE) continue;
    const node = points.push(between(points[inner], points[outer], share)) - 1;
    sides.push(ON_EDGE);
    added.set(key, node);
    changed.push(node);
    if (skin.has(inner) && skin.has(outer)) pinned.add(node);
  }
  const insideParts = (cell: number[]): number[][] => {
    if (cell.every((node) => sides[node] !== OUTSIDE)) return [cell];
    let [first, ends] = [Infinity, [] as number[]];
    for (const inner of cell.filter((node) => sides[node] === INSIDE)) {
      for (const outer of cell.filter((node) => sides[node] === OUTSIDE)) {
        const node = added.get(inner * count + outer) ?? Infinity;
        if (node < first) [first, ends] = [node, [inner, outer]];
      }
    }
    return ends.flatMap((end) => insideParts(cell.map((node) => (node === end ? first : node))));
  };
  // A cell whose corners have all come to lie on the edge is a flat chip on the surface.
  const regular = [1, 1 / 6, 0.048][dimension - 1];
  const isChip = (cell: number[]): boolean =>
    cell.every((node) => sides[node] === ON_EDGE) &&
    cell.some((node) => moved.has(node) || node >= count) &&
    shapeOf(draft, cell) < 0.6 * regular;
  const [cells, parents]: [number[][], number[]] = [[], []];
  whole.forEach((cell, k) => {
    for (const part of insideParts(cell)) {
      if (isChip(part) || !contains(meanOf(draft, part))) continue;
      cells.push(part);
      parents.push(sources[k]);
    }
  });
  if (!cells.length)
    throw new InputError("holds in no cell of the mesh; make the cells smaller", ["contains"]);
  if (dimension > 1) relax(draft, cells, changed, (node) => pinned.has(node));

  const groups = mesh.groups.map((group) => {
    const members = new Set(group.cells);
    const parts = Int32Array.from(parents.keys()).filter((k) => members.has(parents[k]));
    return { name: group.name, points: group.points, cells: parts };
  });
  const block = { type: SIMPLICES[dimension - 1], nodes: Int32Array.from(cells.flat()) };
  const all = { dimension, coordinates: Float64Array.from(points.flat()), cells: [block], groups };
  const kept = materialMesh(all);
  return { dimension, coordinates: kept.coordinates, cells: kept.cells, groups: kept.groups };
}
