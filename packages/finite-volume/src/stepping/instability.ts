// Error control sees a step's error beside the whole state, so it is blind to a disturbance that is
// still tiny, and long steps would stunt it. Schemes bound the step by its growth rate instead.
import type { GridShape } from "../grid/grid.js";

/** Error control follows a ripple above this share of the mean; one below the other is rounding. */
const [VISIBLE, NOISE] = [0.03, 1e-13];

/** Whether values whose range is this share of their mean are uniform but for a small ripple. */
export function isRipple(share: number): boolean {
  return share > NOISE && share < VISIBLE;
}

/** Squared wavenumbers, from the longest wave that fits a grid to the shortest. */
export function squaredWavenumbers({ cells, spacing, periodic }: GridShape): number[] {
  const longest = spacing.map((h, axis) => (periodic[axis] ? 1 : 2) * h * cells[axis]);
  const highest = spacing.reduce((sum, h) => sum + 4 / h ** 2, 0);
  const squares = [];
  for (let k2 = ((2 * Math.PI) / Math.max(...longest)) ** 2; k2 < highest; k2 *= 1.5)
    squares.push(k2);
  return squares;
}
