/** The distinct points among triples of coordinates, and the index that each triple has there. */
export function mergeEqualPoints(triples: Float64Array): {
  coordinates: Float64Array;
  indices: Int32Array;
} {
  const indices = new Int32Array(triples.length / 3);
  const distinct = new Float64Array(triples.length);
  const words = new Int32Array(distinct.buffer);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * indices.length + 1))).fill(-1);
  const same = (a: number, b: number): boolean =>
    distinct[3 * a] === distinct[3 * b] &&
    distinct[3 * a + 1] === distinct[3 * b + 1] &&
    distinct[3 * a + 2] === distinct[3 * b + 2];
  let count = 0;
  for (let point = 0; point < indices.length; point++) {
    // Adding zero turns −0 into 0, so that equal coordinates have equal bits.
    for (let axis = 0; axis < 3; axis++) distinct[3 * count + axis] = triples[3 * point + axis] + 0;
    let hash = 0;
    for (let k = 6 * count; k < 6 * count + 6; k++) {
      hash = Math.imul(hash ^ words[k], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & (slots.length - 1);
    while (slots[slot] >= 0 && !same(slots[slot], count)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) slots[slot] = count++;
    indices[point] = slots[slot];
  }
  return { coordinates: distinct.slice(0, 3 * count), indices };
}
