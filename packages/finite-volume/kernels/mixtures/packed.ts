/** Where entry (i, j) of a symmetric matrix stands in its packed lower triangle. */
// @inline
export function packed(i: usize, j: usize): usize {
  return i > j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i;
}
