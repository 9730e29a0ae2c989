import type { Varying } from "@np/core";

/** A constant, or a function of the distance r > 0, which makes it even in the bond. */
export type RadialKernel = number | ((r: number) => number);

/** The state of a bar at time 0. */
export interface BarInitial {
  /** @defaultValue 0 */
  displacement?: Varying;
  /** @defaultValue 0 */
  velocity?: Varying;
}
