import type { Varying } from "@np/core";
import { readPoint } from "@np/core/mesh";
import { finiteValue, isSteady } from "@np/core/options";
import { nonNegativeValue } from "../boundary/values.js";
import type { PorousBoundary } from "./api.js";
import type { Inlet, Network } from "./network.js";

const SOURCE = ["source"];

/** What comes from outside: the source, prescribed fluxes and prescribed densities. */
export class Supply {
  /** For each node, the mass per time that the source and the inlets offer. */
  readonly gain: Float64Array;
  /** The mass per time that each inlet offers. */
  readonly offered: Float64Array;
  /** The nodes whose density is prescribed. */
  readonly held: Int32Array;
  /** Whether the mass is constant. */
  readonly closed: boolean;
  /** Whether any of it changes in time. */
  readonly driven: boolean;
  private readonly steady: boolean;
  private readonly x: number[] = [];

  constructor(
    private readonly network: Network,
    private readonly inlets: readonly Inlet[],
    private readonly boundary: readonly PorousBoundary[],
    private readonly source: Varying = 0,
  ) {
    const { heldBy } = network;
    this.gain = new Float64Array(heldBy.length);
    this.offered = new Float64Array(inlets.length);
    this.held = heldBy.map((_, node) => node).filter((node) => heldBy[node] >= 0);
    this.closed = source === 0 && boundary.every(({ flux }) => flux === 0);
    this.steady = isSteady(source) && boundary.every(({ flux = 0 }) => isSteady(flux));
    this.driven = !this.steady || !boundary.every(({ density = 0 }) => isSteady(density));
    this.evaluate(0);
  }

  /** Brings `gain` and `offered` to a time. */
  update(time: number): void {
    if (!this.steady) this.evaluate(time);
  }

  /** Writes the prescribed densities of a time into `density`. */
  hold(density: Float64Array, time: number): void {
    for (const node of this.held) {
      const entry = this.network.heldBy[node];
      const x = readPoint(this.x, this.network, node);
      const path = ["boundary", entry, "density"];
      density[node] = nonNegativeValue(this.boundary[entry].density ?? 0, x, time, path);
    }
  }

  private evaluate(time: number): void {
    const { gain, network, source } = this;
    gain.fill(0);
    for (let node = 0; source !== 0 && node < gain.length; node++) {
      if (network.volumes[node] === 0) continue;
      const x = readPoint(this.x, network, node);
      gain[node] = network.volumes[node] * finiteValue(source, x, time, SOURCE);
    }
    this.inlets.forEach(({ entry, middle, area, nodes }, k) => {
      const path = ["boundary", entry, "flux"];
      const value = finiteValue(this.boundary[entry].flux ?? 0, middle, time, path);
      this.offered[k] = area * value;
      for (const node of nodes) gain[node] += (area * value) / nodes.length;
    });
  }
}
