import { meanPower, SPHERES } from "../simplex/geometry.js";
import type { CellEnergy } from "./cell-energy.js";

/** Below this relative change a difference quotient gives way to two Gauss points. */
const SMALL = 1e-3;
const GAUSS = 0.5 / Math.sqrt(3);
const CORNERS = Int32Array.of(0, 1, 2, 3);

/**
 * The discrete gradient (3.41) of Liu and Wang: the coordinates move one after another, and each
 * gets the change of energy that it causes, over its own change. So ΔE is exactly its product
 * with Δx.
 */
export class DiscreteGradient {
  /** Each cell's corners, by rising node number. */
  private readonly turns: Uint8Array;
  private readonly corners = new Float64Array(12);
  private readonly slopes = new Float64Array(12);
  private readonly centre: number[];

  constructor(
    private readonly energy: CellEnergy,
    /** The size of the support. */
    private readonly length: number,
  ) {
    const { nodes, size, dimension } = energy.geometry;
    this.turns = new Uint8Array(nodes.length);
    for (let first = 0; first < nodes.length; first += size) {
      const order = CORNERS.slice(0, size).sort((a, b) => nodes[first + a] - nodes[first + b]);
      this.turns.set(order, first);
    }
    this.centre = new Array<number>(dimension).fill(0);
  }

  /** Adds the gradient between `x` and `x + shift` to `out`; NaN if a cell inverts on the way. */
  add(out: Float64Array, x: Float64Array, shift: Float64Array): void {
    const { corners, slopes, turns, centre } = this;
    const { geometry, masses, potential } = this.energy;
    const { nodes, size, dimension: d, kernel, radial } = geometry;
    for (let cell = 0, first = 0; cell < masses.length; cell++, first += size) {
      centre.fill(0);
      for (let a = 0; a < size; a++) {
        for (let i = 0; i < d; i++) {
          corners[a * d + i] = x[nodes[first + a] * d + i];
          centre[i] += corners[a * d + i] / size;
        }
      }
      for (let turn = 0; turn < size; turn++) {
        const a = turns[first + turn];
        for (let i = 0; i < d; i++) {
          const unknown = nodes[first + a] * d + i;
          const [from, step] = [corners[a * d + i], shift[unknown]];
          const volume = kernel(slopes, 0, corners, CORNERS, 0);
          const slope = radial
            ? (2 * a - 1) * SPHERES[radial] * meanPower(from, from + step, radial)
            : slopes[a * d + i];
          out[unknown] -= slope * this.meanPressure(masses[cell], volume, slope * step);
          if (potential) out[unknown] += (masses[cell] / size) * this.meanPull(i, step / size);
          corners[a * d + i] += step;
        }
      }
    }
  }

  /** −Δ(Vω)/ΔV. */
  private meanPressure(mass: number, volume: number, change: number): number {
    const { law } = this.energy;
    const after = volume + change;
    if (!(after > 0)) return NaN;
    if (Math.abs(change) > SMALL * volume)
      return (volume * law.energy(mass / volume) - after * law.energy(mass / after)) / change;
    const low = volume + (0.5 - GAUSS) * change;
    const high = volume + (0.5 + GAUSS) * change;
    return (law.pressure(mass / low) + law.pressure(mass / high)) / 2;
  }

  /** ΔU/Δx as the centre moves by `step` along an axis, where it is left. */
  private meanPull(axis: number, step: number): number {
    const { centre } = this;
    const { potential } = this.energy;
    if (!potential) return 0;
    const from = centre[axis];
    const far = Math.abs(step) > SMALL * this.length;
    let pull = 0;
    for (let sign = -1; sign <= 1; sign += 2) {
      centre[axis] = from + (0.5 + sign * (far ? 0.5 : GAUSS)) * step;
      pull += far ? (sign * potential.value(centre)) / step : potential.slope(centre, axis) / 2;
    }
    centre[axis] = from + step;
    return pull;
  }
}
