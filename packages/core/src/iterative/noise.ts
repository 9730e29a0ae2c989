/** Writes numbers in (−1, 1), the same on every run, with no pattern that a matrix could share. */
export function fillWithNoise(out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) {
    let bits = Math.imul(i + 1, 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    out[i] = ((bits ^ (bits >>> 16)) + 0.5) / 2 ** 31;
  }
  return out;
}
