import {
  cellDimension,
  cellShapes,
  measure,
  pointCount,
  type Dimension,
  type Mesh,
} from "@np/core/mesh";
import { mergeEqualPoints } from "../surface/merge-points.js";
import type { MeshFile, StoredMesh } from "./api.js";

/** What is told of a surface in space. */
export interface SurfaceDescription {
  /** Number of points once equal coordinates are merged. */
  readonly distinctPoints: number;
  /** Whether every edge is then matched by an opposite one. */
  readonly closed: boolean;
  /** Only for a closed surface. */
  readonly enclosedVolume?: number;
}

/** A mesh file in figures, ready for JSON. */
export interface MeshDescription extends StoredMesh, Partial<SurfaceDescription> {
  /** Coordinates per point, after axes that the mesh does not use are dropped. */
  readonly dimension: Dimension;
  /** The highest dimension of a cell; 0 for a point cloud. */
  readonly cellDimension: number;
  /** Nodes as stored, unused ones included. */
  readonly points: number;
  /** Length, area or volume of the cells of highest dimension, or the sum of a cloud's volumes. */
  readonly measure: number;
  /** Names of the fields on points. */
  readonly pointData: readonly string[];
  /** Names of the fields on cells. */
  readonly cellData: readonly string[];
  readonly time?: number;
  readonly warnings: readonly string[];
}

function describeSurface(mesh: Mesh): SurfaceDescription {
  const { coordinates, indices } = mergeEqualPoints(mesh.coordinates);
  const distinctPoints = coordinates.length / 3;
  // Measured from a point of the surface, the volume keeps its digits far from the origin.
  const x = coordinates.map((value, k) => value - coordinates[k % 3]);
  const [rising, falling]: number[][] = [[], []];
  let volume = 0;
  for (const { type, nodes } of mesh.cells) {
    const { dimension, nodes: size, corners } = cellShapes[type];
    for (let start = 0; dimension === 2 && start < nodes.length; start += size) {
      const apex = indices[nodes[start]];
      for (let k = 0; k < corners; k++) {
        const from = indices[nodes[start + k]];
        const to = indices[nodes[start + ((k + 1) % corners)]];
        if (from < to) rising.push(from * distinctPoints + to);
        if (from > to) falling.push(to * distinctPoints + from);
        for (let a = 0; a < 3 && k > 0 && k < corners - 1; a++) {
          const [b, c] = [(a + 1) % 3, (a + 2) % 3];
          volume +=
            x[3 * apex + a] * (x[3 * from + b] * x[3 * to + c] - x[3 * from + c] * x[3 * to + b]);
        }
      }
    }
  }
  const [up, down] = [rising, falling].map((edges) => new Float64Array(edges).sort());
  const closed = up.length === down.length && up.every((edge, k) => edge === down[k]);
  return { distinctPoints, closed, ...(closed && { enclosedVolume: Math.abs(volume) / 6 }) };
}

/** Counts and measures what a mesh file holds. Curved edges are taken as straight. */
export function describeMesh(file: MeshFile): MeshDescription {
  const { dimension, fields, time, warnings } = file;
  const { format, cells, groups, bounds } = file.stored;
  const namesOn = (location: string): string[] =>
    Object.keys(fields).filter((name) => fields[name].location === location);
  return {
    format,
    dimension,
    cellDimension: cellDimension(file),
    points: pointCount(file),
    cells,
    groups,
    bounds,
    measure: measure(file),
    ...(dimension === 3 && cellDimension(file) === 2 && describeSurface(file)),
    pointData: namesOn("point"),
    cellData: namesOn("cell"),
    ...(time !== undefined && { time }),
    warnings,
  };
}
