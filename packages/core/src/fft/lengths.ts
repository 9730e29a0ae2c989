import { requireCount } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import type { TransformShape } from "./api.js";

/** Prime factors, smallest first. */
export function primeFactors(length: number): number[] {
  const factors: number[] = [];
  for (let prime = 2; prime * prime <= length; prime++) {
    for (; length % prime === 0; length /= prime) factors.push(prime);
  }
  return length > 1 ? [...factors, length] : factors;
}

/** The first even length from `least` on with no prime factor above 5: the one to pad to. */
export function fastLength(least: number): number {
  requireCount(least, ["least"]);
  let best = Infinity;
  for (let fives = 2; fives < best; fives *= 5) {
    for (let threes = fives; threes < best; threes *= 3) {
      let length = threes;
      while (length < least) length *= 2;
      best = Math.min(best, length);
    }
  }
  return best;
}

/** Checks a shape, and returns its lengths and their product. */
export function readShape(
  shape: TransformShape,
  least: number = 1,
): { lengths: number[]; size: number } {
  const lengths = Array.isArray(shape)
    ? shape.map((length, axis) => requireCount(length, ["shape", axis], least))
    : [requireCount(shape, ["shape"], least)];
  if (lengths.length === 0) throw new InputError("is empty; give one length per axis", ["shape"]);
  return { lengths, size: lengths.reduce((product, length) => product * length) };
}
