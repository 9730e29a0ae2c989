// A traction acts on a surface, but a region holds points. These rules find the area that each bears.
import { InputError, type OptionPath } from "@np/core";
import { bounds, readPoint } from "@np/core/mesh";
import { boxFace, CellList, pointSize, type PointSet, type Region } from "@np/core/points";

/** A cell face on the outside of a lattice, with the run of the region's points behind it. */
interface Face {
  readonly axis: number;
  readonly side: number;
  /** Positions in the region's list of points, from the surface inwards. */
  readonly column: number[];
  /** The cell behind the column, or −1. */
  readonly behind: number;
}

/** Spacings over which a staircase is smoothed into the surface that it stands for. */
const SMOOTHING = 6;

const NOT_A_LAYER = "choose a thin layer of points along the surface, or give the total as force";

/**
 * The outer faces behind which the region is a layer. Those at the sides of the layer are left out:
 * behind them it runs deep or right through the body, or their wall goes on below the layer.
 */
function layerFaces(
  { grid, cellOf }: NonNullable<PointSet["lattice"]>,
  points: Int32Array,
  only?: { axis: number; side: number },
): Face[] {
  const filled = new Uint8Array(grid.cells.reduce((size, count) => size * count));
  for (const cell of cellOf) filled[cell] = 1;
  const inRegion = new Map(Array.from(points, (point, k) => [cellOf[point], k]));
  const faces: Face[] = [];
  const strides = [1, grid.cells[0], grid.cells[0] * grid.cells[1]];
  const beside = (cell: number, axis: number, step: number): number => {
    const index = (Math.floor(cell / strides[axis]) % grid.cells[axis]) + step;
    const next = cell + step * strides[axis];
    return index >= 0 && index < grid.cells[axis] && filled[next] ? next : -1;
  };
  for (let axis = 0; axis < grid.dimension; axis++) {
    for (const side of [0, 1]) {
      if (only && (only.axis !== axis || only.side !== side)) continue;
      const outwards = 2 * side - 1;
      for (const start of inRegion.keys()) {
        if (beside(start, axis, outwards) >= 0) continue;
        const column: number[] = [];
        let cell = start;
        for (let k; (k = inRegion.get(cell)) !== undefined; cell = beside(cell, axis, -outwards))
          column.push(k);
        if (only || cell >= 0) faces.push({ axis, side, column, behind: cell });
      }
    }
  }
  const depths = faces.map(({ column }) => column.length).sort((a, b) => a - b);
  const depth = depths[depths.length >> 1];
  const under = new Map<number, Face>();
  for (const face of faces) {
    if (face.column.length <= depth) for (const k of face.column) under.set(k, face);
  }
  return faces.filter(({ axis, side, column }) => {
    if (column.length <= depth) return true;
    const top = under.get(column[0]);
    return column.length <= 5 * depth && !(top && beside(top.behind, axis, 2 * side - 1) < 0);
  });
}

/** A face counts with the cosine to the smoothed normal, since Σ area · cos² is the area of a slope. */
function latticeAreas(
  domain: PointSet,
  faces: readonly Face[],
  points: Int32Array,
  spacing: readonly number[],
): Float64Array {
  const { dimension, volumes } = domain;
  const places = faces.map(({ column }) => readPoint([], domain, points[column[0]]));
  const near = new CellList(
    { dimension, coordinates: Float64Array.from(places.flat()) },
    SMOOTHING * Math.max(...spacing),
  );
  const areas = new Float64Array(points.length);
  faces.forEach(({ axis, side, column }, face) => {
    const normal = spacing.map(() => 0);
    for (let k = near.search(places[face]) - 1; k >= 0; k--) {
      const other = faces[near.found[k]];
      // The far side of a thin wall is not part of this surface.
      if (other.axis === axis && other.side !== side) continue;
      const gap = Math.hypot(...places[face].map((x, a) => x - places[near.found[k]][a]));
      normal[other.axis] += ((1 - gap / near.radius) * (2 * other.side - 1)) / spacing[other.axis];
    }
    const area = ((volumes[0] / spacing[axis]) * Math.abs(normal[axis])) / Math.hypot(...normal);
    for (const k of column) areas[k] += area / column.length;
  });
  return areas;
}

/**
 * In a cloud, the region must be a flat slab that faces an axis. Its depth is the distance from its
 * centroid to that of the next slab of the same volume, which scatter of the points does not bias.
 */
function slabAreas(domain: PointSet, points: Int32Array, path: OptionPath): Float64Array {
  const { dimension, coordinates, volumes } = domain;
  const along = (point: number, axis: number): number => coordinates[point * dimension + axis];
  const total = points.reduce((sum, point) => sum + volumes[point], 0);
  const size = pointSize(dimension, total / points.length);
  const places = Float64Array.from([...points].flatMap((point) => readPoint([], domain, point)));
  const [min, max] = bounds({ dimension, coordinates: places });
  const widths = max.map((high, axis) => high - min[axis]);
  const thin = widths.indexOf(Math.min(...widths));
  const centre =
    points.reduce((sum, point) => sum + volumes[point] * along(point, thin), 0) / total;

  const inRegion = new Set(points);
  const isBehind = (point: number): boolean =>
    !inRegion.has(point) &&
    widths.every(
      (width, axis) =>
        axis === thin || Math.abs(along(point, axis) - min[axis] - width / 2) < (width + size) / 2,
    );
  const gap = (point: number): number => Math.abs(along(point, thin) - centre);
  let [left, depth] = [total, 0];
  for (const point of [...volumes.keys()].filter(isBehind).sort((a, b) => gap(a) - gap(b))) {
    const taken = Math.min(left, volumes[point]);
    depth += (taken * gap(point)) / total;
    left -= taken;
  }
  if (widths[thin] > 5 * size || left > 1e-9 * total || depth < widths[thin] / 2) {
    throw new InputError(
      `on a point cloud, needs a flat region facing an axis; ${NOT_A_LAYER}`,
      path,
    );
  }
  return Float64Array.from(points, (point) => volumes[point] / depth);
}

/** The length (2D) or area (3D) of surface that each point of a region bears; in 1D they add up to 1. */
export function loadedAreas(
  domain: PointSet,
  region: Region,
  points: Int32Array,
  path: OptionPath,
): Float64Array {
  const name = typeof region === "string" ? region : "";
  const known = domain.surfaces?.get(name);
  if (known?.length === points.length) return known;
  if (!domain.lattice) return slabAreas(domain, points, path);
  const faces = layerFaces(domain.lattice, points, boxFace(name));
  if (!faces.length) throw new InputError(`the region covers no surface; ${NOT_A_LAYER}`, path);
  return latticeAreas(domain, faces, points, domain.lattice.grid.spacing);
}
