import { readPoint } from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import type { Network } from "./network.js";

/** The front has reached a node that has this share of the largest density. */
export const ARRIVED = 1e-6;
/** Changes that turn by over 45° in so many steps on end are not those of a resolved solution. */
const SWINGS = 6;
/** Smaller changes than this share of the density do no harm. */
const SLIGHT = 1e-3;

/** Warns of runs that keep every guarantee and still give a wrong answer. */
export class Watch {
  /** The steps on end in which the change of the density has turned. */
  swings = 0;

  /** @param rim The nodes that the front should not reach. */
  constructor(
    private readonly network: Network,
    private readonly rim: readonly number[],
    private readonly warnings: Warnings,
  ) {}

  placeOf(node: number): string {
    return formatPoint(readPoint([], this.network, node));
  }

  /** The front at a node should have crossed `cells` cells in the step. */
  lag(cells: number, node: number, dt: number, time: number): void {
    if (cells <= 1) return;
    this.warnings.add(
      "lag",
      () =>
        `at t = ${formatNumber(time)} the front at ${this.placeOf(node)} should cross ` +
        `${formatNumber(cells, 2)} cells in a step but can cross only one, so it lags; ` +
        `leave time.step out, or keep it below ${formatNumber(dt / cells, 2)}`,
    );
  }

  edge(density: Float64Array, largest: number, time: number): void {
    const reached = this.rim.find((node) => density[node] > ARRIVED * largest);
    if (reached === undefined) return;
    this.warnings.add(
      "rim",
      () =>
        `the density reaches the edge of the mesh at ${this.placeOf(reached)} by t = ` +
        `${formatNumber(time)}, and is held back there; enlarge the domain, or give boundary: walls`,
    );
  }

  /** In a medium that is driven from outside, long steps with a lagged mobility can oscillate. */
  swing(density: Float64Array, previous: Float64Array, older: Float64Array, time: number): void {
    let size = 0;
    let now = 0;
    let before = 0;
    let overlap = 0;
    for (let node = 0; node < density.length; node++) {
      if (this.network.heldBy[node] >= 0) continue;
      const change = density[node] - previous[node];
      const earlier = previous[node] - older[node];
      size += density[node] ** 2;
      now += change ** 2;
      before += earlier ** 2;
      overlap += change * earlier;
    }
    const turned = overlap < Math.sqrt(now / 2) * Math.sqrt(before);
    this.swings = turned && now > SLIGHT ** 2 * size ? this.swings + 1 : 0;
    if (this.swings < SWINGS) return;
    this.warnings.add(
      "swing",
      `by t = ${formatNumber(time)} the density swings to and fro from step to step; shorten the ` +
        `step or tighten time.tolerance, and for a steady flow to a dry boundary prefer the method mixed`,
    );
  }
}
