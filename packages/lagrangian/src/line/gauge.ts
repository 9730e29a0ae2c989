import type { Line } from "./line.js";

/** How much the logarithm of the density counts beside a place, which is in units of the spread. */
const DENSITY_WEIGHT = 0.05;

/**
 * The values whose error in time is controlled: the nodes' places, and more loosely the cells'
 * densities. Both are weighted by mass, as in the Wasserstein distance, so that no steps are spent on
 * the light cells that a front sweeps up one by one.
 */
export class Gauge {
  readonly mass: number;
  values: Float64Array;
  /** The highest density of a cell, and that cell. Kept only along with the densities. */
  peak = 0;
  densest = 0;
  private readonly store: Float64Array;
  private readonly centre: number;
  private readonly spread: number;

  /** @param densities False where cells close, whose densities no step could follow. */
  constructor(
    private readonly line: Line,
    private readonly densities: boolean,
  ) {
    const { start, nodeMass, count } = line;
    this.mass = nodeMass.reduce((sum, mass) => sum + mass, 0);
    const mean = (f: (x: number) => number): number =>
      start.reduce((sum, x, i) => sum + nodeMass[i] * f(x), 0) / this.mass;
    this.centre = mean((x) => x);
    this.spread = Math.sqrt(mean((x) => (x - this.centre) ** 2)) || start[1] - start[0];
    this.values = this.store = new Float64Array(2 * count);
    this.read();
  }

  /** Takes in the line's present state. */
  read(): void {
    const { store, centre } = this;
    const { x, start, nodeMass, cellMass, count } = this.line;
    const perMass = 1 / this.mass;
    const perSpread = 1 / this.spread;
    for (let i = 0; i < count; i++)
      store[i] = Math.sqrt(nodeMass[i] * perMass) * (x[i] - centre) * perSpread;
    if (!this.densities) {
      this.values = store.subarray(0, count);
      return;
    }
    let peak = 0;
    for (let j = 0; j < count - 1; j++) {
      if (cellMass[j] === 0) continue;
      const inverse = 1 / (x[j + 1] - x[j]);
      const squeeze = Math.log((start[j + 1] - start[j]) * inverse);
      store[count + j] = DENSITY_WEIGHT * Math.sqrt(cellMass[j] * perMass) * squeeze;
      if (cellMass[j] * inverse <= peak) continue;
      peak = cellMass[j] * inverse;
      this.densest = j;
    }
    this.peak = peak;
  }
}
