import { InputError } from "../errors/errors.js";

/** The numbers 0 to count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

/** The inner product of two vectors of one length. */
export function dot(x: Float64Array, y: Float64Array): number {
  // Two sums, so that each addition need not wait for the one before.
  const odd = x.length & 1;
  let first = odd ? x[0] * y[0] : 0;
  let second = 0;
  for (let i = odd; i < x.length; i += 2) {
    first += x[i] * y[i];
    second += x[i + 1] * y[i + 1];
  }
  return first + second;
}

/** The Euclidean length. */
export function norm(x: Float64Array): number {
  return Math.sqrt(dot(x, x));
}

/** The largest magnitude; NaN if any entry is. */
export function maxNorm(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

/** The least and the greatest of some values. */
export function extremes(values: Float64Array): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return { min, max };
}

/** Whether no entry is NaN or infinite. */
export function allFinite(x: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (!(Math.abs(x[i]) < Infinity)) return false;
  return true;
}

/** out += factor x. */
export function addScaled(out: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] += factor * x[i];
}

/** out = factor x. The two may be the same array. */
export function setScaled(out: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = factor * x[i];
}

/** Refuses a vector that does not fit its matrix. */
export function requireLength(vector: ArrayLike<number>, length: number, name: string): void {
  if (vector.length === length) return;
  throw new InputError(`has ${vector.length} entries; give ${length}`, [name]);
}
