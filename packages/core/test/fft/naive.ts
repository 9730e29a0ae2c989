import { expect } from "vitest";

/** Repeatable values in (−1, 1) with no pattern that a transform could exploit. */
export function noise(length: number, seed = 1) {
  return Float64Array.from({ length }, () => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1);
}

export const sizeOf = (shape: number[]) => shape.reduce((all, length) => all * length, 1);

/** One mode of the Fourier transform, from its definition. */
export function naiveMode(values: Float64Array, shape: number[], mode: number) {
  let [real, imaginary] = [0, 0];
  for (let entry = 0; 2 * entry < values.length; entry++) {
    let [turns, j, k] = [0, entry, mode];
    for (const n of shape) {
      turns += (((j % n) * (k % n)) % n) / n;
      j = Math.floor(j / n);
      k = Math.floor(k / n);
    }
    const [cos, sin] = [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
    real += values[2 * entry] * cos + values[2 * entry + 1] * sin;
    imaginary += values[2 * entry + 1] * cos - values[2 * entry] * sin;
  }
  return [real, imaginary];
}

export function expectClose(got: ArrayLike<number>, want: ArrayLike<number>, tolerance: number) {
  expect(got.length).toBe(want.length);
  let gap = 0;
  for (let k = 0; k < got.length; k++) gap = Math.max(gap, Math.abs(got[k] - want[k]));
  expect(gap).toBeLessThanOrEqual(tolerance);
}
