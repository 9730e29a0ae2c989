// A layer round any mesh. Every value in the layer is given, so its cells need not share nodes with
// the domain's or with each other: they only have to fill the space outside it, once. So a grid is
// laid over the domain, and the boxes that its boundary passes are cut along it.
import {
  bounds,
  cellBasis,
  cellShapes,
  PointLocator,
  readPoint,
  referenceCells,
} from "@np/core/mesh";
import { secondOrderMesh } from "@np/core/mesh";
import type { CellBlock, CellType, Mesh, Point } from "@np/core/mesh";
import { requireMemory } from "@np/core/wasm";
import { flatIndex, forEachIndex, product } from "./indices.js";
import {
  boxPolytope,
  determinant,
  meanOf,
  planeThrough,
  simplexPolytope,
  simplices,
  split,
} from "./polytope.js";
import type { Plane, Polytope } from "./polytope.js";

/** A flat part of the domain's boundary. */
interface Shard {
  readonly plane: Plane;
  readonly part: Polytope;
}

const BOXES: readonly CellType[] = ["line2", "quad4", "hex8"];
const SIMPLICES: readonly CellType[] = ["line2", "tri3", "tet4"];
/** Lengths below this share of a box count as rounding. */
const SLACK = 1e-10;
/** The memory that a cell of a layer takes, before there is any matrix. */
export const LAYER_CELL_BYTES = 600;

/** Simplices on a facet's reference cell. A curved edge or face gets four or eight. */
function facetPatches(type: CellType): Point[][] {
  const { dimension, nodes, corners } = cellShapes[type];
  if (dimension === 0) return [[[]]];
  const n = nodes === corners ? 1 : dimension === 1 ? 4 : 2;
  const patches: Point[][] = [];
  forEachIndex(Array(dimension).fill(0), Array(dimension).fill(n), ([i, j]) => {
    const at = (di: number, dj: number): Point => [(i + di) / n, (j + dj) / n];
    if (dimension === 1) patches.push([[i / n], [(i + 1) / n]]);
    else patches.push([at(0, 0), at(1, 0), at(0, 1)], [at(1, 1), at(0, 1), at(1, 0)]);
  });
  const isTriangle = dimension === 2 && referenceCells[type].simplex;
  return patches.filter((patch) => !isTriangle || patch.every(([s, t]) => s + t <= 1));
}

/** The boundary as flat simplices, with coordinates taken from `origin` to keep their digits. */
function shardsOf(mesh: Mesh, facets: readonly CellBlock[], origin: Point): Shard[] {
  return facets.flatMap(({ type, nodes }) => {
    const size = cellShapes[type].nodes;
    const blends = facetPatches(type).map((patch) =>
      patch.map((xi) => {
        const values = new Float64Array(size).fill(1);
        if (xi.length) cellBasis(type).evaluate(values, new Float64Array(2 * size), xi);
        return values;
      }),
    );
    return Array.from({ length: nodes.length / size }).flatMap((_, facet) => {
      const points = Array.from({ length: size }, (_, n) =>
        readPoint([], mesh, nodes[facet * size + n]),
      );
      return blends.map((patch) => {
        const corners = patch.map((blend) =>
          origin.map((from, a) => points.reduce((sum, x, n) => sum + blend[n] * (x[a] - from), 0)),
        );
        return { plane: planeThrough(corners), part: simplexPolytope(corners) };
      });
    });
  });
}

/** The parts of some shards on one side of a plane: 0 below it, 1 above. */
function shardsBeside(shards: readonly Shard[], cut: Plane, side: number, slack: number): Shard[] {
  return shards.flatMap(({ plane, part }) => {
    const kept = plane === cut ? undefined : split(part, cut, slack)[side];
    return kept ? [{ plane, part: kept }] : [];
  });
}

/** Divides a polytope until no shard passes through any part. */
function carve(whole: Polytope, shards: readonly Shard[], slack: number): Polytope[] {
  if (!shards.length) return [whole];
  const { plane } = shards[0];
  const halves = split(whole, plane, slack);
  return halves.flatMap((half, side) =>
    half ? carve(half, shardsBeside(shards, plane, side, slack), slack) : [],
  );
}

/** Gathers cells by the positions of their corners. */
class CellHeap {
  readonly coordinates: number[] = [];
  readonly blocks = new Map<CellType, number[]>();
  private readonly known = new Map<string, number>();

  constructor(private readonly slack: number) {}

  add(type: CellType, corners: readonly Point[]): void {
    const nodes = this.blocks.get(type) ?? [];
    this.blocks.set(type, nodes);
    for (const x of corners) {
      const key = x.map((value) => Math.round(value / this.slack)).join();
      if (!this.known.has(key)) {
        this.known.set(key, this.known.size);
        this.coordinates.push(...x);
      }
      nodes.push(this.known.get(key) as number);
    }
  }

  /** Adds a simplex the right way out, unless its Jacobian is below `least`. */
  addSimplex([first, second, ...rest]: readonly Point[], least: number): void {
    const edges = [second, ...rest].flatMap((x) => x.map((value, a) => value - first[a]));
    const jacobian = determinant(edges, first.length);
    if (Math.abs(jacobian) < least) return;
    const turned = jacobian > 0 ? [first, second] : [second, first];
    this.add(SIMPLICES[first.length - 1], [...turned, ...rest]);
  }
}

/** Boxes of a grid that starts at the domain's lowest corner and goes on for `margin` round it. */
interface Background {
  readonly side: readonly number[];
  readonly margin: readonly number[];
  readonly lengths: readonly number[];
}

/** Marks the boxes within `thickness` of the boundary, and lists the shards that may pass each. */
function nearBoundary(
  { side, margin, lengths }: Background,
  shards: readonly Shard[],
  thickness: number,
  maxNorm: boolean,
): { near: Uint8Array; passing: Map<number, Shard[]> } {
  const near = new Uint8Array(product(lengths));
  const passing = new Map<number, Shard[]>();
  for (const shard of shards) {
    const along = side.map((_, a) => shard.part.vertices.map(({ x }) => x[a]));
    const low = along.map((values) => Math.min(...values));
    const high = along.map((values) => Math.max(...values));
    const first = (a: number, reach: number): number =>
      Math.max(0, margin[a] + Math.floor((low[a] - reach) / side[a] + SLACK));
    const end = (a: number, reach: number): number =>
      Math.min(lengths[a], margin[a] + Math.ceil((high[a] + reach) / side[a] - SLACK));
    const [from, to] = [first, end].map((bound) => side.map((_, a) => bound(a, 0)));
    forEachIndex(from, to, (box) => {
      const place = flatIndex(box, lengths);
      if (!passing.get(place)?.push(shard)) passing.set(place, [shard]);
    });
    const rowsFrom = side.map((_, a) => (a ? first(a, thickness) : 0));
    const rowsTo = side.map((_, a) => (a ? end(a, thickness) : 1));
    forEachIndex(rowsFrom, rowsTo, (row) => {
      let left = thickness ** 2;
      for (let a = 1; a < side.length && !maxNorm; a++) {
        const x = (row[a] - margin[a]) * side[a];
        left -= Math.max(0, x - high[a], low[a] - x - side[a]) ** 2;
      }
      const [start, reach] = [flatIndex(row, lengths), Math.sqrt(left)];
      if (left > 0) near.fill(1, start + first(0, reach), start + end(0, reach));
    });
  }
  return { near, passing };
}

/** What {@link collar} builds. */
export interface CollarOptions {
  /** The boundary of the mesh. */
  readonly facets: readonly CellBlock[];
  readonly thickness: number;
  /** The size that its cells should have. */
  readonly spacing: number;
  /** Whether the thickness is in the maximum norm. */
  readonly maxNorm: boolean;
}

/** Cells of the mesh's order that fill all space outside it up to a thickness, holes included. */
export function collar(mesh: Mesh, { facets, thickness, spacing, maxNorm }: CollarOptions): Mesh {
  const { dimension } = mesh;
  const [origin, top] = bounds(mesh);
  // The grid fits the bounding box, so that flat outer faces cut nothing.
  const inside = origin.map((low, a) => Math.round((top[a] - low) / spacing));
  const side = inside.map((count, a) => (count ? (top[a] - origin[a]) / count : spacing));
  const margin = side.map((length) => Math.ceil(thickness / length));
  const lengths = inside.map((count, a) => Math.max(1, count) + 2 * margin[a]);
  const bytes = product(lengths) + LAYER_CELL_BYTES * product(margin.map((count) => 2 * count));
  requireMemory(bytes, "the layer", "check the units of the horizon", ["horizon"]);

  const shards = shardsOf(mesh, facets, origin).filter(({ plane }) => !Number.isNaN(plane.offset));
  const { near, passing } = nearBoundary({ side, margin, lengths }, shards, thickness, maxNorm);
  const slack = SLACK * spacing;
  const heap = new CellHeap(slack);
  const locator = new PointLocator(mesh);
  const isOutside = ({ vertices }: Polytope): boolean =>
    locator.locate(meanOf(vertices.map(({ x }) => x)).map((value, a) => value + origin[a])) < 0;
  const boxType = BOXES[dimension - 1];
  forEachIndex(Array(dimension).fill(0), lengths, (index) => {
    const place = flatIndex(index, lengths);
    if (!near[place]) return;
    const corner = (xi: Point): Point => index.map((k, a) => (k - margin[a] + xi[a]) * side[a]);
    const box = boxPolytope(corner([0, 0, 0]), corner([1, 1, 1]));
    const within = box.sides.reduce(
      (left, [low, high]) => shardsBeside(shardsBeside(left, low, 1, slack), high, 0, slack),
      passing.get(place) ?? [],
    );
    const parts = carve(box, within, slack);
    const outside = parts.filter(isOutside);
    if (outside.length === parts.length)
      heap.add(boxType, referenceCells[boxType].positions.map(corner));
    else
      for (const piece of outside.flatMap(simplices)) heap.addSimplex(piece, 1e-8 * product(side));
  });

  const built: Mesh = {
    dimension,
    coordinates: Float64Array.from(heap.coordinates, (value, k) => value + origin[k % dimension]),
    cells: Array.from(heap.blocks, ([type, nodes]) => ({ type, nodes: Int32Array.from(nodes) })),
    groups: [],
  };
  const { nodes, corners } = cellShapes[mesh.cells[0].type];
  return nodes === corners ? built : secondOrderMesh(built, { serendipity: true });
}
