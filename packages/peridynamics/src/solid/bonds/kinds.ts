import type { Phases } from "../phases.js";
import { LEVELS_PER_UNIT, MAX_LEVEL } from "./surface-correction.js";

/**
 * The distinct pairs of stiffness factor and breaking limit among a body's bonds, so that a bond
 * stores one small number. Kind 0 is no bond; each even kind is followed by its broken, odd twin.
 */
export class Kinds {
  /** Two numbers per kind: the factor, and the critical stretch. */
  readonly table: number[] = [0, Infinity, 0, Infinity];
  private readonly known: Int32Array[] = [];

  constructor(private readonly phases: Phases) {}

  get count(): number {
    return this.table.length / 2;
  }

  /** The kind of a bond between two phases, given the sum of its ends' correction levels. */
  of(a: number, b: number, levels: number): number {
    const pair = a < b ? (b * (b + 1)) / 2 + a : (a * (a + 1)) / 2 + b;
    const byLevel = (this.known[pair] ??= new Int32Array(2 * MAX_LEVEL + 1));
    return (byLevel[levels] ||= this.add(a, b, levels));
  }

  private add(a: number, b: number, levels: number): number {
    const factor = (this.phases.bondModulus(a, b) * levels) / (2 * LEVELS_PER_UNIT);
    return this.table.push(factor, this.phases.criticalStretch(a, b), 0, Infinity) / 2 - 2;
  }
}
