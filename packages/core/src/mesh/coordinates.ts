import type { Box, Mesh, Point } from "./api.js";

/** The part of a mesh that says where its points are. */
export type Positions = Pick<Mesh, "dimension" | "coordinates">;

/** Number of points. */
export function pointCount({ dimension, coordinates }: Positions): number {
  return coordinates.length / dimension;
}

/** Copies the position of a point into `out`, and returns that. */
export function readPoint(out: number[], mesh: Positions, point: number): Point {
  const { dimension, coordinates } = mesh;
  for (let axis = 0; axis < dimension; axis++) out[axis] = coordinates[point * dimension + axis];
  return out;
}

/** The smallest box that holds every point. */
export function bounds({ dimension, coordinates }: Positions): Box {
  const min = new Array<number>(dimension).fill(Infinity);
  const max = new Array<number>(dimension).fill(-Infinity);
  for (let axis = 0; axis < dimension; axis++) {
    for (let k = axis; k < coordinates.length; k += dimension) {
      min[axis] = Math.min(min[axis], coordinates[k]);
      max[axis] = Math.max(max[axis], coordinates[k]);
    }
  }
  return [min, max];
}
