import type { Ranks } from "@np/core/ranks";

/**
 * The least value at which the weights of the values up to it, on all ranks, reach a target; the
 * greatest value if they never do.
 * @param values Rising.
 */
export function quantile(
  ranks: Ranks,
  values: Float64Array,
  weights: Float64Array,
  target: number,
): number {
  let [low, high] = [ranks.min(values[0] ?? Infinity), ranks.max(values.at(-1) ?? -Infinity)];
  while (low < high) {
    const middle = (low + high) / 2 < high ? (low + high) / 2 : low;
    const above = values.findIndex((value) => value > middle);
    const count = above < 0 ? values.length : above;
    if (ranks.exactSum(weights.subarray(0, count)) < target)
      low = ranks.min(values[count] ?? Infinity);
    else high = ranks.max(values[count - 1] ?? -Infinity);
  }
  return high;
}
