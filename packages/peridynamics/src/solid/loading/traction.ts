// A traction acts on a surface, but a region holds points. These rules find the area that each bears.
import { InputError, type OptionPath } from "@np/core";
import { bounds, readPoint } from "@np/core/mesh";
import { boxFace, CellList, pointSize, type PointSet, type Region } from "@np/core/points";
import { pointsNearOthers, sendRows, type Halo, type Ranks } from "@np/core/ranks";
import { bitOf, LatticeLayer, opposite, type Direction } from "./lattice-layer.js";
import { quantile } from "./quantile.js";

/** A cell face on the outside of a lattice, with a run of the region's points behind it. */
interface Face {
  readonly outwards: Direction;
  /** The run's first point in the layer, and its length. */
  readonly start: number;
  readonly length: number;
}

/** Spacings over which a staircase is smoothed into the surface that it stands for. */
const SMOOTHING = 6;
/** Smoothing weights are whole numbers up to this, so that the order of their sum does not matter. */
const FULL_WEIGHT = 2 ** 40;

const NOT_A_LAYER = "choose a thin layer of points along the surface, or give the total as force";

/**
 * The outer faces behind which the region is a layer. Those at the sides of the layer are left out:
 * behind them it runs deep or right through the body, or their wall goes on below the layer.
 */
function layerFaces(layer: LatticeLayer, ranks: Ranks, only?: Direction): Face[] {
  const faces: Face[] = [];
  const columns = (only ? [only] : layer.directions).map((outwards) => {
    const inwards = opposite(outwards);
    const below = layer.carry(inwards, () => 1, 1);
    const behind = layer.carry(inwards, (k) => layer.openingsBeside(k, inwards));
    const lengths = layer.carry(outwards, (start) => {
      if (!layer.isOpen(start, outwards) || (!only && behind[start] < 0)) return 0;
      faces.push({ outwards, start, length: below[start] });
      return below[start];
    });
    return { behind, lengths };
  });
  const depths = Float64Array.from(faces, ({ length }) => length).sort();
  const ones = depths.map(() => 1);
  const depth = quantile(ranks, depths, ones, Math.floor(ranks.sum(faces.length) / 2) + 1);
  return faces.filter(({ outwards, start, length }) => {
    if (length <= depth) return true;
    const top = columns.findLast(({ lengths }) => lengths[start] > 0 && lengths[start] <= depth);
    return length <= 5 * depth && !(top && top.behind[start] & bitOf(outwards));
  });
}

/** A face counts with the cosine to the smoothed normal, since Σ area · cos² is the area of a slope. */
function latticeAreas(
  layer: LatticeLayer,
  faces: readonly Face[],
  spacing: readonly number[],
  { communicator }: Ranks,
): Float64Array {
  const { dimension, volumes } = layer.points;
  const radius = SMOOTHING * Math.max(...spacing);
  // A row per face: x, y, z, axis and side. Those of other ranks nearby follow.
  const rows = faces.map(({ outwards: { axis, side }, start }) => {
    const [x, y = 0, z = 0] = readPoint([], layer.points, start);
    return [x, y, z, axis, side];
  });
  const entry = (face: number, k: number): number => rows[face][k];
  const visiting = pointsNearOthers(communicator, rows.length, entry, radius);
  const others = sendRows(communicator, visiting, 5, entry);
  for (let at = 0; at < others.length; at += 5) rows.push([...others.subarray(at, at + 5)]);
  const places = rows.map((row) => row.slice(0, dimension));
  const near = new CellList({ dimension, coordinates: Float64Array.from(places.flat()) }, radius);

  const shares = layer.directions.map(() => new Float64Array(volumes.length));
  faces.forEach(({ outwards: { axis, side }, start, length }, face) => {
    const weights = spacing.map(() => 0);
    for (let k = near.search(places[face]) - 1; k >= 0; k--) {
      const other = rows[near.found[k]];
      const [otherAxis, otherSide] = [other[3], other[4]];
      // The far side of a thin wall is not part of this surface.
      if (otherAxis === axis && otherSide !== side) continue;
      const gap = Math.hypot(...places[face].map((x, a) => x - other[a]));
      weights[otherAxis] += Math.round(FULL_WEIGHT * (1 - gap / radius)) * (2 * otherSide - 1);
    }
    const normal = weights.map((weight, a) => weight / spacing[a]);
    const cosine = Math.abs(normal[axis]) / Math.hypot(...normal);
    shares[2 * axis + side][start] = ((volumes[start] / spacing[axis]) * cosine) / length;
  });
  return layer.directions
    .map((outwards, k) => layer.carry(outwards, (start) => shares[k][start]))
    .reduce((areas, more) => areas.map((area, k) => area + more[k]));
}

/**
 * In a cloud, the region must be a flat slab that faces an axis. Its depth is the distance from its
 * centroid to that of the next slab of the same volume, which scatter of the points does not bias.
 */
function slabAreas(
  domain: PointSet,
  points: Int32Array,
  ranks: Ranks,
  path: OptionPath,
): Float64Array {
  const { dimension, coordinates, volumes } = domain;
  const along = (point: number, axis: number): number => coordinates[point * dimension + axis];
  const own = Float64Array.from(points, (point) => volumes[point]);
  const total = ranks.exactSum(own);
  const size = pointSize(dimension, total / ranks.sum(points.length));
  const places = Float64Array.from([...points].flatMap((point) => readPoint([], domain, point)));
  const box = bounds({ dimension, coordinates: places });
  const min = box[0].map((low) => ranks.min(low));
  const widths = ranks.maxima(box[1]).map((high, axis) => high - min[axis]);
  const thin = widths.indexOf(Math.min(...widths));
  const heights = Float64Array.from(points, (point) => along(point, thin));
  const centre = ranks.exactSum(own, heights) / total;

  const inRegion = new Set(points);
  const isBehind = (point: number): boolean =>
    !inRegion.has(point) &&
    widths.every(
      (width, axis) =>
        axis === thin || Math.abs(along(point, axis) - min[axis] - width / 2) < (width + size) / 2,
    );
  const gap = (point: number): number => Math.abs(along(point, thin) - centre);
  const behind = [...volumes.keys()].filter(isBehind).sort((a, b) => gap(a) - gap(b));
  const gaps = Float64Array.from(behind, gap);
  const weights = Float64Array.from(behind, (point) => volumes[point]);
  // The next slab ends at `last`, where only part of the volume counts.
  const last = quantile(ranks, gaps, weights, total);
  const nearer = gaps.map((value) => Math.max(0, last - value));
  const depth = last - ranks.exactSum(weights, nearer) / total;
  const short = ranks.exactSum(weights) < (1 - 1e-9) * total;
  if (widths[thin] > 5 * size || short || depth < widths[thin] / 2) {
    throw new InputError(
      `on a point cloud, needs a flat region facing an axis; ${NOT_A_LAYER}`,
      path,
    );
  }
  return own.map((volume) => volume / depth);
}

/** The length (2D) or area (3D) of surface that each point of a region bears; in 1D they add up to 1. */
export function loadedAreas(
  domain: PointSet,
  { held, ranks }: Halo,
  region: Region,
  points: Int32Array,
  path: OptionPath,
): Float64Array {
  const name = typeof region === "string" ? region : "";
  const known = domain.surfaces?.get(name);
  if (known && ranks.min(+(known.length === points.length))) return known;
  if (!held.lattice) return slabAreas(domain, points, ranks, path);
  const layer = new LatticeLayer(held, held.lattice, points);
  const faces = layerFaces(layer, ranks, boxFace(name));
  if (!ranks.sum(faces.length))
    throw new InputError(`the region covers no surface; ${NOT_A_LAYER}`, path);
  return latticeAreas(layer, faces, held.lattice.grid.spacing, ranks);
}
