/** By dimension: a step's arrays and those of error control; beyond 1D also a sparse factor. */
const BYTES_PER_CELL = [600, 3000, 4000];

/** About the memory that a flow on a support of so many cells takes, in bytes. */
export function flowBytes(dimension: number, cells: number): number {
  return cells * BYTES_PER_CELL[dimension - 1];
}
