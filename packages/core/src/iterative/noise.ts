/**
 * Writes numbers in (−1, 1), the same on every run, with no pattern that a matrix could share. They
 * are drawn from `seeds`, of which 0 gives 0, or else from the indices.
 */
export function fillWithNoise(out: Float64Array, seeds?: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) {
    const seed = seeds ? seeds[i] : i + 1;
    let bits = Math.imul(seed, 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    out[i] = seed && ((bits ^ (bits >>> 16)) + 0.5) / 2 ** 31;
  }
  return out;
}
