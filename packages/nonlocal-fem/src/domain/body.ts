import { InputError } from "@np/core";
import {
  boundaryGroup,
  BoxTree,
  cellBoxes,
  pointCount,
  readPoint,
  type Mesh,
  type Point,
} from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import { requireMemory } from "@np/core/wasm";
import { keepCells } from "./cells.js";
import { indicesWhere, product } from "./indices.js";
import { collar, LAYER_CELL_BYTES } from "./collar.js";
import { extendGrid, marginsOf } from "./fill-grid.js";
import { halfLengths, type Grid } from "./grid.js";
import type { Interior } from "./interior.js";

/** The domain together with its layer. */
export interface Body {
  /** The mesh of the results, with a group `layer`. Its points and cells are the first of `mesh`. */
  readonly given: Mesh;
  readonly mesh: Mesh;
  readonly grid?: Grid;
  /** The first cell of a layer that was cut to fit, if there is one. */
  readonly firstCut?: number;
  /** The points inside the domain, rising. */
  readonly free: Int32Array;
  /** For each point, its place in `free`, or −1. */
  readonly unknownOf: Int32Array;
  /** Whether the layer holds all that the kernel reaches. */
  readonly isComplete: boolean;
  /** For each point of a built layer the nearest on the domain's boundary, and for any other itself. */
  anchors(): Int32Array;
}

/** What a layer has to hold. */
export interface Reach {
  readonly horizon: number;
  /** Beyond this the kernel is zero. */
  readonly reach: number;
  readonly maxNorm: boolean;
}

type Layered = { mesh: Mesh; grid?: Grid; fixed: Uint8Array; thickness: number };

/** Returns a search for the nearest of some points, which starts within `radius` and widens. */
function nearestAmong(
  mesh: Mesh,
  points: Int32Array,
  maxNorm: boolean,
): (x: Point, radius: number) => { point: number; distance: number } {
  const { dimension, coordinates } = mesh;
  const boxes = new Float64Array(2 * dimension * points.length).map(
    (_, k) => coordinates[points[Math.floor(k / (2 * dimension))] * dimension + (k % dimension)],
  );
  const tree = new BoxTree(dimension, boxes);
  const found: number[] = [];
  return (x, radius) => {
    for (let [point, distance] = [-1, Infinity]; ; radius = Math.min(2 * radius, distance)) {
      const [low, high] = [-radius, radius].map((step) => x.map((value) => value + step));
      for (let k = tree.search(found, low, high) - 1; k >= 0; k--) {
        let gap = 0;
        for (let a = 0; a < dimension; a++) {
          const square = (boxes[2 * dimension * found[k] + a] - x[a]) ** 2;
          gap = maxNorm ? Math.max(gap, square) : gap + square;
        }
        if (Math.sqrt(gap) < distance) [point, distance] = [points[found[k]], Math.sqrt(gap)];
      }
      if (distance <= radius) return { point, distance };
    }
  };
}

/** A layer that is part of the mesh. Its thickness is measured between nodes. */
function ownLayer(
  { space, cells, grid, sizes }: Interior,
  inLayer: Uint8Array,
  need: Reach,
): Layered {
  const { mesh } = space;
  const fixed = new Uint8Array(space.size);
  inLayer.forEach((mark, cell) => mark && cells.nodesOf(cell).forEach((node) => (fixed[node] = 1)));
  const rim = boundaryGroup({ ...mesh, cells: keepCells(mesh, (cell) => !inLayer[cell]) }).points;
  const nearest = nearestAmong(mesh, boundaryGroup(mesh).points, need.maxNorm);
  let [thickness, thinnest] = [Infinity, 0];
  for (const point of rim) {
    const { distance } = nearest(readPoint([], mesh, point), sizes.mean);
    if (distance < thickness) [thickness, thinnest] = [distance, point];
  }
  if (thickness >= need.horizon * (1 - 1e-6)) return { mesh, grid, fixed, thickness };
  throw new InputError(
    `is ${formatNumber(thickness)} thick at ${formatPoint(readPoint([], mesh, thinnest))}; mesh it at ` +
      `least ${formatNumber(need.reach)} thick all round the domain, or mesh the domain alone to have one built`,
    ["layer", "region"],
  );
}

function gridLayer(given: Mesh, grid: Grid, wanted: number): Layered {
  const margins = marginsOf(grid, wanted);
  const boxes = grid.axes.map(
    ({ length }, a) => length + margins[a][0].count + margins[a][1].count,
  );
  const bytes = LAYER_CELL_BYTES * grid.pieces.length * product(boxes);
  requireMemory(bytes, "the mesh with its layer", "use a shorter horizon or larger cells", [
    "horizon",
  ]);
  const extended = extendGrid(given, grid, wanted);
  const fixed = new Uint8Array(pointCount(extended.mesh)).fill(1, pointCount(given));
  const lengths = halfLengths(grid);
  grid.steps.forEach((step, k) => {
    if (step === 0 || step === lengths[k % lengths.length] - 1)
      fixed[Math.floor(k / lengths.length)] = 1;
  });
  const thickness = Math.min(...margins.flat().map(({ count, depth }) => depth(count)));
  return { ...extended, fixed, thickness };
}

function cutLayer({ space, sizes }: Interior, thickness: number, maxNorm: boolean): Layered {
  const { mesh: given, dimension, size } = space;
  const { facets, points } = boundaryGroup(given);
  // Cells as large as the boundary's facets, on average over its length or area.
  const boxes = cellBoxes({ ...given, cells: facets });
  let [weighted, weights] = [0, 0];
  for (let at = 0; at < boxes.length; at += 2 * dimension) {
    const sides = Array.from(
      { length: dimension },
      (_, a) => boxes[at + dimension + a] - boxes[at + a],
    );
    const length = Math.max(...sides) || sizes.mean;
    weighted += length ** dimension;
    weights += length ** (dimension - 1);
  }
  const layer = collar(given, { facets, thickness, spacing: weighted / weights, maxNorm });
  const coordinates = new Float64Array(given.coordinates.length + layer.coordinates.length);
  coordinates.set(given.coordinates);
  coordinates.set(layer.coordinates, given.coordinates.length);
  const added = layer.cells.map(({ type, nodes }) => ({
    type,
    nodes: nodes.map((node) => node + size),
  }));
  const fixed = new Uint8Array(coordinates.length / dimension).fill(1, size);
  for (const point of points) fixed[point] = 1;
  const mesh = { dimension, coordinates, cells: [...given.cells, ...added], groups: [] };
  return { mesh, fixed, thickness };
}

/** Takes the layer from the mesh, or builds one at least `thickness` thick. */
export function addLayer(
  interior: Interior,
  need: Reach,
  thickness: number | undefined,
  warnings: Warnings,
): Body {
  const { space, grid, inLayer, sizes } = interior;
  const given = space.mesh;
  const wanted = thickness ?? Math.max(need.horizon, need.reach);
  if (wanted < need.horizon * (1 - 1e-9)) {
    const reason = `is below the horizon; give at least ${formatNumber(Math.max(need.horizon, need.reach))}`;
    throw new InputError(reason, ["layer", "thickness"]);
  }
  const layered = inLayer
    ? ownLayer(interior, inLayer, need)
    : grid
      ? gridLayer(given, grid, wanted)
      : cutLayer(interior, wanted, need.maxNorm);
  const { mesh, fixed } = layered;
  const isComplete = layered.thickness >= need.reach * (1 - 1e-6);
  if (!isComplete) {
    warnings.add(
      "thin layer",
      `the layer is ${formatNumber(layered.thickness)} thick and the smoothed kernel reaches ` +
        `${formatNumber(need.reach)}, which adds an error near the boundary; make it that thick`,
    );
  }
  const free = indicesWhere(fixed.length, (point) => !fixed[point]);
  if (!free.length) throw new InputError("has no node inside it; use smaller cells", ["domain"]);
  const unknownOf = new Int32Array(fixed.length).fill(-1);
  free.forEach((point, k) => (unknownOf[point] = k));

  const rim = indicesWhere(space.size, (point) => fixed[point]);
  let anchors: Int32Array | undefined;
  const findAnchors = (): Int32Array => {
    const nearest = nearestAmong(mesh, rim, false);
    return unknownOf.map((_, point) =>
      point < space.size ? point : nearest(readPoint([], mesh, point), sizes.mean).point,
    );
  };
  const layer = { name: "layer", points: rim, cells: new Int32Array() };
  const isNamed = given.groups.some(({ name }) => name === "layer");
  return {
    given: isNamed ? given : { ...given, groups: [...given.groups, layer] },
    mesh,
    grid: layered.grid,
    firstCut: inLayer || grid ? undefined : interior.cells.count,
    free,
    unknownOf,
    isComplete,
    anchors: () => (anchors ??= findAnchors()),
  };
}
