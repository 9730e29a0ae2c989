import { formatNumber } from "../errors/format.js";
import type { Guarantee } from "./api.js";
import type { Warnings } from "./warnings.js";

const SUFFIXES = { constant: "Drift", falling: "Rise", positive: "Lowest", nonNegative: "Lowest" };

/** Slots of a guarantee's record. */
const [REFERENCE, LARGEST, WORST, SLOTS] = [0, 1, 2, 3];

/** Checks guarantees step by step, and keeps the worst that each has come to. */
export class Monitor {
  /** Per guarantee: the value to compare with, the largest size and the worst figure so far. */
  readonly records: Float64Array;
  private readonly names: readonly string[];

  constructor(
    private readonly guarantees: readonly Guarantee[],
    start: Readonly<Record<string, number>>,
    private readonly warnings: Warnings,
  ) {
    this.names = guarantees.map(({ of, is }) => of + SUFFIXES[is]);
    this.records = Float64Array.from(
      guarantees.flatMap(({ of, is }) => [
        start[of],
        Math.abs(start[of]),
        is === "constant" || is === "falling" ? 0 : start[of],
      ]),
    );
  }

  /** Takes in the diagnostics after a step. */
  check(diagnostics: Readonly<Record<string, number>>, time: number): void {
    const { records } = this;
    this.guarantees.forEach((guarantee, k) => {
      const { of, is, slack = 1e-10 } = guarantee;
      const [at, value] = [k * SLOTS, diagnostics[of]];
      records[at + LARGEST] = Math.max(records[at + LARGEST], Math.abs(value));
      const scale = (guarantee.scale?.() ?? records[at + LARGEST]) || Number.MIN_VALUE;
      let breach: string | undefined;
      if (is === "constant" || is === "falling") {
        const change = (value - records[at + REFERENCE]) / scale;
        const excess = is === "constant" ? Math.abs(change) : change;
        records[at + WORST] = Math.max(records[at + WORST], excess);
        if (is === "falling") records[at + REFERENCE] = value;
        if (excess > slack)
          breach = `${is === "constant" ? "drifted" : "rose"} by ${formatNumber(excess, 2)} of its size`;
      } else {
        records[at + WORST] = Math.min(records[at + WORST], value);
        if (is === "positive" ? value <= 0 : value < -slack * scale)
          breach = `fell to ${formatNumber(value, 3)}`;
      }
      if (!breach) return;
      const message = (): string =>
        `${of} ${breach} at t = ${formatNumber(time)}: ${guarantee.why()}`;
      this.warnings.add(this.names[k], message);
    });
  }

  /** The worst so far, such as `massDrift`, `energyRise` and `minLowest`. */
  worst(): Record<string, number> {
    return Object.fromEntries(this.names.map((name, k) => [name, this.records[k * SLOTS + WORST]]));
  }
}
