import { SolveError } from "@np/core";

const MOST_TRIALS = 200;

/**
 * The x ≥ 0 at which a rising function is within `tolerance` of zero, or 0 if it is positive there.
 * The search starts between `low` and `high`, and its last call of `f` is at the result.
 */
export function risingRoot(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance: number,
): number {
  let [below, above] = [f(low), NaN];
  if (below >= 0 && low > 0) [high, above, low, below] = [low, below, 0, f(0)];
  if (below >= 0) return 0;
  for (let trial = 0, side = 0; trial < MOST_TRIALS; trial++) {
    const x = Number.isNaN(above) ? high : (low * above - high * below) / (above - below);
    const value = f(x);
    if (Math.abs(value) <= tolerance || high - low <= 1e-15 * high) return x;
    if (Number.isNaN(above) && value < 0) [low, below, high] = [x, value, x + 4 * (x - low)];
    else if (value < 0) {
      // False position, with the Illinois rule against an end that never moves.
      if (side < 0) above /= 2;
      [low, below, side] = [x, value, -1];
    } else {
      if (side > 0) below /= 2;
      [high, above, side] = [x, value, 1];
    }
  }
  throw new SolveError("no wall stress gives this speed; check the speed and its units");
}
