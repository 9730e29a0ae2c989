import type { Flow } from "../flow/api.js";
import { WALL, type Line } from "./line.js";

/**
 * The fastest rate at which a part of the support, moving as a whole, slides off a hill of the
 * potential. Attraction can hold a clump together so near the top that error control sees no motion.
 */
export function slidingRate({ energy, scales }: Flow, { x, nodeMass, ends }: Line): number {
  const { potential, interaction, speed } = energy;
  if (!potential || !interaction) return 0;
  const point = [0];
  let fastest = 0;
  for (let k = 0; k < ends.length; k += 2) {
    const [left, right] = [ends[k], ends[k + 1]];
    if (left.role === WALL || right.role === WALL) continue;
    let mass = 0;
    let bend = 0;
    for (let i = left.node; i <= right.node; i++) {
      point[0] = x[i];
      mass += nodeMass[i];
      bend += nodeMass[i] * potential.curvature(point, 0, 0);
    }
    if (-bend > fastest * mass) fastest = -bend / mass;
  }
  return fastest * (speed?.(scales.density) ?? 1);
}
