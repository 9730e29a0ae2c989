import { extremes } from "@np/core/dense";
import { partsOf } from "../mixture/workspace.js";

/** A correction below this share of a species' largest value can be left out without losing mass. */
const NEGLIGIBLE = 1e-15;

/**
 * Raises a second-order step to third order, from one whole step and two half steps. The combination
 * is linear, so that every conserved total is kept. If it would take a value near zero, the half
 * steps stand.
 */
export class Richardson {
  /** The start of the step, and then the result of the half steps. */
  private readonly kept: Float64Array;
  private readonly whole: Float64Array;
  /** The values and the result of the whole step, for each species. */
  private readonly pairs: (readonly [Float64Array, Float64Array])[];

  constructor(
    private readonly values: Float64Array,
    species: number,
    private readonly step: (dt: number, time: number) => void,
  ) {
    this.kept = new Float64Array(values.length);
    this.whole = new Float64Array(values.length);
    const wholes = partsOf(this.whole, species);
    this.pairs = partsOf(values, species).map((own, i) => [own, wholes[i]]);
  }

  advance(dt: number, time: number): void {
    const { values, kept, whole } = this;
    kept.set(values);
    this.step(dt, time);
    whole.set(values);
    values.set(kept);
    this.step(dt / 2, time);
    this.step(dt / 2, time + dt / 2);
    kept.set(values);
    if (!this.pairs.every((pair) => combine(...pair))) this.keepHalves();
  }

  /** Takes the extrapolation of the last step back. */
  keepHalves(): void {
    this.values.set(this.kept);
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
