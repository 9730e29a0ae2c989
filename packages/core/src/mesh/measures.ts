import type { CellBlock, Mesh } from "./api.js";
import { cellBasis, sampleBasis } from "./basis.js";
import { CellMap } from "./cell-map.js";
import { cellShapes } from "./cell-types.js";
import { cellCount, materialBlocks, type Cells } from "./cells.js";
import type { Positions } from "./coordinates.js";
import { cellRule, referenceCells, referenceCentre } from "./reference-cells.js";

/**
 * The measure of each cell of a block from its corners, negative if it is inside out.
 * Writes the centroids too, if given room for them.
 */
export function signedMeasures(
  mesh: Positions,
  { type, nodes }: CellBlock,
  centroids?: Float64Array,
): Float64Array {
  const { dimension, nodes: size } = cellShapes[type];
  const { cornerType, simplex } = referenceCells[type];
  const basis = cellBasis(cornerType);
  const { points, weights } = cellRule(cornerType, simplex ? 1 : 3);
  const samples = Array.from(weights, (_, q) => sampleBasis(basis, points.subarray(q * dimension)));
  const centre = sampleBasis(basis, referenceCentre(type));
  const map = new CellMap(mesh, cornerType);
  // The map of a quadrilateral that is not convex folds over, and the folded part counts against
  // it. In space only the normal at the centre tells which part that is.
  const mayFold = !simplex && dimension < mesh.dimension;
  const normal = new Float64Array(3);
  const moment = new Float64Array(3);
  const t = map.tangents;
  const measures = new Float64Array(nodes.length / size);
  for (let cell = 0; cell < measures.length; cell++) {
    map.load(nodes, cell * size);
    if (mayFold) {
      map.differentiate(centre);
      for (let a = 0; a < 3; a++) normal[a] = t[6 + a];
    }
    moment[0] = moment[1] = moment[2] = 0;
    for (let q = 0; q < weights.length; q++) {
      let part = weights[q] * map.differentiate(samples[q]);
      if (mayFold && normal[0] * t[6] + normal[1] * t[7] + normal[2] * t[8] < 0) part = -part;
      measures[cell] += part;
      if (!centroids) continue;
      map.place(samples[q].values);
      for (let a = 0; a < 3; a++) moment[a] += part * map.offset[a];
    }
    for (let a = 0; centroids && a < mesh.dimension; a++) {
      const offset = measures[cell] ? moment[a] / measures[cell] : map.offset[a];
      centroids[cell * mesh.dimension + a] = map.origin[a] + offset;
    }
  }
  return measures;
}

/**
 * The length, area or volume of each cell, from its corners: curved edges count as straight.
 * Cells below the highest dimension are not material and get 0.
 */
export function cellMeasures(mesh: Positions & Cells): Float64Array {
  const measures = new Float64Array(cellCount(mesh));
  for (const block of materialBlocks(mesh)) {
    measures.set(signedMeasures(mesh, block).map(Math.abs), block.first);
  }
  return measures;
}

/** The total of {@link cellMeasures}; for a point cloud, of its volumes, or 0 without them. */
export function measure(mesh: Mesh): number {
  const parts = materialBlocks(mesh).length ? cellMeasures(mesh) : mesh.volumes;
  return parts?.reduce((sum, part) => sum + part, 0) ?? 0;
}

/** The centroid of each cell of any dimension, from its corners; coordinates cell after cell. */
export function cellCentroids(mesh: Positions & Cells): Float64Array {
  const centroids = new Float64Array(cellCount(mesh) * mesh.dimension);
  let filled = 0;
  for (const block of mesh.cells) {
    filled += signedMeasures(mesh, block, centroids.subarray(filled)).length * mesh.dimension;
  }
  return centroids;
}

/** Whether the map of some cell is inside out at one of its nodes. */
export function hasFold(mesh: Positions & Cells): boolean {
  return materialBlocks(mesh).some(({ type, nodes }) => {
    const map = new CellMap(mesh, type);
    const samples = referenceCells[type].positions.map((xi) => sampleBasis(cellBasis(type), xi));
    for (let at = 0; at < nodes.length; at += samples.length) {
      map.load(nodes, at);
      if (samples.some((sample) => !(map.differentiate(sample) > 0))) return true;
    }
    return false;
  });
}
