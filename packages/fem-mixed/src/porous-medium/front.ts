import { raise } from "./laws.js";
import type { Network } from "./network.js";

/** A front that carries less than this share of the largest density may lag without harm. */
const FAINT = 1e-6;

/**
 * Measures how many cells per time the front crosses: its speed k |∇μ| over the size of a cell.
 * The mobility is lagged, so the support grows by one cell a step at most.
 */
export class FrontGauge {
  /** The node at which the front was fastest. */
  node = 0;
  private readonly rates: Float64Array;
  private readonly besideHeld: Uint8Array;

  constructor(
    private readonly network: Network,
    private readonly exponent: number,
  ) {
    const { links, heldBy } = network;
    this.rates = new Float64Array(heldBy.length);
    this.besideHeld = new Uint8Array(heldBy.length);
    for (let end = 0; end < links.length; end++)
      if (heldBy[links[end ^ 1]] >= 0) this.besideHeld[links[end]] = 1;
  }

  /** A link is part of the front if the pressure more than halves along it. */
  cellsPerTime(density: Float64Array, drained: Uint8Array): number {
    const { links, conductances, volumes, heldBy } = this.network;
    const { exponent: m, besideHeld } = this;
    const rates = this.rates.fill(0);
    // Towards m = 1 the pressure becomes a logarithm, which would make every front infinitely fast.
    const power = Math.max(m - 1, 0.25);
    const ratio = 0.5 ** (1 / power);
    let highest = 0;
    for (let node = 0; node < density.length; node++)
      if (density[node] > highest) highest = density[node];
    const faint = FAINT * highest;
    let fastest = 0;
    for (let link = 0; link < conductances.length; link++) {
      const first = density[links[2 * link]];
      const second = density[links[2 * link + 1]];
      if (!(first < ratio * second || second < ratio * first)) continue;
      const end = first < second ? 2 * link : 2 * link + 1;
      const node = links[end];
      const behind = links[end ^ 1];
      const high = density[behind];
      if (high <= faint) continue;
      // A drain keeps a steep slope that goes nowhere.
      if (heldBy[node] >= 0 || drained[node] || (besideHeld[node] && heldBy[behind] < 0)) continue;
      const drop = (m / power) * high ** (m - 1) * (1 - raise(density[node] / high, power));
      rates[node] += (conductances[link] * drop) / Math.max(volumes[node], volumes[behind]);
      if (rates[node] <= fastest) continue;
      fastest = rates[node];
      this.node = node;
    }
    return fastest;
  }
}
