import { indexAlong, type TensorGrid } from "./grid.js";

/**
 * The faces between volumes. Face `axis * size + i` lies between node i and its upper neighbour
 * along that axis. On an upper wall it leads back to node i and conducts nothing.
 */
export interface Faces {
  /** Number of nodes. */
  readonly size: number;
  /** The upper node of each face. */
  readonly upper: Int32Array;
  /** Area of each face over the distance between its nodes. */
  readonly conductances: Float64Array;
}

/** Lists the faces of a grid. */
export function gridFaces(grid: TensorGrid): Faces {
  const { dimension, size, shape, strides, periodic, spacing, widths, volumes } = grid;
  const upper = new Int32Array(dimension * size);
  const conductances = new Float64Array(dimension * size);
  for (let axis = 0, face = 0; axis < dimension; axis++) {
    for (let i = 0; i < size; i++, face++) {
      const k = indexAlong(grid, axis, i);
      if (k < shape[axis] - 1) upper[face] = i + strides[axis];
      else upper[face] = periodic[axis] ? i - k * strides[axis] : i;
      if (upper[face] !== i) conductances[face] = volumes[i] / widths[axis][k] / spacing[axis];
    }
  }
  return { size, upper, conductances };
}

/** Writes the weight of each face: `scale` × its conductance × the mean `mobility` of its nodes. */
export function faceWeights(
  out: Float64Array,
  { size, upper, conductances }: Faces,
  mobility: Float64Array,
  scale: number = 1,
): Float64Array {
  for (let face = 0; face < upper.length;) {
    for (let i = 0; i < size; i++, face++)
      out[face] = 0.5 * scale * conductances[face] * (mobility[i] + mobility[upper[face]]);
  }
  return out;
}
