import { extremes } from "../grid/index.js";
import { partsOf } from "../mixture/workspace.js";

/** A correction below this share of a species' largest value can be left out without losing mass. */
const NEGLIGIBLE = 1e-15;

/**
 * Raises a second-order step to third order, from one whole step and two half steps. The combination
 * is linear, so that every conserved total is kept. If it would take a value near zero or raise the
 * energy, the half steps stand.
 */
export class Richardson {
  private readonly start: Float64Array;
  private readonly other: Float64Array;

  /** @param energy Left out if it need not fall. */
  constructor(
    private readonly values: Float64Array,
    private readonly species: number,
    private readonly step: (dt: number, time: number) => void,
    private readonly energy?: () => number,
  ) {
    this.start = new Float64Array(values.length);
    this.other = new Float64Array(values.length);
  }

  advance(dt: number, time: number): void {
    const { values, start, other, energy } = this;
    const ceiling = energy?.() ?? 0;
    start.set(values);
    this.step(dt, time);
    other.set(values);
    values.set(start);
    this.step(dt / 2, time);
    this.step(dt / 2, time + dt / 2);
    start.set(values);
    const wholes = partsOf(other, this.species);
    const positive = partsOf(values, this.species).every((halves, i) => combine(halves, wholes[i]));
    if (!positive || (energy?.() ?? 0) > ceiling) values.set(start);
  }
}

/** Corrects one species in place. Says whether it kept clear of zero. */
function combine(halves: Float64Array, whole: Float64Array): boolean {
  const negligible = NEGLIGIBLE * extremes(halves).max;
  for (let i = 0; i < halves.length; i++) {
    const correction = (halves[i] - whole[i]) / 3;
    if (correction > -0.9 * halves[i]) halves[i] += correction;
    else if (correction < -negligible) return false;
  }
  return true;
}
